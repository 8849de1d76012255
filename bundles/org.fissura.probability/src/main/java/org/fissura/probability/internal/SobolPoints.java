package org.fissura.probability.internal;

import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol points with the direction numbers of Joe and Kuo, scrambled by a random lower triangular matrix and a digital
 * shift (Matousek 1998). Each point is uniform, so independent scramblings give an honest error.
 */
public final class SobolPoints {
    public static final int MOST_DIMENSIONS = 1000;

    private static final int BITS = 52;
    private static final int LEVELS = 30;

    private final long[][] directions;
    private final long[] state;
    private int index;

    /** One stream for each dimension. */
    public SobolPoints(List<RandomStream> streams) {
        int size = streams.size();
        directions = new long[LEVELS][size];
        state = new long[size];
        SobolSequenceGenerator plain = new SobolSequenceGenerator(size);
        long[][] columns = new long[size][BITS];
        for (int d = 0; d < size; d++) {
            for (int bit = 0; bit < BITS; bit++) {
                columns[d][bit] = (1L << bit) | (randomBits(streams.get(d)) & ((1L << bit) - 1));
            }
            state[d] = randomBits(streams.get(d));
        }
        for (int level = 0; level < LEVELS; level++) {
            // In Gray code order, this point is one direction number alone.
            double[] direction = plain.skipTo((2 << level) - 1);
            for (int d = 0; d < size; d++) {
                for (long bits = (long) Math.scalb(direction[d], BITS); bits != 0; bits &= bits - 1) {
                    directions[level][d] ^= columns[d][Long.numberOfTrailingZeros(bits)];
                }
            }
        }
    }

    private static long randomBits(RandomStream stream) {
        return (long) Math.scalb(stream.nextUniform(), BITS);
    }

    /** Writes the next of at most 2^30 - 1 points, strictly inside the unit cube. */
    public void next(double[] point) {
        long[] direction = directions[Integer.numberOfTrailingZeros(++index)];
        for (int d = 0; d < state.length; d++) {
            point[d] = (state[d] + 0.5) * 0x1p-52;
            state[d] ^= direction[d];
        }
    }
}
