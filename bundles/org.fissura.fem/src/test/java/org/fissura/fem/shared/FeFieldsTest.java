package org.fissura.fem.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.core.Progress;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.junit.jupiter.api.Test;

/** A skew cantilever 500 mm long, in millimetres and newtons. */
class FeFieldsTest {
    private static final FeUnits UNITS = FeUnits.of("mm", "N");

    private static FeMesh mesh() {
        FeMesh.Builder mesh = FeMesh.builder();
        IntStream.range(0, 3).forEach(node -> mesh.node(node + 1, 150 * node, 200 * node, 0));
        mesh.element(1, ElementType.BEAM, 0, 1);
        mesh.element(2, ElementType.BEAM, 1, 2);
        return mesh.build();
    }

    /** Pulled along its length by 1 kN at a node. */
    private static FeProblem problem(Profile profile, int node) {
        Section section = new Section.Beam(new Elastic("steel", 2e5, 0.3, 7.85e-9), profile, new Vector3(0, 0, 1));
        return FeProblem.of(new Structure(mesh(), List.of(section, section), List.of()), step(node), 1, Progress.NONE);
    }

    private static LoadStep step(int node) {
        return new LoadStep(
                IntStream.range(0, 6)
                        .mapToObj(freedom -> new LoadStep.AtNode(0, freedom, 0))
                        .toList(),
                List.of(new LoadStep.AtNode(node, 0, 600), new LoadStep.AtNode(node, 1, 800)),
                List.of(),
                List.of());
    }

    private static MeshResult pictures(int node, double factor) {
        return new FeFields(mesh(), UNITS, Optional.empty())
                .of(problem(new Profile.Rectangle(10, 10), node).statics(Progress.NONE), step(node), factor);
    }

    @Test
    void theSetupShowsWhatIsHeldAndWhereTheLoadPoints() {
        Mesh drawn = pictures(2, -2).mesh();
        assertEquals(List.of(new Mesh.Support(0, List.of(Mesh.Freedom.values()))), drawn.supports());
        assertEquals(
                List.of(new Mesh.Load(2, Mesh.Freedom.X, -0.6), new Mesh.Load(2, Mesh.Freedom.Y, -0.8)),
                drawn.loadCases().get(0).loads());
    }

    @Test
    void aPressurePointsIntoEveryFace() {
        for (ElementType type : List.of(ElementType.TRIANGLE3, ElementType.TETRAHEDRON4)) {
            FeMesh.Builder builder = FeMesh.builder();
            IntStream.range(0, type.nodes())
                    .forEach(node -> builder.node(node + 1, node == 1 ? 1 : 0, node == 2 ? 1 : 0, node == 3 ? 2 : 0));
            builder.element(1, type, IntStream.range(0, type.nodes()).toArray());
            FeMesh corner = builder.build();
            // The first edge lies on y = 0, and the first face on z = 0.
            LoadStep pressed = new LoadStep(List.of(), List.of(), List.of(new LoadStep.Pressure(0, 0, 5)), List.of());
            Mesh drawn = FeSetup.of(corner, FeSurface.of(corner, 1), pressed, Optional.empty());
            Mesh.Freedom inward = type.dimension() == 2 ? Mesh.Freedom.Y : Mesh.Freedom.Z;
            assertEquals(
                    IntStream.range(0, type.dimension())
                            .mapToObj(node -> new Mesh.Load(node, inward, 1))
                            .toList(),
                    drawn.loadCases().get(0).loads());
            assertEquals(inward, drawn.up());
        }
    }

    @Test
    void fieldsAreInSiAndFollowAReversedLoad() {
        MeshResult result = pictures(2, -2);
        assertEquals(0.4, result.mesh().nodes().get(2).y(), 1e-12);
        assertEquals(-0.6 * 20 / 2e5 * 0.5, result.field("displacement").value(0, 2, Mesh.Freedom.X), 1e-12);
        assertEquals(20e6, result.field("vonMises").value(0, 1), 1);
        assertEquals(-0.64 * 20e6, result.field("syy").value(0, 1), 1);
        assertEquals(0, result.field("szz").steps().get(0).magnitude());
    }

    @Test
    void anUnloadedMemberShowsNoStressBesideALoadedOne() {
        MeshResult.Field field = pictures(1, 1).field("vonMises");
        assertEquals(Mesh.Location.CELL_ENDS, field.location());
        assertEquals(10e6, field.value(0, 1), 1);
        assertEquals(0, field.value(0, 2), 1);
    }

    @Test
    void aPureTwistIsNotDrawnAsABend() {
        MeshResult result = new FeFields(mesh(), UNITS, Optional.empty())
                .of(problem(new Profile.General(100, 800, 900, 1e-2), 2).modes(4, Progress.NONE));
        assertTrue(result.field("mode1").label().endsWith("only rotate"));
        assertEquals(0, result.field("mode1").steps().get(0).magnitude());
        assertEquals(
                1,
                Math.abs(result.field("mode3").value(0, 2, Mesh.Freedom.Z))
                        + Math.abs(result.field("mode4").value(0, 2, Mesh.Freedom.Z)),
                1e-6);
    }
}
