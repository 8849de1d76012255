package org.fissura.ui.internal.properties;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.fissura.model.Model;
import org.fissura.model.edit.Advice;
import org.fissura.model.edit.Advice.Completion;
import org.fissura.model.edit.Advice.Verdict;
import org.fissura.model.edit.Field;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;

/**
 * Completes names and units in a text field, and shows below it the value or the error as one types. It takes Enter and
 * Tab only while a completion is highlighted, and highlights none by itself in a text that is valid.
 */
public final class ExpressionAssist {
    private final Text text;
    private final ModelDocument document;
    private final Field field;
    private final UnaryOperator<String> reading;
    private final AdvicePopup popup;
    private List<Completion> completions = List.of();
    private int chosen = -1;

    private ExpressionAssist(Text text, ModelDocument document, Field field, UnaryOperator<String> reading) {
        this.reading = reading;
        this.text = text;
        this.document = document;
        this.field = field;
        popup = new AdvicePopup(text, this::accept, this::move);
    }

    /** Lasts as long as the text does. A field that holds no expression, unit or names gets no help. */
    public static void attach(Text text, ModelDocument document, Field field) {
        attach(text, document, field, UnaryOperator.identity());
    }

    /** The last argument gives what the field would hold for a typed text, such as a bare number with its unit. */
    public static void attach(Text text, ModelDocument document, Field field, UnaryOperator<String> reading) {
        if (Advice.appliesTo(field) || field.isTyped()) {
            new ExpressionAssist(text, document, field, reading).listen();
        }
    }

    private void listen() {
        Display display = text.getDisplay();
        // A filter hears a key before the listeners of whoever owns the text, and can keep it from them.
        Listener keys = this::pressed;
        display.addFilter(SWT.Traverse, keys);
        display.addFilter(SWT.KeyDown, keys);
        text.addDisposeListener(event -> {
            display.removeFilter(SWT.Traverse, keys);
            display.removeFilter(SWT.KeyDown, keys);
            close();
        });
        // The caret has not yet moved when the text is modified.
        text.addListener(SWT.Modify, event -> Ui.later(this::typed));
        for (int type : List.of(SWT.FocusOut, SWT.DefaultSelection, SWT.MouseDown, SWT.Hide)) {
            text.addListener(type, event -> close());
        }
        text.addListener(SWT.Modify, event -> {
            completions = List.of();
            chosen = -1;
        });
    }

    private void typed() {
        if (text.isDisposed()) {
            return;
        }
        if (text.isFocusControl() && !text.getText().strip().equals(field.text())) {
            advise(false, true);
        } else {
            close();
        }
    }

    private void advise(boolean asked, boolean completing) {
        if (!(EcoreUtil.getRootContainer(field.owner()) instanceof Model)) {
            return;
        }
        Advice advice = new Advice(field, document.outputs().all());
        String typed = text.getText();
        Verdict verdict = advice.verdict(reading.apply(typed), UnitPreference.current());
        completions = completing ? advice.completions(typed, text.getCaretPosition(), asked) : List.of();
        boolean whole = completions.stream().anyMatch(word -> begun(word).equals(word.word()));
        if (whole && completions.size() == 1) {
            completions = List.of();
        }
        boolean unfinished = verdict.isError()
                && !whole
                && !completions.isEmpty()
                && !begun(completions.get(0)).isEmpty();
        chosen = unfinished || (asked && !whole && !completions.isEmpty()) ? 0 : -1;
        // A word that is on its way to being completed is no mistake yet.
        popup.show(unfinished ? new Verdict("", false) : verdict, completions, chosen);
    }

    private String begun(Completion completion) {
        return text.getText().substring(completion.start(), completion.end());
    }

    private void pressed(Event event) {
        if (!text.equals(event.widget)) {
            return;
        }
        Runnable action = actionFor(event);
        if (action != null) {
            if (event.type == SWT.KeyDown) {
                action.run();
            }
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = false;
            event.type = SWT.None;
        } else if (List.of((int) SWT.ESC, SWT.ARROW_LEFT, SWT.ARROW_RIGHT, SWT.HOME, SWT.END)
                .contains(event.keyCode)) {
            close();
        }
    }

    /** Null for a key that the text's owner is to have. */
    private Runnable actionFor(Event event) {
        boolean open = !completions.isEmpty();
        return switch (event.keyCode) {
            case SWT.SPACE -> event.stateMask == SWT.CTRL ? () -> advise(true, true) : null;
            case SWT.ARROW_DOWN -> open ? () -> move(1) : () -> advise(true, true);
            case SWT.ARROW_UP -> open ? () -> move(-1) : null;
            case SWT.CR, SWT.KEYPAD_CR, SWT.TAB -> chosen >= 0 ? () -> accept(chosen) : null;
            case SWT.ESC -> open ? () -> advise(false, false) : null;
            default -> null;
        };
    }

    private void move(int steps) {
        if (!completions.isEmpty()) {
            chosen = Math.max(0, Math.min(completions.size() - 1, chosen + steps));
            popup.highlight(chosen);
        }
    }

    private void accept(int index) {
        if (index < completions.size()) {
            Completion completion = completions.get(index);
            text.setSelection(completion.start(), completion.end());
            text.insert(completion.word());
            text.setSelection(completion.start() + completion.word().length());
        }
    }

    private void close() {
        completions = List.of();
        chosen = -1;
        popup.close();
    }
}
