package org.fissura.probability.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StratifiedPointsTest {
    private static List<RandomStream> streams(long seed, int count) {
        return IntStream.range(0, count)
                .mapToObj(d -> new RandomStream(seed, 0, "x" + d))
                .toList();
    }

    private static double[][] draw(Consumer<double[]> source, int count, int dimensions) {
        double[][] points = new double[count][dimensions];
        Arrays.stream(points).forEachOrdered(source);
        return points;
    }

    private static void assertOneInEachBand(double[][] points) {
        for (int d = 0; d < points[0].length; d++) {
            int axis = d;
            assertArrayEquals(
                    IntStream.range(0, points.length).toArray(),
                    Arrays.stream(points)
                            .mapToInt(point -> (int) (point[axis] * points.length))
                            .sorted()
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 37, 1000})
    void aLatinHypercubeHasOnePointInEachBand(int count) {
        assertOneInEachBand(draw(new LatinHypercube(streams(1, 5), count)::next, count, 5));
    }

    @Test
    void sobolPointsHaveOneInEachBandOfEveryDimension() {
        int size = SobolPoints.MOST_DIMENSIONS;
        assertOneInEachBand(draw(new SobolPoints(streams(1, size))::next, 256, size));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theFirstTwoSobolCoordinatesHaveOnePointInEachElementaryBox(long seed) {
        double[][] points = draw(new SobolPoints(streams(seed, 2))::next, 1024, 2);
        for (int bits = 0; bits <= 10; bits++) {
            int columns = 1 << bits;
            int rows = 1024 / columns;
            assertEquals(
                    1024,
                    Arrays.stream(points)
                            .mapToInt(p -> (int) (p[0] * columns) * rows + (int) (p[1] * rows))
                            .distinct()
                            .count());
        }
    }

    @Test
    void overManySeedsEachPointIsUniformWithIndependentCoordinates() {
        double latin = 0;
        double sobol = 0;
        int seeds = 2000;
        for (int seed = 0; seed < seeds; seed++) {
            double[] one = draw(new LatinHypercube(streams(seed, 2), 4)::next, 4, 2)[3];
            double[] other = draw(new SobolPoints(streams(seed, 2))::next, 4, 2)[0];
            latin += one[0] * one[1] / seeds;
            sobol += other[0] * other[1] / seeds;
        }
        double error = Math.sqrt(7.0 / 144 / seeds);
        assertEquals(0.25, latin, 3 * error);
        assertEquals(0.25, sobol, 3 * error);
    }
}
