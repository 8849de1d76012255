package org.fissura.crack.geometry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fissura.core.Internal;
import org.fissura.crack.Geometry;

/**
 * A factor as any function of the size. It holds up to the largest size, or to where it stops being a positive number, as a
 * formula does at the far side of its part. SI.
 *
 * @param largestSize may be infinite
 */
public record FactorFunction(Factor kind, DoubleUnaryOperator factor, double largestSize) implements Geometry {
    /** How far ahead, as a share of the size, the end of the function is looked for. */
    private static final double AHEAD = 1e-3;

    public FactorFunction {
        Plates.requirePositive(largestSize, 1);
    }

    /** Whether the function gives a positive number at this size. */
    @Internal
    public boolean holdsAt(double a) {
        double value = factor.applyAsDouble(a);
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }

    @Override
    public double intensity(int tip, double a, double c) {
        double value = factor.applyAsDouble(Math.min(a, largestSize));
        return kind.intensity(value >= 0 ? value : Double.NaN, a);
    }

    @Override
    public double validity(double a, double c) {
        return Math.min(1 - a / largestSize, toItsEnd(a));
    }

    /** 1 until the end of the function is near, from where it falls to zero just short of that end. */
    private double toItsEnd(double a) {
        double good = a;
        double bad = a * (1 + AHEAD);
        if (holdsAt(bad)) {
            return 1;
        } else if (!holdsAt(good)) {
            return -1;
        }
        while (bad - good > 2 * Math.ulp(bad)) {
            double middle = (good + bad) / 2;
            if (holdsAt(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return (good / a - 1) / AHEAD - 1e-4;
    }

    @Override
    public Optional<String> doubt(double a, double c) {
        return a > Plates.AT_LIMIT * largestSize
                ? Optional.of("K is known up to the largest size that the geometry states.")
                : Plates.doubt(
                        toItsEnd(a) < 1e-3, "Beyond that size, the geometry's formula gives no positive number.");
    }
}
