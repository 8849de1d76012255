package org.fissura.ui.results.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fissura.core.results.Column;

/** Shows a table of results, of any length. */
final class TablePane {
    private static final int PADDING = 24;

    private final Table table;
    private List<List<String>> cells = List.of();

    TablePane(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(cells.stream()
                                .map(column -> column.get(event.index))
                                .toArray(String[]::new)));
    }

    Control show(org.fissura.core.results.Table data) {
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        cells = data.columns().stream().map(Column::display).toList();
        GC measure = new GC(table);
        for (int index = 0; index < cells.size(); index++) {
            Column source = data.columns().get(index);
            TableColumn column = new TableColumn(table, source instanceof Column.Numeric ? SWT.RIGHT : SWT.LEFT);
            column.setText(source.heading());
            String longest = cells.get(index).stream()
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            column.setWidth(
                    PADDING + Math.max(measure.textExtent(longest).x, measure.textExtent(source.heading()).x * 9 / 8));
        }
        measure.dispose();
        table.setItemCount(data.rows());
        return table;
    }
}
