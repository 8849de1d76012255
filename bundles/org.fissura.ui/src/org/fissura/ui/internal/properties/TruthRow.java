package org.fissura.ui.internal.properties;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.fissura.core.Problem;
import org.fissura.model.edit.Fields;

/** A field that is true or false. */
final class TruthRow extends Row {
    private final Button box;

    TruthRow(Form form, Fields fields) {
        super(form, fields, parent -> new Button(parent, SWT.CHECK));
        box = (Button) control();
        // On GTK the theme would paint its background over the tick.
        box.setData("org.eclipse.e4.ui.css.disabled", true);
        box.setBackground(null);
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
