package org.fissura.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.model.fits.FitsFactory;
import org.fissura.model.fits.ParisFit;
import org.fissura.model.fits.RateMethod;
import org.fissura.model.geometries.CrackGeometry;
import org.fissura.model.geometries.GeometriesPackage;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.values.Assignments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits the Paris law to a file of crack sizes against cycles. */
@Command(
        name = "paris",
        description = "Fit the Paris law to the columns specimen (if there are several), cycles and crack size.",
        footer = {
            "",
            "Example: fissura fit paris examples/crack/panel-tests.csv --range \"70 MPa\" \\",
            "           --geometry CentreCrack --dimension \"width=160 mm\""
        })
final class ParisFitCommand implements Callable<Integer> {
    @Option(
            names = "--rate-method",
            paramLabel = "METHOD",
            description = "secant (the default) or polynomial, as in ASTM E647; or integral, for long intervals.")
    String method = "secant";

    @Option(
            names = "--points",
            paramLabel = "N",
            description = "The readings in each parabola of the polynomial method; 7 by default.")
    String points = "7";

    @Option(
            names = "--range",
            paramLabel = "LOAD",
            description =
                    "The load range of the tests, with its unit. By default it is 1, and C is in the file's own units.")
    String range;

    @Option(
            names = "--geometry",
            paramLabel = "KIND",
            description = "A geometry as in a model, such as CentreCrack. By default Y = 1.")
    String geometry;

    @Option(
            names = "--dimension",
            paramLabel = "NAME=VALUE",
            description = "A dimension of that geometry, such as \"width=160 mm\". Repeat it for each.")
    List<String> dimensions = new ArrayList<>();

    @Option(
            names = "--rate-unit",
            paramLabel = "UNIT",
            description = "With a load range: the unit of da/dN for C; m/cycle by default.")
    String rateUnit;

    @Option(names = "--intensity-unit", paramLabel = "UNIT", description = "The same for K; MPa*m^0.5 by default.")
    String intensityUnit;

    @Option(names = "--cycles-factor", paramLabel = "F", description = "1000 if the file counts thousands of cycles.")
    String cyclesFactor = "1";

    @Option(
            names = "--specimen-column",
            paramLabel = "C",
            description = "The names of the specimens, or none. " + FitOptions.COLUMN)
    String specimenColumn;

    @Option(names = "--cycles-column", paramLabel = "C", description = "The same for the cycles.")
    String cyclesColumn;

    @Option(
            names = "--size-column",
            paramLabel = "C",
            description = "The same for the size a, which is half the length of a centre crack.")
    String sizeColumn;

    @Mixin
    FitOptions options;

    ParisFitCommand(Terminal terminal) {
        options = new FitOptions(terminal);
    }

    @Override
    public Integer call() {
        // A fit samples nothing, so the --method of all commands can only mean this one.
        if (RateMethod.get(options.data.running.sampling.method) != null) {
            method = options.data.running.sampling.method;
            options.data.running.sampling.method = null;
        }
        ParisFit fit = FitsFactory.eINSTANCE.createParisFit();
        fit.setRateMethod(Choices.of("--rate-method", method, RateMethod.VALUES));
        fit.setPoints(points);
        fit.setLoadRange(range);
        fit.setRateUnit(rateUnit);
        fit.setIntensityUnit(intensityUnit);
        fit.setCyclesFactor(cyclesFactor);
        fit.setSpecimenColumn(specimenColumn);
        fit.setCyclesColumn(cyclesColumn);
        fit.setSizeColumn(sizeColumn);
        if (geometry != null) {
            fit.setGeometry(shape());
        } else if (!dimensions.isEmpty()) {
            throw new InputException(
                    Place.in("--dimension " + dimensions.get(0)), "Give the --geometry that it belongs to.");
        }
        options.unitsExpected = false;
        return options.run("Paris fit of", fit);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").replaceFirst("(?:crack|specimen)$", "");
    }

    private CrackGeometry shape() {
        List<EClass> kinds = Kinds.concrete(GeometriesPackage.Literals.CRACK_GEOMETRY).stream()
                .filter(kind -> kind.getEAllReferences().isEmpty())
                .toList();
        Place place = Place.in("--geometry " + geometry);
        EClass type = kinds.stream()
                .filter(kind -> plain(kind.getName()).equals(plain(geometry)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "Choose from: " + kinds.stream().map(EClass::getName).collect(Collectors.joining(", "))
                                + ". A table needs a model."));
        CrackGeometry shape = (CrackGeometry) EcoreUtil.create(type);
        Assignments.attribute(shape, place.source());
        dimensions.forEach(dimension -> set(shape, dimension));
        return shape;
    }

    private static void set(CrackGeometry shape, String dimension) {
        String[] parts = dimension.split("=", 2);
        Place place = Place.in("--dimension " + dimension);
        if (parts.length < 2
                || parts[1].isBlank()
                || !(shape.eClass().getEStructuralFeature(parts[0].strip()) instanceof EAttribute attribute)) {
            throw new InputException(
                    place,
                    "Write NAME=VALUE, with one of these names: "
                            + shape.eClass().getEAllAttributes().stream()
                                    .map(EAttribute::getName)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        try {
            shape.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), parts[1].strip()));
        } catch (IllegalArgumentException e) {
            throw new InputException(place, "This is no such value. " + Hints.documentation(attribute));
        }
    }
}
