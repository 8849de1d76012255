package org.fissura.fem.internal.meshing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.LoadStep;
import org.fissura.fem.NodalField;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.PlaneMesh;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/**
 * A mesh that follows its outline, so that results are smooth in the dimensions. A node on the boundary keeps its fraction
 * of its segment. The others move as an elastic sheet whose small elements are stiffer (Stein, Tezduyar and Benney, Mesh
 * moving techniques for fluid-structure interactions with large displacements, Journal of Applied Mechanics 70, 2003).
 * Threads may share it.
 */
public final class MovingMesh {
    /** The most that an element is stretched one way against the other, and the most that it grows. */
    private static final double STRETCH = 2;

    private final Outline outline;
    private final PlaneMesh plane;
    private final FeMesh mesh;
    private final List<Segment> segments;
    private final Map<Integer, Anchor> anchors = new TreeMap<>();
    private Structure sheet;
    private FeProblem ordered;

    private record Anchor(int segment, double fraction) {}

    public MovingMesh(Outline outline, PlaneMesh plane) {
        this.outline = outline;
        this.plane = plane;
        mesh = plane.mesh();
        segments = outline.segments();
        Map<String, List<Integer>> named = IntStream.range(0, segments.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> segments.get(i).name()));
        plane.edges().forEach((name, edges) -> edges.forEach(edge -> anchor(edge, named.get(name))));
    }

    private void anchor(PlaneMesh.Edge edge, List<Integer> candidates) {
        int[] places = ElementType.TRIANGLE6.face(edge.face());
        PlanePoint middle = point(mesh.node(edge.element(), places[2]));
        int segment = Collections.min(
                candidates,
                Comparator.comparingDouble(i ->
                        segments.get(i).at(fraction(segments.get(i), middle)).distance(middle)));
        for (int place : places) {
            int node = mesh.node(edge.element(), place);
            anchors.put(node, new Anchor(segment, fraction(segments.get(segment), point(node))));
        }
    }

    /** Measured from the nearer end, where the chord tells the angle well. */
    private static double fraction(Segment segment, PlanePoint point) {
        double chord = Math.min(point.distance(segment.from()), point.distance(segment.to()));
        double share = segment.sweep() == 0
                ? chord / segment.length()
                : 2 * StrictMath.asin(Math.min(1, chord / (2 * segment.radius()))) / Math.abs(segment.sweep());
        return chord == point.distance(segment.from()) ? Math.min(0.5, share) : Math.max(0.5, 1 - share);
    }

    private PlanePoint point(int node) {
        return new PlanePoint(mesh.coordinate(node, 0), mesh.coordinate(node, 1));
    }

    /**
     * The mesh on another outline; nothing if that has other segments, or would spoil the elements. Throws
     * {@link OutlineException} if it cannot be meshed at all.
     */
    public Optional<PlaneMesh> on(Outline other, Cancellation cancellation) {
        if (other.equals(outline)) {
            return Optional.of(plane);
        }
        Region.check(other, cancellation);
        List<Segment> moved = other.segments();
        if (moved.size() != segments.size()
                || !IntStream.range(0, moved.size()).allMatch(i -> isAlike(segments.get(i), moved.get(i)))) {
            return Optional.empty();
        }
        Vector3[] positions = new Vector3[mesh.nodeCount()];
        List<LoadStep.AtNode> held = new ArrayList<>();
        anchors.forEach((node, anchor) -> {
            PlanePoint at = moved.get(anchor.segment).at(anchor.fraction);
            positions[node] = new Vector3(at.x(), at.y(), 0);
            held.add(new LoadStep.AtNode(node, 0, at.x() - mesh.coordinate(node, 0)));
            held.add(new LoadStep.AtNode(node, 1, at.y() - mesh.coordinate(node, 1)));
        });
        Progress silent = Progress.silent(cancellation);
        NodalField shift = sheet(new LoadStep(held, List.of(), List.of(), List.of()), silent)
                .statics(silent)
                .displacements();
        for (int element = 0; element < mesh.elementCount(); element++) {
            place(element, positions, shift);
            if (isSpoilt(element, positions)) {
                return Optional.empty();
            }
        }
        FeMesh.Builder copy = mesh.moved(node -> positions[node]);
        mesh.nodeSets().forEach(name -> copy.nodeSet(name, mesh.nodeSet(name).orElseThrow()));
        return Optional.of(new PlaneMesh(copy.build(), plane.edges()));
    }

    private static boolean isAlike(Segment before, Segment after) {
        return before.name().equals(after.name())
                && Math.abs(after.sweep() - before.sweep()) <= Math.max(0.1, Math.abs(before.sweep()) / 2);
    }

    private void place(int element, Vector3[] positions, NodalField shift) {
        for (int place = 0; place < 6; place++) {
            int node = mesh.node(element, place);
            if (positions[node] == null) {
                positions[node] = place < 3
                        ? mesh.position(node).plus(new Vector3(shift.value(node, 0), shift.value(node, 1), 0))
                        : positions[mesh.node(element, place - 3)]
                                .plus(positions[mesh.node(element, (place - 2) % 3)])
                                .times(0.5);
            }
        }
    }

    /** Judges by the singular values of the map from the old triangle to the new. */
    private boolean isSpoilt(int element, Vector3[] positions) {
        Vector3 a = side(element, 1, mesh::position);
        Vector3 b = side(element, 2, mesh::position);
        Vector3 movedA = side(element, 1, node -> positions[node]);
        Vector3 movedB = side(element, 2, node -> positions[node]);
        double area = a.cross(b).z();
        Vector3 alongX = movedA.times(b.y() / area).minus(movedB.times(a.y() / area));
        Vector3 alongY = movedB.times(a.x() / area).minus(movedA.times(b.x() / area));
        double turning = StrictMath.hypot(alongX.x() + alongY.y(), alongX.y() - alongY.x()) / 2;
        double shearing = StrictMath.hypot(alongX.x() - alongY.y(), alongX.y() + alongY.x()) / 2;
        return !(turning + shearing <= STRETCH * Math.min(1, turning - shearing));
    }

    private Vector3 side(int element, int corner, IntFunction<Vector3> positions) {
        return positions.apply(mesh.node(element, corner)).minus(positions.apply(mesh.node(element, 0)));
    }

    private FeProblem sheet(LoadStep moves, Progress progress) {
        FeProblem first;
        Structure triangles;
        synchronized (this) {
            if (ordered == null) {
                sheet = straightTriangles();
                ordered = FeProblem.of(sheet, moves, 1, progress);
            }
            first = ordered;
            triangles = sheet;
        }
        return first.with(triangles, moves);
    }

    private Structure straightTriangles() {
        FeMesh.Builder corners = FeMesh.builder();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            corners.node(mesh.nodeNumber(node), mesh.coordinate(node, 0), mesh.coordinate(node, 1), 0);
        }
        List<Section> sections = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            corners.element(
                    element + 1,
                    ElementType.TRIANGLE3,
                    mesh.node(element, 0),
                    mesh.node(element, 1),
                    mesh.node(element, 2));
            double area = side(element, 1, mesh::position)
                    .cross(side(element, 2, mesh::position))
                    .z();
            sections.add(new Section.Sheet(new Elastic("", 1 / Math.sqrt(area), 0, 0), Section.Plane.STRESS, 1));
        }
        return new Structure(corners.build(), sections, List.of());
    }
}
