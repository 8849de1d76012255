package org.fissura.exchange.internal.meshes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.fem.ElementType;

/**
 * A type of element of Gmsh (Geuzaine and Remacle, Gmsh reference manual, MSH file format and Node ordering).
 *
 * @param type empty for a shape that can only bound other elements
 * @param order for each node in the order of Abaqus, its place in that of Gmsh
 */
record GmshShape(int dimension, Optional<ElementType> type, List<Integer> order) {
    private static final Map<Integer, GmshShape> KNOWN = Map.ofEntries(
            Map.entry(15, new GmshShape(0, Optional.empty(), List.of(0))),
            Map.entry(1, same(ElementType.BEAM)),
            Map.entry(8, new GmshShape(1, Optional.empty(), List.of(0, 1, 2))),
            Map.entry(2, same(ElementType.TRIANGLE3)),
            Map.entry(9, same(ElementType.TRIANGLE6)),
            Map.entry(3, same(ElementType.QUAD4)),
            Map.entry(16, same(ElementType.QUAD8)),
            Map.entry(4, same(ElementType.TETRAHEDRON4)),
            Map.entry(11, ordered(ElementType.TETRAHEDRON10, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8)),
            Map.entry(6, same(ElementType.WEDGE6)),
            Map.entry(18, ordered(ElementType.WEDGE15, 0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11)),
            Map.entry(5, same(ElementType.BRICK8)),
            Map.entry(
                    17,
                    ordered(
                            ElementType.BRICK20,
                            0,
                            1,
                            2,
                            3,
                            4,
                            5,
                            6,
                            7,
                            8,
                            11,
                            13,
                            9,
                            16,
                            18,
                            19,
                            17,
                            10,
                            12,
                            14,
                            15)));

    static GmshShape of(int code, NumberedLines lines) {
        GmshShape shape = KNOWN.get(code);
        if (shape != null) {
            return shape;
        }
        String advice =
                switch (code) {
                    case 10, 12, 13 -> "It has nodes in its faces. Set Mesh.SecondOrderIncomplete = 1, and mesh again.";
                    case 7, 14, 19 -> "It is a pyramid. Mesh with tetrahedra, wedges and bricks only.";
                    default -> "Mesh with elements of order 1 or 2.";
                };
        throw lines.fault("Gmsh's element type " + code + " is not supported. " + advice);
    }

    private static GmshShape same(ElementType type) {
        return ordered(type, IntStream.range(0, type.nodes()).toArray());
    }

    private static GmshShape ordered(ElementType type, int... order) {
        return new GmshShape(
                type.dimension(),
                Optional.of(type),
                Arrays.stream(order).boxed().toList());
    }
}
