package org.fissura.probability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Points of the unit cube that put one value into each of as many equal bands of every coordinate. */
public final class LatinHypercube {
    private final List<RandomStream> streams;
    private final int[][] bands;
    private int left;

    /** One stream for each dimension. */
    public LatinHypercube(List<RandomStream> streams, int points) {
        this.streams = List.copyOf(streams);
        bands = new int[streams.size()][];
        Arrays.setAll(bands, d -> IntStream.range(0, points).toArray());
        left = points;
    }

    /** Writes the next point, strictly inside the cube. */
    public void next(double[] point) {
        for (int d = 0; d < bands.length; d++) {
            RandomStream stream = streams.get(d);
            int drawn = (int) (stream.nextUniform() * left);
            double value = (bands[d][drawn] + stream.nextUniform()) / bands[d].length;
            point[d] = Math.max(0x1p-60, Math.min(Math.nextDown(1.0), value));
            bands[d][drawn] = bands[d][left - 1];
        }
        left--;
    }
}
