package org.fissura.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cuts a row or a comment into headings, which people part less strictly than their data. */
final class HeaderCells {
    private final Source source;
    private final List<Row> rows;
    private final Body body;

    HeaderCells(Source source, Body body) {
        this.source = source;
        this.rows = source.sample();
        this.body = body;
    }

    List<String> commentCells(Row row) {
        String text = Cells.trim(row.text()).replaceFirst("^(?:[#%!]+|//+) *", "");
        if (!row.isBlank()) {
            return List.of();
        }
        List<String> cells = source.splitter().cells(text);
        for (char other : new char[] {'\t', ',', Splitter.SPACES}) {
            if (body.filled() > 1
                    && (cells.size() != body.filled() || cells.get(0).endsWith(","))) {
                List<String> again = new Splitter(other, false).cells(text);
                again = other == Splitter.SPACES ? withUnitsJoined(again) : again;
                cells = again.size() == body.filled() ? again : cells;
            }
        }
        return cells;
    }

    /** The cells of a row as a header, in which spaces may also stand within a heading. */
    List<String> cellsOf(Row row) {
        List<String> cells = row.cells();
        if (source.splitter().separator() == Splitter.SPACES) {
            List<String> wide = List.of(Cells.trim(row.text()).split("\\s{2,}|\t", -1));
            List<String> joined = withUnitsJoined(cells);
            if (cells.size() != body.cells()
                    && wide.size() == body.cells()
                    && !row.text().contains("\"")) {
                return wide;
            }
            cells = joined.size() == 1 && cells.size() == body.cells() ? cells : joined;
        }
        return cells.size() == body.filled() - 1 && hasRowNames() ? afterEmptyName(cells) : cells;
    }

    /** R's write.table numbers the rows in quotes, and gives that column no heading. */
    private boolean hasRowNames() {
        return rows.get(body.first()).text().matches("(?s)\"\\d+\".*");
    }

    static List<String> afterEmptyName(List<String> cells) {
        return Stream.concat(Stream.of(""), cells.stream()).toList();
    }

    private static List<String> withUnitsJoined(List<String> words) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            String last =
                    cells.isEmpty() || cells.get(cells.size() - 1).length() > 200 ? "" : cells.get(cells.size() - 1);
            boolean open = last.endsWith(" /") || last.matches(".*(?:\\[[^]]*|\\([^)]*)");
            boolean unit = word.matches("[\\[(].*|/.*") && !last.matches(".*[])]");
            if (!last.isEmpty() && (open || unit)) {
                cells.set(cells.size() - 1, last + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }
}
