package org.fissura.probability;

import java.util.stream.IntStream;

/**
 * The exponential function to two units in the last place, with the same bits on every machine. StrictMath's has that
 * virtue too, but would take most of the time of a lognormal sample.
 */
final class Exponent {
    private static final int BITS = 7;
    private static final int STEPS = 1 << BITS;
    private static final double[] POWERS_OF_TWO = IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.pow(2, i / (double) STEPS))
            .toArray();
    private static final double STEPS_PER_UNIT = STEPS / StrictMath.log(2);
    /** ln 2 in two parts, the first so short that its whole multiples are exact. */
    private static final double STEP_HEAD = 0x1.62e42fep-1 / STEPS;

    private static final double STEP_TAIL = 0x1.f473de6af278fp-30 / STEPS;
    /** Adding this leaves the nearest whole number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private Exponent() {}

    static double of(double x) {
        if (!(Math.abs(x) < 700)) {
            return StrictMath.exp(x);
        }
        double shifted = x * STEPS_PER_UNIT + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(shifted);
        double whole = shifted - ROUNDER;
        double rest = x - whole * STEP_HEAD - whole * STEP_TAIL;
        double square = rest * rest;
        double growth = rest + square * (0.5 + rest * (1.0 / 6)) + square * square * (1.0 / 24 + rest * (1.0 / 120));
        double power = POWERS_OF_TWO[steps & (STEPS - 1)];
        return (power + power * growth) * Double.longBitsToDouble((long) ((steps >> BITS) + 1023) << 52);
    }
}
