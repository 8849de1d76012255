package org.fissura.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Six significant digits. */
    public static String format(double value) {
        return format(value, 6);
    }

    /** Rounds to the significant digits, but keeps all whole digits of a number below a thousand million. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        if (size >= Math.pow(10, digits) && size < 1e9) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        if (size == 0 || (size >= 1e-4 && size < 1e9)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
