package org.fissura.report.internal.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fissura.core.results.MeshResult;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;

/** The colours, type and plain strokes of a picture of a structure. */
record MeshPen(Graphics2D graphics, Sheet sheet) {
    private static final int TITLE = 26;
    private static final int CAPTION = 20;
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    Color paper() {
        return new Color(sheet.dark() ? 0x2b2b2b : 0xffffff);
    }

    Color ink() {
        return new Color(sheet.dark() ? 0xdddddd : 0x1c2430);
    }

    Color grey() {
        return new Color(sheet.dark() ? 0xa8a8a8 : 0x5a6573);
    }

    Color faint() {
        return new Color(sheet.dark() ? 0x666666 : 0xbcc3cb);
    }

    /** A vermilion that is in no colour scale. */
    Color load() {
        return new Color(sheet.dark() ? 0xff9152 : 0xc04f00);
    }

    /** Draws the title, the legend of any scale, and then the body of a picture in the area that they leave. */
    static Scene.Drawn picture(
            Graphics2D target,
            Sheet sheet,
            String title,
            Optional<ColourScale> scale,
            BiFunction<MeshPen, Rectangle2D, Scene.Drawn> body) {
        MeshPen pen = new MeshPen((Graphics2D) target.create(), sheet);
        try {
            Rectangle2D page = pen.begin(title);
            int top = (int) page.getY();
            double legend = scale.map(colours -> colours.drawLegend(pen, top, page.getHeight()))
                    .orElse(0.0);
            double width = Math.max(1, Math.floor(sheet.width() - legend));
            return body.apply(pen, new Rectangle2D.Double(0, top, width, page.getHeight()));
        } finally {
            pen.graphics.dispose();
        }
    }

    /** The title of a subject at one step. */
    static String title(String subject, MeshResult.Steps steps, int step, DisplayUnits units) {
        String when = steps.describe(step, units);
        return when.isEmpty() ? subject : subject + " at " + when;
    }

    /** Clears the sheet and writes its title, if it has one. Returns what is left above the caption. */
    Rectangle2D begin(String title) {
        clear();
        int top = sheet.titled() ? TITLE : 0;
        if (sheet.titled()) {
            writeTitle(title);
        }
        return new Rectangle2D.Double(0, top, sheet.width(), Math.max(1, sheet.height() - top - CAPTION));
    }

    private void clear() {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        fill(new Rectangle2D.Double(0, 0, sheet.width() + 1.0, sheet.height() + 1.0), paper());
    }

    /** A pen that draws only there. The caller disposes of its graphics. */
    MeshPen within(Rectangle2D area) {
        Graphics2D clipped = (Graphics2D) graphics.create();
        clipped.clip(area);
        return new MeshPen(clipped, sheet);
    }

    void stroke(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width, width > 2 ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        graphics.draw(shape);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    static void line(Path2D path, Point2D... points) {
        path.moveTo(points[0].getX(), points[0].getY());
        for (int i = 1; i < points.length; i++) {
            path.lineTo(points[i].getX(), points[i].getY());
        }
    }

    static Ellipse2D circle(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    double width(String text, Font font) {
        return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    void write(String text, Font font, Color colour, double x, double baseline) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    /** The text on one line, cut short if it is wider. */
    String fitted(String text, Font font, double room) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        if (width(line, font) <= room) {
            return line;
        }
        int kept = Math.min(line.codePointCount(0, line.length()), 300);
        while (kept > 0 && width(line.substring(0, line.offsetByCodePoints(0, kept)) + "\u2026", font) > room) {
            kept--;
        }
        return line.substring(0, line.offsetByCodePoints(0, kept)) + "\u2026";
    }

    private void writeTitle(String title) {
        Font font = FONT.deriveFont(
                Font.BOLD, width(title, FONT.deriveFont(Font.BOLD, 14f)) > sheet.width() - 16 ? 11f : 14f);
        String text = fitted(title, font, sheet.width() - 16.0);
        write(text, font, ink(), (sheet.width() - width(text, font)) / 2, 20);
    }

    void caption(String text, double taken) {
        write(fitted(text, FONT, sheet.width() - taken - 16), FONT, grey(), 8, sheet.height() - 7.0);
    }

    /** Draws a round length in the bottom right corner, and returns the width that it took. */
    double scaleBar(MeshView view) {
        double metres = 0.12 * sheet.width() / view.scale();
        Unit unit = sheet.units().of("m", metres);
        double length = roundDown(metres / unit.factor()) * unit.factor();
        double right = sheet.width() - 10.0;
        double left = right - length * view.scale();
        double base = sheet.height() - 8.0;
        Path2D bar = new Path2D.Double();
        line(
                bar,
                new Point2D.Double(left, base - 5),
                new Point2D.Double(left, base),
                new Point2D.Double(right, base),
                new Point2D.Double(right, base - 5));
        stroke(bar, grey(), 1);
        String text = quantity(length, unit);
        double start = left - 5 - width(text, FONT);
        write(text, FONT, grey(), start, base + 1);
        return sheet.width() - start;
    }

    /** The largest of 1, 2 or 5 times a power of ten that is no more than this. */
    static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    static String quantity(double value, Unit unit) {
        return unit.format(value, 4);
    }
}
