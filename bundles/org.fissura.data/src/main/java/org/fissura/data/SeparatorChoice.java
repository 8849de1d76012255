package org.fissura.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what parts the columns of a text file, by trying each separator on its first lines. */
final class SeparatorChoice {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t ,;:|])\"?[,;\t ]*");
    private static final Pattern ONE_NUMBER = Pattern.compile("([-+\u2212]?[\\d.]+)(?:,(\\d+)([eEdD][-+]?\\d+)?)?");

    private static final Pattern SCIENTIFIC = Pattern.compile("[-+\u2212]?\\d,\\d+[eEdD][-+]\\d+");

    private final Origin origin;
    private final TableFormat format;
    private final List<String> lines;
    private final List<String> later;
    private final boolean numbered;
    private final Map<Character, List<Row>> tried = new HashMap<>();
    private char declared;

    /**
     * How well a separator does.
     *
     * @param characters in the cells that are numbers
     * @param rows that hold a number
     * @param parted how many of those have several cells
     * @param alike how many of those have the most common number of cells
     * @param pure how many of those hold nothing but numbers
     * @param patterns in how many ways the numbers are spread over the cells
     */
    private record Score(int characters, int rows, int parted, int alike, int pure, int patterns) {
        boolean parts() {
            return 2 * parted > rows;
        }
    }

    SeparatorChoice(Origin origin, TableFormat format, List<String> first, List<String> later) {
        this.origin = origin;
        this.format = format;
        this.lines = new ArrayList<>(first);
        this.later = later;
        Matcher hint = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (hint.matches()) {
            declared = hint.group(1).charAt(0);
            lines.set(0, "");
        }
        long marked = lines.stream().filter(Splitter::isNumbered).count();
        long unmarked = lines.stream()
                .filter(line -> Cells.hasDigit(line) && Cells.commentSign(line, 0) == 0)
                .count();
        long labels = lines.stream()
                .filter(Splitter::isNumbered)
                .map(line -> line.split("[,;\\s]", 2)[0])
                .filter(label -> !label.contains("."))
                .distinct()
                .count();
        numbered = marked > 2 * unmarked && labels == marked;
    }

    Splitter choose() throws IOException {
        char stated =
                switch (format.separator()) {
                    case AUTO -> declared;
                    case COMMA -> ',';
                    case SEMICOLON -> ';';
                    case TAB -> '\t';
                    case SPACES -> Splitter.SPACES;
                };
        return splitter(stated != 0 ? stated : guess());
    }

    private Splitter splitter(char separator) {
        return new Splitter(separator, numbered);
    }

    List<Row> rows(Splitter splitter) throws IOException {
        List<Row> rows = tried.get(splitter.separator());
        if (rows == null) {
            rows = new ArrayList<>();
            int index = 0;
            while (index < lines.size()) {
                int next = index + 1;
                Row row =
                        splitter.row(next, lines.get(index), i -> next + i < lines.size() ? lines.get(next + i) : null);
                rows.add(row);
                index += row.text().split("\n", -1).length;
            }
            tried.put(splitter.separator(), rows);
        }
        return rows;
    }

    private char guess() throws IOException {
        char best = Splitter.NONE;
        Score most = new Score(0, 0, 0, 0, 0, 0);
        for (char separator : new char[] {';', '|', '\t', ','}) {
            if (lines.stream().anyMatch(line -> line.indexOf(separator) >= 0)) {
                Score score = score(separator);
                if (score.parts() && score.characters() > most.characters()) {
                    best = separator;
                    most = score;
                }
            }
        }
        // Where a separator only parts a preamble or stands in a remark, whole lines are the better numbers.
        Score whole = score(Splitter.NONE);
        if (best != ',' && whole.characters() > most.characters()) {
            best = Splitter.NONE;
            most = whole;
        }
        if (spacesDoBetter(best, most)) {
            return Splitter.SPACES;
        }
        if (best == ',' || best == Splitter.NONE) {
            return commaOrNone(best, whole.rows() > most.rows());
        }
        return best;
    }

    private boolean spacesDoBetter(char best, Score most) throws IOException {
        Score spaces = score(Splitter.SPACES);
        if (!spaces.parts()) {
            return false;
        }
        if (best == Splitter.NONE) {
            return spaces.rows() >= most.rows();
        }
        if (best == '\t' && (tabsOnlyAlign(most, spaces) || Math.min(spaces.pure(), spaces.alike()) > most.rows())) {
            return true;
        }
        if (best == ',' && 2 * spaces.pure() > spaces.rows() && 2 * most.pure() < most.rows()) {
            return true;
        }
        if (hasHeader(best) && 2 * most.rows() > spaces.rows() && 2 * most.alike() > most.rows()) {
            return false;
        }
        return spaces.characters() > most.characters()
                && spaces.alike() >= most.alike()
                && (best == ',' || best == '\t' || spaces.rows() > 2 * most.rows());
    }

    /** Whether two tabs only line the columns up, rather than leave a cell empty. */
    private boolean tabsOnlyAlign(Score tabs, Score spaces) throws IOException {
        return tabs.pure() < spaces.pure()
                && spaces.characters() >= tabs.characters()
                && (tabs.alike() < tabs.rows() ? 10 * spaces.alike() > 9 * tabs.rows() : tabs.patterns() == 1)
                && !(hasHeader('\t') && tabs.alike() == tabs.rows());
    }

    /** Whether a row of names stands above the first row of numbers, with as many cells. */
    private boolean hasHeader(char separator) throws IOException {
        List<Row> rows = rows(splitter(separator));
        Body body = Body.of(rows, false);
        return body != null
                && rows.subList(0, body.first()).stream()
                        .anyMatch(row -> row.filled() > 1
                                && body.fits(row)
                                && row.numbers().isEmpty()
                                && !row.cells().subList(1, row.filled()).contains(""));
    }

    private Score score(char separator) throws IOException {
        int characters = 0;
        int rows = 0;
        int parted = 0;
        int pure = 0;
        Set<BitSet> patterns = new HashSet<>();
        Map<Integer, Integer> widths = new HashMap<>();
        for (Row row : rows(splitter(separator))) {
            BitSet numbers = row.numbers();
            if (!numbers.isEmpty()) {
                for (int i = numbers.nextSetBit(0); i >= 0; i = numbers.nextSetBit(i + 1)) {
                    characters += digits(row.cell(i));
                }
                rows++;
                parted += row.cells().size() > 1 ? 1 : 0;
                pure += numbers.cardinality() == row.filled() ? 1 : 0;
                patterns.add(numbers);
                widths.merge(row.cells().size(), 1, Integer::sum);
            }
        }
        return new Score(
                characters, rows, parted, rows == 0 ? 0 : Collections.max(widths.values()), pure, patterns.size());
    }

    private static int digits(String cell) {
        int count = 0;
        for (int i = 0; i < cell.length(); i++) {
            count += Character.isDigit(cell.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    /** Is 1,5 one number or two? */
    private char commaOrNone(char best, boolean moreAsWhole) throws IOException {
        List<Row> rows = rows(splitter(Splitter.NONE));
        Body body = Body.of(rows, false);
        if (body == null) {
            return best;
        }
        List<String> values = new ArrayList<>(later);
        rows.subList(body.first(), rows.size()).stream()
                .filter(row -> Cells.hasDigit(row.cell(0)))
                .forEach(row -> values.add(row.text().contains("\"") ? row.text() : row.cell(0)));
        List<String> numbers = values.stream().filter(NumberStyle::isNumber).toList();
        if (2 * numbers.size() <= values.size()) {
            return moreAsWhole ? Splitter.NONE : best;
        }
        Optional<String> example =
                numbers.stream().filter(number -> number.contains(",")).findFirst();
        if (example.isEmpty() || format.decimalMark() == TableFormat.DecimalMark.COMMA) {
            return Splitter.NONE;
        }
        List<Row> above = rows.subList(0, body.first());
        if (namesTwoColumns(above, numbers)) {
            return ',';
        }
        long line = rows.get(body.first()).line();
        return withoutHeader(numbers, above)
                .orElseThrow(
                        () -> origin.error(
                                line,
                                "Row " + line + " and those after it are ambiguous: " + Origin.quote(example.get())
                                        + " may be one number or two columns. For a decimal comma, state comma as the decimal mark ("
                                        + Origin.DECIMAL_MARK + "). For two columns, state comma as the separator ("
                                        + Origin.SEPARATOR
                                        + "). For a thousands mark, state tab as the separator and point as the decimal mark."));
    }

    private boolean namesTwoColumns(List<Row> above, List<String> numbers) {
        for (int i = above.size() - 1; i >= 0; i--) {
            Row row = above.get(i);
            String text = Cells.trim(row.text());
            List<String> cells = splitter(',').cells(text.substring(Cells.commentSign(text, 0)));
            if (cells.size() > 1 && !cells.get(1).isEmpty()) {
                // "Bridge, north side" and "Stress, MPa" have a space after the comma, which the data lacks.
                boolean prose = text.contains(", ") && !RowRoles.startsWithQuantity(cells.get(1));
                boolean names = !prose || (!row.isBlank() && !mayBeDecimals(numbers));
                if (names || !row.isBlank()) {
                    return names;
                }
            } else if (!row.isBlank() && !Cells.isValue(row.cell(0))) {
                return false;
            }
        }
        return false;
    }

    private Optional<Character> withoutHeader(List<String> numbers, List<Row> above) {
        long bare = numbers.stream().filter(number -> !number.contains(",")).count();
        Optional<Row> last = above.stream()
                .filter(row -> !row.text().isBlank() && !Cells.isValue(row.cell(0)))
                .reduce((upper, lower) -> lower.isBlank() && !upper.isBlank() ? upper : lower);
        boolean named = last.filter(RowRoles::namesOneColumn).isPresent();
        boolean one;
        if (2 * bare > numbers.size() || numbers.stream().allMatch(NumberStyle.any('.')::reads)) {
            // At most thousands marks, or a few odd rows: the decimal mark settles them, or they are errors.
            one = bare > 1 || named;
        } else if (format.decimalMark() == TableFormat.DecimalMark.POINT || !mayBeDecimals(numbers)) {
            return Optional.of(',');
        } else {
            one = named
                    || (bare > 1 && 20 * bare > numbers.size())
                    || showsOneNumber(numbers)
                    || last.filter(row -> !row.isBlank() && isPhraseOverSignal(row, numbers))
                            .isPresent();
        }
        return one ? Optional.of(Splitter.NONE) : Optional.empty();
    }

    /** "Axial stress" may be a title, but the first of two columns is seldom negative. */
    private static boolean isPhraseOverSignal(Row row, List<String> numbers) {
        return !row.text().contains(",") && numbers.stream().anyMatch(number -> number.startsWith("-"));
    }

    /** Programs write either a fixed number of decimals, or no needless zeros at the end. */
    private static boolean mayBeDecimals(List<String> numbers) {
        Set<Integer> lengths = new HashSet<>();
        boolean zeros = false;
        for (String number : numbers) {
            Matcher match = ONE_NUMBER.matcher(number);
            if (match.matches() && match.group(2) != null) {
                lengths.add(match.group(2).length());
                zeros |= match.group(2).length() > 1 && match.group(2).endsWith("0");
            }
        }
        return !zeros || lengths.size() == 1 || showsOneNumber(numbers);
    }

    /**
     * Nobody writes the whole numbers -0 or 05. Programs write 1,2345e-03, always with one digit before the mark and
     * with the exponent's sign; 520,48e3 is rather a load and its cycles.
     */
    private static boolean showsOneNumber(List<String> numbers) {
        boolean scientific = false;
        boolean typed = false;
        for (String number : numbers) {
            Matcher match = ONE_NUMBER.matcher(number);
            if (match.matches() && match.group(2) != null) {
                boolean several = match.group(2).length() > 1;
                if (match.group(1).matches("[-\u2212]0")
                        || (several && match.group(2).startsWith("0"))) {
                    return true;
                }
                if (match.group(3) != null) {
                    scientific |= several;
                    typed |= !SCIENTIFIC.matcher(number).matches();
                }
            }
        }
        return scientific && !typed;
    }
}
