package org.fissura.tests;

import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.tests.Expect.row;
import static org.fissura.verification.Expected.published;
import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The 25-member frame of Bazán (2017), tables 4-15 to 4-18. "Printed" values are the thesis's own; the others are
 * converged solutions of its equations by a separate program.
 */
class FiveStoreyFrameTest {
    private static Results fatigue;
    private static Results reliability;

    @BeforeAll
    static void run() {
        fatigue = Example.frame("five-storey").run("fatigue");
        reliability = Example.frame("five-storey").run("reliability");
    }

    @Test
    @Verifies(Discipline.FRAMES)
    void deterministicLife() {
        recomputed("Bazán (2017)", "Five storeys: life").within(0.001, 21_904_618, fatigue.value("life"));
        assertEquals("e6 at n7", fatigue.text("criticalHinge"));
    }

    /** After 15 million cycles. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # hinge, damage, mean printed, mean, deviation printed, deviation
            e1 at n1, 0.3316, 0.3657, 0.3859, 0.1809, 0.1878
            e1 at n2, 0.0126, 0.0123, 0.0124, 0.0013, 0.0013
            e2 at n2, 0.0540, 0.0528, 0.0544, 0.0122, 0.0126
            e2 at n3, 0.0529, 0.0533, 0.0554, 0.0157, 0.0159
            e3 at n3, 0.0141, 0.0133, 0.0137, 0.0013, 0.0013
            e3 at n4, 0.0555, 0.0617, 0.0638, 0.0298, 0.0298
            e4 at n4, 0.0041, 0.0039, 0.0040, 0.0004, 0.0005
            e4 at n5, 0.0282, 0.0296, 0.0306, 0.0110, 0.0111
            e5 at n5, 0.0002, 0.0002, 0.0002, 0.0000, 0.0000
            e5 at n6, 0.0041, 0.0041, 0.0043, 0.0012, 0.0013
            e6 at n7, 0.4432, 0.4625, 0.4848, 0.1760, 0.1815
            e6 at n8, 0.1109, 0.1184, 0.1205, 0.0417, 0.0415
            e7 at n8, 0.3105, 0.3179, 0.3248, 0.0934, 0.0942
            e7 at n9, 0.2845, 0.2916, 0.3027, 0.0926, 0.0950
            e8 at n9, 0.1492, 0.1469, 0.1520, 0.0351, 0.0361
            e8 at n10, 0.2447, 0.2608, 0.2707, 0.1050, 0.1075
            e9 at n10, 0.0536, 0.0535, 0.0552, 0.0138, 0.0140
            e9 at n11, 0.1071, 0.1124, 0.1163, 0.0417, 0.0424
            e10 at n11, 0.0064, 0.0063, 0.0065, 0.0017, 0.0017
            e10 at n12, 0.0202, 0.0204, 0.0211, 0.0062, 0.0063
            e16 at n2, 0.5021, 0.5120, 0.5312, 0.1653, 0.1682
            e16 at n8, 0.3292, 0.3464, 0.3633, 0.1347, 0.1392
            e18 at n3, 0.5089, 0.5140, 0.5316, 0.1546, 0.1572
            e18 at n9, 0.3571, 0.3709, 0.3840, 0.1277, 0.1302
            e20 at n4, 0.2826, 0.2933, 0.3035, 0.1023, 0.1044
            e20 at n10, 0.1971, 0.2034, 0.2107, 0.0686, 0.0702
            e22 at n5, 0.0745, 0.0762, 0.0788, 0.0245, 0.0250
            e22 at n11, 0.0545, 0.0557, 0.0576, 0.0178, 0.0182
            e24 at n6, 0.0063, 0.0064, 0.0066, 0.0019, 0.0020
            e24 at n12, 0.0038, 0.0039, 0.0040, 0.0012, 0.0012
            """)
    void hinge(String hinge, double damage, double meanPrinted, double mean, double sdPrinted, double sd) {
        Table sampled = reliability.table("fatigue.damage");
        int row = row(sampled, hinge);
        assertEquals(damage, fatigue.table("hinges").numbers("damage").get(row), 0.0002);
        assertWithin(0.01, 0.0002, mean, sampled.numbers("mean").get(row));
        assertWithin(0.02, 0.0002, sd, sampled.numbers("sd").get(row));
        assertWithin(0.08, 0.0003, meanPrinted, sampled.numbers("mean").get(row));
        assertWithin(0.08, 0.0003, sdPrinted, sampled.numbers("sd").get(row));
    }

    @Test
    void rightSideMirrorsTheLeft() {
        // Member e has the rows 2e - 2 and 2e - 1.
        Values means = reliability.table("fatigue.damage").numbers("mean");
        for (int end = 0; end < 10; end++) {
            assertEquals(means.get(end), means.get(20 + end), 0.001);
        }
        for (int beam = 30; beam < 50; beam += 4) {
            assertEquals(means.get(beam), means.get(beam + 3), 0.001);
            assertEquals(means.get(beam + 1), means.get(beam + 2), 0.001);
        }
    }

    @Test
    @Verifies(Discipline.FRAMES)
    void failureProbabilityAndScatterOfLife() {
        assertEquals(100_000, reliability.evaluations());
        recomputed("Bazán (2017)", "Five storeys: Pf").plusMinus(0.003, 0.0658, reliability.value("pf"));
        published("Bazán (2017)", "Five storeys: Pf").within(0.15, 0.06351, reliability.value("pf"));
        assertWithin(0.01, 2.263e7, reliability.value("fatigue.life.mean"));
        assertWithin(0.02, 0.256 * 2.263e7, reliability.value("fatigue.life.sd"));
    }
}
