package org.fissura.probability.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of scipy.stats. */
class FitTest {
    private static final double[] SAMPLE = {12.1, 9.4, 15.8, 11.0, 22.5, 13.3, 10.2, 17.9, 14.4, 8.7, 12.9, 28.3};

    @ParameterizedTest
    @CsvSource({
        "normal, 14.70833, 5.5327, 0.1888879, 0.6144214",
        "gumbel, 12.32441, 3.717678, 0.1199442, 0.2509238",
        "lognormal, 2.627577, 0.3377283, 0.1302542, 0.2477487",
        "weibull, 2.767811, 16.54347, 0.1727351, 0.5332212",
        "gamma, 8.381893, 1.754775, 0.1509108, 0.3488622",
    })
    void parametersAndMisfitsMatchScipy(
            String family, double first, double second, double kolmogorov, double anderson) {
        Fit fit = Fit.ranked(SAMPLE).stream()
                .filter(one -> one.family().equals(family))
                .findFirst()
                .orElseThrow();
        assertArrayEquals(
                new double[] {first, second},
                fit.parameters().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                1e-5);
        assertEquals(kolmogorov, fit.kolmogorov(), 1e-6);
        assertEquals(anderson, fit.anderson(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1, 1e30})
    void theRankingDoesNotDependOnTheUnit(double scale) {
        assertEquals(
                List.of("lognormal", "gumbel", "gamma", "weibull", "normal"),
                families(Arrays.stream(SAMPLE).map(x -> x * scale).toArray()));
    }

    @Test
    void familiesThatCannotHoldTheValuesAreLeftOut() {
        assertEquals(
                List.of("gumbel", "normal"),
                families(Arrays.stream(SAMPLE).map(x -> x - 10).toArray()));
        assertEquals(List.of(), families(3, 3, 3, 3, 3, 3));
        assertEquals(List.of(), families(1, 2, 3));
    }

    private static List<String> families(double... values) {
        return Fit.ranked(values).stream().map(Fit::family).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 12})
    void skewnessAndKurtosisSurviveMerging(int split) {
        Moments moments = Moments.of(Arrays.copyOf(SAMPLE, split));
        moments.merge(Moments.of(Arrays.copyOfRange(SAMPLE, split, SAMPLE.length)));
        assertEquals(1.2213073935387, moments.skewness(), 1e-12);
        assertEquals(3.6176531589245, moments.kurtosis(), 1e-12);
    }
}
