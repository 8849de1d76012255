package org.fissura.cohesive.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fissura.analysis.Scope;
import org.fissura.cohesive.elastic.BodyFault;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.cohesive.elastic.Probe;
import org.fissura.cohesive.growth.CohesiveMaterial;
import org.fissura.cohesive.growth.CrackGrowth;
import org.fissura.cohesive.growth.CrackLayout;
import org.fissura.cohesive.growth.ElementLength;
import org.fissura.cohesive.growth.GrowthHistory;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.Spelling;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.cohesion.CohesiveFracture;
import org.fissura.model.cohesion.CrackPath;
import org.fissura.model.cohesion.SamplePaths;
import org.fissura.model.materials.Material;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.solutions.Weight;
import org.fissura.model.values.Input;

/** A cohesive fracture problem as a function of the parameters. Threads may share it. */
final class FractureInputs {
    /** The index of the deflection among the readings. */
    static final int DEFLECTION = 0;

    private static final CohesionPackage COHESION = CohesionPackage.eINSTANCE;
    private static final Set<String> TAKEN = Set.of(
            "load", "loadFactor", "deflection", "externalWork", "elasticEnergy", "dissipatedEnergy", "iterations");

    /**
     * A movement that every state reports.
     *
     * @param name of its column
     */
    record Meter(String name, String label) {}

    /**
     * One body under one pattern of loads, ready for any material.
     *
     * @param scale from the load of a state to newtons
     * @param sign with which the gauge of the curve first moves
     */
    record Setup(CrackGrowth growth, double scale, double sign, String loadWords) {
        Setup following(GrowthHistory earlier) {
            return new Setup(growth.following(earlier), scale, sign, loadWords);
        }
    }

    final FractureSettings settings;
    final BoundaryInputs body;
    final double[] nominal;
    final double elementLength;

    /** The deflection, the gauges, and the mouths of notches and of prescribed paths. */
    final List<Meter> meters = new ArrayList<>();

    /** The index of the meter against which the load is drawn. */
    final int curveMeter;

    private final Input strength;
    private final Input fractureEnergy;
    private final List<List<PointInput>> paths = new ArrayList<>();
    private final List<Function<double[], PlanePoint>> mouths = new ArrayList<>();
    private final Optional<PlaceName> loadOn;
    final Place whole;
    private final Place pathPlace;

    FractureInputs(CohesiveFracture analysis, Scope scope, Progress progress) {
        nominal = scope.parameters().nominal();
        whole = Elements.place(analysis);
        pathPlace = analysis.getPaths().size() == 1
                ? Elements.place(analysis.getPaths().get(0))
                : whole;
        settings = new FractureSettings(analysis, scope);
        PlanePart part = analysis.getPart();
        Material material = part.getMaterial();
        strength = BoundaryInputs.needed(
                scope,
                material,
                MaterialsPackage.Literals.MATERIAL__CRACKING_STRENGTH,
                "Cohesive cracks need the cracking strength ft of this material. Give it; that of concrete is about 3 MPa.");
        fractureEnergy = BoundaryInputs.needed(
                scope,
                material,
                MaterialsPackage.Literals.MATERIAL__FRACTURE_ENERGY,
                "Cohesive cracks need the fracture energy Gf of this material. Give it; that of concrete is about 100 N/m.");
        for (CrackPath path : analysis.getPaths()) {
            paths.add(path.getPoints().stream()
                    .map(point -> PointInput.of(scope, point, COHESION.getPathPoint_X(), COHESION.getPathPoint_Y()))
                    .toList());
        }
        loadOn = Optional.of(PlaceName.of(analysis, COHESION.getCohesiveFracture_LoadOn()))
                .filter(place -> !place.name().isEmpty());
        body = new BoundaryInputs(
                analysis,
                List.of(
                        new LoadInputs(analysis.getLoads(), part, scope),
                        new LoadInputs(analysis.getSteadyLoads(), part, scope)),
                (drawn, parameters) -> settings.layout(1, paths(parameters)).withMouths(drawn),
                scope,
                progress);
        curveMeter = chosen(PlaceName.of(analysis, COHESION.getCohesiveFracture_Gauge()), addMeters());
        elementLength = settings.elementLength.orElseGet(
                () -> ElementLength.usual(body.system(nominal, progress), paths(nominal), material(nominal)));
        if (analysis.getLoads().stream().anyMatch(Weight.class::isInstance)) {
            scope.warn(
                    whole,
                    "The weight grows with the loads. Its work on the uncracked body is left out of the external work"
                            + " and the elastic energy. For a weight that stays, make it a steady load.");
        }
        if (settings.samplePaths == SamplePaths.NOMINAL && body.part().shapeVaries()) {
            scope.warn(
                    Elements.place(analysis, COHESION.getCohesiveFracture_SamplePaths()),
                    "The shape is random. A crack whose start moves from its nominal place finds its own path.");
        }
    }

    /** Gives the index of each by the name of its gauge or notch. */
    private Map<String, Integer> addMeters() {
        Map<String, Integer> named = new LinkedHashMap<>();
        meters.add(new Meter("deflection", "Deflection"));
        for (GaugeInput gauge : body.gauges()) {
            named.put(gauge.name(), meters.size());
            add(gauge.name(), "Gauge " + gauge.name());
        }
        PlaneBody drawn = body.body(nominal);
        for (int i = 0; i < drawn.notches().size(); i++) {
            int index = i;
            PlaneBody.Notch notch = drawn.notches().get(i);
            if (BoundarySystem.isOnBoundary(drawn, notch.from())) {
                named.putIfAbsent(notch.name(), meters.size());
                add(notch.name() + "Opening", "Mouth opening of " + notch.name());
                mouths.add(
                        parameters -> body.body(parameters).notches().get(index).from());
            }
        }
        for (int i = 0; i < paths.size(); i++) {
            PointInput start = paths.get(i).get(0);
            if (BoundarySystem.isOnBoundary(drawn, start.at(nominal))) {
                add("path" + (i + 1) + "Opening", "Mouth opening of path " + (i + 1));
                mouths.add(start::at);
            }
        }
        return named;
    }

    private void add(String name, String label) {
        if (TAKEN.contains(name)
                || meters.stream().anyMatch(meter -> meter.name().equals(name))) {
            add(name + "Gauge", label);
        } else {
            meters.add(new Meter(name, label));
        }
    }

    private static int chosen(PlaceName gauge, Map<String, Integer> named) {
        if (!gauge.name().isEmpty() && !named.containsKey(gauge.name())) {
            throw gauge.fault("The part has no gauge, and no notch with a mouth, named '" + gauge.name() + "'."
                    + Spelling.hint(gauge.name(), named.keySet()) + " Leave this empty for the deflection.");
        }
        return named.getOrDefault(gauge.name(), DEFLECTION);
    }

    private List<List<PlanePoint>> paths(double[] parameters) {
        return paths.stream()
                .map(path -> path.stream().map(point -> point.at(parameters)).toList())
                .toList();
    }

    CohesiveMaterial material(double[] parameters) {
        return new CohesiveMaterial(
                body.youngsModulus().value(parameters),
                strength.value(parameters),
                fractureEnergy.value(parameters),
                settings.softening);
    }

    /** Whether anything but the modulus, the strength and the fracture energy is random. */
    boolean setupVaries() {
        return body.systemVaries()
                || body.loadsVary()
                || body.probesVary()
                || body.thickness().varies()
                || paths.stream().flatMap(List::stream).anyMatch(PointInput::varies);
    }

    boolean varies() {
        return setupVaries() || body.youngsModulus().varies() || strength.varies() || fractureEnergy.varies();
    }

    /** Throws {@link InputException} at the nominal parameters, and {@link NoAnswerException} for a sample. */
    Setup setup(double[] parameters, Cancellation cancellation) {
        return body.guarded(parameters, () -> {
            CrackLayout layout = settings.layout(elementLength, paths(parameters));
            Dipoles dipoles = body.dipoles(parameters, cancellation);
            if (!layout.withMouths(dipoles.system().body())
                    .equals(dipoles.system().body())) {
                // A random path on a fixed shape has mouths of its own.
                dipoles = Dipoles.of(
                        BoundarySystem.of(layout.withMouths(dipoles.system().body()), cancellation),
                        dipoles.loadCases(),
                        dipoles.youngsModulus(),
                        dipoles.thickness());
            }
            FractureLoad load = load(dipoles, parameters);
            List<Probe> probes = new ArrayList<>(List.of(load.deflection()));
            probes.addAll(body.probes(parameters));
            mouths.forEach(mouth -> probes.add(new Probe.MouthOpening(mouth.apply(parameters))));
            load.reaction().ifPresent(probes::add);
            double sign = FractureLoad.elastic(dipoles, probes.get(curveMeter)) < 0 ? -1 : 1;
            try {
                return new Setup(
                        CrackGrowth.of(
                                dipoles,
                                probes,
                                load.reaction().isPresent() ? probes.size() - 1 : CrackGrowth.LOAD_FACTOR,
                                layout,
                                cancellation),
                        load.scale(),
                        sign,
                        load.words());
            } catch (BodyFault fault) {
                throw fault;
            } catch (IllegalArgumentException e) {
                throw new InputException(pathPlace, e.getMessage());
            }
        });
    }

    private FractureLoad load(Dipoles dipoles, double[] parameters) {
        FractureLoad load = FractureLoad.of(dipoles)
                .orElseThrow(() -> new InputException(
                        whole, "All the growing loads are zero. Give one a value; only their ratios count."));
        return loadOn.map(place -> load.on(place.name(), body.places(parameters).sites(place), dipoles)
                        .orElseThrow(() -> place.fault("The growing loads put no force on '" + place.name()
                                + "'. Name a place that is loaded or held.")))
                .orElse(load);
    }
}
