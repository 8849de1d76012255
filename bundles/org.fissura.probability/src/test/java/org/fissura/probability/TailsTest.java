package org.fissura.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
    /** The normal score of the probability 1e-15. */
    private static final double FAR = 7.941345326170998;

    @ParameterizedTest
    @CsvSource({"0.05", "0.5", "1", "7", "400", "1e6"})
    void gammaValuesHaveTheProbabilityOfTheirScore(double shape) {
        Law law = Laws.gamma(shape, 3, 0);
        for (double z = -FAR; z <= FAR; z += 0.0371) {
            assertScore(z, law, law.fromStandardNormal(z));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.06, 0.06", "0.06, 50", "0.5, 0.5", "2, 3", "300, 0.3", "1e5, 1e5"})
    void betaValuesHaveTheProbabilityOfTheirScore(double alpha, double beta) {
        Law law = Laws.beta(alpha, beta, 0, 1);
        // Nearer to one than this, doubles are too coarse.
        for (double z = -FAR; z <= FAR && law.fromStandardNormal(z) < 1 - 1e-8; z += 0.0037) {
            assertScore(z, law, law.fromStandardNormal(z));
        }
    }

    private static void assertScore(double z, Law law, double x) {
        double expected = StandardNormal.cumulative(-Math.abs(z));
        assertEquals(expected, z < 0 ? law.cumulative(x) : law.survival(x), 1e-6 * expected, "at " + z);
    }

    @Test
    void theArcsineLawMatchesItsClosedForm() {
        double expected = Math.pow(Math.PI / 2 * 1e-15, 2);
        assertEquals(expected, Laws.beta(0.5, 0.5, 0, 1).fromStandardNormal(-FAR), 1e-8 * expected);
    }

    @Test
    void scalingKeepsALawThatStartsAtZeroAboveIt() {
        Law law = Laws.weibull(0.5, 3, 0);
        for (double ratio = 0.1; ratio < 5; ratio += 0.07) {
            Law scaled = law.withMoments(ratio * law.mean(), ratio * law.standardDeviation());
            assertEquals(ratio * 3e-30, scaled.fromStandardNormal(-FAR), ratio * 1e-38);
        }
    }

    @Test
    void otherMomentsMoveALawButKeepALognormalOneFromZero() {
        assertEquals(
                10 - 2 * Math.sqrt(3), Laws.uniform(0, 1).withMoments(10, 2).fromStandardNormal(-FAR), 1e-12);
        assertEquals(
                4 / Math.sqrt(1.25), Laws.lognormal(1, 0.1).withMoments(4, 2).fromStandardNormal(0), 1e-12);
    }

    @Test
    void measuredValuesAreJoinedByLinesAndHaveNoTails() {
        Law law = Laws.empirical(7, 1, 3, 5);
        assertEquals(4, law.mean(), 1e-12);
        // An eighth lies at either end, and the rest is uniform from 1 to 7.
        assertEquals(Math.sqrt(9 / 4.0 + 3 * 0.75), law.standardDeviation(), 1e-12);
        assertEquals(0.25, law.cumulative(2), 1e-12);
        assertEquals(2, law.fromStandardNormal(StandardNormal.quantile(0.25)), 1e-12);
        assertEquals(1, law.fromStandardNormal(-FAR));
        assertEquals(7, law.fromStandardNormal(FAR));
    }

    @Test
    void theFastExponentialIsWithinTwoUnitsInTheLastPlace() {
        for (double x = -760; x < 709; x += 0.00731) {
            assertEquals(StrictMath.exp(x), Exponent.of(x), 2 * Math.ulp(StrictMath.exp(x)));
        }
        for (double x : new double[] {0, 710, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertEquals(StrictMath.exp(x), Exponent.of(x));
        }
    }
}
