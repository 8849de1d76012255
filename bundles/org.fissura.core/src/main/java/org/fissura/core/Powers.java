package org.fissura.core;

/** Powers that have the same bits on every machine, and are quick for the exponents that engineers use most. */
public final class Powers {
    private Powers() {}

    public static double of(double base, double exponent) {
        if (exponent == 3) {
            return base * base * base;
        }
        if (exponent == 1) {
            return base;
        }
        if (exponent == 2) {
            return base * base;
        }
        return general(base, exponent);
    }

    private static double general(double base, double exponent) {
        int halves = (int) (2 * exponent);
        if (halves != 2 * exponent || halves < 1 || halves > 16) {
            return StrictMath.pow(base, exponent);
        }
        double result = halves % 2 == 0 ? 1 : Math.sqrt(base);
        for (int i = 0; i < halves / 2; i++) {
            result *= base;
        }
        return result;
    }
}
