package org.fissura.fem.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.meshing.Tube;
import org.fissura.fem.meshing.TubeMesher;
import org.junit.jupiter.api.Test;

class FeSurfaceTest {
    private static final FeMesh TUBE =
            TubeMesher.mesh(Tube.straight(new Vector3(0, 0, 0), new Vector3(0, 0, 900), 200, 20), 3, 2, 8);

    @Test
    void aTubeShowsItsWallsAndEndsAndOnlyTheirNodes() {
        Mesh mesh = FeSurface.of(TUBE, 1e-3).mesh();
        assertEquals(2 * 3 * 8 + 2 * 2 * 8, mesh.cells().size());
        Set<String> outside = Stream.of("base", "top", "outer", "inner")
                .flatMapToInt(set -> Arrays.stream(TUBE.nodeSet(set).orElseThrow()))
                .mapToObj(node -> Integer.toString(TUBE.nodeNumber(node)))
                .collect(Collectors.toSet());
        assertEquals(outside, mesh.nodes().stream().map(Mesh.Node::name).collect(Collectors.toSet()));
    }

    @Test
    void valuesStayWithTheirNodes() {
        FeSurface surface = FeSurface.of(TUBE, 1e-3);
        NodalField position = new NodalField(
                "u",
                NodalField.MOVEMENT,
                IntStream.range(0, 3 * TUBE.nodeCount())
                        .mapToDouble(i -> TUBE.coordinate(i / 3, i % 3))
                        .toArray());
        MeshResult.Field height = surface.scalar("z", "z", node -> TUBE.coordinate(node, 2), 1e-3, "m");
        MeshResult.Field moved = surface.displacement("u", "u", position, 1e-3, "m");
        MeshResult.Field mode = surface.mode("m", "m", position);
        for (int i = 0; i < surface.mesh().nodes().size(); i++) {
            Mesh.Node node = surface.mesh().nodes().get(i);
            assertEquals(node.z(), height.value(0, i), 1e-12);
            assertEquals(node.y(), moved.value(0, i, Mesh.Freedom.Y), 1e-12);
            assertEquals(node.x() / Math.hypot(0.9, 0.1), mode.value(0, i, Mesh.Freedom.X), 1e-12);
        }
    }

    @Test
    void otherElementsShowWholeAndALooseNodeDoesNot() {
        FeMesh.Builder builder = FeMesh.builder();
        IntStream.range(0, 5).forEach(i -> builder.node(10 + i, i, i * i, 0));
        builder.element(1, ElementType.TRIANGLE3, 1, 2, 3);
        builder.element(2, ElementType.BEAM, 3, 4);
        builder.element(3, ElementType.MASS, 4);
        Mesh mesh = FeSurface.of(builder.build(), 1).mesh();
        assertEquals(
                List.of(Mesh.Kind.TRIANGLE3, Mesh.Kind.LINE, Mesh.Kind.POINT),
                mesh.cells().stream().map(Mesh.Cell::kind).toList());
        assertEquals(
                List.of("11", "12", "13", "14"),
                mesh.nodes().stream().map(Mesh.Node::name).toList());
        assertEquals(List.of(2, 3), mesh.cells().get(1).nodes());
    }
}
