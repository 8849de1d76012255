package org.fissura.verification;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** One comparison. A relative tolerance is a share of the expected value. */
record Row(
        String quantity,
        String kind,
        String source,
        double expected,
        double computed,
        double tolerance,
        boolean relative) {
    static final double NO_TOLERANCE = 0;
    private static final int DIGITS = 6;
    private static final int COMPUTED_CELL = 4;

    /** The difference is that of the printed numbers, so that a line can be checked by itself. */
    String line() {
        BigDecimal wanted = round(expected, DIGITS);
        BigDecimal found = round(computed, DIGITS);
        double gap = found.subtract(wanted).doubleValue();
        return String.join(
                " | ",
                "| " + quantity,
                kind,
                source,
                text(wanted),
                text(found),
                (gap > 0 ? "+" : "") + amount(relative ? gap / Math.abs(expected) : gap),
                tolerance == NO_TOLERANCE ? "None" : amount(tolerance));
    }

    /** Java lets the last bits differ between machines, so the computed value need not have the line's digits. */
    boolean agreesWith(String line) {
        double printed;
        try {
            printed = Double.parseDouble(line.split(" \\| ", -1)[COMPUTED_CELL]);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            return false;
        }
        double slack = Math.max(1e-4 * Math.abs(computed), 0.01 * tolerance * (relative ? Math.abs(expected) : 1));
        return Math.abs(printed - computed) <= slack
                && line.equals(new Row(quantity, kind, source, expected, printed, tolerance, relative).line());
    }

    private String amount(double value) {
        return relative && value != 0 ? text(round(100 * value, 2)) + " %" : text(round(value, 2));
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    private static String text(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -4 && exponent < DIGITS
                ? value.toPlainString()
                : String.format(
                        Locale.ROOT, "%se%d", value.movePointLeft(exponent).stripTrailingZeros(), exponent);
    }
}
