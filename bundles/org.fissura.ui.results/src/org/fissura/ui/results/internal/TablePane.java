package org.fissura.ui.results.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fissura.core.results.Column;
import org.fissura.core.units.DisplayUnits;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;

/** Shows a table of results, of any length. Cells are written only as they come into view. */
final class TablePane {
    private static final int PADDING = 24;
    private static final int MEASURED_ROWS = 200;

    private final Table table;
    private org.fissura.core.results.Table shown;
    private List<IntFunction<String>> cells = List.of();

    TablePane(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(
                SWT.SetData,
                event ->
                        ((TableItem) event.item).setText(row(cells, event.index).toArray(String[]::new)));
        UnitPreference.follow(table, () -> Optional.ofNullable(shown).ifPresent(this::show));
    }

    Control control() {
        return table;
    }

    void show(org.fissura.core.results.Table data) {
        shown = data;
        DisplayUnits units = UnitPreference.current();
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        cells = data.columns().stream().map(column -> cells(column, units)).toList();
        GC measure = new GC(table);
        for (int index = 0; index < cells.size(); index++) {
            Column source = data.columns().get(index);
            TableColumn column = new TableColumn(table, source instanceof Column.Numeric ? SWT.RIGHT : SWT.LEFT);
            column.setText(source.heading(units));
            String longest = IntStream.range(0, Math.min(MEASURED_ROWS, data.rows()))
                    .mapToObj(cells.get(index))
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            column.setWidth(PADDING
                    + Math.max(measure.textExtent(longest + "0").x, measure.textExtent(column.getText()).x * 9 / 8));
        }
        measure.dispose();
        table.setItemCount(data.rows());
    }

    /** Copies the headings and the selected rows; with fewer than two selected, all rows. */
    void copy() {
        int[] selected = table.getSelectionIndices();
        IntStream rows = selected.length > 1 ? Arrays.stream(selected).sorted() : IntStream.range(0, shown.rows());
        String headings = Clip.line(Arrays.stream(table.getColumns()).map(TableColumn::getText));
        List<IntFunction<String>> source = cells;
        Job.create("Copying a table", (ICoreRunnable) monitor -> {
                    String text = headings + "\n"
                            + rows.mapToObj(index -> Clip.line(row(source, index)))
                                    .collect(Collectors.joining("\n"));
                    Ui.later(() -> Clip.put(text));
                })
                .schedule();
    }

    private static Stream<String> row(List<IntFunction<String>> columns, int index) {
        return columns.stream().map(column -> column.apply(index));
    }

    private static IntFunction<String> cells(Column column, DisplayUnits units) {
        return column instanceof Column.Numeric numeric ? numeric.cells(units) : column.display(units)::get;
    }
}
