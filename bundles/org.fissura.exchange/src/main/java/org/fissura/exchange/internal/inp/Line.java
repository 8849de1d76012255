package org.fissura.exchange.internal.inp;

import java.util.Arrays;
import java.util.Locale;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.exchange.internal.FortranNumber;
import org.fissura.exchange.internal.NumberedLines;

/** A line of a deck, as fields between commas. Fields beyond its end are blank. */
final class Line {

    private static final int LONGEST_MESSAGE = 800;

    private final String source;
    private final int number;
    private final String text;
    /** Where each field ends. A large deck has millions of fields, which would fill the heap as texts. */
    private final int[] ends;

    Line(String source, int number, String text) {
        this.source = source;
        this.number = number;
        this.text = text;
        boolean quoted = false;
        int[] found = new int[text.length() + 1];
        int count = 0;
        int size = 0;
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            quoted ^= sign == '"';
            if (!quoted && sign == ',') {
                found[count++] = at;
            } else if (!Character.isWhitespace(sign)) {
                size = count + 1;
            }
        }
        found[count] = text.length();
        ends = Arrays.copyOf(found, size);
    }

    /** Names and keywords mean the same in any letter case and spacing. */
    static String plain(String text) {
        return text.replace(" ", "").replace("\t", "").replace("\"", "").toUpperCase(Locale.ROOT);
    }

    static boolean isWhole(String text) {
        int start = text.startsWith("+") ? 1 : 0;
        for (int at = start; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return text.length() > start;
    }

    Line followedBy(String more) {
        return new Line(source, number, text + more);
    }

    String text() {
        return text;
    }

    int size() {
        return ends.length;
    }

    String field(int index) {
        return index < ends.length
                ? text.substring(index == 0 ? 0 : ends[index - 1] + 1, ends[index])
                        .strip()
                : "";
    }

    String name(int index) {
        return plain(field(index));
    }

    boolean has(int index) {
        return !field(index).isEmpty();
    }

    int whole(int index, String what) {
        return whole(field(index), what);
    }

    int whole(String field, String what) {
        if (!isWhole(field)) {
            throw unexpected(field, what + ", a whole number");
        }
        try {
            return Integer.parseInt(field);
        } catch (NumberFormatException e) {
            throw error("The number " + field + " is too large. Keep it below 2147483648.");
        }
    }

    double number(int index, String what) {
        return number(field(index), what);
    }

    double number(String field, String what) {
        double value = FortranNumber.TYPED.parse(field);
        if (Double.isNaN(value)) {
            throw unexpected(field, what + ", a number");
        }
        if (Math.abs(value) > NumberedLines.LARGEST_NUMBER) {
            throw error("The number " + field + " is too large for " + what + ". Keep it below 1e50.");
        }
        return value;
    }

    double numberOr(int index, String what, double blank) {
        return has(index) ? number(index, what) : blank;
    }

    double positive(int index, String what) {
        double value = number(index, what);
        if (value <= 0) {
            throw error("Give a value above zero for " + what + ", not " + field(index) + ".");
        }
        if (value < 1 / NumberedLines.LARGEST_NUMBER) {
            throw error("The number " + field(index) + " is too small for " + what + ". Keep it above 1e-50.");
        }
        return value;
    }

    /** A deck counts freedoms from 1, and the result from 0. */
    int freedom(int index) {
        int freedom = whole(index, "a degree of freedom");
        if (freedom < 1 || freedom > 6) {
            throw error("Degree of freedom " + freedom
                    + " is not supported. Use 1 to 3 for movements and 4 to 6 for rotations.");
        }
        return freedom - 1;
    }

    void atMost(int count, String what) {
        if (size() > count) {
            throw error("This line has " + size() + " entries, but only " + what
                    + " can be read here. Remove the rest, and write decimals with a point.");
        }
    }

    Place place() {
        return Place.in(source, number);
    }

    /** The message may quote a damaged line, of any length. */
    InputException error(String message) {
        String shown = message.length() <= LONGEST_MESSAGE
                ? message
                : message.substring(0, LONGEST_MESSAGE / 4) + " ... "
                        + message.substring(message.length() - LONGEST_MESSAGE / 4);
        return new InputException(place(), shown.replace('\t', ' ').replaceAll("\\p{Cc}", "?"));
    }

    private InputException unexpected(String field, String what) {
        if (field.isEmpty()) {
            return error("This line lacks " + what + ". Complete it, or check whether the file is cut short.");
        }
        String shown = field.length() > 40 ? field.substring(0, 40) + "..." : field;
        return error("Expected " + what + ", but found '" + shown + "'. Correct it; commas separate the entries.");
    }
}
