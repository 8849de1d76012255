package org.fissura.ui.results.internal;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.fissura.report.internal.views.Scene;
import org.fissura.ui.internal.Ui;

/** Shows the values under the pointer in a box beside it, and rings the spot that they belong to. */
final class Readout {
    private static final int GAP = 18;
    private static final int PADDING = 5;
    private static final int RING = 5;

    private final Canvas canvas;
    private final Label words;
    private final Function<Point, Optional<Scene.Reading>> reader;
    private Point pointer;
    private Scene.Reading reading;

    Readout(Canvas canvas, Function<Point, Optional<Scene.Reading>> reader) {
        this.canvas = canvas;
        this.reader = reader;
        words = new Label(canvas, SWT.NONE);
        words.setVisible(false);
        canvas.addPaintListener(event -> paint(event.gc));
    }

    /** Null if the pointer has left, or is busy. */
    void pointAt(Point next) {
        pointer = next;
        refresh();
    }

    void refresh() {
        reading = pointer == null ? null : reader.apply(pointer).orElse(null);
        if (reading != null) {
            words.setText(LegacyActionTools.escapeMnemonics(String.join("\n", reading.lines())));
            words.setBackground(canvas.getBackground());
            Point size = words.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            Point room = canvas.getSize();
            int x = pointer.x + GAP + size.x + PADDING < room.x ? pointer.x + GAP : pointer.x - GAP - size.x;
            int y = Math.min(pointer.y + GAP, room.y - size.y - PADDING - 1);
            words.setBounds(Math.max(PADDING, x), Math.max(PADDING, y), size.x, size.y);
        }
        words.setVisible(reading != null);
        canvas.redraw();
    }

    private void paint(GC gc) {
        if (reading == null) {
            return;
        }
        gc.setAntialias(SWT.ON);
        gc.setForeground(Ui.isDark(canvas) ? new Color(255, 255, 255) : new Color(28, 36, 48));
        gc.setLineWidth(2);
        if (Double.isFinite(reading.spot().getX() + reading.spot().getY())) {
            gc.drawOval(
                    (int) Math.round(reading.spot().getX()) - RING,
                    (int) Math.round(reading.spot().getY()) - RING,
                    2 * RING,
                    2 * RING);
        }
        Rectangle text = words.getBounds();
        Rectangle box =
                new Rectangle(text.x - PADDING, text.y - PADDING, text.width + 2 * PADDING, text.height + 2 * PADDING);
        gc.setLineWidth(1);
        gc.setBackground(canvas.getBackground());
        gc.setForeground(new Color(138, 146, 155));
        gc.fillRectangle(box);
        gc.drawRectangle(box);
    }
}
