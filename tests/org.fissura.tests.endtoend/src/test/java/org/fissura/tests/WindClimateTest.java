package org.fissura.tests;

import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Damage and reliability over a Weibull climate, against values that were computed independently for these structures. */
class WindClimateTest {
    static final String BINS = " binWidth=\"2 m/s\" maxSpeed=\"24 m/s\"";
    /** Of ln(life), for coefficients of variation of 0.5 and 0.627. */
    private static final double DEVIATION = 0.74478;

    /** In five beams, for tests that compare one run with another. */
    static Example coarseChimney() {
        return Winds.example("chimney").with("elements=\"25\"", "elements=\"5\"");
    }

    static void assertClose(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    static void assertWarns(Results results, String words) {
        assertTrue(results.warnings().stream().anyMatch(text -> text.contains(words)), results.warnings()::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "chimney, climate, 0.12, 1.499e-3, 667.3, 66.80, 2.549, 9.027e-4, 1108, 110.9, 3.229, 1.66",
        "chimney, vortexClimate, 0.12, 1.850e-4, 5404, 541.0, 5.357, 1.111e-4, 8999, 900.9, 6.042, 1.77",
        "mast, climate, 0.015, 3.315e-3, 301.6, 30.20, 2.413, 1.097e-3, 911.7, 91.26, 3.898, 2.82"
    })
    @Verifies(Discipline.WIND)
    void wholeClimatesAndTheGainOfAThickerWall(ArgumentsAccessor row) {
        Example example = Winds.example(row.getString(0));
        List<Results> both = List.of(
                example.run(row.getString(1)),
                example.set("wall=" + row.getString(2)).run(row.getString(1)));
        String name = "`" + row.getString(0) + "`, climate: ";
        boolean gusts = row.getString(1).equals("climate");
        for (int i = 0; i < 2; i++) {
            Results results = both.get(i);
            assertClose(row.getDouble(3 + 4 * i), results.value("damagePerYear"), 0.02);
            assertClose(row.getDouble(4 + 4 * i), results.value("medianLifeYears"), 0.02);
            assertClose(row.getDouble(5 + 4 * i), results.value("targetLifeYears"), 0.02);
            recomputed("UFRGS dissertation", name + "β")
                    .listedIf(i == 0 && gusts)
                    .plusMinus(0.03, row.getDouble(6 + 4 * i), results.value("beta"));
            assertEquals(DEVIATION, results.value("logDeviation"), 1e-5);
        }
        published("UFRGS dissertation", name + "gain in life of a thicker wall")
                .listedIf(gusts)
                .within(
                        0.1,
                        row.getDouble(11),
                        both.get(1).value("targetLifeYears") / both.get(0).value("targetLifeYears"));
    }

    @Test
    @Verifies(Discipline.WIND)
    void aWindRoseAtEightPointsByBothRules() {
        Results results = Winds.example("space-frame").run("climate");
        double[] expected = {7.422, 2.790, 1.888, 4.868, 7.549, 2.826, 1.922, 4.825};
        for (int i = 0; i < expected.length; i++) {
            assertClose(
                    1e-4 * expected[i],
                    results.table("points").numbers("damagePerYear").get(i),
                    0.02);
        }
        assertTrue(results.text("worst").contains("180 deg"), results.text("worst"));
        assertClose(1325, results.value("medianLifeYears"), 0.02);
        assertClose(132.6, results.value("targetLifeYears"), 0.02);
        recomputed("Own case", "`space-frame`, climate: β").plusMinus(0.03, 4.400, results.value("beta"));
        assertEquals(3.870, results.value("betaFixedDirection"), 0.03);
        assertClose(5.42e-6, results.value("pf"), 0.13);
        assertClose(5.45e-5, results.value("pfFixedDirection"), 0.12);
        for (String table : List.of("speeds", "directions")) {
            assertClose(
                    7.549e-4,
                    results.table(table).numbers("damagePerYear").stream().sum(),
                    0.02);
        }
    }

    @ParameterizedTest
    @CsvSource({"4.06, 2.40e-5", "2.66, 3.85e-3", "3.06, 1.10e-3"})
    void thePrintedPairsOfBetaAndPf(double beta, double pf) {
        double median = coarseChimney().run("climate").value("medianLifeYears");
        Results results = coarseChimney()
                .set("years=" + median * Math.exp(-beta * DEVIATION))
                .run("climate");
        assertEquals(beta, results.value("beta"), 1e-3);
        assertClose(pf, results.value("pf"), 0.03);
    }

    @ParameterizedTest
    @CsvSource({"climate, 4, 20", "vortexClimate, 4, 20", "vortexClimate, 0.8, 4"})
    void withNoBinsTheSumHasConverged(String analysis, double scale, double highest) {
        Example example = coarseChimney().set("climateScale=" + scale);
        double fine = example.with(BINS, " binWidth='" + highest / 100 + " m/s' maxSpeed='" + highest + " m/s'")
                .run(analysis)
                .value("damagePerYear");
        assertClose(fine, example.with(BINS, "").run(analysis).value("damagePerYear"), 0.015);
    }

    @Test
    void binsThatMissDamageWarn() {
        assertWarns(coarseChimney().set("climateScale=10").run("climate"), "comes from winds above 24 m/s");
        assertWarns(
                coarseChimney().with("binWidth=\"2 m/s\"", "binWidth='12 m/s'").run("climate"), "bins are too wide");
    }

    @Test
    void theClosedFormAgreesWithSampling() {
        Example example = coarseChimney()
                .set("years=400")
                .analysis("Reliability", "mc", "limitState='climate.lifeYears - years' method='mc' samples='100000'");
        Results sampled = example.run("mc");
        assertClose(example.run("climate").value("pf"), sampled.value("pf"), 3.5 * sampled.value("pfCov"));
    }

    @Test
    void theClosedFormTakesMediansAndAnyLognormalProduct() {
        double beta = coarseChimney().run("climate").value("beta");
        // A mean of 1 is a median of 1/sqrt(1 + cov^2).
        Results byMean =
                coarseChimney().set("scatterK=lognormal(mean=1, cov=0.5)").run("climate");
        assertEquals(beta - Math.log(Math.sqrt(1.25)) / DEVIATION, byMean.value("beta"), 1e-4);
        Results byPower = coarseChimney()
                .with("lifeFactor=\"scatterK\"", "lifeFactor='10^scatterK'")
                .set("scatterK=normal(mean=0, sd=0.2)")
                .run("climate");
        assertEquals(
                Math.hypot(0.2 * Math.log(10), Math.sqrt(Math.log1p(0.627 * 0.627))),
                byPower.value("logDeviation"),
                1e-9);
    }

    @Test
    void thereIsNoBetaWithoutLognormalScatter() {
        for (Example example : List.of(
                coarseChimney().set("scatterK=1", "criticalDamage=1"),
                coarseChimney().set("scatterK=weibull(shape=2, scale=1, location=0)"),
                coarseChimney().set("criticalDamage=normal(mean=1, sd=0.1)"),
                coarseChimney().with("lifeFactor=\"scatterK\"", "lifeFactor='0.1 + scatterK'"))) {
            Results results = example.run("climate");
            assertFalse(results.has("beta") || results.has("pf"));
            assertTrue(results.value("lifeYears") > 0);
            assertWarns(results, "There is no beta");
        }
    }

    /** The damage is inverse to K, and with no mean stress grows as the m-th power of a drag or a concentration. */
    @ParameterizedTest
    @CsvSource({"logK", "drag", "concentration"})
    void otherRandomInputsReachAStudyAndNotTheClosedForm(String random) {
        Example example = coarseChimney()
                .with("<meanStress xsi:type=\"Goodman\" ultimateStrength=\"500 MPa\"/>", "")
                .with("drag=\"0.6\"", "drag='0.6 * drag'")
                .with("<detail on=\"base\"", "<detail on='base' concentration='concentration'")
                .adding("<parameter name='drag' value='1'/><parameter name='concentration' value='1'/>")
                .analysis("Reliability", "form", "limitState='log(climate.lifeYears / years)' method='form'");
        double beta = example.run("climate").value("beta");
        boolean constant = random.equals("logK");
        Example wider =
                example.set(random + (constant ? "=normal(mean=12.476, sd=0.2)" : "=lognormal(lambda=0, zeta=0.2)"));
        double added = 0.2 * (constant ? Math.log(10) : 2.851);
        assertEquals(
                beta * DEVIATION / Math.hypot(DEVIATION, added),
                wider.run("form").value("beta"),
                2e-3);
        assertWarns(wider.run("climate"), "It takes " + random + " as fixed");
    }

    /** A study takes each sample from remembered winds, and a plain run finds them anew. */
    @ParameterizedTest
    @CsvSource({"m, 3.3", "climateScale, 6.5", "zeta1, 0.004", "wall, 0.08"})
    void aSampleGivesWhatAPlainRunGives(String parameter, double value) {
        Example example = coarseChimney().with(BINS, "").set("scatterK=1", "criticalDamage=1");
        double damage = example.set(parameter + "=" + value).run("climate").value("damagePerYear");
        double unit = parameter.equals("m") ? 0.3 : 0.2 * value;
        Results study = example.set(parameter + "=normal(mean=" + (value - unit) + ", sd=" + unit / 2 + ")")
                .analysis(
                        "Reliability", "form", "limitState='log(climate.damagePerYear / " + damage + ")' method='form'")
                .run("form");
        assertEquals(2, Math.abs(study.value("beta")), 5e-3);
    }

    @Test
    void aCalibrationFindsTheWallOfAKnownBeta() {
        Results found = Winds.example("chimney")
                .analysis(
                        "Calibration",
                        "design",
                        "parameter='wall' output='climate.beta' target='3.229' from='0.1 m' to='0.14 m'")
                .run("design");
        assertEquals(0.12, found.value("value"), 0.001);
    }

    /** In bins of 2 m/s, each estimator's sum is that of twelve single winds. */
    @Test
    void everyEstimatorIsSummed() {
        Example example = coarseChimney().with("years=\"years\"", "years='years' estimator='dirlik'");
        double[] expected = new double[8];
        for (int speed = 1; speed < 24; speed += 2) {
            double share = Math.exp(-Math.pow((speed - 1) / 4.0, 2)) - Math.exp(-Math.pow((speed + 1) / 4.0, 2));
            Values single = example.set("V10=" + speed)
                    .run("alongWind")
                    .table("estimates")
                    .numbers("damagePerYear");
            Arrays.setAll(expected, i -> expected[i] + share * single.get(i));
        }
        Results results = example.run("climate");
        for (int i = 0; i < expected.length; i++) {
            assertClose(
                    expected[i],
                    results.table("estimates").numbers("damagePerYear").get(i),
                    1e-6);
        }
        assertClose(expected[5], results.value("damagePerYear"), 1e-6);
    }

    @Test
    void aMeanStressAboveTheStrengthGivesNoLife() {
        assertTrue(coarseChimney().with("500 MPa", "20 MPa").failure("climate").contains("static failure"));
        assertTrue(coarseChimney()
                .with("500 MPa", "5 MPa")
                .with(BINS, "")
                .failure("climate")
                .contains("static failure"));
    }
}
