package org.fissura.data;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the text of a cell may be, other than a number. */
final class Cells {
    private static final Pattern SHEET_ERROR =
            Pattern.compile("#(?:N/A|N/D|NV|NA|NAN|NULL!|DIV/0!|NAME\\?|[A-Z\u00a1\u00bf]{3,12}[!?])(?=$|[\\s,;|\"])");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[-+\u2212]?(?:nan|inf|infinity|\u221e|n/?a|n\\.a\\.|null|none|nil|missing|invalid|err|error|err:\\d+"
                    + "|overload|overflow|over|ovl|ovf|ol|true|false|\\?+|\\*+|#+|-{1,2}|\u2013|\u2014|\\.|=.+)");
    private static final Pattern SPOILT = Pattern.compile("[^\\p{L}\\d]{0,3}\\d.*|.{0,2}[.,]\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{3,}");

    /** So many words tell what a cell is. */
    private static final int MOST_WORDS = 20;

    /** Java takes quadratic time to put a long text of some letters into lower case. */
    private static final int LONGEST_KEY = 1000;

    private Cells() {}

    static boolean isPadding(char c) {
        return c == ' '
                || c == '\t'
                || c == 0x1a // The end mark of DOS.
                || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The length of the comment sign at this position, or 0. A spreadsheet's #N/A is a value, and no comment. */
    static int commentSign(String text, int at) {
        if (at >= text.length()) {
            return 0;
        }
        return switch (text.charAt(at)) {
            case '#' -> SHEET_ERROR.matcher(text).region(at, text.length()).lookingAt() ? 0 : 1;
            case '%', '!' -> 1;
            case '/' -> text.startsWith("//", at) ? 2 : 0;
            default -> 0;
        };
    }

    /** Whether the cell is what programs write for a value that they do not have. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches() || SHEET_ERROR.matcher(cell).matches();
    }

    /** Whether the cell is a number, or stands where one was meant: 1.2.3, 12 MPa, O.5 or NaN. */
    static boolean isValue(String cell) {
        if (NumberStyle.isNumber(cell) || isMissing(cell)) {
            return true;
        }
        return SPOILT.matcher(cell).matches()
                && LONG_WORD
                        .matcher(cell)
                        .results()
                        .limit(MOST_WORDS)
                        .allMatch(word -> UnitWords.isUnit(word.group()) || isMissing(word.group()));
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    /** A name or word without its case, spaces and hyphens. */
    static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < text.length() && key.length() < LONGEST_KEY; i++) {
            char c = text.charAt(i);
            if (!isPadding(c) && !Character.isWhitespace(c) && c != '_' && c != '-') {
                key.append(c);
            }
        }
        return Normalizer.normalize(key, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
