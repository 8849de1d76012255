package org.fissura.ui.diagram.internal.canvas;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;

/** A text field on the canvas. Enter or leaving it offers the text, and Esc drops it. */
public final class InlineField {
    private static final int WIDTH = 150;

    private final Diagram diagram;
    private final Text text;
    private final Predicate<String> taker;
    private final ModelDocument document;
    private final Consumer<ModelDocument.Change> listener = this::changed;
    private boolean closing;

    /** The taker says whether the text was good; if not, the field stays for another try. */
    public InlineField(Diagram diagram, Point near, String initial, Predicate<String> taker) {
        this.diagram = diagram;
        this.taker = taker;
        document = diagram.context().document();
        document.addListener(listener);
        Canvas canvas = diagram.canvas();
        text = new Text(canvas, SWT.BORDER);
        text.setText(initial);
        int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
        text.setBounds(
                Math.max(0, Math.min(near.x + 10, canvas.getSize().x - WIDTH)),
                Math.max(0, Math.min(near.y + 10, canvas.getSize().y - height)),
                WIDTH,
                height);
        text.addListener(SWT.Modify, event -> document.setTyping(() -> offer(false)));
        text.addListener(SWT.DefaultSelection, event -> offer(false));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                diagram.say("");
                close();
            }
        });
        // The click that opened the field still has to give the canvas the focus.
        Ui.later(() -> {
            if (!text.isDisposed()) {
                text.setFocus();
                text.selectAll();
                text.addListener(SWT.FocusOut, event -> offer(true));
            }
        });
    }

    public Text text() {
        return text;
    }

    /** What the field was opened for may be gone. */
    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT) {
            close();
        }
    }

    private void offer(boolean leaving) {
        if (closing) {
            return;
        }
        document.setTyping(null);
        if (taker.test(text.getText()) || leaving) {
            close();
        } else {
            document.setTyping(() -> offer(false));
        }
    }

    private void close() {
        if (closing || text.isDisposed()) {
            return;
        }
        closing = true;
        document.removeListener(listener);
        document.setTyping(null);
        if (text.isFocusControl()) {
            diagram.canvas().setFocus();
        }
        text.setVisible(false);
        Ui.later(text::dispose);
    }
}
