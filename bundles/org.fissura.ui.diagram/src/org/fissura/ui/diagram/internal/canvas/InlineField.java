package org.fissura.ui.diagram.internal.canvas;

import java.util.function.Predicate;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.fissura.ui.internal.Ui;

/** A text field on the canvas. Enter or leaving it offers the text, and Esc drops it. */
public final class InlineField {
    private static final int WIDTH = 150;

    private final Diagram diagram;
    private final Text text;
    private final Predicate<String> taker;
    private boolean closing;

    /** The taker says whether the text was good; if not, the field stays for another try. */
    public InlineField(Diagram diagram, Point near, String initial, Predicate<String> taker) {
        this.diagram = diagram;
        this.taker = taker;
        Canvas canvas = diagram.canvas();
        text = new Text(canvas, SWT.BORDER);
        text.setText(initial);
        int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
        text.setBounds(
                Math.max(0, Math.min(near.x + 10, canvas.getSize().x - WIDTH)),
                Math.max(0, Math.min(near.y + 10, canvas.getSize().y - height)),
                WIDTH,
                height);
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

    private void offer(boolean leaving) {
        if (!closing && (taker.test(text.getText()) || leaving)) {
            close();
        }
    }

    private void close() {
        closing = true;
        if (text.isFocusControl()) {
            diagram.canvas().setFocus();
        }
        text.setVisible(false);
        Ui.later(text::dispose);
    }
}
