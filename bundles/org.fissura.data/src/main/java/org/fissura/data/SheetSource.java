package org.fissura.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A table in a sheet of a workbook. */
record SheetSource(Origin origin, Workbook workbook, Workbook.Sheet sheet, List<Row> sample) implements Source {
    /** In the sample, with one more for each cell. */
    private static final int MOST_CHARACTERS = 1 << 22;

    private static final String CHOOSE = " (the attribute sheet, or --sheet)";

    /** The wanted sheet, or else the only visible one with numbers. */
    static SheetSource of(Origin file, String wanted) throws IOException {
        Workbook workbook = Workbook.read(file);
        if (!wanted.isBlank()) {
            return of(file, workbook, find(file, workbook.sheets(), wanted.strip()));
        }
        List<Workbook.Sheet> tables = new ArrayList<>();
        List<Workbook.Sheet> remarks = new ArrayList<>();
        for (Workbook.Sheet sheet : workbook.sheets()) {
            if (!sheet.hidden() && !sheet.part().isEmpty()) {
                long rows = of(file, workbook, sheet).sample().stream()
                        .filter(row -> !row.numbers().isEmpty())
                        .count();
                (rows > 0 ? tables : remarks).add(sheet);
            }
        }
        if (tables.size() > 1) {
            throw file.error(0, "Several sheets hold numbers: " + names(tables) + ". Choose one" + CHOOSE + ".");
        }
        if (tables.isEmpty() && (remarks.size() != 1 || workbook.sheets().size() > 1)) {
            throw file.error(
                    0, "No visible sheet holds numbers. Choose one of " + names(workbook.sheets()) + CHOOSE + ".");
        }
        return of(file, workbook, (tables.isEmpty() ? remarks : tables).get(0));
    }

    private static Workbook.Sheet find(Origin file, List<Workbook.Sheet> sheets, String wanted) {
        int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() ->
                        number >= 1 && number <= sheets.size() ? Optional.of(sheets.get(number - 1)) : Optional.empty())
                .filter(sheet -> !sheet.part().isEmpty())
                .orElseThrow(() -> file.error(
                        0,
                        "There is no sheet " + Origin.quote(wanted) + " with cells. Choose one of " + names(sheets)
                                + CHOOSE + "."));
    }

    private static String names(List<Workbook.Sheet> sheets) {
        return sheets.stream()
                .limit(30)
                .map(sheet -> Origin.quote(sheet.name()))
                .collect(Collectors.joining(", "));
    }

    private static SheetSource of(Origin file, Workbook workbook, Workbook.Sheet sheet) throws IOException {
        Origin origin = new Origin(file.path(), sheet.name());
        List<Row> sample = new ArrayList<>();
        try (Rows rows = new SheetRows(workbook, sheet, origin)) {
            int characters = 0;
            for (Row row = rows.next();
                    row != null && sample.size() < SAMPLE_ROWS && characters < MOST_CHARACTERS;
                    row = rows.next()) {
                if (!row.text().isEmpty()) {
                    sample.add(row);
                    characters += row.text().length() + row.cells().size();
                }
            }
        }
        return new SheetSource(origin, workbook, sheet, sample);
    }

    @Override
    public Splitter splitter() {
        return new Splitter('\t', false);
    }

    @Override
    public String describe() {
        return "Sheet " + Origin.quote(sheet.name()) + " of a workbook.";
    }

    @Override
    public Rows open() throws IOException {
        return new SheetRows(workbook, sheet, origin);
    }
}
