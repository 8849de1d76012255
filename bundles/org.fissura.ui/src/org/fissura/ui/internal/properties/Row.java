package org.fissura.ui.internal.properties;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Ui;

/** One field of the form: its label, its control, and below them what is wrong with it. */
abstract class Row {
    private final Field field;
    private final Control control;
    private final Label message;

    Row(Composite form, Field field, Function<Composite, Control> maker) {
        this.field = field;
        String help = Hints.documentation(field.feature());
        Label label = new Label(form, SWT.NONE);
        label.setText(field.label());
        label.setToolTipText(help);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, field.isProse() ? SWT.BEGINNING : SWT.CENTER)
                .applyTo(label);
        control = maker.apply(form);
        control.setToolTipText(help);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(80, field.isProse() ? 90 : SWT.DEFAULT)
                .applyTo(control);
        message = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
    }

    /** A list that the mouse wheel does not turn, so scrolling the form changes no value. */
    static Combo list(Composite form) {
        Combo list = new Combo(form, SWT.READ_ONLY);
        list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return list;
    }

    static void offer(Combo list, List<String> items, String chosen) {
        if (!items.equals(List.of(list.getItems()))) {
            list.setItems(items.toArray(String[]::new));
        }
        list.select(items.indexOf(chosen));
    }

    static void tell(Label label, List<Problem> problems) {
        label.setText(LegacyActionTools.escapeMnemonics(
                problems.stream().map(Problem::message).collect(Collectors.joining("\n"))));
        label.setForeground(
                problems.stream().anyMatch(Problem::isError) ? Ui.errorColour(label) : Ui.warningColour(label));
        Ui.show(label, !problems.isEmpty());
    }

    final Field field() {
        return field;
    }

    final Control control() {
        return control;
    }

    final boolean shows(EObject owner, String attribute) {
        return field.owner().equals(owner) && Hints.tag(field.feature()).equals(attribute);
    }

    final boolean hasFocus() {
        return control.isFocusControl();
    }

    final void tell(List<Problem> problems) {
        tell(message, problems);
    }

    void focus() {
        control.setFocus();
    }

    /** Shows the model's value and the field's problems. */
    abstract void refresh(List<Problem> problems);
}
