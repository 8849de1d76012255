package org.fissura.ui.internal.properties;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.Fields;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Ui;

/** One field of the form: its label, its control, its buttons, and below them its value or what is wrong with it. */
abstract class Row {
    /** Stands for the value where the selected elements have different ones. */
    static final String VARIOUS = "various";

    private static final int MOST_MESSAGES = 3;

    private final Form form;
    private final Fields fields;
    private final Control control;
    private final RowButtons buttons;
    private final Label indent;
    private final Label note;
    private final Label message;

    Row(Form form, Fields fields, Function<Composite, Control> maker) {
        this.form = form;
        this.fields = fields;
        Field field = fields.first();
        String help = Hints.documentation(field.feature());
        Label label = new Label(form.body(), SWT.NONE);
        label.setText(field.label());
        label.setToolTipText(help);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, field.isProse() ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);
        control = maker.apply(form.body());
        control.setToolTipText(help);
        buttons = field.isProse() || Hints.takesOutputs(field.feature()) ? null : new RowButtons(form, fields);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(buttons == null ? 2 : 1, 1)
                .hint(60, field.isProse() ? 90 : SWT.DEFAULT)
                .applyTo(control);
        indent = new Label(form.body(), SWT.NONE);
        indent.setLayoutData(new GridData());
        note = paragraph(form.body(), Form.COLUMNS - 1);
        Ui.keepFromTheme(note);
        message = paragraph(form.body(), Form.COLUMNS);
        Ui.keepFromTheme(message);
        note("");
    }

    static Label paragraph(Composite body, int columns) {
        Label label = new Label(body, SWT.WRAP);
        GridDataFactory.fillDefaults().span(columns, 1).hint(60, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** A list that the mouse wheel does not turn, so scrolling the form changes no value. */
    static Combo list(Composite form) {
        Combo list = new Combo(form, SWT.READ_ONLY);
        list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return list;
    }

    /** The list is blank if the chosen item is not among them. */
    static void offer(Combo list, List<String> items, String chosen) {
        if (!items.equals(List.of(list.getItems()))) {
            list.setItems(items.toArray(String[]::new));
        }
        if (items.contains(chosen)) {
            list.select(items.indexOf(chosen));
        } else {
            list.deselectAll();
        }
    }

    static void tell(Label label, List<Problem> problems) {
        label.setText(LegacyActionTools.escapeMnemonics(problems.stream()
                .map(Problem::message)
                .distinct()
                .limit(MOST_MESSAGES)
                .collect(Collectors.joining("\n"))));
        Composite body = label.getParent();
        label.setBackground(body.getBackground());
        label.setForeground(
                problems.stream().anyMatch(Problem::isError) ? Ui.errorColour(body) : Ui.warningColour(body));
        Ui.show(label, !problems.isEmpty());
    }

    final Fields fields() {
        return fields;
    }

    final Control control() {
        return control;
    }

    /** What the elements share: their text, or else the default. */
    final String current() {
        return fields.text().isEmpty() && !fields.differ() ? fields.first().defaultText() : fields.text();
    }

    final void change(Runnable edit) {
        form.document().history().apply("Set " + fields.first().label(), edit);
    }

    final boolean shows(String attribute) {
        return Hints.tag(fields.feature()).equals(attribute);
    }

    final boolean hasFocus() {
        return control.isFocusControl();
    }

    final void tell(List<Problem> problems) {
        tell(message, problems);
    }

    final void note(String words) {
        note.setText(words);
        note.setBackground(form.body().getBackground());
        note.setForeground(Tints.faint(form.body()));
        Ui.show(indent, !words.isEmpty());
        Ui.show(note, !words.isEmpty());
    }

    void focus() {
        control.setFocus();
    }

    /** Shows the model's value and the field's problems. */
    final void refresh(List<Problem> problems) {
        if (buttons != null) {
            buttons.refresh();
        }
        show(problems);
    }

    abstract void show(List<Problem> problems);
}
