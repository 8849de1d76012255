package org.fissura.crack.geometry;

import static org.fissura.verification.Expected.handbook;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.crack.Geometry;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;

/** Through cracks, against other published formulas than their own and against exact limits. */
class GeometriesTest {
    private static final double WIDE = Double.POSITIVE_INFINITY;

    private static double factor(Geometry geometry, double a) {
        return geometry.intensity(0, a, a) / Math.sqrt(Math.PI * a);
    }

    private static void near(double expected, double actual, double share) {
        assertEquals(expected, actual, share * expected);
    }

    @Test
    void halfWayThrough() {
        assertEquals(9.6591, new CompactSpecimen(1, 1).intensity(0, 0.5, 0), 1e-4);
        assertEquals(10.650, new BendSpecimen(1, 1, 4).intensity(0, 0.5, 0), 1e-3);
        assertEquals(2.8264, factor(new EdgeCrackedStrip(1, 1, 0), 0.5), 1e-4);
        near(
                Math.pow(2, 0.25) / (4 * 0.1),
                factor(new MiddleTensionSpecimen(new CentreCrackedPlate(4), 0.1), 1),
                1e-12);
    }

    @Test
    @Verifies(Discipline.CRACKS)
    void theSecantAgreesWithKoiter() {
        for (double r : new double[] {0.1, 0.3, 0.5, 0.7}) {
            double koiter = (1 - 0.5 * r + 0.370 * r * r - 0.044 * r * r * r) / Math.sqrt(1 - r);
            handbook("Koiter", "Y of a centre crack, 2a/W = 0.7")
                    .listedIf(r == 0.7)
                    .within(0.01, koiter, factor(new CentreCrackedPlate(2), r));
        }
    }

    /** Tada's formulas for any depth are good to 0.5 %. */
    @Test
    @Verifies(Discipline.CRACKS)
    void theEdgePolynomialsAgreeWithTada() {
        for (double r : new double[] {0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6}) {
            double angle = Math.PI * r / 2;
            double common = Math.sqrt(Math.tan(angle) / angle) / Math.cos(angle);
            double rest = 1 - Math.sin(angle);
            handbook("Tada, Paris and Irwin", "Y of an edge crack, a/W = 0.5")
                    .listedIf(r == 0.5)
                    .within(
                            0.015,
                            common * (0.752 + 2.02 * r + 0.37 * Math.pow(rest, 3)),
                            factor(new EdgeCrackedStrip(1, 1, 0), r));
            near(common * (0.923 + 0.199 * Math.pow(rest, 4)), factor(new EdgeCrackedStrip(1, 0, 1), r), 0.025);
        }
    }

    @Test
    void shallowAndDeepCracksMeetTheirExactLimits() {
        near(1.1215, factor(new DoubleEdgeCrackedStrip(2), 1e-9), 1e-3);
        // A ligament 2b between two half planes, under a force P: K = P / sqrt(pi b).
        near(2 / Math.sqrt(Math.PI * 1e-6), new DoubleEdgeCrackedStrip(2).intensity(0, 1 - 1e-6, 0), 1e-3);
        // A ligament b under a moment M: K = 3.975 M / b^1.5. Both specimens have M = P W here.
        near(3.975e9, new CompactSpecimen(1, 1).intensity(0, 1 - 1e-6, 0), 2e-3);
        near(3.975e9, new BendSpecimen(1, 1, 4).intensity(0, 1 - 1e-6, 0), 2e-3);
    }

    /** The two fits of Bowie's solution differ by up to 3.1 %. */
    @Test
    @Verifies(Discipline.CRACKS)
    void cracksAtAHoleFollowBowie() {
        Geometry one = new CrackedHole(2, WIDE, false);
        Geometry two = new CrackedHole(2, WIDE, true);
        for (double a : new double[] {0.05, 0.2, 0.5, 1, 2, 5, 10}) {
            handbook("Another fit of Bowie's solution", "Y of a crack at a hole, a/R = 1")
                    .listedIf(a == 1)
                    .within(0.035, 0.6762 + 0.8734 / (0.3246 + a), factor(one, a));
            near(0.9439 + 0.6865 / (0.2772 + a), factor(two, a), 0.035);
        }
        near(3 * 1.1215, factor(one, 1e-9), 0.01);
        near(3 * 1.1215, factor(two, 1e-9), 0.01);
        near(Math.sqrt(0.5), factor(one, 1e9), 1e-3);
        near(factor(new CentreCrackedPlate(1), 0.3), factor(new CrackedHole(1e-9, 1, true), 0.3), 1e-6);
    }

    /** The fully plastic loads of Dowling, Mechanical Behavior of Materials, appendix A. */
    @Test
    void sectionsYieldAtTheirPlasticLoads() {
        double r = 0.4;
        near(Math.sqrt(2 * r * r - 2 * r + 1) - r, new EdgeCrackedStrip(1, 1, 0).yieldLoad(r, 0), 1e-12);
        near(1.5 * (1 - r) * (1 - r), new EdgeCrackedStrip(1, 0, 1).yieldLoad(r, 0), 1e-12);
        near(6 * (Math.sqrt(2 + 2 * r * r) - r - 1), new CompactSpecimen(2, 3).yieldLoad(2 * r, 0), 1e-12);
        near(3 * 1.2 * 1.2 / 8, new BendSpecimen(2, 3, 8).yieldLoad(2 * r, 0), 1e-12);
        near(0.7, new CrackedHole(2, 10, false).yieldLoad(1, 0), 1e-12);
        near(3 * 6, new MiddleTensionSpecimen(new CentreCrackedPlate(10), 3).yieldLoad(2, 0), 1e-12);
    }

    @Test
    void allGiveNumbersAtAndBeyondTheFarSide() {
        for (Geometry geometry : List.of(
                new CentreCrackedPlate(2),
                new EdgeCrackedStrip(1, 1, 1),
                new DoubleEdgeCrackedStrip(2),
                new CrackedHole(1, 3, false),
                new CrackedHole(1, 3, true),
                new CompactSpecimen(1, 1),
                new BendSpecimen(1, 1, 4))) {
            assertEquals(0, geometry.ligament(1, 1), 1e-15);
            for (double a : new double[] {1e-12, 1, 1.01, 4}) {
                double k = geometry.intensity(0, a, a);
                assertTrue(k > 0 && Double.isFinite(k + geometry.yieldLoad(a, a)), geometry + " at " + a);
            }
        }
    }

    @Test
    void aTableIsJoinedByStraightLinesAndHoldsItsEnds() {
        Geometry table = FactorTable.of(Factor.OF_STRESS, new double[] {0.1, 0.3, 0.5}, new double[] {1, 2, 6})
                .scaled(10, 2);
        near(2, factor(table, 0.5), 1e-12);
        near(8, factor(table, 4), 1e-12);
        near(12, factor(table, 6), 1e-12);
        assertEquals(5, table.nextCorner(3));
        assertEquals(0, table.validity(5, 5));
        assertTrue(table.doubt(0.5, 0).isPresent() && table.doubt(1, 0).isEmpty());
        assertThrows(
                IllegalArgumentException.class,
                () -> FactorTable.of(Factor.OF_STRESS, new double[] {1, 1}, new double[] {1, 2}));
    }
}
