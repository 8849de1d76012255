package org.fissura.report.internal.views;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.fissura.core.units.DisplayUnits;

/**
 * Turns metres into pixels.
 *
 * @param scale pixels for each metre
 * @param symbol the size of a support in pixels, which shrinks with the members
 */
record MeshView(
        Rectangle2D area,
        double scale,
        double originX,
        double originY,
        double symbol,
        double typicalLength,
        DisplayUnits units) {
    /** How far from a thing, in pixels, the pointer still reads it. */
    static final double REACH = 14;

    /** Leaves a margin for supports, loads and labels, which keep their size under zoom. */
    static MeshView of(
            Rectangle2D bounds, Rectangle2D area, Viewport viewport, double typicalLength, DisplayUnits units) {
        double across = area.getWidth() - 2 * Math.min(62, 0.16 * area.getWidth());
        double down = area.getHeight() - 2 * Math.min(48, 0.15 * area.getHeight());
        double whole = Math.min(
                across / Math.max(bounds.getWidth(), 0.01 * typicalLength),
                down / Math.max(bounds.getHeight(), 0.01 * typicalLength));
        double zoom = 1 / Math.max(viewport.width(), viewport.height());
        double left = area.getWidth() * (0.5 - viewport.left()) - whole * bounds.getCenterX();
        double top = area.getHeight() * (0.5 - viewport.top()) + whole * bounds.getCenterY();
        double symbol = Math.min(Math.min(12, 0.055 * area.getHeight()), 0.3 * whole * zoom * typicalLength);
        return new MeshView(
                area,
                whole * zoom,
                area.getX() + zoom * left,
                area.getY() + zoom * top,
                Math.max(2.5, symbol),
                typicalLength,
                units);
    }

    Point2D pixel(Point2D metres) {
        return new Point2D.Double(originX + scale * metres.getX(), originY - scale * metres.getY());
    }

    /** Whether anything within so many pixels of the line between two points may show. */
    boolean shows(Point2D one, Point2D other, double margin) {
        return Math.max(one.getX(), other.getX()) >= area.getMinX() - margin
                && Math.min(one.getX(), other.getX()) <= area.getMaxX() + margin
                && Math.max(one.getY(), other.getY()) >= area.getMinY() - margin
                && Math.min(one.getY(), other.getY()) <= area.getMaxY() + margin;
    }

    /** Whether the members are large enough to write beside. */
    boolean isRoomy() {
        return symbol >= 7;
    }

    /** Whether there is room for a number at each end of a member. */
    boolean holdsValues() {
        return isRoomy() && typicalLength * scale >= 80;
    }

    /** Among so many things, the one nearest to the pointer and within its reach. */
    static OptionalInt nearest(int count, IntToDoubleFunction distance) {
        int best = -1;
        double least = REACH;
        for (int i = 0; i < count; i++) {
            double found = distance.applyAsDouble(i);
            if (found < least) {
                least = found;
                best = i;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** How far along a line a point lies, from 0 to 1. */
    static double share(Point2D from, Point2D to, Point2D point) {
        double along = (point.getX() - from.getX()) * (to.getX() - from.getX())
                + (point.getY() - from.getY()) * (to.getY() - from.getY());
        return Math.max(0, Math.min(1, along / Math.max(from.distanceSq(to), Double.MIN_NORMAL)));
    }

    /** Near an end the pointer reads the end itself, whose value is the one that matters. */
    static double snapped(double share, double pixels) {
        double near = Math.min(0.15, 6 / pixels);
        return share < near ? 0 : share > 1 - near ? 1 : share;
    }
}
