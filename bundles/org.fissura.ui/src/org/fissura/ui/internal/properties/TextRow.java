package org.fissura.ui.internal.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.ui.internal.document.ModelDocument;

/** A field that is typed. Enter or leaving it gives the text to the model, and Esc takes the typing back. */
final class TextRow extends Row {
    private final ModelDocument document;
    private final Runnable resized;
    private final Text text;
    private List<Problem> known = List.of();
    private boolean typing;
    private boolean filling;

    TextRow(Composite form, ModelDocument document, Field field, Runnable resized) {
        super(
                form,
                field,
                parent -> new Text(
                        parent, SWT.BORDER | (field.isProse() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)));
        this.document = document;
        this.resized = resized;
        text = (Text) control();
        text.setMessage(field.defaultText());
        text.addListener(SWT.Modify, event -> {
            if (!filling) {
                setTyping(!text.getText().equals(field.text()));
            }
        });
        text.addListener(SWT.DefaultSelection, event -> enter());
        text.addListener(SWT.FocusOut, event -> enter());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                setTyping(false);
                refresh(known);
                resized.run();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
    }

    private void setTyping(boolean now) {
        if (now || typing) {
            typing = now;
            document.setTyping(now ? this::enter : null);
        }
    }

    private void enter() {
        if (!typing || text.isDisposed() || document.model().isEmpty()) {
            return;
        }
        String typed = text.getText();
        Optional<String> refusal = field().refusal(typed);
        if (refusal.isPresent()) {
            tell(List.of(Problem.error(Place.in(""), refusal.get())));
        } else {
            setTyping(false);
            document.history().apply("Set " + field().label(), () -> field().set(typed));
            refresh(known);
        }
        resized.run();
    }

    @Override
    void focus() {
        super.focus();
        text.selectAll();
    }

    @Override
    void refresh(List<Problem> problems) {
        known = problems;
        if (!typing) {
            if (!text.getText().equals(field().text())) {
                filling = true;
                text.setText(field().text());
                filling = false;
            }
            tell(problems);
        }
    }
}
