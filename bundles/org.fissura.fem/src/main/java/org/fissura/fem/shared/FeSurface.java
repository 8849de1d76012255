package org.fissura.fem.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Values;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;

/**
 * What can be seen of a mesh: the outer faces of its solids, its plane elements, its trusses and beams as lines, and its
 * masses as points. Fields on it hold only its own nodes, which keeps the saved runs of large solids small.
 */
public final class FeSurface {
    private static final List<Mesh.Freedom> AXES = List.of(Mesh.Freedom.X, Mesh.Freedom.Y, Mesh.Freedom.Z);

    private record Part(int element, Mesh.Kind kind, List<Integer> nodes) {}

    /** The corners of a face in rising order, with -1 first for a triangle. */
    private record Corners(int first, int second, int third, int fourth) {}

    /** A number at an end, 0 or 1, of a truss or beam. */
    @FunctionalInterface
    public interface AtEnd {
        double value(int element, int end);
    }

    private final List<Part> parts;
    private final Mesh mesh;
    /** For each node of the surface, its index in the whole mesh. */
    private final int[] nodes;

    private FeSurface(List<Part> parts, Mesh mesh, int[] nodes) {
        this.parts = parts;
        this.mesh = mesh;
        this.nodes = nodes;
    }

    /** Nodes and cells are named by the numbers of the mesh's nodes and elements. */
    public static FeSurface of(FeMesh whole, double metresPerLength) {
        List<Part> parts = parts(whole);
        int[] nodes = parts.stream()
                .flatMap(part -> part.nodes().stream())
                .mapToInt(Integer::intValue)
                .sorted()
                .distinct()
                .toArray();
        List<Mesh.Node> points = Arrays.stream(nodes)
                .mapToObj(node -> new Mesh.Node(
                        Integer.toString(whole.nodeNumber(node)),
                        metresPerLength * whole.coordinate(node, 0),
                        metresPerLength * whole.coordinate(node, 1),
                        metresPerLength * whole.coordinate(node, 2)))
                .toList();
        List<Mesh.Cell> cells = parts.stream()
                .map(part -> new Mesh.Cell(
                        Integer.toString(whole.elementNumber(part.element())),
                        part.kind(),
                        part.nodes().stream()
                                .map(node -> Arrays.binarySearch(nodes, node))
                                .toList(),
                        List.of()))
                .toList();
        return new FeSurface(parts, new Mesh(points, cells, List.of(), List.of(), up(points)), nodes);
    }

    /** Towers stand along z in some programs and along y in others, so the longer of the two is taken. */
    private static Mesh.Freedom up(List<Mesh.Node> points) {
        DoubleSummaryStatistics y = points.stream().mapToDouble(Mesh.Node::y).summaryStatistics();
        DoubleSummaryStatistics z = points.stream().mapToDouble(Mesh.Node::z).summaryStatistics();
        return z.getMax() - z.getMin() > 1.001 * (y.getMax() - y.getMin()) ? Mesh.Freedom.Z : Mesh.Freedom.Y;
    }

    private static List<Part> parts(FeMesh whole) {
        List<Part> parts = new ArrayList<>();
        Map<Corners, Supplier<Part>> unshared = new LinkedHashMap<>();
        Map<ElementType, List<int[]>> faces = new EnumMap<>(ElementType.class);
        for (int element = 0; element < whole.elementCount(); element++) {
            ElementType type = whole.type(element);
            if (type.dimension() < 3) {
                parts.add(part(whole, element, IntStream.range(0, type.nodes()).toArray()));
                continue;
            }
            int owner = element;
            for (int[] places : faces.computeIfAbsent(
                    type,
                    key -> IntStream.range(0, key.faceCount())
                            .mapToObj(key::face)
                            .toList())) {
                corners(whole, element, places).ifPresent(corners -> {
                    if (unshared.remove(corners) == null) {
                        unshared.put(corners, () -> part(whole, owner, places));
                    }
                });
            }
        }
        unshared.values().forEach(face -> parts.add(face.get()));
        return parts;
    }

    /** A collapsed brick repeats nodes, and a face of it that has no area gives nothing. */
    private static Optional<Corners> corners(FeMesh whole, int element, int[] places) {
        int count = places.length > 4 ? places.length / 2 : places.length;
        int[] nodes = {-1, -1, -1, -1};
        for (int i = 0; i < count; i++) {
            int node = whole.node(element, places[i]);
            if (node != nodes[0] && node != nodes[1] && node != nodes[2]) {
                nodes[i] = node;
            }
        }
        Arrays.sort(nodes);
        return nodes[1] < 0 ? Optional.empty() : Optional.of(new Corners(nodes[0], nodes[1], nodes[2], nodes[3]));
    }

    private static Part part(FeMesh whole, int element, int[] places) {
        Mesh.Kind kind =
                switch (places.length) {
                    case 1 -> Mesh.Kind.POINT;
                    case 2 -> Mesh.Kind.LINE;
                    case 3 -> Mesh.Kind.TRIANGLE3;
                    case 4 -> Mesh.Kind.QUAD4;
                    case 6 -> Mesh.Kind.TRIANGLE6;
                    default -> Mesh.Kind.QUAD8;
                };
        return new Part(
                element,
                kind,
                Arrays.stream(places)
                        .mapToObj(place -> whole.node(element, place))
                        .toList());
    }

    public Mesh mesh() {
        return mesh;
    }

    /** A label for a node, given by its index in the whole mesh; none if it lies inside a solid. */
    public Optional<FieldLook.Mark> mark(int node, String label) {
        return indexOf(node).stream()
                .mapToObj(index -> new FieldLook.Mark(index, label))
                .findFirst();
    }

    OptionalInt indexOf(int node) {
        int index = Arrays.binarySearch(nodes, node);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** A number at each node, given by its index in the whole mesh. The factor turns it into the unit. */
    public MeshResult.Field scalar(String name, String label, IntToDoubleFunction atNode, double factor, String unit) {
        return field(
                name,
                label,
                unit,
                MeshResult.Form.SCALAR,
                Values.of(nodes.length, i -> factor * atNode.applyAsDouble(nodes[i]) + 0.0));
    }

    /** The same, but trusses and beams have numbers of their own, since those that meet at a node share no stress. */
    public MeshResult.Field scalar(
            String name, String label, IntToDoubleFunction atNode, AtEnd atEnd, double factor, String unit) {
        if (parts.stream().noneMatch(part -> part.kind() == Mesh.Kind.LINE)) {
            return scalar(name, label, atNode, factor, unit);
        }
        double[] values = parts.stream()
                .flatMapToDouble(part -> IntStream.range(0, part.nodes().size())
                        .mapToDouble(end -> part.kind() == Mesh.Kind.LINE
                                ? atEnd.value(part.element(), end)
                                : atNode.applyAsDouble(part.nodes().get(end))))
                .map(value -> factor * value + 0.0)
                .toArray();
        return new MeshResult.Field(
                name,
                label,
                unit,
                "",
                MeshResult.Form.SCALAR,
                Mesh.Location.CELL_ENDS,
                List.of(),
                MeshResult.Field.NO_LOADS,
                List.of(Values.of(values)));
    }

    /** The scalar fields of the same result are drawn on this shape, so the factor must give the lengths of {@link #mesh}. */
    public MeshResult.Field displacement(String name, String label, NodalField movement, double factor, String unit) {
        return field(name, label, unit, MeshResult.Form.DISPLACEMENT, movements(movement, factor));
    }

    /** A mode shape, scaled so that the longest movement in the whole mesh is 1. */
    public MeshResult.Field mode(String name, String label, NodalField shape) {
        double longest = IntStream.range(0, shape.nodeCount())
                .mapToDouble(node ->
                        Math.hypot(shape.value(node, 0), Math.hypot(shape.value(node, 1), shape.value(node, 2))))
                .filter(length -> length > 0)
                .max()
                .orElse(1);
        return field(name, label, "", MeshResult.Form.MODE, movements(shape, 1 / longest));
    }

    private Values movements(NodalField movement, double factor) {
        return Values.of(3 * nodes.length, i -> factor * movement.value(nodes[i / 3], i % 3) + 0.0);
    }

    private static MeshResult.Field field(String name, String label, String unit, MeshResult.Form form, Values values) {
        return new MeshResult.Field(
                name,
                label,
                unit,
                "",
                form,
                Mesh.Location.NODES,
                form == MeshResult.Form.SCALAR ? List.of() : AXES,
                MeshResult.Field.NO_LOADS,
                List.of(values));
    }

    /** Fields of this surface, of which there must be at least one, in a single state. */
    public MeshResult result(String name, String title, String note, List<MeshResult.Field> fields) {
        return new MeshResult(name, title, note, mesh, MeshResult.Steps.NONE, fields);
    }
}
