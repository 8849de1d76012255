package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Spelling;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.units.Unit;

/** Says what each column of pasted rows holds, from their header or else from their cells. */
final class SheetColumns {
    /** What a column of scatter is called if no header says whether it is a deviation or a c.o.v. */
    static final String SCATTER = "scatter";

    /** The key is empty for a column without content. The unit is that of a header such as "Mean (kN)". */
    record Column(String key, String unit) {}

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]]|(%))");
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{4}");
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+(\u2212]*[.,]?\\d");
    private static final Map<String, String> HEADERS = headers();
    private static final String ADD_HEADER =
            " Add a header row, with words such as name, value, unit, distribution, mean, sd, cov and description.";

    private SheetColumns() {}

    private static Map<String, String> headers() {
        Map<String, String> headers = new LinkedHashMap<>();
        Stream.of(
                        "name parameter variable symbol parametername",
                        "value nominal nominalvalue",
                        "unit units",
                        "distribution dist type law distributiontype",
                        "mean average meanvalue",
                        "sd std stdev stddev standarddeviation deviation",
                        "cov cv coefficientofvariation",
                        "description comment comments note notes remark remarks",
                        "other",
                        "min minimum",
                        "max maximum")
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words -> words.forEach(word -> headers.put(word, words.get(0))));
        Distributions.kinds()
                .forEach(kind -> kind.getEAllAttributes().forEach(own -> headers.put(own.getName(), own.getName())));
        return headers;
    }

    private static Optional<Column> titled(String title) {
        Matcher parts = WITH_UNIT.matcher(title);
        boolean unit = parts.matches();
        return Optional.ofNullable(HEADERS.get(Distributions.key(unit ? parts.group(1) : title)))
                .map(key -> new Column(
                        key,
                        unit ? Objects.requireNonNullElse(parts.group(2), "%").strip() : ""));
    }

    static boolean isHeader(List<String> row) {
        List<String> keys = row.stream()
                .flatMap(cell -> titled(cell).stream())
                .map(Column::key)
                .toList();
        return keys.contains("name")
                && row.stream().noneMatch(cell -> STARTS_AS_NUMBER.matcher(cell).lookingAt());
    }

    static List<Column> of(List<String> header) {
        List<Column> columns = new ArrayList<>();
        for (String title : header) {
            Column column = title.isEmpty()
                    ? new Column("", "")
                    : titled(title)
                            .orElseThrow(
                                    () -> Distributions.refusal(
                                            "'" + title + "' is not a known column."
                                                    + Spelling.hint(title, HEADERS.keySet())
                                                    + " Leave it out, or call it name, value, unit, distribution, mean, sd, cov or description."));
            if (!title.isEmpty()
                    && columns.stream().anyMatch(other -> other.key().equals(column.key()))) {
                throw Distributions.refusal("Two columns hold the " + column.key() + ". Leave one out.");
            }
            columns.add(column);
        }
        return columns;
    }

    /**
     * With no header the order is name, value, unit, distribution, its numbers and description, of which all but the
     * name may be left out.
     */
    static List<Column> guess(List<List<String>> rows, Set<String> names) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<String> keys = new ArrayList<>(List.of("name"));
        List<Integer> numbers = new ArrayList<>();
        for (int index = 1; index < width; index++) {
            String key = guess(cells(rows, index), keys, names);
            if (key.equals(SCATTER)) {
                numbers.add(index);
            } else if (!key.isEmpty() && keys.contains(key)) {
                throw Distributions.refusal("It is not clear what column " + (index + 1) + " holds." + ADD_HEADER);
            }
            keys.add(key);
        }
        boolean likeTable =
                width == ParameterColumn.values().length && keys.get(2).equals("distribution");
        while (!numbers.isEmpty()
                && (numbers.size() > 3 || !likeTable)
                && cells(rows, numbers.get(numbers.size() - 1)).isEmpty()) {
            keys.set(numbers.remove(numbers.size() - 1), "");
        }
        if (numbers.size() > 3) {
            throw Distributions.refusal("It is not clear what the numbers after the distribution are." + ADD_HEADER);
        }
        List<String> meanings = numbers.size() == 3
                ? List.of("mean", "sd", "cov")
                : List.of("mean", SCATTER).subList(2 - numbers.size(), 2);
        IntStream.range(0, numbers.size()).forEach(i -> keys.set(numbers.get(i), meanings.get(i)));
        return keys.stream().map(key -> new Column(key, "")).toList();
    }

    private static List<String> cells(List<List<String>> rows, int index) {
        return rows.stream()
                .filter(row -> index < row.size() && !row.get(index).isEmpty())
                .map(row -> row.get(index))
                .toList();
    }

    private static String guess(List<String> cells, List<String> earlier, Set<String> names) {
        boolean random = earlier.contains("distribution");
        if (!random && cells.stream().anyMatch(cell -> Distributions.isKind(cell) && !names.contains(cell))) {
            return "distribution";
        }
        if (earlier.size() == 1) {
            return "value";
        }
        if (random && arePairs(cells)) {
            return "other";
        }
        if (!earlier.contains("unit")
                && cells.stream().anyMatch(cell -> isUnit(cell) && !(random && names.contains(cell)))) {
            return "unit";
        }
        if (cells.stream().allMatch(cell -> isNumber(cell, names))) {
            // A second number beside the value could be anything, and is refused as a second value.
            return random ? SCATTER : cells.isEmpty() ? "" : "value";
        }
        return earlier.contains("unit") || isProse(cells) ? "description" : "unit";
    }

    /** Short words are more likely misspelt units than descriptions, and are refused as such. */
    private static boolean isProse(List<String> cells) {
        return cells.stream().anyMatch(cell -> LONG_WORD.matcher(cell).find());
    }

    private static boolean arePairs(List<String> cells) {
        return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("(?s)\\w+\\s*=.*"));
    }

    private static boolean isUnit(String cell) {
        return Unit.scan(cell, 0).filter(unit -> unit.symbol().equals(cell)).isPresent();
    }

    private static boolean isNumber(String cell, Set<String> names) {
        try {
            return names.containsAll(Expression.parse(cell).names());
        } catch (ExpressionException unreadable) {
            return STARTS_AS_NUMBER.matcher(cell).lookingAt()
                    && !LONG_WORD.matcher(cell).find();
        }
    }
}
