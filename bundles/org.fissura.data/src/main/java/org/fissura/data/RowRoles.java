package org.fissura.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a row above the data looks like: names, units, a rule or damaged data. Indices are those of the sample. */
final class RowRoles {
    private static final Pattern RULE = Pattern.compile("[-=_+|:,;\\s]*+");
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(?:stress|strain|load|force|moment|value|signal|time|cycle|life|amplitude|range|sigma|frequency|psd)(?:e?s)?");

    private final Source source;
    private final List<Row> rows;
    private final Body body;
    private final HeaderCells cutter;

    RowRoles(Source source, Body body, HeaderCells cutter) {
        this.source = source;
        this.rows = source.sample();
        this.body = body;
        this.cutter = cutter;
    }

    /** The nearest row above that has cells and is no line of dashes, or -1. */
    int above(int index) {
        int at = index - 1;
        while (at >= 0 && (rows.get(at).isBlank() || isRule(rows.get(at)))) {
            at--;
        }
        return at;
    }

    static boolean isRule(Row row) {
        String text = row.text();
        return (text.contains("---") || text.contains("===") || text.contains("___"))
                && RULE.matcher(text).matches();
    }

    /** The data is so far taken to begin at the start. */
    boolean isDamagedData(int index, int start) {
        Row row = rows.get(index);
        if (isUnits(index) || hasNumbersAsNames(index)) {
            return false;
        }
        if (row.filled() == 0) {
            return true;
        }
        if (isProse(row)) {
            return false;
        }
        if (body.hasValue(row) || (!body.fits(row) && Cells.isValue(row.cell(0)))) {
            return true;
        }
        int upper = above(index);
        if (upper < 0 || !isNames(rows.get(upper))) {
            return false;
        }
        // Words under a full header: a row without its numbers, unless they are the better header.
        return !isNames(row)
                || (follows(index, upper, start)
                        && rows.get(upper).filled() >= row.filled()
                        && namesQuantity(rows.get(upper))
                        && !namesQuantity(row)
                        && !isThirdHeaderRow(index));
    }

    /** Whether no empty line parts the two rows, as one often does a preamble from its table. */
    boolean follows(int index, int upper, int start) {
        return rows.get(index).line() == rows.get(upper).line() + 1
                || rows.get(start).line() > rows.get(index).line() + 1;
    }

    /** A title with a number in it, such as "Test 12 of May", which spaces have cut up. */
    private boolean isProse(Row row) {
        return source.splitter().separator() == Splitter.SPACES
                && row.cells().size() != body.cells()
                && body.numeric().get(0)
                && !Cells.isValue(row.cell(0))
                && row.cells().stream().filter(Cells::isValue).count() * 2
                        <= row.cells().size();
    }

    /** Some loggers say under the units how each channel was sampled. */
    boolean isThirdHeaderRow(int index) {
        return body.filled() > 1 && above(index) >= 0 && isUnits(above(index)) && isNames(rows.get(index));
    }

    boolean isUnits(int index) {
        Row row = rows.get(index);
        int upper = above(index);
        return upper >= 0
                && UnitWords.isUnitsRow(
                        body.numeric().stream().mapToObj(row::cell).toList())
                && !(Cells.hasDigit(row.cell(0)) && !body.numeric().get(0))
                && isNames(rows.get(upper));
    }

    boolean isNames(Row row) {
        List<String> cells = cutter.cellsOf(row);
        Row cut = new Row(row.line(), row.text(), cells);
        long named = body.numeric().stream().filter(i -> !cut.cell(i).isEmpty()).count();
        boolean title =
                body.numeric().cardinality() > 1 && named < 2 && !(cut.cell(0).isEmpty() && named == 1);
        return named > 0 && !title && body.fits(cut) && !body.hasValue(cut);
    }

    boolean namesQuantity(Row row) {
        return cutter.cellsOf(row).stream()
                .map(UnitWords::heading)
                .anyMatch(heading -> QUANTITY.matcher(heading.name()).matches()
                        || (!heading.name().contains(" ")
                                && !heading.name().equals(heading.unitText())
                                && heading.unit().isPresent()));
    }

    /** Whether the text starts with a word such as stress or cycles. */
    static boolean startsWithQuantity(String text) {
        return QUANTITY.matcher(text).lookingAt();
    }

    /** Whether the row is a heading of one column, rather than a title. */
    static boolean namesOneColumn(Row row) {
        String text = Cells.trim(row.text());
        Heading heading = UnitWords.heading(Cells.trim(text.substring(Cells.commentSign(text, 0))));
        return !text.isEmpty()
                && !Cells.isValue(heading.name())
                && (!heading.unitText().isEmpty() || heading.name().matches("\"?\\p{L}[^\\s:=]*"));
    }

    /** The columns 0, 1, 2 of pandas, channels 1, 2, 3 after a name, or a matrix with an empty corner. */
    boolean hasNumbersAsNames(int index) {
        Row row = rows.get(index);
        int upper = above(index);
        if (index != above(body.first()) || (upper >= 0 && (isNames(rows.get(upper)) || isUnits(upper)))) {
            return false;
        }
        boolean pandas = row.cell(0).isEmpty() && rows.get(body.first()).cell(0).equals("0") && counts(row, 0);
        boolean channels = row.filled() > 2 && !row.cell(0).isEmpty() && !Cells.isValue(row.cell(0)) && counts(row, 1);
        return (body.fits(row) && (pandas || channels)) || hasEmptyCorner(row);
    }

    private static boolean counts(Row row, int from) {
        return row.filled() > 1
                && IntStream.range(1, row.filled()).allMatch(i -> row.cell(i).equals(Integer.toString(from + i - 1)));
    }

    boolean hasEmptyCorner(Row row) {
        int count = row.cells().size();
        int indent = row.text().length() - row.text().stripLeading().length();
        NumberStyle style = NumberStyle.any(row.text().contains(",") ? ',' : '.');
        return source.splitter().separator() == Splitter.SPACES
                && count > 2
                && count == body.cells() - 1
                && (indent > rows.get(body.first()).cell(0).length()
                        || row.text().startsWith("\t"))
                && IntStream.range(1, count).allMatch(i -> row.number(i, style) > row.number(i - 1, style));
    }
}
