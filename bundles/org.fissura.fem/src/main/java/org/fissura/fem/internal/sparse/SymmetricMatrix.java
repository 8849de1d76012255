package org.fissura.fem.internal.sparse;

import java.util.Arrays;

/** A sparse symmetric matrix: its lower triangle with the diagonal, by columns, with rising rows. */
public final class SymmetricMatrix {
    final int[] columnStarts;
    final int[] rows;
    final double[] values;

    /** The arrays are not copied, so matrices may share a pattern. */
    public SymmetricMatrix(int[] columnStarts, int[] rows, double[] values) {
        this.columnStarts = columnStarts;
        this.rows = rows;
        this.values = values;
    }

    public int size() {
        return columnStarts.length - 1;
    }

    /** Sets y to this matrix times x, which must be another array. */
    public void multiply(double[] x, double[] y) {
        Arrays.fill(y, 0, size(), 0);
        for (int column = 0; column < size(); column++) {
            int entry = columnStarts[column];
            int end = columnStarts[column + 1];
            double factor = x[column];
            double sum = 0;
            if (entry < end && rows[entry] == column) {
                sum = values[entry++] * factor;
            }
            for (; entry < end; entry++) {
                int row = rows[entry];
                y[row] += values[entry] * factor;
                sum += values[entry] * x[row];
            }
            y[column] += sum;
        }
    }

    /**
     * The most that rounding each entry by a share u moves x' A x, which is u |x|' |A| |x|. No residual shows this, since
     * the rounded matrix is all that there is to compare with.
     */
    public double roundingOfForm(double[] x) {
        double sum = 0;
        for (int column = 0; column < size(); column++) {
            for (int entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++) {
                sum += (rows[entry] == column ? 1 : 2) * Math.abs(values[entry] * x[rows[entry]] * x[column]);
            }
        }
        return Math.ulp(0.5) * sum;
    }

    double diagonal(int column) {
        int first = columnStarts[column];
        return first < columnStarts[column + 1] && rows[first] == column ? values[first] : 0;
    }

    /** This matrix plus a multiple of another with the same pattern. */
    SymmetricMatrix plus(double factor, SymmetricMatrix other) {
        double[] sum = new double[columnStarts[size()]];
        Arrays.setAll(sum, entry -> values[entry] + factor * other.values[entry]);
        return new SymmetricMatrix(columnStarts, rows, sum);
    }
}
