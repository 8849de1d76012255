package org.fissura.ui.internal.properties;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.Fields;
import org.fissura.model.edit.internal.data.Choice;

/** A field that takes one of a few words, or the name of another element. */
final class ChoiceRow extends Row {
    /** A native list of more is slow to fill and to search, so such a name is typed, with completion. */
    private static final int MOST_CHOICES = 60;

    private final Combo list;

    ChoiceRow(Form form, Fields fields) {
        super(form, fields, Row::list);
        list = (Combo) control();
        list.addListener(SWT.Selection, event -> {
            String value = list.getText().equals(blank()) ? "" : list.getText();
            if (list.getSelectionIndex() >= 0 && (fields.differ() || !value.equals(current()))) {
                change(() -> fields.set(value));
            }
        });
    }

    /** What stands for an empty field. */
    private String blank() {
        EStructuralFeature feature = fields().feature();
        return feature.isRequired() ? Choice.OPEN.label() : feature instanceof EReference ? "(none)" : "(not given)";
    }

    static boolean suits(Field field) {
        return field.hasChoices() && !field.isTyped() && field.choices().size() <= MOST_CHOICES;
    }

    @Override
    void show(List<Problem> problems) {
        Field field = fields().first();
        Set<String> items = new LinkedHashSet<>();
        boolean open = current().isEmpty() && !fields().differ();
        if (field.feature().isRequired() ? open : field.defaultText().isEmpty()) {
            items.add(blank());
        }
        items.addAll(field.choices());
        if (!current().isEmpty()) {
            // A missing target stays in sight, beside the error that names it.
            items.add(current());
        }
        offer(list, List.copyOf(items), open ? blank() : current());
        tell(problems);
    }
}
