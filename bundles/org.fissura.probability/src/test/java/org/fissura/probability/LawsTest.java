package org.fissura.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.fissura.probability.internal.NormalCubature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LawsTest {
    /** Each law with its mean and deviation in closed form. */
    static Stream<Arguments> laws() {
        return Stream.of(
                Arguments.of(Laws.normal(230, 8), 230, 8),
                Arguments.of(Laws.lognormal(100, 30), 100, 30),
                Arguments.of(Laws.gumbel(1500, 350), 1500, 350),
                Arguments.of(Laws.uniform(2, 8), 5, Math.sqrt(3)),
                Arguments.of(Laws.triangular(0, 3, 6), 3, Math.sqrt(1.5)),
                Arguments.of(Laws.exponential(4), 4, 4),
                Arguments.of(Laws.weibull(2, 2, 10), 10 + Math.sqrt(Math.PI), Math.sqrt(4 - Math.PI)));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void transformedNormalValuesHaveTheMoments(Law law, double mean, double sd) {
        double first = 0;
        double second = 0;
        for (double z = -9; z <= 9; z += 1.0 / 256) {
            double x = law.fromStandardNormal(z) - mean;
            first += x * StandardNormal.density(z) / 256;
            second += x * x * StandardNormal.density(z) / 256;
        }
        assertEquals(0, first, 1e-6 * sd);
        assertEquals(sd, Math.sqrt(second), 1e-6 * sd);
        assertEquals(mean, law.mean(), 1e-12 * mean);
        assertEquals(sd, law.standardDeviation(), 1e-12 * sd);
    }

    @Test
    void cubatureRulesAreExactToTheirDegree() {
        for (NormalCubature rule : List.of(NormalCubature.degreeFive(6), NormalCubature.gaussHermite(2, 5))) {
            double mean = 0;
            for (int p = 0; p < rule.size(); p++) {
                mean += rule.weight(p) * Math.pow(1 + rule.coordinate(p, 0) + rule.coordinate(p, 1), 4);
            }
            // A normal variable of mean 1 and variance 2 has the fourth moment 1 + 6 * 2 + 3 * 4.
            assertEquals(25, mean, 1e-10);
        }
    }
}
