package org.fissura.tests;

import static org.fissura.tests.Cohesive.example;
import static org.fissura.tests.Cohesive.shipped;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The peak load of the bending beam of Almeida (2020), against values that were recomputed by numerical integration. */
class CohesiveReliabilityTest {
    private static final Example BEAM = example("bending");

    private static Results reliability(String limitState, String attributes) {
        return BEAM.analysis("Reliability", "s", "limitState='" + limitState + "' " + attributes)
                .run("s");
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void formFindsTheDesignPointOfOverStrength() {
        Results form =
                BEAM.with("method=\"lhs\" samples=\"2500\"", "method='form'").run("reliability");
        recomputed("Almeida (2020)", "`bending`, over-strength: β by FORM").plusMinus(0.05, 1.430, form.value("beta"));
        published("Almeida (2020), table 11", "`bending`, over-strength: β by FORM")
                .plusMinus(0.05, 1.454, form.value("beta"));
        Table point = form.table("designPoint");
        assertWithin(0.02, 3.72, point.numbers("value").get(0));
        assertWithin(0.02, 86.6, point.numbers("value").get(1));
        assertEquals(0.705, point.numbers("importance").get(0), 0.03);
        assertEquals(0.295, point.numbers("importance").get(1), 0.03);
    }

    @Test
    @Verifies(Discipline.COHESIVE)
    void latinHypercubesGiveThePfOfOverStrength() {
        Results sampled = shipped("bending", "reliability");
        recomputed("Almeida (2020)", "`bending`, over-strength: Pf").plusMinus(0.015, 0.0654, sampled.value("pf"));
        assertFalse(sampled.has("unsolved"), sampled.warnings()::toString);
    }

    /** One set of samples serves both limit states, the moments and the fits. */
    @Test
    void monteCarloGivesTheScatterOfThePeak() {
        Results scatter = BEAM.analysis(
                        "Scatter", "s", "output='linear.peakLoad' method='mc' samples='2500' keepSamples='true'")
                .run("s");
        double nominal = shipped("bending", "linear").value("peakLoad");
        Values peaks = scatter.table("samples").numbers("output.value");
        assertEquals(2500, peaks.size());
        assertEquals(
                0.0654, peaks.stream().filter(peak -> peak >= 1.15 * nominal).count() / 2500.0, 0.015);
        assertEquals(
                0.121, peaks.stream().filter(peak -> peak <= 0.85 * nominal).count() / 2500.0, 0.02);
        assertWithin(0.02, 75.9, scatter.value("mean"));
        assertWithin(0.05, 8.86, scatter.value("sd"));
        // Three standard errors of a skewness, which are 3 sqrt(6 / n).
        assertEquals(-0.31, scatter.value("skewness"), 0.15);
        // Of the five families, only these two can lean to the left or not at all.
        String best = scatter.table("fits").columns().get(0).display().get(0).toLowerCase(Locale.ROOT);
        assertTrue(best.startsWith("normal") || best.startsWith("weibull"), best);
    }

    @Test
    void formGivesTheIndexOfUnderStrength() {
        assertEquals(
                1.264,
                reliability("linear.peakLoad - 0.85 * nominal(linear.peakLoad)", "method='form'")
                        .value("beta"),
                0.05);
    }

    @Test
    void theStrengthGovernsTheRiseAndTheEnergyTheDescent() {
        Table shares = BEAM.with("endAt=\"0.6 mm\" stations=\"60\"", "endAt='0.2 mm' stations='10'")
                .analysis("CurveScatter", "s", "output='linear.curve' samples='8'")
                .run("s")
                .table("importance");
        int[] stations = {3, 4, 5, 6, 9};
        double[] expected = {0.97, 0.87, 0.32, 0.01, 0.03};
        for (int i = 0; i < stations.length; i++) {
            assertEquals(expected[i], shares.numbers("share.ft").get(stations[i]), 0.03, "station " + stations[i]);
        }
    }

    @Test
    void aSampleWithNoStrengthIsCounted() {
        Results scatter = BEAM.set("ft=uniform(min=-1 MPa, max=4 MPa)")
                .analysis("Scatter", "s", "output='linear.peakLoad' method='sobol' samples='16'")
                .run("s");
        assertTrue(scatter.value("unsolved") > 0 && scatter.value("unsolved") < 8);
        assertTrue(scatter.warnings().toString().contains("crackingStrength"), scatter.warnings()::toString);
    }

    /** Scaling E, ft and Gf alike scales every load, and the thickness does so too. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void samplesObeySimilarity(boolean thicknessVaries) {
        Example scaled = BEAM.set("E=30 GPa", "ft=3 MPa", "Gf=75 N/m")
                .with(
                        "<material",
                        "<parameter name='k'><distribution xsi:type='Uniform' min='0.5' max='1.5'/></parameter><material");
        scaled = thicknessVaries
                ? scaled.with("thickness=\"1 mm\"", "thickness='k * 1 mm'")
                : scaled.with("=\"E\" p", "='k * E' p")
                        .with("Strength=\"ft\"", "Strength='k * ft'")
                        .with("Energy=\"Gf\"", "Energy='k * Gf'");
        Results ratio = scaled.analysis("Scatter", "s", "output='linear.peakLoad / k' samples='3'")
                .run("s");
        double nominal = shipped("bending", "linear").value("peakLoad");
        assertWithin(1e-6, nominal, ratio.value("min"));
        assertWithin(1e-6, nominal, ratio.value("max"));
    }
}
