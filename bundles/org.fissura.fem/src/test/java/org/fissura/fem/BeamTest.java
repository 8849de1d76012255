package org.fissura.fem;

import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.fem.shared.FeResults;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamTest {
    private static final double E = 205e9;
    private static final double G = E / 2.6;
    /** A skew beam's direction, and its axes 1 and 2. */
    private static final double[][] AXES = {
        {2 / 3.0, 2 / 3.0, 1 / 3.0}, {-2 / 3.0, 1 / 3.0, 2 / 3.0}, {1 / 3.0, -2 / 3.0, 2 / 3.0}
    };

    private static final List<LoadStep.AtNode> CLAMP = IntStream.range(0, 6)
            .mapToObj(freedom -> new LoadStep.AtNode(0, freedom, 0))
            .toList();
    private static final LoadStep UNLOADED = new LoadStep(CLAMP, List.of(), List.of(), List.of());

    private static Structure cantilever(Profile profile, double length, int elements) {
        FeMesh.Builder mesh = FeMesh.builder();
        for (int node = 0; node <= elements; node++) {
            double along = length * node / elements;
            mesh.node(node + 1, along * AXES[0][0], along * AXES[0][1], along * AXES[0][2]);
            if (node > 0) {
                mesh.element(node, ElementType.BEAM, node - 1, node);
            }
        }
        // Axis 1 plus the beam's direction, of which only the part across the beam counts.
        Section section = new Section.Beam(Lattice.STEEL, profile, new Vector3(0, 1, 1));
        return new Structure(mesh.build(), Collections.nCopies(elements, section), List.of());
    }

    /** Three forces and three moments at the tip of a cantilever 2 long, in its own axes. */
    private static StaticSolution loaded(Profile profile, double... loads) {
        List<LoadStep.AtNode> forces = new ArrayList<>();
        for (int load = 0; load < 6; load++) {
            for (int axis = 0; axis < 3; axis++) {
                forces.add(new LoadStep.AtNode(4, load / 3 * 3 + axis, loads[load] * AXES[load % 3][axis]));
            }
        }
        return Lattice.solve(cantilever(profile, 2, 4), new LoadStep(CLAMP, forces, List.of(), List.of()));
    }

    private static double local(NodalField field, int node, int axis) {
        return IntStream.range(0, 3)
                .mapToDouble(global -> field.value(node, global) * AXES[axis][global])
                .sum();
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-8 * Math.abs(expected));
    }

    private static ModalSolution firstMode(int elements) {
        return FeProblem.of(cantilever(new Profile.Tube(0.2, 0.01), 20, elements), UNLOADED, 1, Progress.NONE)
                .modes(1, Progress.NONE);
    }

    private static List<String> warnings(int elements) {
        Results.Builder results = Results.builder();
        new FeResults(cantilever(new Profile.Tube(0.2, 0.01), 20, elements).mesh(), FeUnits.UNKNOWN)
                .describe(firstMode(elements), results);
        return results.build().warnings();
    }

    @Test
    void roundingInAFrequencyIsBoundedThenNamedThenRefused() {
        double converged = firstMode(50).frequency(0);
        for (int elements : List.of(500, 1500, 2500)) {
            ModalSolution fine = firstMode(elements);
            assertEquals(converged, fine.frequency(0), fine.rounding(0) * converged);
        }
        assertEquals(List.of(), warnings(500));
        assertTrue(warnings(2500).get(0).startsWith("Rounding may have moved the frequency of mode 1"));
        assertThrows(NoAnswerException.class, () -> firstMode(5000));
    }

    @Test
    void aHeldBeamNeverGetsAFrequencyOfZero() {
        assertTrue(assertThrows(NoAnswerException.class, () -> firstMode(10_000))
                .getMessage()
                .startsWith("Rounding"));
    }

    @Test
    void roundingInAMovementIsBoundedThenNamedThenRefused() {
        double exact = 20 * 20 * 20 / (3 * E * 2e-5);
        for (int elements : List.of(500, 2000, 10_000)) {
            Structure beam = cantilever(new Profile.General(0.01, 2e-5, 2e-5, 3e-5), 20, elements);
            List<LoadStep.AtNode> force = IntStream.range(0, 3)
                    .mapToObj(axis -> new LoadStep.AtNode(elements, axis, AXES[1][axis]))
                    .toList();
            LoadStep step = new LoadStep(CLAMP, force, List.of(), List.of());
            if (elements == 10_000) {
                assertTrue(assertThrows(NoAnswerException.class, () -> Lattice.solve(beam, step))
                        .getMessage()
                        .startsWith("Rounding"));
                continue;
            }
            StaticSolution solution = Lattice.solve(beam, step);
            assertEquals(exact, local(solution.displacements(), elements, 1), solution.rounding() * exact);
            Results.Builder results = Results.builder();
            new FeResults(beam.mesh(), FeUnits.UNKNOWN).describe(solution, step, 1, results);
            assertEquals(elements > 500, results.build().warnings().toString().contains("Rounding may have changed"));
        }
    }

    @Test
    void aFreeBeamHasExactlySixFrequenciesOfZero() {
        LoadStep free = new LoadStep(List.of(), List.of(), List.of(), List.of());
        for (int elements = 1; elements < 40; elements++) {
            ModalSolution modes = FeProblem.of(
                            cantilever(new Profile.Tube(0.2, 0.01), 0.7 * elements + 1, elements),
                            free,
                            1,
                            Progress.NONE)
                    .modes(7, Progress.NONE);
            assertEquals(0, modes.frequency(5));
            assertTrue(modes.frequency(6) > 0);
        }
    }

    @Test
    void tipLoadsStretchBendAndTwist() {
        StaticSolution solution = loaded(new Profile.General(0.01, 2e-5, 5e-5, 3e-5), 900, 20, 30, 40, 0, 0);
        assertClose(900 * 2 / (E * 0.01), local(solution.displacements(), 4, 0));
        assertClose(20 * 8 / (3 * E * 5e-5), local(solution.displacements(), 4, 1));
        assertClose(30 * 8 / (3 * E * 2e-5), local(solution.displacements(), 4, 2));
        assertClose(40 * 2 / (G * 3e-5), local(solution.rotations(), 4, 0));
        assertClose(-30 * 4 / (2 * E * 2e-5), local(solution.rotations(), 4, 1));
        assertClose(20 * 4 / (2 * E * 5e-5), local(solution.rotations(), 4, 2));
        for (int end = 0; end < 2; end++) {
            SectionForces cut = solution.sectionForces(0, end);
            double arm = 2 - 0.5 * end;
            assertArrayEquals(
                    new double[] {900, 20, 30, 40, -30 * arm, 20 * arm},
                    new double[] {
                        cut.axial(),
                        cut.alongFirst(),
                        cut.alongSecond(),
                        cut.torque(),
                        cut.aboutFirst(),
                        cut.aboutSecond()
                    },
                    1e-7);
        }
        assertClose(-40, local(solution.reactionMoments(), 0, 2));
        assertTrue(Double.isNaN(solution.extremeAxialStress(0, 0)));
        assertTrue(Double.isNaN(solution.stresses().value(1, 0)));
    }

    @Test
    void rectangleIsStressedMostAtACorner() {
        StaticSolution solution = loaded(new Profile.Rectangle(0.1, 0.2), -900, 20, 30, 40, 0, 0);
        assertClose(-900 / 0.02 - 40 * 6 / (0.2 * 0.01) - 60 * 6 / (0.1 * 0.04), solution.extremeAxialStress(0, 0));
        assertClose(20 * 8 * 12 / (3 * E * 0.2 * 0.001), local(solution.displacements(), 4, 1));
        // Timoshenko and Goodier tabulate 0.229 for sides of 2 to 1.
        assertEquals(0.229, 40 * 2 / (G * local(solution.rotations(), 4, 0)) / (0.2 * 0.001), 5e-4);
    }

    @Test
    void tubeHasBendingAndTorsionAtItsWorstFibre() {
        StaticSolution solution = loaded(new Profile.Tube(0.2, 0.01), 900, 30, 40, 70, 0, 0);
        double moment = Math.PI * (Math.pow(0.2, 4) - Math.pow(0.18, 4)) / 64;
        double axial = 900 / (Math.PI * (0.04 - 0.18 * 0.18) / 4) + 100 * 0.1 / moment;
        double shear = 70 * 0.1 / (2 * moment);
        assertClose(axial, solution.extremeAxialStress(0, 0));
        // The fibre lies against the force, at (-0.6, -0.8), so the torque shears it along (0.8, -0.6).
        double[] stress = Lattice.at(solution.stresses(), 0);
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            double traction =
                    stress[axis] * AXES[0][axis] + stress[3 + axis] * AXES[0][next] + stress[3 + last] * AXES[0][last];
            assertClose(axial * AXES[0][axis] + shear * (0.8 * AXES[1][axis] - 0.6 * AXES[2][axis]), traction);
        }
    }

    @Test
    void ownWeightIsExactAtTheNodes() {
        Structure beam = cantilever(new Profile.General(0.01, 2e-5, 5e-5, 3e-5), 2, 2);
        StaticSolution solution =
                Lattice.solve(beam, new LoadStep(CLAMP, List.of(), List.of(), Lattice.gravity(beam.mesh(), 0, 0, -9)));
        double load = -77 * 6;
        assertClose(load * 16 / (8 * E * 5e-5), local(solution.displacements(), 2, 1));
        assertClose(load * 16 / (8 * E * 2e-5), local(solution.displacements(), 2, 2));
        assertClose(load * 2, solution.sectionForces(0, 0).aboutSecond());
        assertClose(-77 * 3 * 2, solution.sectionForces(0, 0).axial());
        assertEquals(0, solution.sectionForces(1, 1).aboutFirst(), 1e-8);
        assertClose(77 * 9 * 2, solution.reactions().value(0, 2));
    }

    @Test
    void cantileverRingsInBendingTorsionAndExtension() {
        Structure beam = cantilever(new Profile.General(0.01, 2e-4, 5e-4, 3e-4), 2, 20);
        ModalSolution modes = FeProblem.of(beam, UNLOADED, 1, Progress.NONE).modes(4, Progress.NONE);
        double bending = 3.516015 / (2 * Math.PI * 4) * Math.sqrt(E / 77);
        double[] expected = {
            bending * Math.sqrt(2e-4),
            bending * Math.sqrt(5e-4),
            Math.sqrt(G * 3 / 7 / 7700) / 8,
            22.03449 / 3.516015 * bending * Math.sqrt(2e-4)
        };
        Arrays.sort(expected);
        for (int mode = 0; mode < 4; mode++) {
            assertEquals(1, modes.frequency(mode) / expected[mode], 5e-4);
        }
        // With unit modal mass, a cantilever's tip moves by 2/√m.
        assertEquals(2 / Math.sqrt(154), Math.abs(local(modes.shape(0), 20, 2)), 1e-5);
        ModalSolution more = FeProblem.of(beam, UNLOADED, 1, Progress.NONE).modes(5, Progress.NONE);
        assertEquals(1, more.frequency(4) / (Math.sqrt(E / 7700) / 8), 5e-4);
    }

    /** A chimney and a mast, whose frequencies in rad/s an independent program found with the same 25 beams. The last is the first as printed. */
    @ParameterizedTest
    @CsvSource({"250, 10, 0.1, 1.0160, 6.3675, 17.829, 1.013", "30, 0.63, 0.01, 4.4192, 27.695, 77.546, 4.406"})
    @Verifies(Discipline.FINITE_ELEMENTS)
    void tubesHavePairsOfBendingModes(
            double length, double diameter, double wall, double first, double second, double third, double printed) {
        ModalSolution modes = FeProblem.of(
                        cantilever(new Profile.Tube(diameter, wall), length, 25), UNLOADED, 1, Progress.NONE)
                .modes(6, Progress.NONE);
        published("UFRGS dissertation", (length > 100 ? "Chimney" : "Mast") + " of beams: first frequency, rad/s")
                .within(0.01, printed, 2 * Math.PI * modes.frequency(0));
        double[] expected = {first, second, third};
        for (int mode = 0; mode < 6; mode++) {
            assertEquals(1, 2 * Math.PI * modes.frequency(mode) / expected[mode / 2], 1e-3);
        }
    }

    @Test
    void twoTrussesCarryAMass() {
        FeMesh.Builder builder = FeMesh.builder();
        int apex = builder.node(1, 0, 0, 0);
        builder.element(1, ElementType.TRUSS, builder.node(2, -3, 4, 0), apex);
        builder.element(2, ElementType.TRUSS, apex, builder.node(3, 3, 4, 0));
        builder.element(3, ElementType.MASS, apex);
        Section truss = new Section.Truss(new Elastic("wire", 1000, 0.3, 0.6), 0.5);
        Structure structure = new Structure(builder.build(), List.of(truss, truss, new Section.Mass(8)), List.of());
        List<LoadStep.AtNode> held = IntStream.range(2, 9)
                .mapToObj(at -> new LoadStep.AtNode(at / 3, at % 3, 0))
                .toList();
        LoadStep step =
                new LoadStep(held, List.of(), List.of(), List.of(new LoadStep.Gravity(2, new Vector3(0, -10, 0))));
        FeProblem problem = FeProblem.of(structure, step, 1, Progress.NONE);
        StaticSolution solution = problem.statics(Progress.NONE);
        assertClose(-80.0 / 128, solution.displacements().value(apex, 1));
        assertClose(50, solution.sectionForces(1, 0).axial());
        assertArrayEquals(new double[] {36, 64, 0, 48, 0, 0}, solution.pointStress(1, 1), 1e-10);
        // A third of each truss's mass of 1.5 moves with the apex.
        ModalSolution modes = problem.modes(5, Progress.NONE);
        assertEquals(2, modes.count());
        assertClose(Math.sqrt(72.0 / 9) / (2 * Math.PI), modes.frequency(0));
        assertClose(Math.sqrt(128.0 / 9) / (2 * Math.PI), modes.frequency(1));
    }
}
