package org.fissura.ui.diagram.internal.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.meta.Elements;

/** The load case that the diagram shows and adds to. Its list appears once there are two. */
final class LoadCaseChoice {
    private final Runnable changed;
    private List<LoadCase> all = List.of();
    private LoadCase chosen;
    private Combo list;

    LoadCaseChoice(Runnable changed) {
        this.changed = changed;
    }

    void create(Composite row) {
        list = new Combo(row, SWT.READ_ONLY);
        list.setToolTipText("The load case that is shown, and that new loads go into");
        list.setLayoutData(new RowData());
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0 && choose(all.get(list.getSelectionIndex()))) {
                changed.run();
            }
        });
        offer(all);
    }

    Optional<LoadCase> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** Returns whether that changes anything. */
    boolean choose(LoadCase loads) {
        boolean other = !loads.equals(chosen);
        chosen = loads;
        return other;
    }

    void offer(List<LoadCase> cases) {
        all = List.copyOf(cases);
        if (chosen == null || !all.contains(chosen)) {
            chosen = all.isEmpty() ? null : all.get(0);
        }
        String[] names =
                all.stream().map(loads -> "Loads: " + Elements.name(loads)).toArray(String[]::new);
        if (!Arrays.equals(names, list.getItems()) || list.getVisible() != names.length > 1) {
            list.setItems(names);
            list.setVisible(names.length > 1);
            ((RowData) list.getLayoutData()).exclude = names.length < 2;
            list.requestLayout();
        }
        chosen().ifPresent(loads -> list.select(all.indexOf(loads)));
    }
}
