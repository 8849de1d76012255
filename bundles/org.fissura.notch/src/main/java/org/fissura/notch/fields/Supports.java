package org.fissura.notch.fields;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.StaticSource;

/**
 * What holds and loads the boundary of a mesh. A flat face at an extreme of x, y or z that is held only along its normal is
 * a plane of symmetry. Other supports, and forces on single nodes, have stresses that belong to the model and not to the part.
 */
final class Supports {
    private final FeMesh mesh;
    private final Skin whole;
    private final int dimension;
    private final boolean revolved;

    /** For each node, a bit for each axis along which it is held. */
    private final int[] held;

    private final List<DoubleSummaryStatistics> extents;
    private final Set<MeshField.Mirror> mirrors = new LinkedHashSet<>();
    private final Set<Face> cuts = new HashSet<>();
    private final BitSet singular = new BitSet();

    Supports(FeMesh mesh, int dimension, boolean revolved) {
        this.mesh = mesh;
        this.dimension = dimension;
        this.revolved = revolved;
        whole = Skin.of(mesh, dimension);
        held = new int[mesh.nodeCount()];
        extents = IntStream.range(0, dimension)
                .mapToObj(axis -> whole.nodes()
                        .mapToDouble(node -> mesh.coordinate(node, axis))
                        .summaryStatistics())
                .toList();
    }

    /** Takes planes of symmetry that the user names: on each axis, the end of the mesh that lies nearer to a point. */
    void mirror(Set<Integer> axes, Vector3 near) {
        for (int axis = 0; axis < dimension; axis++) {
            if (axes.contains(axis)) {
                DoubleSummaryStatistics extent = extents.get(axis);
                MeshField.Mirror mirror =
                        end(axis, near.along(axis) - extent.getMin() <= extent.getMax() - near.along(axis));
                mirrors.add(mirror);
                whole.faces().stream().filter(face -> liesIn(face, mirror)).forEach(cuts::add);
            }
        }
    }

    /** Reads the supports and loads of a solution; its planes of symmetry only if they are wanted. */
    void read(StaticSource.Solution solution, boolean findMirrors) {
        solution.loads().held().stream()
                .filter(at -> at.freedom() < dimension)
                .forEach(at -> held[at.node()] |= 1 << at.freedom());
        readFaces(findMirrors);
        NodalField forces = solution.statics().nodalForces();
        // A support that only stops a rigid movement carries nothing.
        double least = 1e-4
                * whole.nodes().mapToDouble(node -> size(forces, node, 7)).max().orElse(0);
        whole.nodes()
                .filter(node -> size(solution.statics().reactions(), node, held[node] & ~mirroredAxes(node)) > least)
                .forEach(singular::set);
        BitSet loaded = new BitSet();
        solution.loads().forces().forEach(force -> loaded.set(force.node()));
        solution.loads().forces().stream()
                .filter(force -> Math.abs(force.value()) > least)
                .mapToInt(LoadStep.AtNode::node)
                .filter(node -> whole.at(node).stream()
                        .noneMatch(face -> face.bearingNodes().allMatch(loaded::get)))
                .forEach(singular::set);
        solution.structure()
                .equations()
                .forEach(equation -> equation.terms().forEach(term -> singular.set(term.node())));
    }

    /** A result file has no supports, but a whole face that does not move along an axis was held. */
    void read(NodalField movements, boolean findMirrors) {
        double least = 1e-10
                * whole.nodes()
                        .mapToDouble(node -> size(movements, node, 7))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        whole.nodes()
                .forEach(node -> IntStream.range(0, dimension)
                        .filter(axis -> Math.abs(movements.value(node, axis)) < least)
                        .forEach(axis -> held[node] |= 1 << axis));
        readFaces(findMirrors);
    }

    private static double size(NodalField vectors, int node, int axes) {
        return IntStream.range(0, 3)
                .filter(axis -> (axes >> axis & 1) != 0)
                .mapToDouble(axis -> Math.abs(vectors.value(node, axis)))
                .max()
                .orElse(0);
    }

    private void readFaces(boolean findMirrors) {
        for (Face face : whole.faces()) {
            int axes = face.nodes().map(node -> held[node]).reduce(7, (a, b) -> a & b);
            Optional<MeshField.Mirror> mirror = Integer.bitCount(axes) == 1 && findMirrors
                    ? planeOf(face, Integer.numberOfTrailingZeros(axes))
                    : Optional.empty();
            if (mirror.isPresent()) {
                mirrors.add(mirror.get());
                cuts.add(face);
            } else if (axes == (1 << dimension) - 1 && !cuts.contains(face)) {
                face.nodes().forEach(singular::set);
            }
        }
    }

    private Optional<MeshField.Mirror> planeOf(Face face, int axis) {
        return Stream.of(end(axis, true), end(axis, false))
                .filter(mirror -> liesIn(face, mirror))
                // A cylinder is no plane, but the axis is no boundary either.
                .filter(mirror -> !revolved || axis != 0 || mirror.point().x() < 1e-3 * face.size())
                .findFirst();
    }

    private MeshField.Mirror end(int axis, boolean lowest) {
        Vector3 unit = new Vector3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        DoubleSummaryStatistics extent = extents.get(axis);
        return new MeshField.Mirror(
                unit.times(lowest ? extent.getMin() : extent.getMax()), unit.times(lowest ? 1 : -1));
    }

    private boolean liesIn(Face face, MeshField.Mirror mirror) {
        return face.nodes().allMatch(node -> Math.abs(mirror.height(mesh.position(node))) <= 1e-3 * face.size());
    }

    private int mirroredAxes(int node) {
        return mirrorsAt(node).stream()
                .mapToInt(mirror -> (int) Math.abs(mirror.inwards().dot(new Vector3(1, 2, 4))))
                .reduce(0, (a, b) -> a | b);
    }

    List<MeshField.Mirror> mirrors() {
        return List.copyOf(mirrors);
    }

    /** Those in which the node lies. */
    List<MeshField.Mirror> mirrorsAt(int node) {
        return mirrors.stream()
                .filter(mirror -> whole.at(node).stream().anyMatch(face -> cuts.contains(face) && liesIn(face, mirror)))
                .toList();
    }

    /** The boundary without the cuts along planes of symmetry. */
    Skin surface() {
        return new Skin(
                whole.faces().stream().filter(face -> !cuts.contains(face)).toList());
    }

    boolean isSingular(int node) {
        return singular.get(node);
    }

    double diagonal() {
        return Math.sqrt(extents.stream()
                .mapToDouble(extent -> (extent.getMax() - extent.getMin()) * (extent.getMax() - extent.getMin()))
                .sum());
    }
}
