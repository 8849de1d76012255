package org.fissura.report.internal.views;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fissura.core.results.Mesh;

/** Draws members, pins, supports and loads with the usual symbols of statics. Angles are those on the screen. */
final class MeshSymbols {
    private static final double DOWN = Math.PI / 2;
    private static final double ALIGNED = 0.9;

    private final MeshOutline outline;
    private final MeshView view;
    private final MeshPen pen;
    private final MeshLabels labels;
    private final double size;

    /** By node: the angles at which members leave it. */
    private final Map<Integer, List<Double>> leaving = new HashMap<>();

    MeshSymbols(MeshOutline outline, MeshView view, MeshPen pen, MeshLabels labels) {
        this.outline = outline;
        this.view = view;
        this.pen = pen;
        this.labels = labels;
        size = view.symbol();
        for (int end = 0; end < 2 * outline.beams(); end++) {
            leaving.computeIfAbsent(outline.node(end), node -> new ArrayList<>())
                    .add(angle(outline.direction(end)));
        }
    }

    /** Of a direction in the structure, where y is up. */
    static double angle(Point2D direction) {
        return Math.atan2(-direction.getY(), direction.getX());
    }

    static Point2D moved(Point2D point, double angle, double distance) {
        return new Point2D.Double(point.getX() + distance * Math.cos(angle), point.getY() + distance * Math.sin(angle));
    }

    void members(boolean faint) {
        Path2D lines = new Path2D.Float();
        Path2D pins = new Path2D.Float();
        for (int end = 0; end < 2 * outline.beams(); end++) {
            Point2D here = view.pixel(outline.end(end));
            Point2D there = view.pixel(outline.end(end ^ 1));
            if (view.shows(here, there, size)) {
                if (end % 2 == 0) {
                    MeshPen.line(lines, here, there);
                    labels.avoid(new Line2D.Double(here, there));
                }
                if (outline.mesh().cells().get(end / 2).pinned().contains(outline.node(end))) {
                    pins.append(
                            MeshPen.circle(moved(here, angle(outline.direction(end)), 0.5 * size), 0.27 * size), false);
                }
            }
        }
        Color colour = faint ? pen.faint() : view.isRoomy() ? pen.ink() : pen.grey();
        pen.stroke(lines, colour, Math.min(faint ? 1.2 : 2, size / 5));
        pen.fill(pins, pen.paper());
        pen.stroke(pins, colour, Math.min(1.2, size / 5));
    }

    void supports() {
        Path2D all = new Path2D.Float();
        for (Mesh.Support support : outline.mesh().supports()) {
            Point2D point = view.pixel(outline.nodes().get(support.node()));
            if (!support.held().isEmpty() && view.shows(point, point, 3 * size)) {
                AffineTransform place = AffineTransform.getTranslateInstance(point.getX(), point.getY());
                place.rotate(ground(support) - DOWN);
                place.scale(size, size);
                Shape symbol = place.createTransformedShape(symbol(support.held()));
                all.append(symbol, false);
                labels.avoid(symbol.getBounds2D());
            }
        }
        pen.stroke(all, pen.ink(), Math.min(1.2, size / 5));
    }

    /** The side on which the ground lies: one that the support can push from, away from the members if it can be. */
    private double ground(Mesh.Support support) {
        boolean clamped = support.held().contains(Mesh.Freedom.RZ);
        List<Double> sides = new ArrayList<>();
        if (support.held().contains(Mesh.Freedom.Y)) {
            sides.addAll(List.of(DOWN, -DOWN));
        }
        if (support.held().contains(Mesh.Freedom.X) || sides.isEmpty()) {
            sides.addAll(List.of(Math.PI, 0.0));
        }
        double least = sides.stream()
                .mapToDouble(side -> crowding(support.node(), side))
                .min()
                .orElseThrow();
        return sides.stream()
                .filter(side -> crowding(support.node(), side) <= (clamped ? least + 0.05 : Math.max(least, 0.5)))
                .findFirst()
                .orElseThrow();
    }

    /** The cosine of the angle between this side and the member nearest to it. */
    private double crowding(int node, double side) {
        return leaving.getOrDefault(node, List.of()).stream()
                .mapToDouble(angle -> Math.cos(angle - side))
                .max()
                .orElse(-1);
    }

    /** Of size 1, with the node at the origin and the ground below it. */
    private static Path2D symbol(List<Mesh.Freedom> held) {
        Path2D symbol = new Path2D.Double();
        double level = 0;
        if (!held.contains(Mesh.Freedom.RZ)) {
            level = 1.1;
            MeshPen.line(
                    symbol, new Point2D.Double(0, 0), new Point2D.Double(0.7, level), new Point2D.Double(-0.7, level));
            symbol.closePath();
        }
        if (!held.containsAll(List.of(Mesh.Freedom.X, Mesh.Freedom.Y))) {
            symbol.append(new Line2D.Double(-0.7, level, 0.7, level), false);
            symbol.append(MeshPen.circle(new Point2D.Double(-0.4, level + 0.22), 0.22), false);
            symbol.append(MeshPen.circle(new Point2D.Double(0.4, level + 0.22), 0.22), false);
            level += 0.44;
        }
        symbol.append(new Line2D.Double(-1.1, level, 1.1, level), false);
        for (int i = 0; i < 5; i++) {
            double x = -0.7 + 0.45 * i;
            symbol.append(new Line2D.Double(x, level, x - 0.45, level + 0.55), false);
        }
        return symbol;
    }

    /** The nodes are where the picture has them, in metres. */
    void loads(List<Mesh.Load> loads, List<Point2D> nodes) {
        Path2D shafts = new Path2D.Float();
        Path2D heads = new Path2D.Float();
        for (Mesh.Load load : loads) {
            Point2D point = view.pixel(nodes.get(load.node()));
            if (view.shows(point, point, 4 * size)) {
                switch (load.freedom()) {
                    case X -> force(load, point, load.value() > 0 ? 0 : Math.PI, shafts, heads);
                    case Y -> force(load, point, load.value() > 0 ? -DOWN : DOWN, shafts, heads);
                    case RZ -> moment(load, point, shafts, heads);
                    case Z, RX, RY -> {
                        // They act out of the plane that is drawn.
                    }
                }
            }
        }
        pen.stroke(shafts, pen.load(), Math.min(1.8, size / 4));
        pen.fill(heads, pen.load());
    }

    /** The arrow pushes on the node, or pulls at it where a member is in the way. */
    private void force(Mesh.Load load, Point2D node, double way, Path2D shafts, Path2D heads) {
        boolean pulls = crowding(load.node(), way + Math.PI) > ALIGNED && crowding(load.node(), way) <= ALIGNED;
        Point2D tail = moved(node, way, pulls ? 0.25 * size : -3.25 * size);
        Point2D tip = moved(tail, way, 3 * size);
        MeshPen.line(shafts, tail, moved(tip, way, -0.6 * size));
        head(tip, way, heads);
        Rectangle2D box = new Line2D.Double(tail, tip).getBounds2D();
        labels.avoid(new Rectangle2D.Double(box.getX() - 3, box.getY() - 3, box.getWidth() + 6, box.getHeight() + 6));
        label(
                load,
                "N",
                moved(pulls ? tip : tail, way, pulls ? -0.5 * size : 0.5 * size),
                load.freedom() == Mesh.Freedom.X ? -DOWN : 0,
                5);
    }

    private void moment(Mesh.Load load, Point2D node, Path2D shafts, Path2D heads) {
        double radius = 1.5 * size;
        double sense = Math.signum(load.value());
        Arc2D arc =
                new Arc2D.Double(MeshPen.circle(node, radius).getFrame(), 90 - 120 * sense, 230 * sense, Arc2D.OPEN);
        shafts.append(arc, false);
        double way = -Math.toRadians(90 + 210 * sense);
        head(moved(arc.getEndPoint(), way, 0.7 * size), way, heads);
        labels.avoid(arc);
        label(load, "N*m", node, -DOWN, radius + 4);
    }

    private void head(Point2D tip, double way, Path2D heads) {
        MeshPen.line(heads, tip, moved(tip, way + 0.38, -0.9 * size), moved(tip, way - 0.38, -0.9 * size));
        heads.closePath();
    }

    private void label(Mesh.Load load, String unit, Point2D point, double side, double gap) {
        if (view.isRoomy()) {
            double value = Math.abs(load.value());
            labels.add(
                    MeshLabels.Sort.LOAD, MeshPen.quantity(value, view.units().of(unit, value)), point, side, gap);
        }
    }
}
