package org.fissura.model.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.data.DataFile;
import org.fissura.model.internal.Source;
import org.fissura.model.io.DataFiles;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.Correlation;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Exponential;
import org.fissura.model.parameters.Lognormal;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;
import org.fissura.model.parameters.ParametersPackage;

/**
 * Changes parameters from text such as {@code L=1.5 m} or {@code load=lognormal(mean=110 kN, cov=0.15)}. A parameter
 * keeps its dimension, and a number with no unit is in SI. A data file takes a path.
 */
public final class Assignments {
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\((.*)\\)", Pattern.DOTALL);

    private static final Pattern PAIR = Pattern.compile("\\s*([^,=\\s]+)\\s*,\\s*([^,=\\s]+)\\s*=(.*\\S.*)");

    private final Parameter parameter;
    private final Dimension dimension;
    private final Place place;

    private Assignments(Parameter parameter, Dimension dimension, Place place) {
        this.parameter = parameter;
        this.dimension = dimension;
        this.place = place;
    }

    /**
     * Applies the assignments in order, or throws {@link InputException}.
     *
     * @param option what messages call the source of the text, such as "--set"
     */
    public static void apply(Model model, List<String> assignments, String option) {
        if (assignments.isEmpty()) {
            return;
        }
        Parameters before = Parameters.of(model, problem -> {});
        List<Assignments> made = new ArrayList<>();
        for (String assignment : assignments) {
            Place place = Place.in(option + " " + assignment);
            String[] sides = split(assignment, place);
            if (replacesFile(model, sides, place)) {
                continue;
            }
            Parameter parameter = model.getParameters().stream()
                    .filter(candidate -> sides[0].equals(candidate.getName()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            place,
                            "The model has no parameter '" + sides[0] + "'."
                                    + Spelling.hint(sides[0], settable(model))));
            Assignments change = new Assignments(parameter, dimensionOf(sides[0], before), place);
            change.assign(sides[1]);
            made.add(change);
        }
        Parameters after = Parameters.of(model, problem -> {});
        made.forEach(change -> change.requireSameDimension(after));
    }

    private static List<String> settable(Model model) {
        return Stream.concat(model.getParameters().stream(), model.getDataFiles().stream())
                .map(Elements::name)
                .toList();
    }

    /** A path that is given here starts at the caller's folder, not the model's. */
    private static boolean replacesFile(Model model, String[] sides, Place place) {
        Optional<DataFile> named = model.getDataFiles().stream()
                .filter(file -> sides[0].equals(file.getName()))
                .findFirst();
        if (named.isEmpty()) {
            return false;
        }
        if (model.getParameters().stream().anyMatch(parameter -> sides[0].equals(parameter.getName()))) {
            throw new InputException(
                    place, "Both a parameter and a data file are named '" + sides[0] + "'. Rename one of them.");
        }
        DataFile file = named.get();
        file.setPath(sides[1]);
        DataFiles.setFolder(file, Path.of(""));
        attribute(file, place.source());
        return true;
    }

    /** Adds a parameter for each text, such as {@code R=normal(mean=4, sd=1)}, or throws {@link InputException}. */
    public static void declare(Model model, List<String> declarations, String option) {
        for (String declaration : declarations) {
            Place place = Place.in(option + " " + declaration);
            String[] sides = split(declaration, place);
            Parameter parameter = ParametersFactory.eINSTANCE.createParameter();
            parameter.setName(sides[0]);
            model.getParameters().add(parameter);
            new Assignments(parameter, null, place).assign(sides[1]);
        }
    }

    /** Adds or replaces a correlation for each text, such as {@code R,S=0.5}, or throws {@link InputException}. */
    public static void correlate(Model model, List<String> correlations, String option) {
        Set<Set<String>> given = new HashSet<>();
        for (String text : correlations) {
            Place place = Place.in(option + " " + text);
            Matcher parts = PAIR.matcher(text);
            if (!parts.matches()) {
                throw new InputException(place, "Write NAME,NAME=COEFFICIENT, such as \"R,S=0.5\".");
            }
            Set<String> names = new HashSet<>(List.of(parts.group(1), parts.group(2)));
            if (given.add(names)) {
                model.getCorrelations()
                        .removeIf(old -> names.equals(
                                new HashSet<>(List.of(Elements.name(old.getFirst()), Elements.name(old.getSecond())))));
            }
            Correlation correlation = ParametersFactory.eINSTANCE.createCorrelation();
            References.setText(correlation, ParametersPackage.Literals.CORRELATION__FIRST, parts.group(1));
            References.setText(correlation, ParametersPackage.Literals.CORRELATION__SECOND, parts.group(2));
            correlation.setCoefficient(parts.group(3));
            attribute(correlation, place.source());
            model.getCorrelations().add(correlation);
        }
        References.link(model.eContents());
    }

    /** Makes the problems of an element that no file holds name this source, such as an option. */
    @Internal
    public static void attribute(EObject element, String source) {
        new Source(source, 0).attachTo(element);
    }

    private static String[] split(String assignment, Place place) {
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(
                    place, "Write NAME=VALUE, such as \"L=1.5 m\" or \"load=lognormal(mean=110 kN, cov=0.15)\".");
        }
        return new String[] {
            assignment.substring(0, equals).strip(),
            assignment.substring(equals + 1).strip()
        };
    }

    /** Null where the parameter does not tell: it is faulty, or a plain zero. */
    private static Dimension dimensionOf(String name, Parameters parameters) {
        try {
            Formula reference = parameters.find(name).orElseThrow();
            boolean plainZero = reference.dimension().isNone()
                    && reference.value(parameters.nominal()) == 0
                    && parameters.variable(name).isEmpty();
            return plainZero ? null : reference.dimension();
        } catch (InputException faulty) {
            return null;
        }
    }

    private void requireSameDimension(Parameters after) {
        Dimension now = dimensionOf(parameter.getName(), after);
        if (dimension != null && now != null && !now.equals(dimension)) {
            throw new InputException(
                    place,
                    "The parameter '" + parameter.getName() + "' is " + dimension + ", but this value is " + now
                            + (dimension.isNone()
                                    ? ". Leave the unit out."
                                    : ". Give it a unit such as " + dimension.symbol() + "."));
        }
    }

    private void assign(String text) {
        attribute(parameter, place.source());
        parameter.setValue(null);
        parameter.setDistribution(null);
        Matcher call = CALL.matcher(text);
        List<EClass> kinds = Kinds.concrete(ParametersPackage.Literals.DISTRIBUTION);
        List<String> names = kinds.stream()
                .map(kind -> kind.getName().toLowerCase(Locale.ROOT))
                .toList();
        String function = call.matches() ? call.group(1).toLowerCase(Locale.ROOT) : "";
        if (names.contains(function)) {
            assignDistribution(kinds.get(names.indexOf(function)), call.group(2));
        } else if (!function.isEmpty()
                && !function.equals("if")
                && call.group(2).matches("\\s*\\w+\\s*=[^=].*")) {
            throw new InputException(
                    place, "'" + call.group(1) + "' is not a distribution." + Spelling.hint(function, names));
        } else {
            parameter.setValue(withUnit(text));
        }
    }

    private void assignDistribution(EClass kind, String arguments) {
        Distribution distribution = (Distribution) EcoreUtil.create(kind);
        List<String> known = kind.getEAllAttributes().stream()
                .sorted(Comparator.comparingInt(Hints::rank))
                .map(EAttribute::getName)
                .toList();
        for (String argument : splitArguments(arguments)) {
            String[] sides = argument.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || !known.contains(name)) {
                throw new InputException(
                        place,
                        "Write each number of the distribution as NAME=VALUE, not '" + argument.strip()
                                + "'. The names are " + String.join(", ", known) + ".");
            }
            EStructuralFeature feature = kind.getEStructuralFeature(name);
            if (distribution.eIsSet(feature)) {
                throw new InputException(place, "'" + name + "' is given twice.");
            }
            boolean takesUnit =
                    Hints.isExpression(feature) && Hints.dimension(feature).isEmpty();
            distribution.eSet(feature, takesUnit ? withUnit(sides[1].strip()) : sides[1].strip());
        }
        if (distribution instanceof Empirical empirical && empirical.getUnit() == null && needsUnit()) {
            empirical.setUnit(dimension.symbol());
        }
        parameter.setDistribution(distribution);
        // Logarithms and rates carry no unit, so unless a bound does, the nominal value, which is the mean, has to.
        if (needsUnit() && distribution.getLower() == null && distribution.getUpper() == null) {
            plainMean(distribution).ifPresent(mean -> parameter.setValue(mean + " * 1 " + dimension.symbol()));
        }
    }

    private static Optional<String> plainMean(Distribution distribution) {
        if (distribution instanceof Lognormal log && log.getLambda() != null && log.getZeta() != null) {
            return Optional.of("exp(" + log.getLambda() + " + (" + log.getZeta() + ")^2 / 2)");
        }
        if (distribution instanceof Exponential law && law.getRate() != null && "0".equals(law.getLocation())) {
            return Optional.of("1 / (" + law.getRate() + ")");
        }
        return Optional.empty();
    }

    private static List<String> splitArguments(String text) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                arguments.add(text.substring(start, i));
                start = i + 1;
            }
        }
        arguments.add(text.substring(start));
        return arguments;
    }

    private boolean needsUnit() {
        return dimension != null && !dimension.isNone();
    }

    private String withUnit(String text) {
        try {
            Expression expression = Expression.parse(text);
            if (!needsUnit()
                    || !expression.units().isEmpty()
                    || !expression.names().isEmpty()) {
                return text;
            }
            return (expression.isBareNumber() ? text + " " : "(" + text + ") * 1 ") + dimension.symbol();
        } catch (ExpressionException e) {
            throw new InputException(place, e.getMessage());
        }
    }
}
