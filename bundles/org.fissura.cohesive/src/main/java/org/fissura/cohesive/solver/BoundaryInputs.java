package org.fissura.cohesive.solver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Scope;
import org.fissura.cohesive.elastic.BodyFault;
import org.fissura.cohesive.elastic.BoundarySystem;
import org.fissura.cohesive.elastic.Dipoles;
import org.fissura.cohesive.elastic.Line;
import org.fissura.cohesive.elastic.LoadCase;
import org.fissura.cohesive.elastic.PlaneBody;
import org.fissura.cohesive.elastic.Probe;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlaneMesher;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.boundaries.BoundariesPackage;
import org.fissura.model.boundaries.BoundaryAnalysis;
import org.fissura.model.materials.MaterialsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;

/**
 * The part, loads and gauges of a boundary element analysis as functions of the parameters, in SI. Making one checks the
 * drawing; the system is factorised when it is first asked for, and kept while the shape and Poisson's ratio stay as they
 * are. Threads may share it. For a sample that makes no body, its methods throw {@link NoAnswerException}.
 */
final class BoundaryInputs {
    /** What an analysis adds to the drawn body, such as mouths and finer elements. */
    @FunctionalInterface
    interface Adjustment {
        Adjustment NONE = (body, parameters) -> body;

        PlaneBody apply(PlaneBody drawn, double[] parameters);
    }

    private final PartInputs part;
    private final List<LoadInputs> loads;
    private final List<GaugeInput> gauges;
    private final Adjustment adjustment;
    private final Input youngsModulus;
    private final Input thickness;
    private final double[] nominal;
    private final int threads;
    private final Places nominalPlaces;
    private final PlaneBody nominalBody;
    private final List<Line> boundary;
    /** The dipoles are never handed out, only their copies. */
    private final AtomicReference<Dipoles> latest = new AtomicReference<>();

    private BoundarySystem nominalSystem;
    private Dipoles nominalDipoles;

    /**
     * Throws {@link InputException} for bad input.
     *
     * @param loads one for each load case, such as the growing and the steady loads. The first may not be empty
     */
    BoundaryInputs(
            BoundaryAnalysis analysis, List<LoadInputs> loads, Adjustment adjustment, Scope scope, Progress progress) {
        PlanePart drawn = analysis.getPart();
        this.loads = List.copyOf(loads);
        this.adjustment = adjustment;
        nominal = scope.parameters().nominal();
        threads = scope.threads();
        gauges = drawn.getGauges().stream()
                .map(gauge -> new GaugeInput(gauge, drawn, scope))
                .toList();
        boolean endless = loads.stream().anyMatch(LoadInputs::isEndless);
        part = new PartInputs(
                analysis,
                loads.stream().flatMap(group -> group.moved().stream()).toList(),
                Stream.concat(
                                loads.stream().flatMap(group -> group.named().stream()),
                                gauges.stream().flatMap(gauge -> gauge.named().stream()))
                        .toList(),
                endless,
                scope);
        youngsModulus = scope.input(drawn.getMaterial(), MaterialsPackage.Literals.MATERIAL__YOUNGS_MODULUS);
        thickness = needed(
                scope,
                drawn,
                BodiesPackage.Literals.PLANE_PART__THICKNESS,
                "A part in the plane needs a thickness. For a long prism, give the length that its forces act on.");
        nominalPlaces = guarded(nominal, () -> part.places(nominal));
        nominalBody = guarded(nominal, () -> {
            PlaneMesher.check(nominalPlaces.drawing().outline(), progress);
            return adjustment.apply(part.body(nominalPlaces, nominal), nominal);
        });
        loads.forEach(group -> group.unitCases(nominalPlaces, nominal));
        boundary = guarded(nominal, () -> BoundarySystem.check(nominalBody, progress));
        Slenderness.warning(boundary)
                .ifPresent(warning -> scope.warn(
                        Elements.place(analysis, BoundariesPackage.Literals.BOUNDARY_ANALYSIS__ELEMENT_SIZE), warning));
        gauges.forEach(gauge -> gauge.check(nominalPlaces, nominalBody, boundary, nominal));
        if (loads.get(0).isEmpty()) {
            throw new InputException(
                    Elements.place(analysis),
                    "Nothing loads the part. Add a force, a pressure, a movement or its weight.");
        }
    }

    static Input needed(Scope scope, EObject owner, EAttribute attribute, String message) {
        return scope.optionalInput(owner, attribute)
                .orElseThrow(() -> new InputException(Elements.place(owner, attribute), message));
    }

    /** Does the work, and turns a fault of the drawing into bad input at its place, or for a sample into no answer. */
    <T> T guarded(double[] parameters, Supplier<T> work) {
        InputException fault;
        try {
            return work.get();
        } catch (BodyFault body) {
            fault = part.placed(body);
        } catch (OutlineException outline) {
            fault = part.placed(outline);
        } catch (InputException input) {
            fault = input;
        }
        if (Arrays.equals(nominal, 0, nominal.length, parameters, 0, nominal.length)) {
            throw fault;
        }
        throw new NoAnswerException(
                fault.problems().get(0).place().withinSource() + " does not fit the rest of the body");
    }

    /** Whether the shape or Poisson's ratio varies, so that a sample builds a system of its own. */
    boolean systemVaries() {
        return part.varies();
    }

    boolean loadsVary() {
        return loads.stream().anyMatch(LoadInputs::varies);
    }

    /** Whether {@link #probes} differ between samples. */
    boolean probesVary() {
        return part.shapeVaries() || gauges.stream().anyMatch(GaugeInput::varies);
    }

    PartInputs part() {
        return part;
    }

    Input youngsModulus() {
        return youngsModulus;
    }

    Input thickness() {
        return thickness;
    }

    /** The boundary elements at the nominal parameters, which cost no factorisation. */
    List<Line> nominalBoundary() {
        return boundary;
    }

    /** What turns the names of pads, edges and corners into sites. */
    Places places(double[] parameters) {
        return part.shapeVaries() ? guarded(parameters, () -> part.places(parameters)) : nominalPlaces;
    }

    PlaneBody body(double[] parameters) {
        return part.varies()
                ? guarded(parameters, () -> adjustment.apply(part.body(places(parameters), parameters), parameters))
                : nominalBody;
    }

    /** One for each group of loads, at their sizes. */
    List<LoadCase> loadCases(double[] parameters) {
        Places places = places(parameters);
        return guarded(
                parameters,
                () -> loads.stream().map(group -> group.at(places, parameters)).toList());
    }

    List<GaugeInput> gauges() {
        return gauges;
    }

    /** One for each gauge. */
    List<Probe> probes(double[] parameters) {
        Places places = places(parameters);
        PlaneBody body = body(parameters);
        return guarded(
                parameters,
                () -> gauges.stream()
                        .map(gauge -> gauge.probe(places, body, parameters))
                        .toList());
    }

    private synchronized BoundarySystem nominalSystem(Cancellation cancellation) {
        if (nominalSystem == null) {
            nominalSystem = guarded(nominal, () -> BoundarySystem.of(nominalBody, threads, cancellation));
        }
        return nominalSystem;
    }

    /** That of a sample has the nominal numbers of elements, so that its results vary smoothly. */
    BoundarySystem system(double[] parameters, Cancellation cancellation) {
        PlaneBody body = body(parameters);
        BoundarySystem first = nominalSystem(cancellation);
        return !part.varies() || body.equals(nominalBody)
                ? first
                : guarded(parameters, () -> first.reshaped(body, cancellation));
    }

    /** The notches under {@link #loadCases}, with the sample's modulus and thickness. The caller owns them. */
    Dipoles dipoles(double[] parameters, Cancellation cancellation) {
        return dipoles(this::loadCases, parameters, cancellation);
    }

    /** The same under other load cases, which must be the same function in every call. */
    Dipoles dipoles(Function<double[], List<LoadCase>> cases, double[] parameters, Cancellation cancellation) {
        Dipoles first = nominalDipoles(cases, cancellation);
        List<LoadCase> wanted = cases.apply(parameters);
        PlaneBody body = body(parameters);
        Dipoles shaped = !part.varies() || body.equals(nominalBody) ? first : latest.get();
        if (shaped == null || !shaped.system().body().equals(body)) {
            shaped = solved(system(parameters, cancellation), wanted, parameters);
            latest.set(shaped);
        }
        Dipoles kept = shaped;
        return guarded(
                parameters,
                () -> (kept.loadCases().equals(wanted) ? kept : kept.withLoads(wanted))
                        .rescaled(youngsModulus.value(parameters), thickness.value(parameters)));
    }

    private synchronized Dipoles nominalDipoles(Function<double[], List<LoadCase>> cases, Cancellation cancellation) {
        if (nominalDipoles == null) {
            nominalDipoles = solved(nominalSystem(cancellation), cases.apply(nominal), nominal);
        }
        return nominalDipoles;
    }

    /** Always with the nominal modulus and thickness, so that a sample's digits do not depend on what was kept. */
    private Dipoles solved(BoundarySystem system, List<LoadCase> cases, double[] parameters) {
        return guarded(parameters, () -> Dipoles.of(system, cases, youngsModulus.nominal(), thickness.nominal()));
    }
}
