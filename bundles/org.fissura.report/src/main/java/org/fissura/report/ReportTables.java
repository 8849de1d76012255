package org.fissura.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Column;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Table;
import org.fissura.core.units.DisplayUnits;

/** Lays out the tables of a report so that they fit a page, and says what it leaves out. */
final class ReportTables {
    private static final String WHERE = ", in the folder that --out or Export Results writes.";

    private static final int MOST_ROWS = 60;

    private static final int MOST_ELEMENTS = 100;

    private static final int MOST_COLUMNS = 8;
    private static final int MOST_PARTS = 4;
    private static final int SIDE_BY_SIDE = 3;
    private static final int LONGEST_CELL = 1000;
    private static final int UNBROKEN_ROWS = 14;
    private static final int UNBROKEN_CELL = 14;
    private static final int UNBROKEN_WORD = 24;
    private static final int NARROW_CHARACTERS = 30;

    private final Html html;
    private final DisplayUnits units;

    ReportTables(Html html, DisplayUnits units) {
        this.html = html;
        this.units = units;
    }

    void listing(Inputs.Listing listing) {
        List<List<String>> rows = listing.rows().stream()
                .limit(MOST_ELEMENTS)
                .map(row -> row.stream().map(entry -> entry.display(units)).toList())
                .toList();

        List<String> headings = listing.headings();
        html.open("div", rows.size() <= UNBROKEN_ROWS ? "whole listing" : "listing")
                .element("h3", "", listing.title());
        if (headings.size() > MOST_COLUMNS || (rows.size() == 1 && headings.size() > 6)) {
            for (int start = 0; start < rows.size(); start += SIDE_BY_SIDE) {
                turned(headings, rows.subList(start, Math.min(rows.size(), start + SIDE_BY_SIDE)));
            }
        } else {
            html.open("div", rows.size() > UNBROKEN_ROWS && isNarrow(headings, rows) ? "narrow" : "");
            grid(headings, rows, column -> false);
            html.close("div");
        }
        if (rows.size() < listing.rows().size()) {
            html.paragraph(
                    "quiet",
                    "The first " + rows.size() + " of " + listing.rows().size()
                            + " are listed. The model file holds all.");
        }
        html.close("div");
    }

    /** Whether three parts of it fit side by side. */
    private static boolean isNarrow(List<String> headings, List<List<String>> rows) {
        return IntStream.range(0, headings.size())
                        .map(column -> 2
                                + Stream.concat(Stream.of(headings), rows.stream())
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow())
                        .sum()
                <= NARROW_CHARACTERS;
    }

    /** With a column for each element, where its values would not fit in a row. */
    private void turned(List<String> headings, List<List<String>> elements) {
        html.open("table", "pairs");
        for (int i = 0; i < headings.size(); i++) {
            html.open("tr", "").element("th", "", headings.get(i));
            for (List<String> element : elements) {
                cell(element.get(i), false);
            }
            html.close("tr");
        }
        html.close("table");
    }

    /** The files are where a results folder has each table whole. Bulk data are only named. */
    void tables(List<Table> tables, List<String> files) {
        List<String> bulk = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            if (table.detail()) {
                bulk.add(files.get(i) + " (" + table.rows() + (table.rows() == 1 ? " row)" : " rows)"));
            } else {
                table(table, files.get(i));
            }
        }
        if (!bulk.isEmpty()) {
            html.paragraph("quiet", "Not printed here: " + String.join(", ", bulk) + WHERE);
        }
    }

    private void table(Table table, String file) {
        int rows = Math.min(table.rows(), MOST_ROWS);
        List<List<Column>> parts = parts(table.columns());
        List<List<Column>> shown = new ArrayList<>(parts);
        if (parts.size() > MOST_PARTS) {
            shown.subList(MOST_PARTS - 1, parts.size() - 1).clear();
        }
        html.open("div", rows * shown.size() <= UNBROKEN_ROWS ? "whole" : "").element("h3", "", table.title());
        for (List<Column> part : shown) {
            List<List<String>> cells =
                    part.stream().map(column -> firstCells(column, rows, units)).toList();
            grid(
                    part.stream().map(column -> column.heading(units)).toList(),
                    IntStream.range(0, rows)
                            .mapToObj(row -> cells.stream()
                                    .map(column -> column.get(row))
                                    .toList())
                            .toList(),
                    column -> part.get(column) instanceof Column.Numeric);
        }
        long columns = shown.stream().flatMap(List::stream).distinct().count();
        String cut = (rows < table.rows() ? "The first " + rows + " of " + table.rows() + " rows are shown. " : "")
                + (shown.size() < parts.size()
                        ? columns + " of " + table.columns().size() + " columns are shown. "
                        : "");
        html.paragraph("quiet", cut.isEmpty() ? "" : cut + "The whole table is " + file + WHERE)
                .close("div");
    }

    /** Without writing out the rest of a long column. */
    static List<String> firstCells(Column column, int rows, DisplayUnits units) {
        return column instanceof Column.Numeric numeric
                ? IntStream.range(0, rows).mapToObj(numeric.cells(units)).toList()
                : column.display(units).subList(0, rows);
    }

    /** Splits a wide table. Each part starts with the columns that name the rows. */
    private static List<List<Column>> parts(List<Column> columns) {
        int naming = Math.max(1, (int) columns.stream()
                .limit(3)
                .takeWhile(Column.Words.class::isInstance)
                .count());
        List<List<Column>> parts = new ArrayList<>();
        for (int start = naming; start < columns.size() || parts.isEmpty(); start += MOST_COLUMNS - naming) {
            List<Column> part = new ArrayList<>(columns.subList(0, naming));
            part.addAll(columns.subList(start, Math.min(columns.size(), start + MOST_COLUMNS - naming)));
            parts.add(part);
        }
        return parts;
    }

    private void grid(List<String> headings, List<List<String>> rows, IntPredicate numeric) {
        html.open("table", "").open("thead", "").open("tr", "");
        for (int i = 0; i < headings.size(); i++) {
            html.element(
                    "th", hasLongWord(headings.get(i)) ? "long" : numeric.test(i) ? "number" : "", headings.get(i));
        }
        html.close("tr").close("thead").open("tbody", "");
        for (List<String> row : rows) {
            html.open("tr", "");
            for (int i = 0; i < row.size(); i++) {
                cell(row.get(i), numeric.test(i));
            }
            html.close("tr");
        }
        html.close("tbody").close("table");
    }

    /** A number stays on one line with its unit, and only a very long word is broken. */
    private void cell(String text, boolean numeric) {
        int length = text.codePointCount(0, text.length());
        String kept = length <= LONGEST_CELL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "\u2026 (" + length
                        + " characters in all)";
        html.element(
                "td", numeric ? "number" : hasLongWord(kept) ? "long" : length <= UNBROKEN_CELL ? "short" : "", kept);
    }

    private static boolean hasLongWord(String text) {
        return Arrays.stream(text.split(" ", -1)).anyMatch(word -> word.length() > UNBROKEN_WORD);
    }
}
