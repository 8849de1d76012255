package org.fissura.fem.internal.sparse;

import org.fissura.core.numerics.Vectors;

/** The dense loops of the factorisation and of its solves. Each column is an array of its own, as {@link Vectors} needs. */
final class Kernels {
    private Kernels() {}

    /** Over a range of rows, takes from each of the first targets j the sum of factors[j][k] columns[k], k < width. */
    static void subtract(
            double[][] columns, int width, double[][] factors, double[][] targets, int count, int from, int to) {
        int k = 0;
        for (; k + 3 <= width; k += 3) {
            for (int j = 0; j + 1 < count; j += 2) {
                Vectors.subtractThree(columns, k, factors[j], factors[j + 1], targets[j], targets[j + 1], from, to);
            }
        }
        for (; k < width; k++) {
            for (int j = 0; j + 1 < count; j += 2) {
                subtractOne(columns[k], factors[j][k], factors[j + 1][k], targets[j], targets[j + 1], from, to);
            }
        }
        if (count % 2 == 1) {
            for (k = 0; k < width; k++) {
                Vectors.add(-factors[count - 1][k], columns[k], targets[count - 1], from, to);
            }
        }
    }

    static void subtractOne(double[] a, double f, double g, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = a[i];
            c[i] -= x * f;
            d[i] -= x * g;
        }
    }

    /** Takes from c[k] the product of columns[k] with c over the rows below the panel's triangle; likewise for d. */
    static void subtractProducts(double[][] columns, double[] c, double[] d) {
        int width = columns.length;
        int k = 0;
        for (; k + 4 <= width; k += 4) {
            subtractFourProducts(columns, k, c, d);
        }
        for (; k < width; k++) {
            subtractProduct(columns[k], k, c, d, width, columns[k].length);
        }
    }

    private static void subtractFourProducts(double[][] columns, int k, double[] c, double[] d) {
        double[] a0 = columns[k];
        double[] a1 = columns[k + 1];
        double[] a2 = columns[k + 2];
        double[] a3 = columns[k + 3];
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double d0 = 0;
        double d1 = 0;
        double d2 = 0;
        double d3 = 0;
        for (int i = columns.length; i < a0.length; i++) {
            double x = c[i];
            double y = d[i];
            c0 += a0[i] * x;
            d0 += a0[i] * y;
            c1 += a1[i] * x;
            d1 += a1[i] * y;
            c2 += a2[i] * x;
            d2 += a2[i] * y;
            c3 += a3[i] * x;
            d3 += a3[i] * y;
        }
        c[k] -= c0;
        c[k + 1] -= c1;
        c[k + 2] -= c2;
        c[k + 3] -= c3;
        d[k] -= d0;
        d[k + 1] -= d1;
        d[k + 2] -= d2;
        d[k + 3] -= d3;
    }

    static void subtractProduct(double[] a, int k, double[] c, double[] d, int from, int to) {
        double first = 0;
        double second = 0;
        for (int i = from; i < to; i++) {
            first += a[i] * c[i];
            second += a[i] * d[i];
        }
        c[k] -= first;
        d[k] -= second;
    }

    static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }
}
