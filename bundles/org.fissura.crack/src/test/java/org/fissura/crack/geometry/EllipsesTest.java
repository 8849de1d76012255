package org.fissura.crack.geometry;

import static org.fissura.verification.Expected.closedForm;
import static org.fissura.verification.Expected.peer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fissura.crack.CrackedPart;
import org.fissura.crack.Geometry;
import org.fissura.crack.Growth;
import org.fissura.crack.Loading;
import org.fissura.crack.RateLaw;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;

class EllipsesTest {
    private static final double WIDE = Double.POSITIVE_INFINITY;

    private static double factor(Geometry geometry, int tip, double a, double c) {
        return geometry.intensity(tip, a, c) / Math.sqrt(Math.PI * a);
    }

    /** The two values of easigrow's tests. */
    @Test
    @Verifies(Discipline.CRACKS)
    void aShallowSurfaceCrack() {
        Geometry flaw = new SurfaceFlaw(1e9, WIDE, 1, 0);
        assertEquals(0.662541348868913, factor(flaw, 0, 1, 1), 1e-12);
        peer("easigrow", "Y of a surface crack, a/c = 0.5").plusMinus(1e-12, 0.895963474478748, factor(flaw, 0, 1, 2));
    }

    /** Newman and Raju's equations for any angle, worked out as printed by a separate program. */
    @Test
    void deepCracksInANarrowPlate() {
        double[][] rows = {
            {0.7, 7, 2.472066, 0.993977, 0.798206, 0.749757, 1.495996, 0.384199},
            {0.6, 1, 0.974602, 0.925536, 0.237552, 0.700076, 0.850893, 0.629372},
            {0.6, 0.4, 0.524527, 0.760616, 0.039969, 0.584008, 0.520976, 0.624085}
        };
        List<Geometry> flaws =
                List.of(new SurfaceFlaw(1, 40, 1, 0), new SurfaceFlaw(1, 40, 0, 1), new BuriedFlaw(2, 40, 1, 1, 0));
        for (double[] row : rows) {
            for (int i = 0; i < 6; i++) {
                assertEquals(row[2 + i], factor(flaws.get(i / 2), i % 2, row[0], row[1]), 1e-6);
            }
        }
    }

    /** Irwin's solution in tension, and Shah and Kobayashi's under a stress that rises across the crack. */
    @Test
    @Verifies(Discipline.CRACKS)
    void aSmallBuriedCrackIsTheEllipseInAnInfiniteBody() {
        Geometry pulled = new BuriedFlaw(2e6, WIDE, 1e6, 1, 0);
        Geometry bent = new BuriedFlaw(2e6, WIDE, 1e6, 0, 1e6);
        assertEquals(2 / Math.PI, factor(pulled, 0, 1, 1), 1e-3);
        assertEquals(4 / (3 * Math.PI), factor(bent, 0, 1, 1), 1e-3);
        assertEquals(0.5, factor(bent, 0, 1, 1e4), 1e-3);
        // The complete elliptic integrals for axes of 1 to 2.
        double second = 1.2110560;
        double first = 2.1565156;
        closedForm("Irwin", "Y of a buried crack, a/c = 0.5").plusMinus(1e-3, 1 / second, factor(pulled, 0, 1, 2));
        assertEquals(Math.sqrt(0.5) / second, factor(pulled, 1, 1, 2), 1e-3);
        assertEquals(0.5 / second, factor(pulled, 0, 1, 0.5), 1e-3);
        assertEquals(0.75 / (1.75 * second - 0.25 * first), factor(bent, 0, 1, 2), 1e-3);
    }

    /** BS 7910's fit for a ligament p of 0.2 t and a = 0.05 t. */
    @Test
    void aBuriedCrackOffTheMiddleInBending() {
        double fit = (0.94 - 1.875 * 0.2 - 0.1146 * 0.05 - 1.844 * 0.2 * 0.05) / 1.0505;
        assertEquals(fit, factor(new BuriedFlaw(1, WIDE, 0.25, 0, 1), 0, 0.05, 0.25), 0.05 * fit);
    }

    @Test
    void anyShapeGrowsToAnEnd() {
        RateLaw law = (kMax, kMin) -> 6.9e-30 * Math.pow(kMax - kMin, 3);
        Loading loading = Loading.of(new double[] {0}, new double[] {1e8}, new double[] {1}, Loading.Order.MIXED);
        for (Geometry flaw : List.of(
                new SurfaceFlaw(0.02, WIDE, 1, 0),
                new SurfaceFlaw(0.02, 1, 0, 1),
                new SurfaceFlaw(0.02, 1, 1, -0.5),
                new BuriedFlaw(0.02, WIDE, 0.01, 1, 0),
                new BuriedFlaw(0.02, 1, 0.005, 0, 1))) {
            for (double shape : new double[] {1e-4, 0.01, 0.3, 1, 3, 300}) {
                Growth growth = CrackedPart.of(flaw, 1e-3, law, 60e6, loading)
                        .withCrack(1e-3, shape * 1e-3)
                        .grow();
                assertTrue(
                        growth.life() > 1e4 && Double.isFinite(growth.life()),
                        flaw + " " + shape + " " + growth.life());
                assertEquals(
                        shape < 0.5 || (shape > 250 && flaw.validity(0, 1) < 0),
                        flaw.doubt(1e-3, shape * 1e-3).isPresent());
            }
        }
    }
}
