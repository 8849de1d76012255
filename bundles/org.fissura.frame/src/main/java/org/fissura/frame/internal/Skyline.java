package org.fissura.frame.internal;

/** A symmetric matrix stored by rows from each row's first entry, factorised in place as L D L^T. */
final class Skyline {
    /** The entries, and a spare slot at the end for those of held freedoms. */
    final double[] values;

    private final int[] first;
    /** Entry (i, j) is at base[i] + j. */
    private final int[] base;

    private final double[] inversePivots;

    Skyline(int[] firstColumn) {
        first = firstColumn;
        base = new int[first.length];
        inversePivots = new double[first.length];
        int size = 0;
        for (int i = 0; i < first.length; i++) {
            base[i] = size - first[i];
            size = Math.addExact(size, i - first[i] + 1);
        }
        values = new double[size + 1];
    }

    int address(int i, int j) {
        int row = Math.max(i, j);
        return row == first.length ? values.length - 1 : base[row] + Math.min(i, j);
    }

    /** Returns the first row whose pivot is no more than this share of its diagonal entry, or -1 for success. */
    int factorise(double leastShare) {
        double[] a = values;
        for (int i = 0; i < first.length; i++) {
            int row = base[i];
            int start = first[i];
            for (int j = start + 1; j < i; j++) {
                int other = base[j];
                double sum = a[row + j];
                for (int k = Math.max(start, first[j]); k < j; k++) {
                    sum -= a[row + k] * a[other + k];
                }
                a[row + j] = sum;
            }
            double pivot = a[row + i];
            for (int j = start; j < i; j++) {
                double multiplier = a[row + j] * inversePivots[j];
                pivot -= a[row + j] * multiplier;
                a[row + j] = multiplier;
            }
            if (!(pivot > leastShare * a[row + i])) {
                return i;
            }
            inversePivots[i] = 1 / pivot;
        }
        return -1;
    }

    /** Solves in place, and sets the spare slot after the last equation to zero. */
    void solve(double[] x) {
        double[] a = values;
        int size = first.length;
        for (int i = 1; i < size; i++) {
            int row = base[i];
            double sum = x[i];
            for (int k = first[i]; k < i; k++) {
                sum -= a[row + k] * x[k];
            }
            x[i] = sum;
        }
        for (int i = 0; i < size; i++) {
            x[i] *= inversePivots[i];
        }
        for (int i = size - 1; i > 0; i--) {
            int row = base[i];
            double known = x[i];
            for (int k = first[i]; k < i; k++) {
                x[k] -= a[row + k] * known;
            }
        }
        x[size] = 0;
    }
}
