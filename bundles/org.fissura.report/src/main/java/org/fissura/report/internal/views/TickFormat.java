package org.fissura.report.internal.views;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import org.fissura.core.Numbers;

/** Writes the numbers of an axis briefly, and the same in every locale. */
final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;

    static String label(double value) {
        double size = Math.abs(value);
        if (size < 1e6 || size >= 1e9) {
            return Numbers.format(value, 8);
        }
        int exponent = (int) Math.log10(size);
        return Numbers.format(value / Math.pow(10, exponent), 8) + "e" + exponent;
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
        return text.append(label(number));
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
        return text.append(label((double) number));
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
    }
}
