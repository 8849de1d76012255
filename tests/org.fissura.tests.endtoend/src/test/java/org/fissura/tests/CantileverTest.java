package org.fissura.tests;

import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.tests.Expect.row;
import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.probability.StandardNormal;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The cantilever of Bazán (2017), tables 4-3, 4-7 and 4-9. "Printed" values are the thesis's own; "exact" ones come from
 * the closed form of a statically determinate frame.
 */
class CantileverTest {
    private static final Example CANTILEVER = Example.frame("cantilever");

    /** The thesis gives this constant for mm/cycle and N/mm^1.5. */
    private static final Example DETERMINISTIC = CANTILEVER
            .with(
                    "rateUnit=\"m/cycle\" intensityUnit=\"MPa*m^0.5\"",
                    "rateUnit=\"mm/cycle\" intensityUnit=\"N/mm^1.5\"")
            .set("c=1.85e-13");

    private static Example stressed(Example example, double megapascals) {
        return example.set("load=" + megapascals + " MPa * b * h^2 / (6 * L)");
    }

    /** Table 4-3. Its energy column used another exponent than it states, so only exact values are compared there. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # MPa, Paris printed, Paris exact, energy exact, quality curve Q1
            10, 7.04e7, 7.1444e7, 1.5756e8, 1.52e9
            20, 8.69e6, 8.9305e6, 1.7458e7, 1.90e8
            30, 2.60e6, 2.6461e6, 4.8203e6, 5.62e7
            50, 5.64e5, 5.7155e5, 9.5263e5, 1.22e7
            60, 3.26e5, 3.3076e5, 5.3408e5, 7.03e6
            75, 1.68e5, 1.6935e5, 2.6303e5, 3.60e6
            90, 9.63e4, 9.8003e4, 1.4747e5, 2.08e6
            120, 4.04e4, 4.1345e4, 5.9174e4, 8.79e5
            """)
    @Verifies(Discipline.FRAMES)
    void lifeAgainstStressRange(double stress, double printed, double exact, double energy, double quality) {
        Example paris = stressed(DETERMINISTIC, stress);
        closedForm("Bazán (2017)", "Cantilever at 60 MPa: life")
                .listedIf(stress == 60)
                .within(0.001, exact, paris.life());
        published("Bazán (2017), table 4-3", "Cantilever at 60 MPa: life")
                .listedIf(stress == 60)
                .within(0.03, printed, paris.life());
        assertWithin(0.005, quality, paris.set("c=1.85e-13 * 0.047").life());
        Example energyForm = paris.withElement("<growthLaw", """
                <growthLaw xsi:type="EnergyLaw" coefficient="1.54e-13" exponent="1.587"
                    rateUnit="m/cycle" energyUnit="J/m^2"/>""");
        closedForm("Bazán (2017)", "Cantilever at 60 MPa: life by the energy law")
                .listedIf(stress == 60)
                .within(0.001, energy, energyForm.life());
    }

    @ParameterizedTest
    @CsvSource({"1e5, 0.14224", "2e5, 0.32611", "3e5, 0.63174"})
    void rootDamageAtSixtyMegapascals(String cycles, double damage) {
        Results results = stressed(DETERMINISTIC, 60).set("cycles=" + cycles).run("fatigue");
        assertWithin(0.001, damage, results.value("maxDamage"));
    }

    /** Table 4-7, with 100,000 samples. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # kN, fixed printed, fixed exact, random printed, drawn once exact, drawn in each cycle exact
            80, 3.38e5, 338880, 3.62e5, 359730, 328910
            100, 1.72e5, 173510, 1.85e5, 184180, 168400
            120, 9.92e4, 100410, 1.07e5, 106590, 97456
            160, 4.16e4, 42360, 4.51e4, 44966, 41114
            """)
    @Verifies(Discipline.FRAMES)
    void meanLife(int load, double fixedPrinted, double fixed, double oncePrinted, double once, double eachCycle) {
        double ofFixed = meanLife(CANTILEVER.set("load=" + load + " kN"));
        assertWithin(0.005, fixed, ofFixed);
        assertWithin(0.025, fixedPrinted, ofFixed);
        Example random = CANTILEVER.set("load=lognormal(mean=" + load + " kN, cov=0.1)");
        double ofRandom = meanLife(random);
        closedForm("Bazán (2017)", "Cantilever, random load of 100 kN: mean life")
                .listedIf(load == 100)
                .within(0.005, once, ofRandom);
        published("Bazán (2017), table 4-7", "Cantilever, random load of 100 kN: mean life")
                .listedIf(load == 100)
                .within(0.025, oncePrinted, ofRandom);
        assertWithin(0.005, eachCycle, meanLife(redrawn(random)));
    }

    private static double meanLife(Example example) {
        return example.run("reliability").value("fatigue.life.mean");
    }

    private static Example redrawn(Example example) {
        return example.with("name=\"fatigue\"", "name=\"fatigue\" redrawnEachCycle=\"load\"");
    }

    /** Table 4-9. */
    @Test
    @Verifies(Discipline.FRAMES)
    void failureProbabilityAndSurvivorsAfterNinetyThousandCycles() {
        Results results = CANTILEVER.run("reliability");
        assertEquals(100_000, results.evaluations());
        closedForm("Bazán (2017)", "Cantilever, random load of 100 kN: Pf")
                .plusMinus(0.002, 0.04697, results.value("pf"));
        published("Bazán (2017), table 4-9", "Cantilever, random load of 100 kN: Pf")
                .within(0.1, 0.04933, results.value("pf"));
        // The tolerance of Pf over the normal density at beta.
        assertEquals(1.675, results.value("beta"), 0.002 / 0.0981);
        assertEquals(-1.319, results.value("fatigue.damage.survivorLambda"), 0.01);
        assertEquals(0.450, results.value("fatigue.damage.survivorZeta"), 0.01);
        Table damage = results.table("fatigue.damage");
        assertEquals(1, damage.numbers("failureShare").get(row(damage, "beam at root")));
    }

    @Test
    void formIsExactForTheLognormalLife() {
        assertEquals(
                1.675,
                CANTILEVER
                        .with("method=\"mc\"", "method=\"form\"")
                        .run("reliability")
                        .value("beta"),
                5e-4);
    }

    @Test
    void redrawingTheLoadInEachCycleLowersTheFailureProbability() {
        // Three standard errors of 100,000 samples.
        assertEquals(0.0064, redrawn(CANTILEVER).run("reliability").value("pf"), 0.00076);
    }

    @Test
    void failureCurveFollowsTheLognormalLife() {
        Table curve = CANTILEVER.run("reliability").table("fatigue.life.pf");
        assertTrue(curve.rows() > 100);
        for (int row = 0; row < curve.rows(); row++) {
            double exact =
                    StandardNormal.cumulative(Math.log(curve.numbers("cycles").get(row) / 171_117) / 0.38361);
            // Kolmogorov's distance at the 0.1 % level.
            assertEquals(exact, curve.numbers("pf").get(row), 1.95 / Math.sqrt(100_000));
        }
    }

    @Test
    void limitStatesOnLifeAndOnDamageFailTheSameSamples() {
        Example fewer = CANTILEVER.with("samples=\"100000\"", "samples=\"10000\"");
        assertEquals(
                fewer.run("reliability").value("failures"),
                fewer.with("fatigue.life - cycles", "Dc - fatigue.maxDamage")
                        .run("reliability")
                        .value("failures"));
    }
}
