package org.fissura.ui.internal.properties;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.fissura.core.Problem;
import org.fissura.model.edit.Fields;
import org.fissura.ui.internal.Ui;

/** A field that is true or false. */
final class TruthRow extends Row {
    private final Button box;

    TruthRow(Form form, Fields fields) {
        super(form, fields, parent -> Ui.toggle(parent, SWT.CHECK));
        box = (Button) control();

        box.addListener(SWT.Selection, event -> {
            String value = Boolean.toString(fields.differ() || box.getSelection());
            change(() -> fields.set(value.equals(fields.first().defaultText()) ? "" : value));
        });
    }

    @Override
    void show(List<Problem> problems) {
        box.setGrayed(fields().differ());
        box.setSelection(fields().differ() || Boolean.parseBoolean(current()));
        tell(problems);
    }
}
