package org.fissura.probability;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of a normal score, as cubics through exact values and slopes. The library inverts the gamma and beta
 * distributions by a search that is hundreds of times slower than a sample should be.
 */
final class ScoreTable {
    private static final int PER_UNIT = 64;
    private static final int HALF = 9 * PER_UNIT;

    private final DoubleUnaryOperator exact;
    private final DoubleUnaryOperator density;
    private volatile double[][] table;

    /** The density is that of the function's value. */
    ScoreTable(DoubleUnaryOperator exact, DoubleUnaryOperator density) {
        this.exact = exact;
        this.density = density;
    }

    double at(double z) {
        double position = z * PER_UNIT + HALF;
        if (position >= 0 && position < 2 * HALF) {
            double[][] known = table == null ? fill() : table;
            double[] values = known[0];
            double[] slopes = known[1];
            int i = (int) position;
            double t = position - i;
            double rise = values[i + 1] - values[i];
            double value = values[i]
                    + t
                            * (slopes[i]
                                    + t
                                            * (3 * rise
                                                    - 2 * slopes[i]
                                                    - slopes[i + 1]
                                                    + t * (slopes[i] + slopes[i + 1] - 2 * rise)));
            if (Double.isFinite(value)) {
                return value;
            }
        }
        return exact.applyAsDouble(z);
    }

    private synchronized double[][] fill() {
        if (table == null) {
            double[][] made = new double[2][2 * HALF + 1];
            for (int i = 0; i <= 2 * HALF; i++) {
                double z = (i - HALF) / (double) PER_UNIT;
                made[0][i] = exact.applyAsDouble(z);
                double slope = StandardNormal.density(z) / density.applyAsDouble(made[0][i]) / PER_UNIT;
                made[1][i] = slope > 0 ? slope : Double.NaN;
            }
            table = made;
        }
        return table;
    }
}
