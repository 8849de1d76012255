package org.fissura.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fissura.core.results.Column;
import org.fissura.core.results.Table;

/** Writes a table as CSV, in SI units with every digit. */
public final class TableCsv {
    /**
     * Where a spreadsheet may see a formula start: at the start of a cell, or after what some take to end one. It looks past
     * spaces, quotes and invisible characters, and takes the full-width signs too.
     */
    private static final Pattern FORMULA = Pattern.compile(
            "^(?=[\\t\\r\\n])|(?:^|(?<=[;\\t\\r\\n]))(?=[\\p{Z}\\p{Cc}\\p{Cf}\"&&[^\\t\\r\\n]]*+[-=+@\\uff0d\\uff1d\\uff0b\\uff20])");

    private TableCsv() {}

    public static String of(Table table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(table.columns().stream()
                    .map(column -> harmless(column.name()))
                    .toList());
            for (int row = 0; row < table.rows(); row++) {
                List<String> cells = new ArrayList<>();
                for (Column column : table.columns()) {
                    cells.add(
                            column instanceof Column.Numeric numeric
                                    ? exact(numeric.values().get(row))
                                    : harmless(column.display().get(row)));
                }
                csv.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static String exact(double value) {
        return Double.isNaN(value)
                ? ""
                : value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString((long) value)
                        : Double.toString(value);
    }

    /** An apostrophe makes a spreadsheet take what follows as text. */
    private static String harmless(String text) {
        return FORMULA.matcher(text).replaceAll("'");
    }
}
