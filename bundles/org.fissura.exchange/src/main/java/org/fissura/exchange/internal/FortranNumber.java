package org.fissura.exchange.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as Fortran writes it, which may have D for E, or no letter before a signed exponent. */
public enum FortranNumber {
    /** In an input file, where a person may write 1.+5. */
    TYPED("\\d++"),
    /** In a program's output, where only an exponent of three digits loses its letter. */
    PRINTED("\\d{3}");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern pattern;

    FortranNumber(String bareExponent) {
        pattern = Pattern.compile(
                "([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdD]([+-]?\\d++)|([+-]" + bareExponent + "))?");
    }

    /** NaN if the text is anything but one number. */
    public double parse(String text) {
        Matcher parts = pattern.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return Double.parseDouble(exponent == null ? text : parts.group(1) + "e" + exponent);
    }
}
