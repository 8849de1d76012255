package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The response to one wind, against values that were computed independently for the same structures. */
class WindResponseTest {
    private static final double MPA = 1e6;
    private static final Example CHIMNEY = Winds.CHIMNEY;

    /** The reference moments are in MPa^2 (rad/s)^k. */
    @ParameterizedTest
    @CsvSource({
        "chimney,     alongWind, 180, 8.4675, 14.23, 202.5 193.1 194.8 214.3,  0.1561, 0.9353, 0.08203 0.07351 0.07825 0.08064 0.07839 0.07820",
        "chimney,     vortex,    90,  0,      3.870, 14.98 15.63 18.34 126.1,  0.1761, 0.4219, 0.002153 0.001793 0.002067 0.003214 0.002015 0.002260",
        "mast,        alongWind, 270, 9.4827, 5.966, 35.60 83.57 363.8 34200,  0.5088, 0.3297, 0.02257 0.01878 0.01358 0.02454 0.01378 0.01724",
        "space-frame, alongWind, 225, 7.6712, 3.260, 10.63 29.06 321.9 110400, 0.8758, 0.2972, 0.006863 0.005711 0.002211 0.002898 0.002291 0.002752"
    })
    @Verifies(Discipline.WIND)
    void examplesGiveTheReferenceValues(
            String example,
            String analysis,
            double angle,
            double mean,
            double rms,
            String moments,
            double rate,
            double alpha2,
            String damages) {
        Results results = Winds.example(example).run(analysis);
        assertEquals(angle, Math.toDegrees(results.value("worstAngle")), 1e-9);
        String name = "`" + example + "`, " + (mean == 0 ? "vortices" : "gusts") + ": ";
        String source = example.equals("space-frame") ? "Own case" : "UFRGS dissertation";
        recomputed(source, name + "mean, MPa")
                .per(MPA)
                .listedIf(example.equals("chimney") && mean > 0)
                .within(0.001, mean * MPA, results.value("meanStress"));
        recomputed(source, name + "RMS, MPa").per(MPA).within(0.005, rms * MPA, results.value("rmsStress"));
        assertWithin(0.005, rate, results.value("upCrossingRate"));
        assertWithin(0.01, alpha2, results.value("alpha2"));
        int[] orders = {0, 1, 2, 4};
        for (int i = 0; i < orders.length; i++) {
            assertWithin(
                    orders[i] == 4 ? 0.02 : 0.01,
                    number(moments, i) * MPA * MPA,
                    Math.pow(2 * Math.PI, orders[i]) * results.value("m" + orders[i]));
        }
        List<String> models =
                List.of("NarrowBand", "WirschingLight", "Alpha075", "OrtizChen", "SingleMoment", "Dirlik");
        for (int i = 0; i < models.size(); i++) {
            assertWithin(0.02, number(damages, i), results.value("damage" + models.get(i)));
        }
        recomputed(source, name + "damage a year")
                .listedIf(example.equals("chimney") && mean > 0)
                .within(0.02, number(damages, 0), results.value("damagePerYear"));
        assertWithin(0.02, 365 * 86_400 / number(damages, 0), results.value("lifeSeconds"));
        // 2 sqrt(2) Gamma(1 + m/2)^(1/m) for m = 2.851.
        assertWithin(0.005, 3.0700 * rms * MPA, results.value("equivalentRange"));
        assertEquals(6, results.value("modes"));
        assertFalse(results.warnings().toString().contains("Too few modes"), results.warnings()::toString);
    }

    private static double number(String numbers, int index) {
        return Double.parseDouble(numbers.split(" ", -1)[index]);
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                Arguments.of(
                        "Davenport",
                        CHIMNEY.with("terrain=", "turbulence='davenport' terrain="),
                        12.82,
                        0.1541,
                        0.06011),
                Arguments.of(
                        "Davenport, local",
                        CHIMNEY.with("terrain=", "turbulence='davenportLocal' terrain="),
                        20.43,
                        0.1617,
                        0.2384),
                Arguments.of("no admittance", Winds.exposure(CHIMNEY, "admittance='false'"), 15.09, 0.1570, 0.09753),
                Arguments.of(
                        "damping of the air",
                        Winds.exposure(CHIMNEY, "aerodynamicDamping='true'"),
                        8.888,
                        0.1469,
                        0.02018),
                Arguments.of("50 elements", CHIMNEY.with("elements=\"25\"", "elements='50'"), 14.32, 0.1562, 0.08355),
                Arguments.of("heading 0", Winds.MAST.with("heading=\"90 deg\"", ""), 4.828, 0.5304, 0.01268),
                Arguments.of("30 modes", Winds.modes(Winds.FRAME, 30), 3.352, 0.8525, 0.007230),
                Arguments.of("von Mises", Winds.exposure(Winds.FRAME, "stress='vonMises'"), 3.590, 0.9282, 0.009159));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("changes")
    void oneChangeAtATime(String change, Example example, double rms, double rate, double damage) {
        Results results = example.run("alongWind");
        assertWithin(0.005, rms * MPA, results.value("rmsStress"));
        assertWithin(0.005, rate, results.value("upCrossingRate"));
        assertWithin(0.02, damage, results.value("damagePerYear"));
    }

    @Test
    @Verifies(Discipline.WIND)
    void bricksGiveTheStressesOfTheirWorstIntegrationPoint() {
        Run run = new Runner(Solvers.fromClassPath())
                .run(Winds.example("brick-chimney").model(), List.of("alongWind", "vortex"), Progress.NONE);
        Results along = run.results("alongWind");
        assertWithin(0.04, 8.751 * MPA, along.value("meanStress"));
        assertMentions(along.warnings(), "clamped face");
        recomputed("UFRGS dissertation", "`brick-chimney`, gusts: RMS, MPa")
                .per(MPA)
                .within(0.04, 14.72 * MPA, along.value("rmsStress"));
        published("UFRGS dissertation, table 6-3", "`brick-chimney`, gusts: RMS, MPa")
                .per(MPA)
                .beside(6.57 * MPA, along.value("rmsStress"));
        assertWithin(0.04, 0.1561, along.value("upCrossingRate"));
        assertWithin(0.04, 0.937, along.value("alpha2"));
        assertMentions(along.text("worst"), "integration point", ", 1.127 m)");
        assertWithin(0.04, 4.006 * MPA, run.results("vortex").value("rmsStress"));
        assertMapped(along);
    }

    private static void assertMapped(Results results) {
        MeshResult.Field map = results.meshResults().get(0).field("damagePerYear");
        assertWithin(1e-6, results.value("damagePerYear"), map.steps().get(0).magnitude());
        assertEquals(1, map.look().marks().size());
    }

    @Test
    void aDeckInMillimetresWithYUpGivesTheSame(@TempDir Path folder) throws IOException {
        Example deck = Winds.deck(folder, "units='mm-N-MPa'");
        Results along = deck.run("alongWind");
        assertWithin(0.001, 8.4675 * MPA, along.value("meanStress"));
        assertWithin(0.005, 14.23 * MPA, along.value("rmsStress"));
        assertWithin(
                1e-6, CHIMNEY.run("vortex").value("scruton"), deck.run("vortex").value("scruton"));
    }

    @Test
    void vorticesHaveCriticalSpeedsAndWarnOfLockIn() {
        Results results = CHIMNEY.run("vortex");
        assertWithin(0.001, 0.16171 * 10 / 0.23, results.value("criticalSpeed"));
        assertWithin(0.001, 0.16171 * 10 / 0.23 / Math.pow(24.5, 0.31), results.value("criticalV10"));
        assertWithin(0.01, 4 * Math.PI * 0.002 * 7700 * Math.PI * 0.1 * 9.9 / (1.226 * 100), results.value("scruton"));
        assertEquals(3, results.table("criticalSpeeds").rows());
        assertMentions(results.warnings(), "Scruton", "Lock-in");
        assertFalse(
                CHIMNEY.set("zeta1=0.02").run("vortex").warnings().toString().contains("Scruton"));
    }

    @Test
    void aDetailHasItsOwnAngleAndConcentration() {
        Results results = CHIMNEY.with(
                        "<detail on=\"base\"/>",
                        "<detail on='top'/><detail on='base' beam='shaft' angle='200 deg' concentration='2'/>")
                .run("alongWind");
        double factor = 2 * Math.cos(Math.toRadians(20));
        assertWithin(0.001, factor * 8.4675 * MPA, results.value("meanStress"));
        assertWithin(0.005, factor * 14.23 * MPA, results.value("rmsStress"));
        assertEquals(2, results.table("details").rows());
        assertMapped(results);
        assertMentions(
                CHIMNEY.with("<detail on=\"base\"/>", "<detail on='top'/>")
                        .run("alongWind")
                        .warnings(),
                "no detail has more damage");
    }

    @Test
    void withNoMeanStressRuleTheSideInTensionGoverns() {
        Results results = CHIMNEY.with("<meanStress xsi:type=\"Goodman\" ultimateStrength=\"500 MPa\"/>", "")
                .run("alongWind");
        assertWithin(0.001, 8.4675 * MPA, results.value("meanStress"));
        assertWithin(0.002, 0.08203 * Math.pow(1 - 8.4675 / 500, 2.851), results.value("damagePerYear"));
    }

    @Test
    void theChosenEstimatorGivesTheDamage() {
        assertWithin(
                0.02,
                0.002752,
                Winds.alongWind(Winds.FRAME, "estimator='dirlik'")
                        .run("alongWind")
                        .value("damagePerYear"));
    }

    @Test
    @Verifies(Discipline.WIND)
    void rainflowOfSimulatedWindsAgreesWithTheReference() {
        Results results =
                Winds.alongWind(Winds.FRAME, "simulate='true' records='12'").run("alongWind");
        recomputed("Own case", "`space-frame`, gusts: damage a year by simulation")
                .within(0.05, 0.002470, results.value("damageRainflow"));
        assertWithin(0.02, 3.260 * MPA, results.value("simulatedRms"));
        assertEquals(9, results.table("estimates").rows());
    }
}
