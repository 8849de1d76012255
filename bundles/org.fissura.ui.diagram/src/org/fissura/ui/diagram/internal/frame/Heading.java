package org.fissura.ui.diagram.internal.frame;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.fissura.model.edit.internal.Location;
import org.fissura.ui.diagram.internal.canvas.Pen;

/** A direction on the screen, as a unit vector whose y points down. */
record Heading(double x, double y) {
    static final Heading RIGHT = new Heading(1, 0);
    static final Heading LEFT = new Heading(-1, 0);
    static final Heading UP = new Heading(0, -1);
    static final Heading DOWN = new Heading(0, 1);

    private static final double HALF = Math.sqrt(0.5);
    static final List<Heading> DIAGONALS = List.of(
            new Heading(-HALF, -HALF), new Heading(HALF, -HALF), new Heading(-HALF, HALF), new Heading(HALF, HALF));

    static Heading between(Location from, Location to) {
        double length = from.distance(to);
        return length == 0 ? RIGHT : new Heading((to.x() - from.x()) / length, (from.y() - to.y()) / length);
    }

    /** The first of the choices that is clear of all that is taken, or else the clearest. */
    static Heading clearest(List<Heading> choices, List<Heading> taken) {
        return Collections.min(
                choices,
                Comparator.comparingDouble(
                        choice -> taken.stream().mapToDouble(choice::likeness).reduce(0.75, Math::max)));
    }

    private double likeness(Heading other) {
        return x * other.x + y * other.y;
    }

    Heading reversed() {
        return new Heading(-x, -y);
    }

    /** The pixel so far ahead, and so far to the side. */
    Point from(Point start, double ahead, double aside) {
        return new Point(
                start.x + (int) Math.round(ahead * x - aside * y), start.y + (int) Math.round(ahead * y + aside * x));
    }

    /** Writes a text that lies this way from a pixel. */
    void write(Pen pen, String text, Point at) {
        pen.text(text, at, (int) Math.round(1.3 * x), (int) Math.round(1.3 * y));
    }
}
