package org.fissura.report;

import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Table;
import org.fissura.core.results.Text;
import org.fissura.core.units.DisplayUnits;

/** Writes a run for the terminal. */
public final class TextSummary {
    private static final int MOST_ROWS = 60;

    private TextSummary() {}

    public static String of(Run run, DisplayUnits units) {
        StringBuilder text = new StringBuilder(run.title()).append('\n');
        for (Outcome outcome : run.outcomes()) {
            Results results = outcome.results();
            text.append('\n')
                    .append(outcome.analysis())
                    .append(" (")
                    .append(Numbers.format(outcome.seconds(), 2))
                    .append(" s)\n");
            outcome.failure().ifPresent(failure -> text.append("  No answer.\n"));
            int width = Stream.concat(
                            results.scalars().stream().map(Scalar::label),
                            results.texts().stream().map(Text::label))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            results.scalars().forEach(scalar -> text.append(line(scalar.label(), width, scalar.display(units))));
            results.texts().forEach(words -> text.append(line(words.label(), width, words.display(units))));
            results.tables().stream().filter(table -> !table.detail()).forEach(table -> table(table, units, text));
        }
        return text.toString();
    }

    private static String line(String label, int width, String value) {
        return "  " + label + " ".repeat(width - label.length() + 2) + value + "\n";
    }

    private static void table(Table table, DisplayUnits units, StringBuilder text) {
        text.append("\n  ").append(table.title()).append('\n');
        int rows = Math.min(table.rows(), MOST_ROWS);
        StringBuilder[] lines =
                Stream.generate(() -> new StringBuilder("  ")).limit(rows + 1L).toArray(StringBuilder[]::new);
        for (Column column : table.columns()) {
            List<String> cells = Stream.concat(
                            Stream.of(column.heading(units)), ReportTables.firstCells(column, rows, units).stream())
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int row = 0; row <= rows; row++) {
                String gap = " ".repeat(width - cells.get(row).length());
                lines[row]
                        .append("  ")
                        .append(column instanceof Column.Numeric ? gap + cells.get(row) : cells.get(row) + gap);
            }
        }
        for (StringBuilder line : lines) {
            text.append(line.toString().stripTrailing()).append('\n');
        }
        if (rows < table.rows()) {
            text.append("    ... and ").append(table.rows() - rows).append(" more rows; --out DIR writes them all.\n");
        }
    }
}
