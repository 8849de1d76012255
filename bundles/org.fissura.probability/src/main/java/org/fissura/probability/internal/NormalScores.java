package org.fissura.probability.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.probability.StandardNormal;

/** Expectations of a function of one standard normal variable, by the trapezoidal rule on a fine grid. */
public final class NormalScores {
    private static final double STEP = 1.0 / 128;
    private static final int HALF = 14 * 128;

    private final double[] values = new double[2 * HALF + 1];
    private final double mean;
    private final double deviation;

    public NormalScores(DoubleUnaryOperator function) {
        Arrays.setAll(values, i -> function.applyAsDouble(score(i)));
        mean = expect(i -> values[i]);
        deviation = Math.sqrt(centralMoment(2));
    }

    private static double score(int index) {
        return (index - HALF) * STEP;
    }

    private double expect(IntToDoubleFunction term) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> term.applyAsDouble(i) * StandardNormal.density(score(i)) * STEP)
                .sum();
    }

    public double mean() {
        return mean;
    }

    public double centralMoment(int order) {
        return expect(i -> StrictMath.pow(values[i] - mean, order));
    }

    /** The coefficients of the standardised function in the orthonormal Hermite polynomials of degree 1 and up. */
    double[] hermite(int terms) {
        double[] coefficients = new double[terms];
        for (int i = 0; i < values.length; i++) {
            double z = score(i);
            double weight = (values[i] - mean) / deviation * StandardNormal.density(z) * STEP;
            double previous = 1;
            double current = z;
            for (int degree = 1; degree <= terms; degree++) {
                coefficients[degree - 1] += weight * current;
                double next = (z * current - Math.sqrt(degree) * previous) / Math.sqrt(degree + 1.0);
                previous = current;
                current = next;
            }
        }
        return coefficients;
    }

    /** The correlation with another function of the same variable, or of its negative. */
    double correlation(NormalScores other, boolean opposed) {
        return expect(i -> (values[i] - mean) * (other.values[opposed ? 2 * HALF - i : i] - other.mean))
                / (deviation * other.deviation);
    }
}
