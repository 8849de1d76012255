package org.fissura.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fissura.core.units.Unit;

/**
 * Tells the header, the units and the titles from the data. Whatever may be a damaged row of data is left to the data,
 * where it gives an error.
 */
final class Header {

    private final Source source;
    private final List<Row> rows;
    private final Body body;
    private final HeaderCells cutter;
    private final RowRoles roles;
    private final List<String> notes = new ArrayList<>();
    private List<String> names = List.of();
    private List<String> units = List.of();
    private Row nameRow;
    private Row unitRow;
    private int start;

    Header(Source source, Body body) {
        this.source = source;
        this.rows = source.sample();
        this.body = body;
        cutter = new HeaderCells(source, body);
        roles = new RowRoles(source, body, cutter);
        start = body.first();
        find();
    }

    /** The index in the sample of the first row of data. */
    int start() {
        return start;
    }

    /** One for each cell of a row. */
    List<Heading> headings() {
        int width = Math.max(body.filled(), new Row(0, "", names).filled());
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            Heading heading = UnitWords.heading(i < names.size() ? names.get(i) : "");
            String unit = i < units.size() ? UnitWords.bare(units.get(i)) : "";
            boolean own =
                    unit.isEmpty() || (unit.equals("-") && !heading.unitText().isEmpty());
            if (!own && !heading.unitText().isEmpty() && !agree(heading, unit)) {
                throw source.origin()
                        .error(
                                unitRow.line(),
                                "Row " + unitRow.line() + " gives the unit " + Origin.quote(unit) + " to the column "
                                        + Origin.quote(names.get(i)) + ". Keep only the unit that is right.");
            }
            headings.add(own ? heading : new Heading(heading.name(), unit));
        }
        return headings;
    }

    private static boolean agree(Heading heading, String unit) {
        Optional<Unit> above = heading.unit();
        Optional<Unit> below = UnitWords.parse(unit);
        return above.isEmpty()
                || below.isEmpty()
                || Math.abs(above.get().factor() / below.get().factor() - 1) < 1e-9;
    }

    boolean isPresent() {
        return nameRow != null;
    }

    /** Whether a row above the data is skipped, though it is no comment. */
    boolean isTitle(Row row) {
        return !row.isBlank()
                && Stream.of(nameRow, unitRow).noneMatch(taken -> taken != null && taken.line() == row.line());
    }

    List<String> notes() {
        return notes;
    }

    /** What the rows above the data were taken for, in sentences. */
    String describe() {
        StringBuilder words = new StringBuilder();
        List<Row> titles = rows.subList(0, start).stream().filter(this::isTitle).toList();
        if (titles.size() == 1) {
            words.append("Row " + titles.get(0).line() + " is skipped as a title: "
                    + Origin.quote(titles.get(0).text()) + ". ");
        } else if (!titles.isEmpty()) {
            words.append(titles.size() + " rows from " + titles.get(0).line() + " to "
                    + titles.get(titles.size() - 1).line() + " are skipped as titles, starting with "
                    + Origin.quote(titles.get(0).text()) + ". ");
        }
        words.append(nameRow == null ? "There is no header" : "The header is row " + nameRow.line());
        words.append(unitRow == null ? "" : ", the units are in row " + unitRow.line());
        return words + ", and the data starts in row " + rows.get(start).line() + ".";
    }

    private void find() {
        int index = roles.above(start);
        while (index >= 0 && roles.isDamagedData(index, start)) {
            start = index;
            index = roles.above(index);
        }
        if (index >= 0 && !(isTitleOverComment(index) && takeComment(index))) {
            takeFrom(index);
        }
        if (nameRow == null) {
            takeComment(index);
        }
    }

    private void takeFrom(int nearest) {
        int index = roles.isThirdHeaderRow(nearest) && !roles.namesQuantity(rows.get(nearest))
                ? roles.above(nearest)
                : nearest;
        if (roles.isUnits(index)) {
            unitRow = rows.get(index);
            units = unitsOf(unitRow);
            index = roles.above(index);
        }
        Row row = rows.get(index);
        if (roles.isNames(row)) {
            take(row, cutter.cellsOf(row));
            noteDoubtfulHeader(index);
        } else if (roles.hasNumbersAsNames(index)) {
            take(row, roles.hasEmptyCorner(row) ? HeaderCells.afterEmptyName(row.cells()) : row.cells());
            if (!row.cell(0).isEmpty()) {
                notes.add("Row " + row.line() + " holds numbers, but was taken for the header: "
                        + Origin.quote(Cells.trim(row.text()).replaceAll("\\s+", " ")) + ".");
            }
        } else {
            refuseMisfit(row);
        }
    }

    /** Spaces cannot show which columns have no unit, so such a row must be complete. */
    private List<String> unitsOf(Row row) {
        if (row.cells().equals(List.of("-"))) {
            notes.add("The dash in row " + row.line() + " was taken to mean that the column has no unit. If it stands"
                    + " for a missing value, put the value in.");
        }
        if (source.splitter().separator() == Splitter.SPACES && row.cells().size() != body.cells()) {
            notes.add("Row " + row.line() + " holds units, but not one for each column, so they are not used."
                    + " Write - for a column without a unit.");
            return List.of();
        }
        return row.cells();
    }

    private void noteDoubtfulHeader(int index) {
        if (unitRow != null || roles.namesQuantity(nameRow)) {
            return;
        }
        int upper = roles.above(index);
        boolean second = upper >= 0
                && roles.follows(index, upper, start)
                && roles.isNames(rows.get(upper))
                && (body.filled() > 1
                        ? source.splitter().separator() != Splitter.SPACES
                        : RowRoles.namesOneColumn(rows.get(upper)));
        if (second || (body.filled() == 1 && isDamagedNumber(nameRow.cell(0)))) {
            notes.add("Row " + nameRow.line() + ", " + Origin.quote(nameRow.text())
                    + ", was taken for the header. If it is a damaged row of data, correct it.");
        }
    }

    /** A number with a word before it, or digits of any script with no letter. */
    private static boolean isDamagedNumber(String cell) {
        return cell.matches("\\S{1,9} ?-?\\d{1,20}[.,]\\d+")
                || (cell.chars().anyMatch(Character::isDigit) && cell.chars().noneMatch(Character::isLetter));
    }

    /** A header with other cells than the data may mean that the data was cut in the wrong places. */
    private void refuseMisfit(Row row) {
        char separator = source.splitter().separator();
        if (row.filled() > 1 && separator != Splitter.SPACES && !body.fits(row)) {
            Row data = rows.get(body.first());
            throw source.origin()
                    .error(
                            data.line(),
                            "Row " + data.line() + " has "
                                    + Layout.cells(data.cells().size()) + ", but the header in row "
                                    + row.line() + " has " + row.filled() + ". Give each column one heading"
                                    + (separator == ',' ? ", and put numbers that hold a comma in quotes" : "")
                                    + ". If row " + row.line() + " is a title, start it with #.");
        }
    }

    private void take(Row row, List<String> cells) {
        nameRow = row;
        names = cells;
    }

    private boolean isTitleOverComment(int index) {
        return (body.filled() == 1 || source.splitter().separator() == Splitter.SPACES)
                && !roles.isUnits(index)
                && !roles.namesQuantity(rows.get(index))
                && rows.subList(index + 1, start).stream()
                        .anyMatch(row -> roles.namesQuantity(new Row(0, row.text(), cutter.commentCells(row))));
    }

    /** Takes the last comment after this index for the header, as numpy writes it, if it has a name for each column. */
    private boolean takeComment(int after) {
        Row lower = null;
        for (int i = start - 1; i > after; i--) {
            Row row = rows.get(i);
            List<String> cells = cutter.commentCells(row);
            if (cells.isEmpty() || RowRoles.isRule(new Row(0, String.join(" ", cells), cells))) {
                continue;
            }
            Row cut = new Row(row.line(), String.join("  ", cells), cells);
            if (!roles.isNames(cut)
                    || cells.get(0).endsWith(":")
                    || (body.filled() == 1 && !RowRoles.namesOneColumn(cut))) {
                break;
            }
            if (lower != null) {
                unitRow = lower;
                units = names;
            }
            take(row, cutter.cellsOf(cut));
            if (lower != null || !UnitWords.isUnitsRow(cut.cells())) {
                break;
            }
            lower = row;
        }
        return nameRow != null;
    }
}
