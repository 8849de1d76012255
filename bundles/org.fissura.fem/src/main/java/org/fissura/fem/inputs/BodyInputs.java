package org.fissura.fem.inputs;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Section;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.Structure;
import org.fissura.fem.StructureException;
import org.fissura.fem.internal.RigidMovements;
import org.fissura.fem.internal.Singularities;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.shared.FeResults;
import org.fissura.fem.shared.StaticSource;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.Body;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.Restraint;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.bodies.TubePart;
import org.fissura.model.data.DataFile;
import org.fissura.model.meta.Elements;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.model.solutions.Weight;

/**
 * A body with its restraints and loads as a function of the parameters, in SI. Making one checks it on a coarse draft of
 * the mesh; the real mesh is made when it is first asked for. Threads may share it.
 */
public final class BodyInputs {
    /** The mechanisms of a larger frame are found when it is solved. */
    private static final int MOST_JOINTS_CHECKED = 2000;

    /** A structure with all that holds and loads it. */
    public record Loaded(Structure structure, LoadStep loads) {}

    private record Hold(Site site, List<Integer> freedoms) {}

    private final Place place;
    private final double[] nominal;
    private final BodyKind kind;
    private final boolean structureVaries;
    private final Structure draft;
    private final List<Hold> holds;
    private final BodyLoads loads;
    private Structure constant;

    private BodyInputs(
            Body body, List<BodyLoad> given, Readings readings, Function<DataFile, FeMesh> files, Progress progress) {
        place = Elements.place(body);
        nominal = readings.scope.parameters().nominal();
        if (body instanceof PlanePart part) {
            refusePads(part, given);
            kind = new PlaneBody(part, readings);
        } else if (body instanceof TubePart tube) {
            kind = new TubeBody(tube, readings);
        } else if (body instanceof SpaceFrame frame) {
            kind = new FrameBody(frame, readings);
        } else {
            MeshPart part = (MeshPart) body;
            kind = new MeshBody(part, files.apply(part.getFile()), readings);
        }
        structureVaries = readings.varies();
        draft = kind.draft(nominal, progress);
        holds = body.getRestraints().stream().map(this::hold).toList();
        loads = new BodyLoads(given, kind, draft, readings.scope);
    }

    private BodyInputs(BodyInputs coarse, BodyKind finer) {
        place = coarse.place;
        nominal = coarse.nominal;
        kind = finer;
        structureVaries = coarse.structureVaries;
        draft = coarse.draft;
        holds = coarse.holds;
        loads = coarse.loads;
    }

    private static void refusePads(PlanePart part, List<BodyLoad> loads) {
        Set<String> pads =
                part.getPads().stream().map(pad -> pad.getName().strip()).collect(Collectors.toSet());
        for (EObject user : Stream.<EObject>concat(part.getRestraints().stream(), loads.stream())
                .toList()) {
            if (user.eClass().getEStructuralFeature("on") instanceof EAttribute on) {
                Site site = Site.of(user, on);
                if (pads.contains(site.name())) {
                    throw site.fault(
                            "'" + site.name()
                                    + "' is a pad, which only boundary elements take. Use boundary element statics, or make that stretch an edge between two corners and name it.");
                }
            }
        }
    }

    /** For a plane part, whose finer copies the function turns into solutions. */
    public Optional<StaticSource.Drawn> drawn(Function<BodyInputs, StaticSource> solving) {
        if (!(kind instanceof PlaneBody plane)) {
            return Optional.empty();
        }
        return Optional.of(new StaticSource.Drawn() {
            @Override
            public StaticSource refined(List<MeshSizes.AtPoint> sizes, double slope) {
                return solving.apply(new BodyInputs(BodyInputs.this, new PlaneBody(plane, sizes, slope)));
            }

            @Override
            public PlanePoint follow(PlanePoint point, double[] parameters) {
                return plane.follow(point, parameters);
            }
        });
    }

    /**
     * For statics. Throws {@link InputException} for bad input, which includes a body that is free to move.
     *
     * @param files reads the mesh of a {@link MeshPart}, in the file's own unit
     */
    public static BodyInputs underLoads(
            Body body, List<BodyLoad> loads, Scope scope, Function<DataFile, FeMesh> files, Progress progress) {
        BodyInputs inputs = new BodyInputs(
                body, loads, new Readings(scope, loads.stream().anyMatch(Weight.class::isInstance)), files, progress);
        inputs.freeMovement(progress).ifPresent(fault -> {
            throw inputs.placed(fault, inputs.draft.mesh());
        });
        return inputs;
    }

    /** For modes, with its masses. A body that is free to move gets a warning. */
    public static BodyInputs vibrating(Body body, Scope scope, Function<DataFile, FeMesh> files, Progress progress) {
        BodyInputs inputs = new BodyInputs(body, List.of(), new Readings(scope, true), files, progress);
        inputs.freeMovement(progress)
                .ifPresent(
                        fault -> scope.warn(
                                inputs.place,
                                inputs.worded(fault, inputs.draft.mesh()).replaceFirst(": the structure.*", "")
                                        + ", so the lowest modes have no frequency. Add a restraint if the body is not meant to be free."));
        return inputs;
    }

    private Hold hold(Restraint restraint) {
        List<Integer> freedoms =
                switch (restraint.getHeld()) {
                    case ALL -> List.of(0, 1, 2, 3, 4, 5);
                    case PINNED -> List.of(0, 1, 2);
                    default ->
                        restraint
                                .getHeld()
                                .getLiteral()
                                .chars()
                                .mapToObj(axis -> axis - 'x')
                                .toList();
                };
        if (freedoms.equals(List.of(2)) && draft.mesh().type(0).dimension() == 2) {
            throw new InputException(
                    Elements.place(restraint, BodiesPackage.Literals.RESTRAINT__HELD),
                    "A body in the plane does not move along z. Hold x or y.");
        }
        return new Hold(Site.of(restraint, BodiesPackage.Literals.RESTRAINT__ON), freedoms);
    }

    private Optional<StructureException> freeMovement(Progress progress) {
        try {
            LoadStep step = loads.on(draft, restrained(draft), nominal);
            RigidMovements.check(draft, step.held());
            if (draft.mesh().nodeCount() <= MOST_JOINTS_CHECKED
                    && draft.sections().stream().anyMatch(Section.Truss.class::isInstance)) {
                Progress silent = Progress.silent(progress);
                FeProblem.of(draft, new LoadStep(step.held(), List.of(), List.of(), List.of()).times(0), 1, silent)
                        .statics(silent);
            }
            return Optional.empty();
        } catch (StructureException fault) {
            return Optional.of(fault);
        }
    }

    static boolean revolves(Structure structure) {
        return structure.sections().get(0) instanceof Section.Sheet sheet
                && sheet.plane() == Section.Plane.AXISYMMETRIC;
    }

    private List<LoadStep.AtNode> restrained(Structure structure) {
        FeMesh mesh = structure.mesh();
        int[] present = RigidMovements.freedoms(mesh);
        Set<LoadStep.AtNode> held = new LinkedHashSet<>();
        for (Hold hold : holds) {
            for (int node : hold.site.on(kind, mesh).nodes()) {
                hold.freedoms.stream()
                        .filter(freedom -> freedom < present[node])
                        .forEach(freedom -> held.add(new LoadStep.AtNode(node, freedom, 0)));
            }
        }
        if (revolves(structure)) {
            // A point on the axis cannot leave it without tearing the body.
            double radius = IntStream.range(0, mesh.nodeCount())
                    .mapToDouble(node -> mesh.coordinate(node, 0))
                    .max()
                    .orElseThrow();
            IntStream.range(0, mesh.nodeCount())
                    .filter(node -> present[node] > 0 && mesh.coordinate(node, 0) <= 1e-10 * radius)
                    .forEach(node -> held.add(new LoadStep.AtNode(node, 0, 0)));
        }
        return List.copyOf(held);
    }

    /** Whether the structure differs between samples. */
    public boolean structureVaries() {
        return structureVaries;
    }

    /** Whether the loads differ between samples in more than their {@link #factor}. */
    public boolean loadsVary() {
        return loads.varies();
    }

    /** Multiplies all the loads of {@link #at}. */
    public double factor(double[] parameters) {
        return loads.factor(parameters);
    }

    /** The kinds of section that it has, with no need of its mesh. */
    public List<Section> draftSections() {
        return draft.sections();
    }

    /** Throws {@link NoAnswerException} for a sample that makes no body, such as one whose hole cuts the outline. */
    public Loaded at(double[] parameters, Progress progress) {
        try {
            Structure structure = structureVaries ? kind.at(parameters, progress) : constant(progress);
            return new Loaded(structure, loads.on(structure, restrained(structure), parameters));
        } catch (InputException fault) {
            if (isNominal(parameters)) {
                throw fault;
            }
            throw new NoAnswerException(
                    fault.problems().get(0).place().withinSource() + " does not fit the rest of the body");
        }
    }

    private synchronized Structure constant(Progress progress) {
        if (constant == null) {
            constant = kind.at(nominal, progress);
        }
        return constant;
    }

    private boolean isNominal(double[] parameters) {
        return Arrays.equals(nominal, 0, nominal.length, parameters, 0, nominal.length);
    }

    /** What to throw for a fault that was met in solving: bad input, or a sample with no answer. */
    public RuntimeException fault(StructureException fault, FeMesh mesh, double[] parameters) {
        return structureVaries && !isNominal(parameters)
                ? new NoAnswerException(place.withinSource() + " is a mechanism, or has a distorted element")
                : placed(fault, mesh);
    }

    private InputException placed(StructureException fault, FeMesh mesh) {
        return new InputException(place, worded(fault, mesh));
    }

    /** The user of a body has not seen its numbers, and so is told where a node or an element lies. */
    private String worded(StructureException fault, FeMesh mesh) {
        String where =
                switch (fault.site()) {
                    case NODE -> "The node " + kind.describe(mesh, fault.index());
                    case ELEMENT -> "The element with a node " + kind.describe(mesh, mesh.node(fault.index(), 0));
                    default -> "";
                };
        return fault.getMessage().replaceFirst("^(Node|Element) \\d+", Matcher.quoteReplacement(where));
    }

    /** A warning if the highest stress of a body in the plane lies where theory gives it no finite value. */
    public Optional<String> singularPeak(Loaded loaded, StaticSolution solution) {
        FeMesh mesh = loaded.structure.mesh();
        return FeResults.mostStressed(solution.stresses()).stream()
                .filter(peak -> mesh.type(0).dimension() == 2)
                .boxed()
                .findFirst()
                .flatMap(
                        peak -> new Singularities(mesh, loaded.loads, solution)
                                .beside(peak)
                                .map(
                                        cause -> "The highest stress, " + kind.describe(mesh, peak) + ", lies at "
                                                + cause
                                                + ". It grows without end as the elements get smaller, so do not use it. Round the corner, spread the load or support, or read the stress further away."));
    }
}
