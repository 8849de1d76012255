package org.fissura.model.edit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.units.Unit;
import org.fissura.model.edit.SheetColumns.Column;

/** One pasted row, with its numbers turned into expressions. What is wrong throws {@link InputException}. */
final class SheetRow {
    /** A plain c.o.v. above this is more likely a percentage without its sign. */
    private static final double LARGEST_PLAIN_COV = 2;

    private static final Set<String> WORDS = Set.of("", "name", "unit", "distribution", "description", "other");
    private static final Set<String> PLAIN = Set.of("cov", "lambda", "zeta", "shape", "rate", "alpha", "beta");
    static final Pattern NOTHING = Pattern.compile("[-\u2013\u2014]?");

    private final Map<String, String> words = new HashMap<>();
    private final Map<String, String> numbers = new LinkedHashMap<>();
    private final Optional<Unit> unit;
    private final String value;
    private final boolean hasValueColumn;
    private boolean zeroScatter;

    SheetRow(List<String> cells, List<Column> columns, Decimals decimals) {
        Map<String, String> units = new HashMap<>();
        for (int i = 0; i < Math.max(cells.size(), columns.size()); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            Column column = i < columns.size() ? columns.get(i) : new Column("", "");
            if (column.key().isEmpty() && !cell.isEmpty()) {
                throw Distributions.refusal("'" + cell + "' stands in column " + (i + 1) + ", which has no header.");
            } else if (!holdsNumbers(column)) {
                words.put(column.key(), cell);
            } else if (!NOTHING.matcher(cell).matches()) {
                numbers.put(column.key(), cell);
                units.put(column.key(), column.unit());
            }
        }
        Distributions.pairs(words.getOrDefault("other", "")).forEach(this::add);
        unit = unit(words.getOrDefault("unit", ""));
        numbers.replaceAll((key, cell) -> key.equals("values") || key.equals("unit") ? cell : decimals.read(cell));
        units.forEach((key, symbol) ->
                unit(symbol).ifPresent(own -> numbers.put(key, withUnit(numbers.get(key), own))));
        settleScatter();
        unit.ifPresent(this::applyUnit);
        value = Objects.requireNonNullElse(numbers.remove("value"), "");
        hasValueColumn = columns.stream().anyMatch(column -> column.key().equals("value"));
    }

    static boolean holdsNumbers(Column column) {
        return !WORDS.contains(column.key());
    }

    private void add(String key, String number) {
        if (numbers.put(key, number) != null) {
            throw Distributions.refusal("'" + key + "' is given twice.");
        }
    }

    Optional<Unit> unit() {
        return unit;
    }

    private static Optional<Unit> unit(String cell) {
        String symbol = cell.replaceAll("^\\[(.*)]$", "$1").replaceAll("(?<=\\p{L})([234])\\b", "^$1");
        try {
            return NOTHING.matcher(symbol).matches() || symbol.equals("1")
                    ? Optional.empty()
                    : Optional.of(Unit.parse(symbol));
        } catch (IllegalArgumentException e) {
            throw Distributions.refusal(e.getMessage());
        }
    }

    private static Expression parse(String text) {
        try {
            return Expression.parse(text);
        } catch (ExpressionException e) {
            throw Distributions.refusal(e.getMessage());
        }
    }

    /** A number that has a unit of its own, or names a parameter, stays as it is. */
    private static String withUnit(String text, Unit unit) {
        Expression expression = parse(text);
        if (!expression.units().isEmpty() || !expression.names().stream().allMatch("pi"::equals)) {
            return text;
        }
        boolean bare = parse(text.replaceFirst("^[-+]", "")).isBareNumber();
        return (bare ? text + " " : "(" + text + ") * 1 ") + unit.symbol();
    }

    private void applyUnit(Unit given) {
        if (given.factor() != 1 && (numbers.containsKey("lambda") || numbers.containsKey("rate"))) {
            throw Distributions.refusal("Lambda and rate are for values in SI, not in " + given.symbol()
                    + ". Give the mean and the scatter instead.");
        }
        if (numbers.containsKey("values")) {
            numbers.putIfAbsent("unit", given.symbol());
        }
        numbers.replaceAll((key, text) ->
                PLAIN.contains(key) || key.equals("values") || key.equals("unit") ? text : withUnit(text, given));
    }

    private void settleScatter() {
        String centre = numbers.getOrDefault("mean", numbers.getOrDefault("value", "0"));
        // Sheets often mark what is fixed by a scatter of zero.
        for (String key : List.of("sd", "cov", SheetColumns.SCATTER)) {
            if (numbers.getOrDefault(key, "").matches("0(\\.0*)?( *[%\\p{L}]\\S*)?")) {
                numbers.remove(key);
                zeroScatter = true;
            }
        }
        String scatter = numbers.remove(SheetColumns.SCATTER);
        if (scatter != null) {
            if (parse(scatter).units().isEmpty() && parse(centre).units().isEmpty()) {
                throw Distributions.refusal("'" + scatter + "' could be a standard deviation or a c.o.v."
                        + " Add a header row that calls its column sd or cov.");
            }
            add(parse(scatter).units().isEmpty() ? "cov" : "sd", scatter);
        }
        boolean inPercent =
                centre.endsWith("%") || words.getOrDefault("unit", "").equals("%");
        if (numbers.getOrDefault("sd", "").endsWith("%") && !inPercent) {
            add("cov", numbers.remove("sd"));
        }
        String cov = numbers.getOrDefault("cov", "0");
        if (isSuspectCov(cov)) {
            throw Distributions.refusal("A c.o.v. of " + cov + " is very large. If it is a percentage, write " + cov
                    + " %; if it is meant, write " + asPercentage(cov) + ".");
        }
    }

    static boolean isSuspectCov(String text) {
        return text.matches("\\d+(\\.\\d*)?") && Double.parseDouble(text) > LARGEST_PLAIN_COV;
    }

    static String asPercentage(String plain) {
        return new BigDecimal(plain).movePointRight(2).toPlainString() + " %";
    }

    /** The cell of the name, unit, distribution or description, if the sheet has that column. */
    Optional<String> word(String key) {
        return Optional.ofNullable(words.get(key));
    }

    /** Empty if it is blank; nothing if the sheet has no such column. */
    Optional<String> value() {
        return Optional.of(value).filter(any -> hasValueColumn);
    }

    /** The distribution's numbers as expressions, by their names. */
    Map<String, String> numbers() {
        return new LinkedHashMap<>(numbers);
    }

    boolean hasZeroScatter() {
        return zeroScatter;
    }
}
