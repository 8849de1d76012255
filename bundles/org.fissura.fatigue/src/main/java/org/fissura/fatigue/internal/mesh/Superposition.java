package org.fissura.fatigue.internal.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.StressField;
import org.fissura.fem.shared.PrincipalStress;

/**
 * Stress fields on one mesh, and the part of it that is searched. Weights turn them into the tensors of a
 * {@link PointDamage}: a row for each tensor, with a factor for each field that also converts it to Pa. Threads may share it.
 */
public final class Superposition {
    private final List<StressField> fields;
    private final FeMesh mesh;

    /** The points that are searched, and the same for each node. */
    final int[] points;

    final int[][] pointsAt;

    /** For each field and searched point, a bound on the size of any criterion. */
    private final double[][] sizes;

    /** The searched points at which the first field has its extreme principal stresses, and those of the criterion. */
    final int[] extremes;

    private int[][] elementsAt;

    /** The fields have the same points, all at nodes. */
    public Superposition(List<StressField> fields, BitSet nodes, Criterion criterion) {
        this.fields = List.copyOf(fields);
        mesh = fields.get(0).mesh();
        points = IntStream.range(0, fields.get(0).points().size())
                .filter(point -> nodes.get(node(point)))
                .toArray();
        pointsAt = grouped(points, Arrays.stream(points).map(this::node).toArray());
        sizes = fields.stream()
                .map(field -> measured(
                        field,
                        tensor -> Math.max(
                                Math.abs(Tensors.largestPrincipal(tensor)),
                                criterion == Criterion.VON_MISES ? Tensors.vonMises(tensor) : 0)))
                .toArray(double[][]::new);
        boolean planes = criterion == Criterion.CRITICAL_PLANE;
        extremes = IntStream.of(1, -1)
                .flatMap(side -> {
                    double[] values = measured(
                            fields.get(0),
                            tensor -> side * (planes ? PrincipalStress.of(tensor, side) : criterion.of(tensor)));
                    return IntStream.range(0, points.length).reduce((a, b) -> values[b] > values[a] ? b : a).stream();
                })
                .map(index -> points[index])
                .toArray();
    }

    private double[] measured(StressField field, ToDoubleFunction<double[]> measure) {
        double[] tensor = new double[6];
        return Arrays.stream(points)
                .mapToDouble(point -> {
                    Arrays.setAll(tensor, component -> field.stress(point, component));
                    return measure.applyAsDouble(tensor);
                })
                .toArray();
    }

    /** For each node, the items that belong to it. */
    private int[][] grouped(int[] items, int[] nodes) {
        int[] counts = new int[mesh.nodeCount()];
        Arrays.stream(nodes).forEach(node -> counts[node]++);
        int[][] groups = new int[counts.length][];
        Arrays.setAll(groups, node -> new int[counts[node]]);
        for (int i = items.length - 1; i >= 0; i--) {
            groups[nodes[i]][--counts[nodes[i]]] = items[i];
        }
        return groups;
    }

    public FeMesh mesh() {
        return mesh;
    }

    public boolean isEmpty() {
        return points.length == 0;
    }

    int fieldCount() {
        return fields.size();
    }

    /** Those that are searched. */
    public IntStream points() {
        return Arrays.stream(points);
    }

    /** All of the mesh's points. */
    public List<StressField.Point> places() {
        return fields.get(0).points();
    }

    public int node(int point) {
        return fields.get(0).points().get(point).node();
    }

    public double[][] tensors(int point, double[][] weights) {
        double[][] tensors = new double[weights.length][6];
        for (int row = 0; row < weights.length; row++) {
            for (int field = 0; field < fields.size(); field++) {
                for (int component = 0; component < 6; component++) {
                    tensors[row][component] +=
                            weights[row][field] * fields.get(field).stress(point, component);
                }
            }
        }
        return tensors;
    }

    /** Writes a bound on the size of each tensor, for an index into the searched points. */
    double[] sizes(int index, double[][] weights, double[] bounds) {
        for (int row = 0; row < weights.length; row++) {
            bounds[row] = 0;
            for (int field = 0; field < sizes.length; field++) {
                bounds[row] += Math.abs(weights[row][field]) * sizes[field][index];
            }
        }
        return bounds;
    }

    /** The searched nodes that share an element with this one, itself included. */
    int[] neighbours(int node) {
        return Arrays.stream(elementsAt()[node])
                .flatMap(this::nodesOf)
                .filter(other -> pointsAt[other].length > 0)
                .distinct()
                .toArray();
    }

    /** Whether the node shares an element with one that is not searched. */
    public boolean isAtEdge(int node) {
        return Arrays.stream(elementsAt()[node]).flatMap(this::nodesOf).anyMatch(other -> pointsAt[other].length == 0);
    }

    private IntStream nodesOf(int element) {
        return IntStream.range(0, mesh.type(element).nodes()).map(place -> mesh.node(element, place));
    }

    private synchronized int[][] elementsAt() {
        if (elementsAt == null) {
            elementsAt = grouped(
                    IntStream.range(0, mesh.elementCount())
                            .flatMap(element -> nodesOf(element).map(node -> element))
                            .toArray(),
                    IntStream.range(0, mesh.elementCount())
                            .flatMap(this::nodesOf)
                            .toArray());
        }
        return elementsAt;
    }

    /** The searched node that stands for a node of another mesh of the same part: the same one, or else the nearest. */
    public int counterpart(Superposition other, int node) {
        if (other.mesh.nodeCount() == mesh.nodeCount() && pointsAt[node].length > 0 && isJoinedAs(other.mesh)) {
            return node;
        }
        return points().map(this::node)
                .boxed()
                .min(Comparator.comparingDouble(own -> squaredDistance(mesh, own, other.mesh, node)))
                .orElseThrow();
    }

    private boolean isJoinedAs(FeMesh other) {
        return mesh.equals(other)
                || (mesh.elementCount() == other.elementCount()
                        && IntStream.range(0, mesh.elementCount())
                                .allMatch(element -> mesh.type(element) == other.type(element)
                                        && IntStream.range(0, mesh.type(element).nodes())
                                                .allMatch(place ->
                                                        mesh.node(element, place) == other.node(element, place))));
    }

    public static double squaredDistance(FeMesh mesh, int node, FeMesh otherMesh, int otherNode) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double step = mesh.coordinate(node, axis) - otherMesh.coordinate(otherNode, axis);
            sum += step * step;
        }
        return sum;
    }
}
