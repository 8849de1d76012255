package org.fissura.exchange.internal.meshes;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;

/** Collects the elements and physical groups of a .msh file, and keeps the elements of the highest dimension. */
final class GmshMesh {
    private static final List<String> KINDS = List.of("Point", "Curve", "Surface", "Volume");

    /** Beside those of each of its nodes. */
    private static final int BYTES_PER_CELL = 280;

    private static final int BYTES_PER_FACET = 120;
    private static final int BYTES_PER_GROUP = 800;

    private final NumberedLines lines;
    private final NumberedNodes nodes;
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Tag, Members> nodeSets = new LinkedHashMap<>();
    private final Map<Tag, Members> elementSets = new LinkedHashMap<>();

    /** By their sorted nodes, since version 2.2 repeats an element under a new number for each group that holds it. */
    private final Map<IntBuffer, Cell> cells = new LinkedHashMap<>();

    private final Map<Tag, Set<FeMesh.Facet>> facets = new LinkedHashMap<>();

    private int dimension;

    /** An entity or a physical group; each dimension has its own numbers. */
    record Tag(int dimension, int number) {}

    private record Cell(int index, int number, GmshShape shape, IntBuffer joined, int entity, int line) {}

    GmshMesh(NumberedLines lines, NumberedNodes nodes) {
        this.lines = lines;
        this.nodes = nodes;
    }

    void name(Tag group, String name) {
        if (!name.isBlank()) {
            lines.keep(BYTES_PER_GROUP + 2L * name.length());
            names.put(group, name);
        }
    }

    void add(int number, GmshShape shape, int[] joined, int entity, List<Integer> groups) {
        lines.keep(BYTES_PER_CELL + 16L * joined.length);
        for (int group : groups) {
            lines.keep(8L * (joined.length + 1));
            members(nodeSets, new Tag(shape.dimension(), group)).add(joined);
            if (shape.dimension() == 1 || shape.dimension() == 2) {
                lines.keep(BYTES_PER_FACET + 20L * joined.length);
                facets.computeIfAbsent(new Tag(shape.dimension(), group), absent -> new LinkedHashSet<>())
                        .add(new FeMesh.Facet(
                                shape.dimension(), Arrays.stream(joined).boxed().toList()));
            }
        }
        if (shape.dimension() > dimension) {
            dimension = shape.dimension();
            cells.clear();
            elementSets.clear();
        }
        if (shape.dimension() == dimension) {
            int[] sorted = joined.clone();
            Arrays.sort(sorted);
            Cell fresh = new Cell(cells.size(), number, shape, IntBuffer.wrap(joined), entity, lines.number());
            Cell cell = cells.computeIfAbsent(IntBuffer.wrap(sorted), key -> fresh);
            groups.forEach(
                    group -> members(elementSets, new Tag(dimension, group)).add(cell.index));
        }
    }

    FeMesh build() {
        if (dimension == 0) {
            throw lines.fault(
                    "The file has no lines, surfaces or volumes. Mesh the body and put it in a physical group, or check whether the file is cut short.");
        }
        Set<Integer> clockwise = dimension == 2 ? clockwiseSurfaces() : Set.of();
        Set<Integer> numbers = new HashSet<>();
        FeMesh.Builder mesh = nodes.mesh();
        for (Cell cell : cells.values()) {
            ElementType type = cell.shape
                    .type()
                    .orElseThrow(() ->
                            lines.fault(cell.line, "Lines of 3 nodes are not supported as beams. Mesh with order 1."));
            if (!numbers.add(cell.number)) {
                throw lines.fault(cell.line, "Element " + cell.number + " is defined twice. Renumber the mesh.");
            }
            int[] joined = cell.joined.array();
            mesh.element(
                    cell.number, type, clockwise.contains(cell.entity) ? reversed(joined, type.corners()) : joined);
        }
        named(nodeSets).forEach((name, set) -> mesh.nodeSet(name, set.toArray()));
        named(elementSets).forEach((name, set) -> mesh.elementSet(name, set.toArray()));
        Map<String, Set<FeMesh.Facet>> lower = new HashMap<>();
        facets.forEach((tag, set) -> {
            if (tag.dimension < dimension) {
                lower.computeIfAbsent(nameOf(tag), absent -> new LinkedHashSet<>())
                        .addAll(set);
            }
        });
        lower.forEach(mesh::facets);
        return mesh.build();
    }

    /** Whole surfaces are judged, so that a single element that is folded over stays a fault. */
    private Set<Integer> clockwiseSurfaces() {
        Map<Integer, Double> areas = new HashMap<>();
        for (Cell cell : cells.values()) {
            int corners = cell.shape.type().orElseThrow().corners();
            NumberedNodes.Node first = nodes.get(cell.joined.get(0));
            double area = 0;
            double height = 0;
            for (int i = 0; i < corners; i++) {
                NumberedNodes.Node a = nodes.get(cell.joined.get(i));
                NumberedNodes.Node b = nodes.get(cell.joined.get((i + 1) % corners));
                area += (a.x() - first.x()) * (b.y() - first.y()) - (a.y() - first.y()) * (b.x() - first.x());
                height = Math.max(height, Math.abs(a.z()));
            }
            if (height > 1e-6 * Math.sqrt(Math.abs(area))) {
                throw lines.fault(
                        cell.line,
                        "Element " + cell.number + " is not in the plane z = 0, and shells are not supported."
                                + " For a solid, mesh with -3 and put its volume in a physical group.");
            }
            areas.merge(cell.entity, area, Double::sum);
        }
        areas.values().removeIf(area -> area >= 0);
        return areas.keySet();
    }

    private static int[] reversed(int[] joined, int corners) {
        int[] turned = new int[joined.length];
        Arrays.setAll(turned, i -> joined[i < corners ? (corners - i) % corners : 3 * corners - 1 - i]);
        return turned;
    }

    /** Groups of one name are joined. */
    private Map<String, Members> named(Map<Tag, Members> sets) {
        Map<String, Members> named = new LinkedHashMap<>();
        sets.forEach((tag, set) ->
                named.computeIfAbsent(nameOf(tag), absent -> new Members()).add(set.toArray()));
        return named;
    }

    private Members members(Map<Tag, Members> sets, Tag group) {
        return sets.computeIfAbsent(group, absent -> {
            lines.keep(BYTES_PER_GROUP);
            return new Members();
        });
    }

    private String nameOf(Tag group) {
        return names.getOrDefault(group, KINDS.get(group.dimension) + group.number);
    }
}
