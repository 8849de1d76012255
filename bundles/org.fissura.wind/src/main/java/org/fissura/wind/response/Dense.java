package org.fissura.wind.response;

import org.fissura.core.numerics.Vectors;

/** Kernels on small dense matrices. A symmetric one is packed: row i and column j, no more than i, lie at i (i + 1) / 2 + j. */
final class Dense {
    private Dense() {}

    /** The entries of a packed matrix of this size, and so also where that row starts in a larger one. */
    static int triangle(int size) {
        return (int) ((long) size * (size + 1) / 2);
    }

    /** Over the length of the first. */
    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** x' A x. */
    static double form(double[] packed, double[] x) {
        double sum = 0;
        int at = 0;
        for (int i = 0; i < x.length; i++) {
            double row = 0;
            for (int j = 0; j < i; j++) {
                row += packed[at + j] * x[j];
            }
            sum += x[i] * (2 * row + packed[at + i] * x[i]);
            at += i + 1;
        }
        return sum;
    }

    /** The part of x' A x that comes from the diagonal, which sets the size of its rounding. */
    static double diagonalForm(double[] packed, double[] x) {
        double sum = 0;
        for (int i = 0, at = 0; i < x.length; i++, at += i + 1) {
            sum += packed[at] * x[i] * x[i];
        }
        return sum;
    }

    /** X L, where L is the lower triangle of A with half its diagonal, so that A = L + L'. */
    static double[][] timesLower(double[][] rows, double[] packed, int size) {
        double[][] product = new double[rows.length][size];
        double[] line = new double[size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(packed, triangle(i), line, 0, i + 1);
            line[i] /= 2;
            for (int row = 0; row < rows.length; row++) {
                double factor = rows[row][i];
                double[] sum = product[row];
                for (int j = 0; j <= i; j++) {
                    sum[j] += factor * line[j];
                }
            }
        }
        return product;
    }

    /** X A. */
    static double[][] times(double[][] rows, double[] packed, int size) {
        double[][] product = timesLower(rows, packed, size);
        for (int i = 0; i < size; i++) {
            int at = triangle(i);
            for (int row = 0; row < rows.length; row++) {
                double[] x = rows[row];
                double sum = packed[at + i] * x[i] / 2;
                for (int j = 0; j < i; j++) {
                    sum += packed[at + j] * x[j];
                }
                product[row][i] += sum;
            }
        }
        return product;
    }

    /** X Y. */
    static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                if (left[i][k] != 0) {
                    Vectors.add(left[i][k], right[k], product[i]);
                }
            }
        }
        return product;
    }

    /** X A X', packed. */
    static double[] project(double[][] rows, double[] packed) {
        double[][] half = timesLower(rows, packed, rows[0].length);
        double[] result = new double[triangle(rows.length)];
        for (int i = 0, at = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                result[at++] = dot(half[i], rows[j]) + dot(half[j], rows[i]);
            }
        }
        return result;
    }
}
