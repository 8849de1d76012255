package org.fissura.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fissura.probability.internal.Nataf;
import org.fissura.probability.internal.NormalCubature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NatafTest {
    private final Nataf nataf = new Nataf();

    /** Der Kiureghian and Liu (1986) give these closed forms. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.55, -0.1, 0.3, 0.8})
    void normalAndLognormalPairsMatchTheirClosedForms(double rho) {
        Law normal = Laws.normal(5, 2);
        Law wide = Laws.lognormal(10, 10);
        double zeta = Math.sqrt(Math.log(2));
        assertEquals(rho, nataf.scoreCorrelation(normal, Laws.normal(-1e9, 1e3), rho), 1e-9);
        assertEquals(rho / zeta, nataf.scoreCorrelation(normal, wide, rho), 1e-9);
        assertEquals(
                Math.log1p(0.3 * rho) / zeta / Math.sqrt(Math.log(1.09)),
                nataf.scoreCorrelation(wide, Laws.lognormal(1e-11, 3e-12), rho),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.999, -0.5, 0.2, 0.999})
    void uniformPairsMatchTheSineFormula(double rho) {
        assertEquals(
                2 * Math.sin(Math.PI * rho / 6),
                nataf.scoreCorrelation(Laws.uniform(0, 1), Laws.uniform(3, 9), rho),
                1e-9);
    }

    /** Two values that are equally likely have the correlation 2 asin(r) / pi, and their series converges slowly. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.95, 0.5, 0.85, 0.95})
    void nearlyDiscreteLawsMatchTheArcsineFormula(double rho) {
        Law coin =
                Laws.empirical(IntStream.range(0, 2000).mapToDouble(i -> i % 2).toArray());
        assertEquals(rho, 2 * Math.asin(nataf.scoreCorrelation(coin, coin, rho)) / Math.PI, 0.01);
    }

    @Test
    void otherPairsMatchGaussHermiteIntegrationInScipy() {
        assertEquals(0.7144574051, nataf.scoreCorrelation(Laws.gumbel(3, 1), Laws.weibull(1.5, 2, 0), 0.7), 1e-7);
        assertEquals(-0.6538909796, nataf.scoreCorrelation(Laws.exponential(2), Laws.gamma(0.5, 1, 0), -0.4), 1e-7);
    }

    @Test
    void anUnattainableCoefficientIsRefusedWithTheAttainableRange() {
        // The least is 1 - pi^2 / 6.
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> nataf.scoreCorrelation(Laws.exponential(1), Laws.exponential(2), -0.65))
                .getMessage()
                .contains("between -0.645 and 1.000"));
    }

    @Test
    void contradictingCoefficientsAreRefused() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> three(Laws.normal(0, 1), -0.51))
                .getMessage()
                .contains("contradict"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> three(Laws.lognormal(1, 1), -0.4))
                .getMessage()
                .contains("normal scores"));
    }

    @Test
    void mappedValuesHaveTheCorrelation() {
        JointLaw joint = three(Laws.gumbel(0, 1), 0.6);
        NormalCubature rule = NormalCubature.gaussHermite(3, 15);
        double[] x = new double[3];
        double product = 0;
        for (int p = 0; p < rule.size(); p++) {
            joint.toValues(new double[] {rule.coordinate(p, 0), rule.coordinate(p, 1), rule.coordinate(p, 2)}, x);
            product += rule.weight(p) * x[1] * x[2];
        }
        assertEquals(0.6, product, 1e-6);
    }

    private static JointLaw three(Law law, double rho) {
        JointLaw joint = JointLaw.of(new TreeMap<>(Map.of("a", law, "b", law, "c", law)));
        return joint.with(List.of(joint.pair("a", "b", rho), joint.pair("c", "b", rho), joint.pair("a", "c", rho)));
    }
}
