package org.fissura.exchange.internal.meshes;

import java.util.Arrays;
import org.fissura.exchange.internal.NumberedLines;

/**
 * The records of a .frd file, whose fields have fixed widths and may touch (Wittig, CalculiX GraphiX user's manual, Result
 * format).
 */
final class FrdRecords {
    private static final int KEY = 3;
    private static final int REAL = 12;

    private final NumberedLines lines;
    private final String part;

    /** Of the number of a node or an element. */
    private final int width;

    private String line = "";

    /** Starts the block under a heading, whose last columns give its format. */
    FrdRecords(NumberedLines lines, String heading, String part) {
        this.lines = lines;
        this.part = part;
        String format = columns(heading, 73, 75);
        width = switch (format) {
            case "", "0" -> 5;
            case "1" -> 10;
            case "2", "3" ->
                throw lines.fault(
                        "The results are binary. Ask for them with *NODE FILE and *EL FILE, in place of *NODE OUTPUT and *ELEMENT OUTPUT.");
            default -> throw lines.unexpected("the format 0 or 1", format);
        };
    }

    /** Counted from 0, without the column at the end. */
    static String columns(String text, int from, int to) {
        return text.substring(Math.min(from, text.length()), Math.min(to, text.length()))
                .strip();
    }

    /** Moves to the record of the next node or element, and says whether there is one. */
    boolean next() {
        line = lines.within(part);
        if (!line.startsWith(" -1") && !line.equals(" -3")) {
            throw lines.unexpected("a record that starts with -1 or -3", line);
        }
        return line.startsWith(" -1");
    }

    /** Moves to a record that must have this key, and returns it. */
    String expect(String key) {
        line = lines.within(part);
        if (!line.startsWith(key)) {
            throw lines.unexpected("a record that starts with" + key, line);
        }
        return line;
    }

    int number() {
        return lines.integer(columns(line, KEY, KEY + width));
    }

    /** One of the short fields after an element's number. */
    String property(int place) {
        return columns(line, KEY + width + 5 * place, KEY + width + 5 * place + 5);
    }

    /** The numbers after a node's number. A line of another length would be cut at the wrong columns. */
    double[] reals(int count) {
        int start = KEY + width;
        if (line.length() != start + REAL * count) {
            throw lines.unexpected(count + " numbers of " + REAL + " columns each", line);
        }
        double[] values = new double[count];
        Arrays.setAll(values, i -> lines.real(columns(line, start + REAL * i, start + REAL * (i + 1))));
        return values;
    }

    /** Reads the lines that list an element's nodes, and returns their indices. */
    int[] connections(int count, NumberedNodes nodes) {
        int[] joined = new int[count];
        int found = 0;
        while (found < count) {
            expect(" -2");
            for (int start = KEY; start < line.length(); start += width) {
                if (found == count || start + width > line.length()) {
                    throw lines.unexpected("an element of " + count + " nodes", line);
                }
                joined[found++] = nodes.index(lines.integer(columns(line, start, start + width)));
            }
        }
        return joined;
    }
}
