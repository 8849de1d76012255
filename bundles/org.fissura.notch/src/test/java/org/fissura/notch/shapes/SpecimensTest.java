package org.fissura.notch.shapes;

import static org.fissura.verification.Expected.handbook;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.notch.Method;
import org.fissura.notch.NotchField;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Lengths are in millimetres. The handbook is Pilkey and Pilkey, Peterson's Stress Concentration Factors, 2008. */
class SpecimensTest {
    private static final double MM = 1e-3;
    private static final double MESH = 0.003;

    private static Specimen specimen(Form form, double width, double depth, double radius, double degrees) {
        return new Specimen(form, width * MM, depth * MM, radius * MM, Math.toRadians(degrees), 0.3);
    }

    private static SpecimenField coarse(Specimen specimen, boolean bending) {
        return UnitSolution.of(specimen, 0, bending ? Loading.BENDING : Loading.TENSION, Cancellation.NEVER)
                .field(bending ? 1 : 0);
    }

    private static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    /** The plate of Silva (2013), with values from an independent finite element solution. */
    @ParameterizedTest
    @CsvSource({
        "0.025, 28.87, 11.049, 9.591, 9.880, 9.857",
        "0.1, 14.78, 10.225, 8.595, 9.504, 9.433",
        "0.2, 10.62, 8.663, 7.588, 8.372, 8.324",
        "0.5, 6.916, 6.332, 5.889, 6.255, 6.238",
        "1, 5.052, 4.825, 4.629, 4.795, 4.788",
        "5, 2.599, 2.572, 2.547, 2.568, 2.567"
    })
    void plateWithVNotches(double radius, double kt, double point, double line, double area, double volume) {
        SettledField settled = SettledField.of(
                specimen(Form.EDGE_NOTCHES, 60, 6, radius, 60), Loading.TENSION, 0, 0.045915 * MM, MESH, Progress.NONE);
        double[] expected = {kt, point, line, area, volume};
        for (int i = 0; i < expected.length; i++) {
            assertNear(
                    expected[i], settled.steps().get(settled.level()).factors().get(i), MESH);
        }
        assertTrue(settled.error() <= MESH);
    }

    /** Silva's test plates. Their notched limits are for a plain limit of 347.33 MPa and a strength of 918 MPa. */
    @ParameterizedTest
    @CsvSource({"3, 2.430, 146.0", "5, 2.043, 172.2", "8, 1.552, 225.4"})
    void semicircles(double radius, double kt, double limit) {
        NotchField field = SettledField.of(
                        specimen(Form.EDGE_NOTCHES, 30, radius, radius, 0),
                        Loading.TENSION,
                        0,
                        0.056963 * MM,
                        MESH,
                        Progress.NONE)
                .field()
                .exact();
        assertNear(kt, field.along(0), MESH);
        assertNear(limit, 347.33 / field.effective(Method.POINT, 0.056963 * MM), MESH);
        double t = 2 * radius / 30;
        assertNear(3.065 + t * (-3.370 + t * (0.647 + t * 0.658)), field.along(0), 0.005);
    }

    @Test
    void semicirclesInBendingMeetTheHandbook() {
        double t = 0.2;
        double kt = 3.065 + t * (-6.637 + t * (8.229 - t * 3.636));
        assertNear(kt, coarse(specimen(Form.EDGE_NOTCHES, 30, 3, 3, 0), true).at(0, 0, 0), 0.03);
    }

    @Test
    void anInterpolationRefusesToExtrapolate() {
        Specimen plate = specimen(Form.HOLE, 40, 10, 10, 0);
        double[] proportions = Proportions.of(plate, 0);
        List<Axis> ranges = IntStream.range(0, Proportions.COUNT)
                .mapToObj(axis -> Proportions.range(axis, proportions[axis], 0, axis == Proportions.DEPTH ? 0.05 : 0))
                .toList();
        Interpolation.Reader reader = Interpolation.of(plate, ranges, 0, Loading.TENSION, 0.05 * MM, Cancellation.NEVER)
                .orElseThrow()
                .newReader();
        assertTrue(reader.moveTo(proportions, plate.radius(), plate.pathLength()));
        assertNear(4.32 / 2, reader.along(0), 0.01);
        proportions[Proportions.DEPTH] -= 1e-6;
        assertFalse(reader.moveTo(proportions, plate.radius(), plate.pathLength()));
    }

    /** Ling's semicircle in a half plane has Kt = 3.065, and no effect at a distance. */
    @Test
    void aTinyNotch() {
        NotchField field =
                coarse(specimen(Form.EDGE_NOTCHES, 60, 0.005, 0.005, 0), false).exact();
        assertNear(3.065, field.along(0), 0.002);
        assertNear(1, field.effective(Method.AREA, 5 * MM), 0.002);
    }

    /** Howland's strip has 4.32 times the gross stress; in bending a small hole doubles the stress at its edge. */
    @Test
    @Verifies(Discipline.NOTCHES)
    void holes() {
        handbook("Howland", "Kt of a hole of half the width")
                .within(
                        0.01,
                        4.32 / 2,
                        coarse(specimen(Form.HOLE, 40, 10, 10, 0), false).at(0, 0, 0));
        SpecimenField bent = coarse(specimen(Form.HOLE, 40, 1, 1, 0), true);
        assertNear(2, bent.at(0, 0, 0), MESH);
        assertNear(20, bent.highestOnPlainSurface(), MESH);
    }

    /**
     * Far beyond its radius a slit is a crack, with K / √(2πx) ahead of it. The factors on the gross stress at a/W = 0.3 are
     * those of Tada, Paris and Irwin, The Stress Analysis of Cracks Handbook, 2000.
     */
    @ParameterizedTest
    @CsvSource({"false, 1.660", "true, 1.124"})
    void aSingleSlitIsACrack(boolean bending, double factor) {
        double nominalOverGross = bending ? 1 / 0.49 : 1 / 0.7 + 6 * 0.15 / 0.49;
        double stress =
                coarse(specimen(Form.EDGE_NOTCH, 30, 9, 5e-5, 0), bending).at(0.01 * MM, 0, 0);
        assertNear(factor * Math.sqrt(9 / 0.02), stress * nominalOverGross, 0.01);
    }

    /** A deep crack round a neck of radius a has K = σ √(πa) / 2 in tension, and 3/8 of σ √(πa) in bending. */
    @ParameterizedTest
    @CsvSource({"false, 0.5", "true, 0.375"})
    void aDeepSharpGrooveIsACrack(boolean bending, double factor) {
        double stress = coarse(specimen(Form.GROOVE, 100, 45, 1e-4, 0), bending).at(0.01 * MM, 0, 0);
        assertNear(factor * Math.sqrt(5 / 0.02), stress, 0.01);
    }

    /** Neuber's deep hyperbola with a neck of one radius, whose asymptotes are square to each other. */
    @Test
    @Verifies(Discipline.NOTCHES)
    void aDeepGrooveMeetsNeuber() {
        double root = Math.sqrt(2);
        double tension = (root + 0.8 + 1.3 * (root + 1)) / (3 + 0.6 * root);
        double bending = 0.75 * (root + 1) * (7.3 - 0.4 * root) / (6 + 2.2 * root + 1.3 / (1 + root));
        Specimen groove = specimen(Form.GROOVE, 100, 45, 5, 90);
        handbook("Neuber's hyperbola", "Kt of a deep groove")
                .within(0.03, tension, coarse(groove, false).at(0, 0, 0));
        assertNear(bending, coarse(groove, true).at(0, 0, 0), 0.03);
    }

    /** Beam theory holds at a distance from a scratch, round the bar and across a plate's centre line too. */
    @ParameterizedTest
    @EnumSource(names = {"GROOVE", "EDGE_NOTCHES"})
    void tensionAndBendingAdd(Form form) {
        SpecimenField field = UnitSolution.of(specimen(form, 20, 0.002, 0.002, 0), 0, Loading.BOTH, Cancellation.NEVER)
                .field(0.25);
        assertNear(0.75 + 0.25 * 0.6, field.at(4 * MM, -1 * MM, 5 * MM), 0.002);
        assertNear(0.75 - 0.25 * 0.5, field.at(15 * MM, 2 * MM, -3 * MM), 0.002);
        assertEquals(form.isRound(), Double.isNaN(field.at(1 * MM, 0, 6 * MM)));
    }

    /**
     * With D/d = 1.5 and r/d = 0.1. The round bar is checked against the fits of Tipton, Sorem and Rolovic (Journal of
     * Mechanical Design 118, 1996), and the flat one against those of Roark's Formulas for Stress and Strain, table
     * 17.1, which rest on photoelastic tests and run low.
     */
    @Test
    @Verifies(Discipline.NOTCHES)
    void shoulders() {
        double ratio = 1.5;
        double tension = 0.493
                + 0.48 * Math.pow(ratio, -2.43)
                + Math.pow(0.1, -0.48)
                        * Math.sqrt((3.43 - 3.41 * ratio * ratio + 0.0232 * Math.pow(ratio, 4))
                                / (1 - 8.85 * ratio * ratio - 0.078 * Math.pow(ratio, 4)));
        double bending = 0.632
                + 0.377 * Math.pow(ratio, -4.4)
                + Math.pow(0.1, -0.5)
                        * Math.sqrt((-0.14 - 0.363 * ratio * ratio + 0.503 * Math.pow(ratio, 4))
                                / (1 - 2.39 * ratio * ratio + 3.368 * Math.pow(ratio, 4)));
        Specimen round = specimen(Form.ROUND_SHOULDER, 60, 10, 4, 0);
        assertNear(tension, coarse(round, false).at(0, 0, 0), 0.03);
        handbook("Tipton, Sorem and Rolovic (1996)", "Kt of a round shoulder in bending")
                .within(0.03, bending, coarse(round, true).at(0, 0, 0));
        SpecimenField flat = coarse(specimen(Form.SHOULDER, 60, 10, 4, 0), false);
        handbook("Roark", "Kt of a flat shoulder").within(0.05, 2.235, flat.at(0, 0, 0));
        assertNear(1.830, coarse(specimen(Form.SHOULDER, 60, 10, 4, 0), true).at(0, 0, 0), 0.05);
        assertNear(flat.highestOnArc(), flat.at(0, 0, 0), 0.002);
        assertTrue(flat.turn() > Math.toRadians(5) && flat.turn() < Math.toRadians(30));
    }
}
