package org.fissura.ui.internal.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.expressions.Expression;
import org.fissura.model.edit.Advice;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.Fields;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.UnitPreference;

/** A field that is typed. Enter or leaving it gives the text to the model, and Esc takes the typing back. */
final class TextRow extends Row {
    private final Form form;
    private final Text text;
    private List<Problem> known = List.of();
    private boolean typing;
    private boolean filling;

    TextRow(Form form, Fields fields) {
        super(
                form,
                fields,
                parent -> new Text(
                        parent,
                        SWT.BORDER | (fields.first().isProse() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE)));
        this.form = form;
        text = (Text) control();
        text.addListener(SWT.Modify, event -> {
            if (!filling) {
                setTyping(!text.getText().equals(fields.text()));
            }
        });
        text.addListener(SWT.DefaultSelection, event -> enter());
        text.addListener(SWT.FocusOut, event -> enter());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                setTyping(false);
                show(known);
                form.fit();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        ExpressionAssist.attach(text, form.document(), fields.first());
    }

    private void setTyping(boolean now) {
        if (now || typing) {
            typing = now;
            form.document().setTyping(now ? this::enter : null);
        }
    }

    private void enter() {
        if (!typing || text.isDisposed() || form.document().model().isEmpty()) {
            return;
        }
        String typed = text.getText();
        Optional<String> refusal = fields().first().refusal(typed);
        if (refusal.isPresent()) {
            tell(List.of(Problem.error(Place.in(""), refusal.get())));
        } else {
            setTyping(false);
            change(() -> fields().set(typed));
            show(known);
        }
        form.fit();
    }

    @Override
    void focus() {
        super.focus();
        text.selectAll();
    }

    @Override
    void show(List<Problem> problems) {
        known = problems;
        if (!typing) {
            String value = fields().text();
            if (!text.getText().equals(value)) {
                filling = true;
                text.setText(value);
                filling = false;
            }
            text.setMessage(fields().differ() ? VARIOUS : fields().first().defaultText());
            note(problems.isEmpty() ? worth(value) : "");
            tell(problems);
        }
    }

    /** What an expression over parameters comes to. */
    private String worth(String value) {
        Field field = fields().first();
        if (value.isEmpty() || !field.isExpression() || Hints.takesOutputs(field.feature())) {
            return "";
        }
        Advice.Verdict verdict = new Advice(field, List.of()).verdict(value, UnitPreference.current());
        return verdict.isError() || Expression.parse(value).names().isEmpty() ? "" : verdict.words();
    }
}
