package org.fissura.cohesive.internal;

import java.util.Arrays;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.Vectors;

/**
 * P A = L U by blocks, with row pivoting, in the place of A. Each entry takes its terms in one order, so the bits do not
 * depend on the number of threads. Rows are arrays of their own, since Java 17 vectorises only loops with one index.
 */
public final class DenseLu {
    private static final int BLOCK = 48;

    /** So many columns of a block's rows stay in the processor's second cache. */
    private static final int STRIP = 768;

    private final double[][] rows;
    private final int[] order;

    /** Takes the matrix over. Throws {@link NoAnswerException} if it is singular. */
    public DenseLu(double[][] matrix, int threads, Cancellation cancellation) {
        rows = matrix;
        int n = matrix.length;
        order = new int[n];
        Arrays.setAll(order, row -> row);
        for (int start = 0; start < n; start += BLOCK) {
            cancellation.check();
            int from = start;
            int to = Math.min(n, start + BLOCK);
            factorColumns(from, to);
            for (int i = from + 1; i < to; i++) {
                for (int k = from; k < i; k++) {
                    Vectors.add(-rows[i][k], rows[k], rows[i], to, n);
                }
            }
            Ranges.run(threads, n - to, (first, last) -> update(from, to, to + first, to + last));
        }
    }

    private void factorColumns(int from, int to) {
        for (int k = from; k < to; k++) {
            int best = k;
            double largest = 0;
            for (int i = k; i < rows.length; i++) {
                if (Math.abs(rows[i][k]) > largest) {
                    largest = Math.abs(rows[i][k]);
                    best = i;
                }
            }
            if (largest == 0 || !Double.isFinite(largest)) {
                throw new NoAnswerException("The boundary element equations are singular. Check that the supports"
                        + " hold every piece of the body, and that no notches lie on each other.");
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            int place = order[best];
            order[best] = order[k];
            order[k] = place;
            for (int i = k + 1; i < rows.length; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    row[k] /= pivot[k];
                    Vectors.add(-row[k], pivot, row, k + 1, to);
                }
            }
        }
    }

    private void update(int from, int to, int first, int last) {
        for (int left = to; left < rows.length; left += STRIP) {
            int right = Math.min(rows.length, left + STRIP);
            int i = first;
            for (; i + 1 < last; i += 2) {
                for (int k = from; k < to; k += 3) {
                    Vectors.subtractThree(rows, k, rows[i], rows[i + 1], rows[i], rows[i + 1], left, right);
                }
            }
            for (int k = from; i < last && k < to; k++) {
                Vectors.add(-rows[i][k], rows[k], rows[i], left, right);
            }
        }
    }

    public double[] solve(double[] right) {
        double[] x = permuted(right);
        for (int i = 0; i < x.length; i++) {
            x[i] -= Vectors.dot(rows[i], x, 0, i);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - Vectors.dot(rows[i], x, i + 1, x.length)) / rows[i][i];
        }
        return x;
    }

    /** Four right sides in one pass over the factors. */
    public double[][] solveFour(double[][] right) {
        double[][] x = {permuted(right[0]), permuted(right[1]), permuted(right[2]), permuted(right[3])};
        double[] sums = new double[4];
        for (int i = 0; i < rows.length; i++) {
            Vectors.dotFour(rows[i], x, 0, i, sums);
            for (int side = 0; side < 4; side++) {
                x[side][i] -= sums[side];
            }
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            Vectors.dotFour(rows[i], x, i + 1, rows.length, sums);
            for (int side = 0; side < 4; side++) {
                x[side][i] = (x[side][i] - sums[side]) / rows[i][i];
            }
        }
        return x;
    }

    private double[] permuted(double[] right) {
        double[] x = new double[order.length];
        Arrays.setAll(x, i -> right[order[i]]);
        return x;
    }
}
