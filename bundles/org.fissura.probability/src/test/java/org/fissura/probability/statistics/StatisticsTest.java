package org.fissura.probability.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @Test
    void intervalMatchesPublishedValues() {
        // Newcombe, Statistics in Medicine 17 (1998), table II, method 5.
        assertEquals(0.2527, new Proportion(81, 263).lower(), 5e-5);
        assertEquals(0.3676, new Proportion(81, 263).upper(), 5e-5);
        assertEquals(1 - Math.pow(0.025, 1e-7), new Proportion(0, 10_000_000).upper(), 1e-12);
    }

    @Test
    void mergedMomentsKeepTheirDigitsFarFromZero() {
        Moments a = new Moments();
        Moments b = new Moments();
        for (int i = 1; i <= 9; i++) {
            (i < 4 ? a : b).add(1e9 + i);
        }
        a.merge(b);
        assertEquals(1e9 + 5, a.mean(), 1e-6);
        assertEquals(Math.sqrt(7.5), a.standardDeviation(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-3, 1, 1e200})
    void mergedHistogramsCountExactlyWhatLiesBetweenTheirEdges(double scale) {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 5000)
                .mapToDouble(i -> i < 10 ? 0 : scale * (1 + random.nextGaussian()))
                .toArray();
        Histogram all = new Histogram(64);
        for (int start = 0; start < values.length; start += 10) {
            Histogram part = new Histogram(64);
            Arrays.stream(values, start, start + 10).forEach(part::add);
            all.merge(part);
        }
        assertTrue(all.bins() > 31 && all.bins() <= 64);
        long seen = 0;
        for (int bin = 0; bin < all.bins(); bin++) {
            double low = all.edge(bin);
            double high = all.edge(bin + 1);
            assertEquals(Arrays.stream(values).filter(v -> v >= low && v < high).count(), all.count(bin));
            seen += all.count(bin);
        }
        assertEquals(values.length, seen);
    }
}
