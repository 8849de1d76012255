package org.fissura.ui.diagram.internal.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.model.edit.internal.Box;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Side;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.Symbol;

/** A symbol of a plane part: some lines about its points, and its tags. */
interface OutlineSymbol extends Symbol {
    /** How far arrows and restraints stand from the boundary, in pixels. */
    int HALO = 30;

    int MOST_PIECES = 720;

    List<Tag> tags(Camera camera);

    /** Whether the pointer is on anything but a tag. */
    boolean isOnLines(Camera camera, Point pointer);

    default Optional<Tag> tagAt(Camera camera, Point pointer) {
        return tags(camera).stream().filter(tag -> tag.box().contains(pointer)).findFirst();
    }

    @Override
    default boolean isHit(Camera camera, Point pointer) {
        return isOnLines(camera, pointer) || tagAt(camera, pointer).isPresent();
    }

    @Override
    default Rectangle bounds(Camera camera) {
        Box box = Box.around(points());
        Rectangle bounds = new Rectangle(camera.toPixel(box.low()), camera.toPixel(box.high())).expand(HALO, HALO);
        tags(camera).forEach(tag -> bounds.union(tag.box()));
        return bounds;
    }

    @Override
    default Point anchor(Camera camera) {
        return camera.toPixel(points().get(0));
    }

    /** So many pixels along a unit vector, whose y is upward. */
    static Point step(Point from, Location direction, double pixels) {
        return from.getTranslated((int) Math.round(direction.x() * pixels), (int) Math.round(-direction.y() * pixels));
    }

    static Location reversed(Location direction) {
        return Location.ORIGIN.minus(direction);
    }

    static Location across(Location direction) {
        return new Location(-direction.y(), direction.x());
    }

    static void arrow(Pen pen, Point tail, Point head, Location direction) {
        Point neck = step(head, direction, -8);
        pen.line(tail, neck);
        pen.polygon(true, head, step(neck, across(direction), 3), step(neck, across(direction), -3));
    }

    static List<Point> pixels(Camera camera, List<Location> path) {
        return path.stream().map(camera::toPixel).toList();
    }

    /** Pieces of a pixel or two would make an arc look ragged. */
    static List<Point> smooth(Camera camera, Side side) {
        double radius = side.sweep() == 0 ? 0 : side.length() * camera.scale() / Math.abs(side.sweep());
        // A chord of this angle stays within a third of a pixel of its arc.
        int pieces =
                (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(Math.abs(side.sweep()) * Math.sqrt(radius * 3 / 8))));
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> camera.toPixel(side.at((double) i / pieces)))
                .toList();
    }

    static boolean isNear(Camera camera, Side side, Point pointer) {
        return camera.toPixel(side.nearest(camera.toMetres(pointer))).getDistance(pointer) <= REACH;
    }

    /** Whether the pointer is on the lines through some points, or on a single one. */
    static boolean isNear(Camera camera, List<Location> points, Point pointer) {
        Location at = camera.toMetres(pointer);
        return IntStream.range(0, points.size()).anyMatch(i -> {
            Location from = points.get(Math.max(0, i - 1));
            Location to = points.get(i);
            return camera.toPixel(from.towards(to, at.shareAlong(from, to))).getDistance(pointer) <= REACH;
        });
    }

    /** The tag of a side's name, within the material. */
    static Tag nameTag(Camera camera, Side side, String name) {
        return Tag.beside(name, camera.toPixel(side.at(0.5)), reversed(side.normal(0.5)), 0, List.of(side.name()));
    }
}
