package org.fissura.ui.results.internal;

import java.io.ByteArrayInputStream;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Chart;
import org.fissura.report.ChartPicture;
import org.fissura.ui.internal.Ui;

/** Shows a chart, which a job draws to fit. */
final class ChartCanvas {
    private static final int SMALLEST = 80;

    private record Order(Chart chart, Point size, int zoom, boolean dark) {}

    private final Canvas canvas;
    private final AtomicReference<Order> order = new AtomicReference<>();
    private final Job painter = Job.createSystem("Drawing a chart", (ICoreRunnable) monitor -> draw());
    private Chart chart;
    private Image image;
    private String failure = "";

    ChartCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Resize, event -> request());
        canvas.addListener(SWT.Dispose, event -> replace(null));
        canvas.addPaintListener(event -> {
            if (image != null) {
                event.gc.drawImage(image, 0, 0);
            } else {
                event.gc.drawText(failure, 10, 10, true);
            }
        });
    }

    Control show(Chart next) {
        chart = next;
        // Another chart's picture must not stand under this one's title.
        replace(null);
        canvas.redraw();
        request();
        return canvas;
    }

    private void request() {
        Point size = canvas.getSize();
        if (chart != null && size.x >= SMALLEST && size.y >= SMALLEST) {
            order.set(new Order(chart, size, canvas.getMonitor().getZoom(), Ui.isDark(canvas)));
            painter.schedule();
        }
    }

    private void draw() {
        Order now = order.get();
        try {
            byte[] png = ChartPicture.png(now.chart(), now.size().x, now.size().y, now.zoom() / 100.0, now.dark());
            ImageData data = new ImageData(new ByteArrayInputStream(png));
            ImageDataProvider picture = zoom ->
                    zoom == now.zoom() ? data : data.scaledTo(now.size().x * zoom / 100, now.size().y * zoom / 100);
            deliver(now, () -> replace(new Image(canvas.getDisplay(), picture)));
        } catch (NoAnswerException e) {
            deliver(now, () -> failure = e.getMessage());
        }
    }

    private void deliver(Order filled, Runnable outcome) {
        Ui.later(() -> {
            if (!canvas.isDisposed() && filled.chart().equals(chart)) {
                outcome.run();
                canvas.redraw();
            }
        });
    }

    private void replace(Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }
}
