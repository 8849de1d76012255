package org.fissura.ui.results.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.fissura.report.internal.views.Headline;
import org.fissura.ui.internal.Ui;

/** Shows a run's first few headline numbers in large type. */
final class HeadlineRow {
    private static final int MARGIN = 8;
    private static final int GAP = 22;

    private final Canvas canvas;
    private final Font large;
    private final Font small;
    private List<Headline> headlines = List.of();

    HeadlineRow(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        ResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
        FontDescriptor plain = FontDescriptor.createFrom(JFaceResources.getDialogFont());
        large = fonts.create(plain.increaseHeight(3).setStyle(SWT.BOLD));
        small = fonts.create(plain.increaseHeight(-1));
        GC measure = new GC(canvas);
        int height = MARGIN + 2 * height(measure, small) + height(measure, large);
        measure.dispose();
        GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
    }

    void show(List<Headline> next) {
        headlines = next;
        canvas.setToolTipText(LegacyActionTools.escapeMnemonics(next.stream()
                .map(headline -> (caption(headline) + " " + headline.value() + "   " + interval(headline)).strip())
                .collect(Collectors.joining("\n"))));
        Ui.show(canvas, !next.isEmpty());
        canvas.redraw();
    }

    /** The analysis is named only where that tells two numbers apart. */
    private String caption(Headline headline) {
        boolean alone = headlines.stream()
                        .filter(other -> other.label().equals(headline.label()))
                        .count()
                == 1;
        return (alone ? "" : headline.analysis() + ": ") + headline.label() + (headline.partial() ? ", partial" : "");
    }

    private static String interval(Headline headline) {
        return headline.interval().contains(" to ") ? "95 %: " + headline.interval() : headline.interval();
    }

    /** A number is drawn whole or not at all. Those that are left out are counted, since one of them may govern. */
    private void paint(GC gc) {
        boolean dark = Ui.isDark(canvas);
        Color faint = dark ? new Color(176, 182, 190) : new Color(90, 99, 110);
        Color ink = dark ? new Color(240, 240, 240) : new Color(28, 36, 48);
        int x = MARGIN;
        int left = headlines.size();
        for (Headline headline : headlines) {
            String more = "+" + left + " more";
            left--;
            int width = Math.max(
                    width(gc, large, headline.value()),
                    Math.max(width(gc, small, caption(headline)), width(gc, small, headline.interval())));
            if (x + width + (left > 0 ? GAP / 2 + width(gc, small, more) : 0) > canvas.getSize().x) {
                write(gc, small, faint, more, new Point(Math.max(MARGIN, x - GAP / 2), MARGIN + height(gc, small)));
                break;
            }
            int y = write(
                    gc,
                    small,
                    headline.partial() ? Ui.warningColour(canvas) : faint,
                    caption(headline),
                    new Point(x, MARGIN / 2));
            y = write(gc, large, ink, headline.value(), new Point(x, y));
            write(gc, small, faint, headline.interval(), new Point(x, y));
            x += width + GAP;
        }
    }

    private static int write(GC gc, Font font, Color colour, String text, Point at) {
        gc.setForeground(colour);
        int next = at.y + height(gc, font);
        gc.drawString(text, at.x, at.y, true);
        return next;
    }

    private static int height(GC gc, Font font) {
        gc.setFont(font);
        return gc.getFontMetrics().getHeight();
    }

    private static int width(GC gc, Font font, String text) {
        gc.setFont(font);
        return gc.stringExtent(text).x;
    }
}
