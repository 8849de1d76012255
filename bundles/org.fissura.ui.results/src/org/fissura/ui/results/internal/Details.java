package org.fissura.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;

/** Shows one chart or table of a run, chosen from a list. */
final class Details {
    private record Item(String title, Runnable show) {}

    private final Combo list;
    private final Composite pages;
    private final ChartCanvas chart;
    private final TablePane table;
    private final List<Item> items = new ArrayList<>();
    /** What the user last chose, which a new run shows again. */
    private String chosen = "";

    Details(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(holder);
        list = new Combo(holder, SWT.READ_ONLY);
        list.setToolTipText("The chart or table to show");
        list.setVisibleItemCount(20);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
        pages = new Composite(holder, SWT.NONE);
        pages.setLayout(new StackLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        chart = new ChartCanvas(pages);
        table = new TablePane(pages);
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                chosen = list.getText();
                items.get(list.getSelectionIndex()).show().run();
            }
        });
    }

    void show(Run run) {
        items.clear();
        List<Item> grouped = new ArrayList<>();
        int first = 0;
        for (Outcome outcome : run.outcomes()) {
            String prefix = outcome.analysis() + ": ";
            // The last analysis is as a rule the one that the others serve.
            first = outcome.results().charts().isEmpty() ? first : items.size();
            for (Chart data : outcome.results().charts()) {
                (data.group().isEmpty() ? items : grouped)
                        .add(new Item(prefix + data.title(), () -> raise(chart.show(data))));
            }
            for (Table data : outcome.results().tables()) {
                items.add(new Item(prefix + data.title() + " (table)", () -> raise(table.show(data))));
            }
        }
        items.addAll(grouped);
        list.setItems(items.stream().map(Item::title).toArray(String[]::new));
        if (items.isEmpty()) {
            raise(null);
        } else {
            list.select(list.indexOf(chosen) >= 0 ? list.indexOf(chosen) : Math.min(first, items.size() - 1));
            items.get(list.getSelectionIndex()).show().run();
        }
    }

    /** Shows the first chart or table of this analysis, unless one of its own shows already. */
    void turnTo(String analysis) {
        String prefix = analysis + ": ";
        if (!list.getText().startsWith(prefix)) {
            items.stream()
                    .filter(item -> item.title().startsWith(prefix))
                    .findFirst()
                    .ifPresent(item -> {
                        chosen = item.title();
                        list.select(items.indexOf(item));
                        item.show().run();
                    });
        }
    }

    private void raise(Control page) {
        ((StackLayout) pages.getLayout()).topControl = page;
        pages.layout();
    }
}
