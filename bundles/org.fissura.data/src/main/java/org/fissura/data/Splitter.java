package org.fissura.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Cuts lines into cells, with quotes as in RFC 4180.
 *
 * @param separator a character, or {@link #SPACES} or {@link #NONE}
 * @param numbered whether rows start like #12, which is then a specimen and no comment
 */
record Splitter(char separator, boolean numbered) {
    /** Any run of spaces and tabs. */
    static final char SPACES = ' ';

    /** For a file of one column. */
    static final char NONE = '\n';

    private static final int MOST_LINES_IN_CELL = 20;

    /** The lines after the one that is being cut. */
    @FunctionalInterface
    interface Ahead {
        /** The line at this distance, from 0; or null. */
        String line(int index) throws IOException;
    }

    /** The row that starts with this line. Its text has a line feed for each further line that it took. */
    Row row(long number, String line, Ahead ahead) throws IOException {
        if (isComment(line)) {
            return new Row(number, line, List.of());
        }
        List<String> cells = new ArrayList<>();
        String text = line;
        boolean quoted = false;
        int at = skipPadding(text, 0);
        while (cells.size() <= Row.MOST_COLUMNS) {
            int end = -1;
            if (text.startsWith("\"", at)) {
                text = withRestOfCell(text, at, ahead);
                end = quotedEnd(text, at);
            }
            if (end >= 0) {
                quoted = true;
                cells.add(Cells.trim(
                        text.substring(at + 1, closingQuote(text, at)).replace("\"\"", "\"")));
            } else {
                end = plainEnd(text, at);
                cells.add(unwrapped(Cells.trim(text.substring(at, end))));
            }
            if (end == text.length() || !isSeparator(text.charAt(end))) {
                break;
            }
            at = skipPadding(text, end + 1);
            if (separator == SPACES && (at == text.length() || startsComment(text, at))) {
                break;
            }
        }
        Row row = new Row(number, text, cells);
        // A lone "" is how pandas and Python's csv write a missing value in a single column.
        boolean empty = row.filled() == 0 && !(quoted && cells.size() == 1);
        return empty || isQuotedComment(row) ? new Row(number, text, List.of()) : row;
    }

    /** The cells of a line that stands alone. */
    List<String> cells(String line) {
        try {
            return row(0, line, index -> null).cells();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private boolean isComment(String line) {
        String text = Cells.trim(line);
        if (numbered && isNumbered(text)) {
            return false;
        }
        // A spreadsheet writes ##### for a date that is wider than its column.
        return text.equals("\f")
                || (Cells.commentSign(text, 0) > 0 && !(text.startsWith("###") && text.matches("#+[,;\t]-?\\d.*")));
    }

    /** A spreadsheet puts a comment in quotes if it holds a separator. */
    private static boolean isQuotedComment(Row row) {
        return row.text().startsWith("\"# ") && row.filled() == 1;
    }

    static boolean isNumbered(String line) {
        return line.length() > 1 && line.charAt(0) == '#' && Character.isDigit(line.charAt(1));
    }

    private boolean isSeparator(char c) {
        return c == separator || (separator == SPACES && c == '\t');
    }

    private int skipPadding(String text, int start) {
        int at = start;
        while (at < text.length()
                && Cells.isPadding(text.charAt(at))
                && (separator == SPACES || text.charAt(at) != separator)) {
            at++;
        }
        return at;
    }

    private int plainEnd(String text, int start) {
        int at = start;
        while (at < text.length() && !isSeparator(text.charAt(at)) && !startsComment(text, at)) {
            at++;
        }
        return at;
    }

    /** Whether a comment ends the row here. "Test #3", "load, # of cycles", "5 %" and "1.#INF" hold none. */
    private boolean startsComment(String text, int at) {
        int sign = Cells.commentSign(text, at);
        if (sign == 0 || at == 0) {
            return false;
        }
        int before = at - 1;
        while (before > 0 && Cells.isPadding(text.charAt(before))) {
            before--;
        }
        boolean afterNumber = Character.isDigit(text.charAt(before));
        boolean apart = before < at - 1;
        String rest = text.substring(at + sign, Math.min(text.length(), at + sign + 2));
        if (text.charAt(at) == '%') {
            return afterNumber && apart && rest.matches("\\p{L}.?| [\\p{L}\\d]");
        }
        boolean ownCell = separator != SPACES && text.substring(before, at).indexOf(separator) >= 0;
        if (apart && !ownCell && rest.matches(" \\S")) {
            return true;
        }
        return afterNumber && (apart || text.charAt(at) == '#') && !rest.matches("\\d.?");
    }

    private static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    /** Where the quoted cell ends, or -1 if its quote is only a character. */
    private int quotedEnd(String text, int opening) {
        int closing = closingQuote(text, opening);
        if (closing < 0) {
            return -1;
        }
        if (closing + 1 < text.length() && isSeparator(text.charAt(closing + 1))) {
            return closing + 1;
        }
        int end = skipPadding(text, closing + 1);
        return end == text.length() || isSeparator(text.charAt(end)) || Cells.commentSign(text, end) > 0 ? end : -1;
    }

    /** Adds the lines that a quoted cell runs over. A stray quote or a ditto mark must not swallow rows of data. */
    private String withRestOfCell(String text, int opening, Ahead ahead) throws IOException {
        if (closingQuote(text, opening) >= 0) {
            return text;
        }
        int taken = (int) text.chars().filter(c -> c == '\n').count();
        String joined = text;
        for (int i = taken; i < MOST_LINES_IN_CELL; i++) {
            String line = ahead.line(i);
            if (line == null || isRowLike(line, text)) {
                break;
            }
            joined = joined + "\n" + line;
            if (closingQuote(joined, opening) >= 0) {
                return quotedEnd(joined, opening) >= 0 ? joined : text;
            }
        }
        return text;
    }

    /** Whether the line has a number in a column where the first has one. */
    private boolean isRowLike(String line, String first) {
        BitSet numbers = new Row(0, line, cells(line.replace("\"", ""))).numbers();
        return numbers.intersects(new Row(0, first, cells(first.replace("\"", ""))).numbers());
    }

    /** Takes off single quotes, and the ="..." by which programs keep a spreadsheet from changing a value. */
    private static String unwrapped(String cell) {
        int last = cell.length() - 1;
        if (last > 0 && cell.charAt(0) == '\'' && cell.charAt(last) == '\'') {
            return Cells.trim(cell.substring(1, last));
        }
        return last > 1 && cell.startsWith("=\"") && cell.charAt(last) == '"' ? cell.substring(2, last) : cell;
    }

    String describe() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case SPACES -> "spaces";
            default -> "'" + separator + "'";
        };
    }
}
