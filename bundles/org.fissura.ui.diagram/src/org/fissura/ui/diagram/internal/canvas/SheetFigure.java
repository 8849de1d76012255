package org.fissura.ui.diagram.internal.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.fissura.model.edit.internal.Location;

/** The paper with its grid and scales. It paints its thousands of children without Draw2d's clipping of each. */
final class SheetFigure extends Figure {
    private static final int MOST_SMOOTH_FIGURES = 1500;
    private static final double PIXELS_BETWEEN_NUMBERS = 34;
    private static final double PIXELS_A_DIGIT = 9;

    private final Camera camera;
    private final Grid grid;
    private final BooleanSupplier dark;
    private Overlay overlay = Overlay.NONE;

    SheetFigure(Camera camera, Grid grid, BooleanSupplier dark) {
        this.camera = camera;
        this.grid = grid;
        this.dark = dark;
    }

    void show(Overlay next) {
        repaint(overlay.bounds());
        overlay = next;
        repaint(next.bounds());
    }

    @Override
    public void paint(Graphics graphics) {
        Rectangle clip = graphics.getClip(new Rectangle());
        Pen pen = new Pen(graphics, dark.getAsBoolean());
        graphics.pushState();
        graphics.setFont(getFont());
        graphics.setBackgroundColor(Ink.PAPER.on(dark.getAsBoolean()));
        graphics.fillRectangle(clip);
        paintGrid(pen);
        List<SymbolFigure> figures = new ArrayList<>();
        int onScreen = 0;
        for (Object child : getChildren()) {
            SymbolFigure figure = (SymbolFigure) child;
            onScreen += figure.intersects(getBounds()) ? 1 : 0;
            if (figure.intersects(clip)) {
                figures.add(figure);
            }
        }
        graphics.setAntialias(onScreen > MOST_SMOOTH_FIGURES ? SWT.OFF : SWT.ON);
        figures.forEach(figure -> figure.draw(pen));
        figures.forEach(figure -> figure.drawMark(pen));
        overlay.painter().accept(pen);
        graphics.popState();
    }

    private void paintGrid(Pen pen) {
        Rectangle area = getBounds();
        Location low = camera.toMetres(area.getBottomLeft());
        Location high = camera.toMetres(area.getTopRight());
        double coarse = grid.numbered(PIXELS_BETWEEN_NUMBERS);
        rule(
                pen.use(Ink.FINE_LINE, 1),
                multiples(grid.shown(), low.x(), high.x()),
                multiples(grid.shown(), low.y(), high.y()));
        double[] xs = multiples(coarse, low.x(), high.x());
        double[] ys = multiples(coarse, low.y(), high.y());
        rule(pen.use(Ink.COARSE_LINE, 1), xs, ys);
        rule(pen.use(Ink.AXIS, 1), new double[] {0}, new double[] {0});
        pen.use(Ink.NOTE, 1);
        int longest =
                Arrays.stream(xs).mapToInt(x -> grid.format(x).length()).max().orElse(1);
        long stride = (long) Math.ceil(PIXELS_A_DIGIT * (longest + 0.5) / (coarse * camera.scale()));
        for (double x : xs) {
            int pixel = camera.toPixel(new Location(x, 0)).x;
            if (pixel > 2 * PIXELS_BETWEEN_NUMBERS && Math.round(x / coarse) % stride == 0) {
                pen.text(grid.format(x), new Point(pixel, area.bottom() - 1), 0, -1);
            }
        }
        for (double y : ys) {
            int pixel = camera.toPixel(new Location(0, y)).y;
            if (pixel < area.bottom() - PIXELS_BETWEEN_NUMBERS) {
                pen.text(grid.format(y), new Point(4, pixel), 1, 0);
            }
        }
        pen.text(grid.unit().symbol(), new Point(4, area.bottom() - 1), 1, -1);
    }

    private void rule(Pen pen, double[] xs, double[] ys) {
        for (double x : xs) {
            int pixel = camera.toPixel(new Location(x, 0)).x;
            pen.line(new Point(pixel, 0), new Point(pixel, getBounds().bottom()));
        }
        for (double y : ys) {
            int pixel = camera.toPixel(new Location(0, y)).y;
            pen.line(new Point(0, pixel), new Point(getBounds().right(), pixel));
        }
    }

    private static double[] multiples(double step, double low, double high) {
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .limit(2000)
                .mapToDouble(index -> index * step)
                .toArray();
    }
}
