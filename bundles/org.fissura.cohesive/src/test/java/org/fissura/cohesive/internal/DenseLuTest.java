package org.fissura.cohesive.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.Vectors;
import org.junit.jupiter.api.Test;

class DenseLuTest {
    private static double[][] matrix(int size) {
        Random random = new Random(1);
        return IntStream.range(0, size)
                .mapToObj(i -> random.doubles(size, -1, 1).toArray())
                .toArray(double[][]::new);
    }

    @Test
    void solvesWithTheSameBitsOnAnyNumberOfThreads() {
        double[] expected = IntStream.range(0, 611).mapToDouble(Math::sin).toArray();
        double[] right = Arrays.stream(matrix(611))
                .mapToDouble(row -> Vectors.dot(row, expected))
                .toArray();
        DenseLu one = new DenseLu(matrix(611), 1, Cancellation.NEVER);
        assertArrayEquals(expected, one.solve(right), 1e-9);
        assertArrayEquals(expected, one.solveFour(new double[][] {expected, expected, right, expected})[2], 1e-9);
        assertArrayEquals(one.solve(right), new DenseLu(matrix(611), 2, Cancellation.NEVER).solve(right));
    }

    @Test
    void stopsWhenCancelledOrSingular() {
        assertThrows(CancellationException.class, () -> new DenseLu(matrix(5), 1, () -> true));
        assertThrows(
                NoAnswerException.class, () -> new DenseLu(new double[][] {{1, 2}, {2, 4}}, 1, Cancellation.NEVER));
    }
}
