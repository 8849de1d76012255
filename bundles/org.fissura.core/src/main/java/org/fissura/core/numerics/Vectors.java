package org.fissura.core.numerics;

import java.util.Arrays;

/**
 * The inner loops of dense linear algebra. Each takes its terms in one order, so its bits are the same everywhere.
 *
 * <p>Java 17 turns a loop into vector instructions only if it is short and all its arrays have the same index. Math.fma is
 * avoided, since it is very slow on processors and virtual machines that lack the instruction.
 */
public final class Vectors {
    private Vectors() {}

    /** Over the length of the shorter. */
    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, Math.min(x.length, y.length));
    }

    /** The sum runs in four chains, since one would wait for each addition. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The products of one vector with four others. */
    public static void dotFour(double[] x, double[][] four, int from, int to, double[] sums) {
        double[] y0 = four[0];
        double[] y1 = four[1];
        double[] y2 = four[2];
        double[] y3 = four[3];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int i = from; i < to; i++) {
            double value = x[i];
            s0 += value * y0[i];
            s1 += value * y1[i];
            s2 += value * y2[i];
            s3 += value * y3[i];
        }
        sums[0] = s0;
        sums[1] = s1;
        sums[2] = s2;
        sums[3] = s3;
    }

    /** Adds a multiple of x to the start of y. */
    public static void add(double factor, double[] x, double[] y) {
        if (factor != 0) {
            add(factor, x, y, 0, x.length);
        }
    }

    public static void add(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /**
     * Takes from c the vectors k to k + 2, each times its entry of f, and likewise from d by g. With a fourth vector the
     * loop runs at less than half the speed.
     */
    public static void subtractThree(
            double[][] vectors, int k, double[] f, double[] g, double[] c, double[] d, int from, int to) {
        double[] a0 = vectors[k];
        double[] a1 = vectors[k + 1];
        double[] a2 = vectors[k + 2];
        double f0 = f[k];
        double f1 = f[k + 1];
        double f2 = f[k + 2];
        double g0 = g[k];
        double g1 = g[k + 1];
        double g2 = g[k + 2];
        for (int i = from; i < to; i++) {
            double x0 = a0[i];
            double x1 = a1[i];
            double x2 = a2[i];
            c[i] = c[i] - x0 * f0 - x1 * f1 - x2 * f2;
            d[i] = d[i] - x0 * g0 - x1 * g1 - x2 * g2;
        }
    }

    public static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }
}
