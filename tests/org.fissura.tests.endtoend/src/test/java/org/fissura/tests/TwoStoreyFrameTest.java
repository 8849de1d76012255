package org.fissura.tests;

import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.tests.Expect.row;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The six-member frame of Bazán (2017), tables 4-10 to 4-14. "Printed" values are the thesis's own; the others are
 * converged solutions of its equations by a separate program.
 */
class TwoStoreyFrameTest {
    private static final Example FRAME = Example.frame("two-storey");

    private static Results fatigue;
    private static Results reliability;

    @BeforeAll
    static void run() {
        fatigue = FRAME.run("fatigue");
        reliability = FRAME.run("reliability");
    }

    @Test
    @Verifies(Discipline.FRAMES)
    void deterministicLife() {
        recomputed("Bazán (2017)", "Two storeys: life").within(0.001, 185_511, fatigue.value("life"));
        assertEquals("lowerLeft at n1", fatigue.text("criticalHinge"));
    }

    /** Table 4-14, after 100,000 cycles. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # hinge, undamaged moment in kN m, damage, mean printed, mean, deviation printed, deviation
            lowerLeft at n1, 797.65, 0.3891, 0.4196, 0.4224, 0.1671, 0.1725
            lowerLeft at n2, 547.00, 0.1114, 0.1255, 0.1265, 0.0617, 0.0640
            upperLeft at n2, 169.76, 0.0012, 0.0014, 0.0015, 0.0010, 0.0010
            upperLeft at n3, 428.65, 0.0676, 0.0799, 0.0811, 0.0480, 0.0509
            roof at n3, 428.65, 0.0662, 0.0781, 0.0793, 0.0468, 0.0496
            roof at n4, 432.69, 0.0675, 0.0795, 0.0807, 0.0471, 0.0499
            upperRight at n4, 432.69, 0.0690, 0.0813, 0.0825, 0.0483, 0.0512
            upperRight at n5, 181.78, 0.0015, 0.0017, 0.0018, 0.0010, 0.0011
            lowerRight at n5, 531.96, 0.1055, 0.1196, 0.1206, 0.0602, 0.0625
            lowerRight at n6, 778.64, 0.3768, 0.4090, 0.4117, 0.1683, 0.1739
            floor at n2, 716.77, 0.3604, 0.3816, 0.3848, 0.1365, 0.1412
            floor at n5, 713.74, 0.3589, 0.3803, 0.3836, 0.1369, 0.1416
            """)
    void hinge(
            String hinge, double moment, double damage, double meanPrinted, double mean, double sdPrinted, double sd) {
        Table sampled = reliability.table("fatigue.damage");
        int row = row(sampled, hinge);
        Table hinges = fatigue.table("hinges");
        assertEquals(
                hinge,
                hinges.columns().get(0).display().get(row) + " at "
                        + hinges.columns().get(1).display().get(row));
        assertWithin(0.001, moment * 1e3, hinges.numbers("momentRange").get(row));
        assertEquals(damage, hinges.numbers("damage").get(row), 0.0002);
        assertWithin(0.01, 0.0002, mean, sampled.numbers("mean").get(row));
        assertWithin(0.02, 0.0002, sd, sampled.numbers("sd").get(row));
        assertWithin(0.03, 0.0002, meanPrinted, sampled.numbers("mean").get(row));
        assertWithin(0.08, 0.0002, sdPrinted, sampled.numbers("sd").get(row));
    }

    @Test
    @Verifies(Discipline.FRAMES)
    void failureProbabilityAndScatterOfLife() {
        assertEquals(100_000, reliability.evaluations());
        recomputed("Bazán (2017)", "Two storeys: Pf").plusMinus(0.002, 0.0257, reliability.value("pf"));
        published("Bazán (2017)", "Two storeys: Pf").within(0.3, 0.02069, reliability.value("pf"));
        assertWithin(0.01, 196_400, reliability.value("fatigue.life.mean"));
        assertWithin(0.02, 0.328 * 196_400, reliability.value("fatigue.life.sd"));
    }

    @Test
    void survivorsAtTheCriticalHinge() {
        assertEquals("lowerLeft at n1", reliability.text("fatigue.damage.critical"));
        assertEquals(-0.963, reliability.value("fatigue.damage.survivorLambda"), 0.01);
        assertEquals(0.379, reliability.value("fatigue.damage.survivorZeta"), 0.01);
    }

    /** Section 4.2.1. */
    @Test
    void topLoadAlone() {
        Example alone = FRAME.set("midLoad=0");
        assertWithin(0.001, 1_039_952, alone.life());
        assertWithin(0.01, 1.137e6, alone.run("reliability").value("fatigue.life.mean"));
    }

    @Test
    void loadsRedrawnInEachCycle() {
        Results results = FRAME.with("name=\"fatigue\"", "name=\"fatigue\" redrawnEachCycle=\"topLoad midLoad\"")
                .run("fatigue");
        assertWithin(1e-4, 182_650, results.value("life"));
        assertEquals("ranges, redrawn in every cycle: topLoad, midLoad", results.text("loading"));
    }

    @Test
    void steppingCycleByCycleGivesTheSameLife() {
        Results stepped = FRAME.with("name=\"fatigue\"", "name=\"fatigue\" integrator=\"cycleByCycle\"")
                .run("fatigue");
        assertEquals("cycle by cycle", stepped.text("integrator"));
        assertWithin(1e-4, 185_511, stepped.value("life"));
        assertWithin(1e-4, stepped.value("life"), fatigue.value("life"));
        assertEquals(0.3891, stepped.value("maxDamage"), 0.0002);
    }

    @Test
    void curvesRunFromNoDamageToFailure() {
        Table damage = fatigue.table("damage");
        int last = damage.rows() - 1;
        assertEquals(0, damage.numbers("lowerLeft at n1").get(0));
        assertEquals(0.9, damage.numbers("lowerLeft at n1").get(last), 1e-9);
        assertWithin(0.001, 185_511, damage.numbers("cycles").get(last));
        assertEquals(
                0.6 * (1 - Math.cbrt(0.1)),
                fatigue.table("crackDepth").numbers("lowerLeft at n1").get(last),
                1e-9);
    }
}
