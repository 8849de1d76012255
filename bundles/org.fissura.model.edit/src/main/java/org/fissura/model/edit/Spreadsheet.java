package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fissura.core.InputException;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.check.Names;
import org.fissura.model.edit.SheetColumns.Column;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;

/** Exchanges parameters with a spreadsheet, as rows of cells between tabs. */
public final class Spreadsheet {
    /** A row that was taken, with its number counted from the first that was copied. */
    private record Taken(int number, Optional<Unit> unit) {}

    private final Model model;
    private final Map<String, Parameter> known;
    private final Map<Parameter, Taken> taken = new LinkedHashMap<>();

    private Spreadsheet(Model model) {
        this.model = model;
        known = Excerpt.byName(model);
    }

    /** A header and a row for each parameter, which {@link #paste} reads back. */
    public static String copy(List<Parameter> parameters) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Arrays.stream(ParameterColumn.values())
                .map(ParameterColumn::title)
                .toList());
        parameters.forEach(parameter -> rows.add(Arrays.stream(ParameterColumn.values())
                .map(column -> cell(parameter, column))
                .toList()));
        return TabbedText.write(rows);
    }

    private static String cell(Parameter parameter, ParameterColumn column) {
        String text = column.text(parameter);
        return column == ParameterColumn.COV && SheetRow.isSuspectCov(text) ? SheetRow.asPercentage(text) : text;
    }

    /**
     * Adds a parameter for each row, or updates the one of that name. It must run within an edit, which takes all back
     * if a row is refused.
     *
     * @return the parameters of the rows
     * @throws InputException that names the first bad row and its cause
     */
    public static List<Parameter> paste(String text, Model model) {
        List<List<String>> rows = TabbedText.read(text);
        List<Integer> filled = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).stream().anyMatch(cell -> !cell.isEmpty()))
                .boxed()
                .toList();
        if (filled.stream().allMatch(index -> rows.get(index).size() < 2)) {
            throw Distributions.refusal(
                    "The clipboard holds no table. In a spreadsheet, copy at least a column of names and one of values.");
        }
        return new Spreadsheet(model).take(rows, filled);
    }

    private List<Parameter> take(List<List<String>> rows, List<Integer> filled) {
        List<String> first = rows.get(filled.get(0));
        boolean headed = SheetColumns.isHeader(first);
        List<Integer> data = filled.subList(headed ? 1 : 0, filled.size());
        List<List<String>> body = data.stream().map(rows::get).toList();
        if (body.isEmpty()) {
            throw Distributions.refusal("The clipboard holds a header, but no parameter. Copy the rows below it too.");
        }
        Set<String> names = new HashSet<>(known.keySet());
        body.forEach(row -> names.add(row.get(0)));
        List<Column> columns =
                at(filled.get(0) + 1, "", () -> headed ? SheetColumns.of(first) : SheetColumns.guess(body, names));
        Decimals decimals = new Decimals(body.stream()
                .flatMap(row -> IntStream.range(0, Math.min(row.size(), columns.size()))
                        .filter(index -> SheetRow.holdsNumbers(columns.get(index)))
                        .mapToObj(row::get)));
        int nameColumn = columns.stream().map(Column::key).toList().indexOf("name");
        ParameterValues before = new ParameterValues(model);
        for (int index : data) {
            List<String> cells = rows.get(index);
            String name = nameColumn < cells.size() ? cells.get(nameColumn) : "";
            at(index + 1, name, () -> take(name, index + 1, new SheetRow(cells, columns, decimals)));
        }
        check(before);
        return List.copyOf(taken.keySet());
    }

    private Parameter take(String name, int number, SheetRow row) {
        Parameter parameter = known.computeIfAbsent(name, this::add);
        Taken earlier = taken.put(parameter, new Taken(number, row.unit()));
        if (earlier != null) {
            throw Distributions.refusal("Row " + earlier.number() + " has this name too. Leave one out.");
        }
        new RowUpdate(row).applyTo(parameter);
        return parameter;
    }

    private Parameter add(String name) {
        Parameter parameter = ParametersFactory.eINSTANCE.createParameter();
        Names.complaint(parameter, name, false).ifPresent(reason -> {
            throw Distributions.refusal(reason);
        });
        parameter.setName(name);
        model.getParameters().add(parameter);
        return parameter;
    }

    /** Rows may use each other in any order, so their numbers are checked once all are in. */
    private void check(ParameterValues before) {
        ParameterValues after = new ParameterValues(model);
        taken.forEach((parameter, row) -> after.problem(parameter).ifPresent(reason -> {
            throw refusal(row.number(), parameter.getName(), reason);
        }));
        taken.forEach((parameter, row) -> {
            Dimension now = after.dimension(parameter)
                    .orElseThrow(() -> refusal(
                            row.number(),
                            parameter.getName(),
                            "It uses a parameter that has an error, or that leads back to it."));
            row.unit().filter(unit -> !unit.dimension().equals(now)).ifPresent(unit -> {
                throw refusal(
                        row.number(),
                        parameter.getName(),
                        "The unit is " + unit.symbol() + ", but the numbers are " + now + ".");
            });
            before.dimension(parameter)
                    .filter(old -> !old.isNone() && !old.equals(now))
                    .ifPresent(old -> {
                        throw refusal(
                                row.number(),
                                parameter.getName(),
                                "The parameter is " + old + ", but the row gives " + now + ". Give it a unit such as "
                                        + old.symbol() + ".");
                    });
        });
    }

    private static <T> T at(int number, String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw refusal(number, name, e.problems().get(0).message());
        }
    }

    private static InputException refusal(int number, String name, String reason) {
        return Distributions.refusal("Row " + number + (name.isEmpty() ? "" : " (" + name + ")") + ": " + reason);
    }
}
