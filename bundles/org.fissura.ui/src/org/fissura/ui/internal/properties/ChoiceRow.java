package org.fissura.ui.internal.properties;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.ui.internal.document.ModelDocument;

/** A field that takes one of a few words, or the name of another element. */
final class ChoiceRow extends Row {
    private final Combo list;

    ChoiceRow(Composite form, ModelDocument document, Field field) {
        super(form, field, Row::list);
        list = (Combo) control();
        list.addListener(SWT.Selection, event -> {
            if (!list.getText().equals(current())) {
                document.history().apply("Set " + field.label(), () -> field.set(list.getText()));
            }
        });
    }

    private String current() {
        return field().text().isEmpty() ? field().defaultText() : field().text();
    }

    @Override
    void refresh(List<Problem> problems) {
        Set<String> items = new LinkedHashSet<>();
        if (!field().feature().isRequired() && field().defaultText().isEmpty()) {
            items.add("");
        }
        items.addAll(field().choices());
        // A missing target stays in sight, beside the error that names it.
        items.add(current());
        offer(list, List.copyOf(items), current());
        tell(problems);
    }
}
