package org.fissura.notch.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fissura.core.Progress;
import org.fissura.fem.Vector3;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.shared.StaticSource;
import org.fissura.fem.shared.StressSource;
import org.fissura.notch.DirectField;

/**
 * The governing notch of a stress field, which has the greatest stress by the point method. A drawn part is meshed ever finer
 * round it: elements are a share s of their distance from the centre of its arc. Stresses err as s squared, and s falls by a
 * third in each step, so the last change bounds the error that is left. All is in SI, without the size of the source's factor.
 */
public final class NotchSearch {
    private static final double FIRST_SLOPE = 0.3;
    private static final int MOST_STEPS = 7;
    private static final int MOST_NODES = 60_000;

    private static final int LEAST_STEPS = 3;

    /** A rival with this share of the governing stress is refined a second time before it is dropped. */
    private static final double CLOSE = 0.95;

    /** One mesh of the refinement. The change is NaN for the first. */
    public record Step(int nodes, Candidate notch, double change) {}

    /** One solution, and the root in it. */
    public record Located(StressedMesh part, Root root) {
        public DirectField path() {
            return part.path(root);
        }
    }

    private final StressedMesh.Reading reading;
    private final RootChoice choice;
    private final double length;
    private final List<Step> steps = new ArrayList<>();
    private StressSource source;
    private StressedMesh part;
    private List<Candidate> candidates;
    private OptionalInt leftOut;
    private StressedMesh first;

    private NotchSearch(StressSource source, StressedMesh.Reading reading, RootChoice choice, double length) {
        this.source = source;
        this.reading = reading;
        this.choice = choice;
        this.length = length;
    }

    /** Throws {@link NotchFault} where there is no notch to be read. Threads may share the result. */
    public static NotchSearch of(
            StressSource source,
            StressedMesh.Reading reading,
            RootChoice choice,
            double length,
            double tolerance,
            double[] nominal,
            Progress progress) {
        NotchSearch search = new NotchSearch(source, reading, choice, length);
        search.begin(nominal, progress);
        search.drawn().ifPresent(drawn -> search.refine(drawn, tolerance, nominal, progress));
        return search;
    }

    private Optional<StaticSource.Drawn> drawn() {
        return source instanceof StaticSource solved ? solved.drawn() : Optional.empty();
    }

    private void begin(double[] nominal, Progress progress) {
        part = StressedMesh.of(source, reading, nominal, progress);
        first = part;
        HotSpots spots = new HotSpots(part, choice);
        leftOut = spots.leftOut();
        List<Root> roots = spots.find(length).stream()
                .filter(root -> part.path(root).depth() > root.size() / 10)
                .toList();
        if (roots.isEmpty()) {
            throw choice.direction().isPresent()
                    ? new NotchFault(
                            NotchFault.Cause.DIRECTION,
                            "In this direction the path leaves the part at once. Point it into the material.")
                    : new NotchFault(
                            NotchFault.Cause.FIELD,
                            "There are no stresses beneath the hot spot. Ask for them at all nodes, or pick another root.");
        }
        rank(roots);
    }

    private void rank(List<Root> roots) {
        candidates = roots.stream()
                .map(root -> Candidate.of(part, root, length))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.severity()))
                .toList();
    }

    private void refine(StaticSource.Drawn drawn, double tolerance, double[] nominal, Progress progress) {
        // Where the surface is flat, the first mesh gives the scale over which the stress changes.
        double widest = 4
                * candidates.stream()
                        .mapToDouble(candidate -> candidate.root().size())
                        .max()
                        .orElseThrow();
        double slope = FIRST_SLOPE;
        while (steps.size() < LEAST_STEPS
                || (error() > tolerance
                        && steps.size() < MOST_STEPS
                        && part.mesh().nodeCount() < MOST_NODES)) {
            progress.report("Refining the mesh at the notch", (double) steps.size() / MOST_STEPS);
            List<Candidate> before = candidates;
            int refined = refined();
            List<Root> roots =
                    before.stream().limit(refined).map(Candidate::root).toList();
            source = drawn.refined(sizes(roots, slope, widest), slope);
            part = StressedMesh.of(source, reading, nominal, Progress.silent(progress));
            HotSpots spots = new HotSpots(part, choice);
            rank(roots.stream()
                    .map(root -> spots.again(root, root.point()))
                    .distinct()
                    .toList());
            candidates = Stream.concat(candidates.stream(), before.stream().skip(refined))
                    .toList();
            Candidate governing = candidates.get(0);
            Candidate earlier = Collections.min(
                    before,
                    Comparator.comparingDouble(other ->
                            other.root().point().minus(governing.root().point()).length()));
            steps.add(new Step(
                    part.mesh().nodeCount(), governing, steps.isEmpty() ? Double.NaN : governing.change(earlier)));
            slope /= 1.5;
        }
    }

    /** How many of the candidates the next mesh is refined for. */
    private int refined() {
        double governing = candidates.get(0).severity();
        return switch (steps.size()) {
            case 0 -> candidates.size();
            case 1 ->
                Math.max(1, (int) candidates.stream()
                        .filter(rival -> rival.severity() >= CLOSE * governing)
                        .count());
            default -> 1;
        };
    }

    private List<MeshSizes.AtPoint> sizes(List<Root> roots, double slope, double widest) {
        return roots.stream()
                .map(root -> new MeshSizes.AtPoint(
                        plane(root.point()),
                        root.isSharp()
                                ? slope * slope * length / 2
                                : slope * (Double.isFinite(root.radius()) ? root.radius() : widest) / 3))
                .toList();
    }

    private static PlanePoint plane(Vector3 point) {
        return new PlanePoint(point.x(), point.y());
    }

    /** At the nominal parameters. */
    public Located nominal() {
        return new Located(part, candidates.get(0).root());
    }

    /** The same notch at other parameters, on a mesh as fine. */
    public Located at(double[] parameters, Progress progress) {
        StressedMesh moved = StressedMesh.of(source, reading, parameters, progress);
        Root root = nominal().root();
        Vector3 point = drawn().map(drawn -> drawn.follow(plane(root.point()), parameters))
                .map(at -> new Vector3(at.x(), at.y(), 0))
                .orElse(root.point());
        return new Located(moved, new HotSpots(moved, choice).again(root, point));
    }

    /** The governing notch, and then its rivals by falling stress. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** None for a mesh that is given. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The last change of the refinement, or NaN for a mesh that is given. */
    public double error() {
        return steps.isEmpty() ? Double.NaN : steps.get(steps.size() - 1).change();
    }

    /** Where a support or a point load was passed over although its stress exceeds the notch's effective one. */
    public Optional<Vector3> leftOut() {
        return leftOut.stream()
                .filter(node -> first.principal(node) > candidates.get(0).severity())
                .mapToObj(first.mesh()::position)
                .findFirst();
    }
}
