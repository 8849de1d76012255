package org.fissura.report.internal.views;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Places words near their points, the most important first, and leaves out those that would cover something. */
final class MeshLabels {
    /** In the order in which they choose their places. An extreme is written even where it covers something. */
    enum Sort {
        EXTREME,
        LOAD,
        NODE,
        VALUE,
        CELL
    }

    private static final int MOST = 400;
    private static final double HEIGHT = 13;
    private static final double WIDEST = 260;
    private static final int[] TURNS = {0, 1, -1, 2, -2, 3, -3, 4};

    /** The side is an angle on the screen, and the gap is kept around the point. */
    private record Label(Sort sort, String text, Point2D point, double side, double gap) {}

    private final MeshPen pen;
    private final Rectangle2D area;
    private final List<Label> labels = new ArrayList<>();
    private final List<Shape> obstacles = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private boolean crowded;

    MeshLabels(MeshPen pen, Rectangle2D area) {
        this.pen = pen;
        this.area = area;
    }

    void add(Sort sort, String text, Point2D point, double side, double gap) {
        if (area.contains(point)) {
            labels.add(new Label(sort, text, point, side, gap));
        }
    }

    /** Notes that some labels were not even offered. */
    void leaveOut() {
        crowded = true;
    }

    /** A line or an area that words should keep off. */
    void avoid(Shape shape) {
        obstacles.add(shape);
    }

    /** Returns whether all found a place. */
    boolean draw() {
        labels.sort(Comparator.comparing(Label::sort));
        labels.stream().limit(MOST).forEach(this::place);
        return !crowded && taken.size() == labels.size();
    }

    private void place(Label label) {
        boolean extreme = label.sort() == Sort.EXTREME;
        Font font = MeshPen.FONT.deriveFont(extreme ? Font.BOLD : label.sort() == Sort.CELL ? Font.ITALIC : Font.PLAIN);
        String text = pen.fitted(label.text(), font, Math.min(WIDEST, area.getWidth() - 8));
        List<Rectangle2D> boxes = boxes(label, pen.width(text, font) + 4);
        Optional<Rectangle2D> found = boxes.stream()
                .filter(box -> isFree(box) && obstacles.stream().noneMatch(shape -> shape.intersects(box)))
                .findFirst();
        if (found.isEmpty() && label.sort().compareTo(Sort.LOAD) <= 0) {
            found = boxes.stream().filter(this::isFree).findFirst();
        }
        if (found.isPresent() || extreme) {
            write(label, text, font, found.orElse(boxes.get(0)));
        }
    }

    private boolean isFree(Rectangle2D box) {
        return area.contains(box) && taken.stream().noneMatch(box::intersects);
    }

    /** Around the point from its own side onward, and then farther off. A value is no use far from its point. */
    private List<Rectangle2D> boxes(Label label, double width) {
        boolean extreme = label.sort() == Sort.EXTREME;
        double near = label.gap() + (extreme ? 8 : label.sort() == Sort.VALUE ? 4 : 0);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double gap : label.sort() == Sort.VALUE ? new double[] {near} : new double[] {near, near + 14}) {
            for (int turn : TURNS) {
                double across = Math.cos(label.side() + turn * Math.PI / 4);
                double down = Math.sin(label.side() + turn * Math.PI / 4);
                double x = label.point().getX() + gap * across + width / 2 * (edge(across) - 1);
                double y = label.point().getY() + gap * down + HEIGHT / 2 * (edge(down) - 1);
                double inside = Math.max(area.getMinX() + 1, Math.min(area.getMaxX() - width - 1, x));
                boxes.add(new Rectangle2D.Double(extreme ? inside : x, y, width, HEIGHT));
            }
        }
        return boxes;
    }

    private static double edge(double direction) {
        return Math.max(-1, Math.min(1, 3 * direction));
    }

    private void write(Label label, String text, Font font, Rectangle2D box) {
        taken.add(box);
        Point2D point = label.point();
        Point2D near = new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
        // A number between two hinges could be read as either's, so a leader ties it to its own.
        if (near.distance(point) > label.gap() + 3) {
            double way = Math.atan2(near.getY() - point.getY(), near.getX() - point.getX());
            Line2D leader = new Line2D.Double(MeshSymbols.moved(point, way, label.gap()), near);
            pen.stroke(leader, label.sort() == Sort.LOAD ? pen.load() : pen.grey(), 0.8);
            avoid(leader);
        }
        pen.fill(box, pen.paper());
        Color colour =
                switch (label.sort()) {
                    case LOAD -> pen.load();
                    case CELL -> pen.grey();
                    case EXTREME, NODE, VALUE -> pen.ink();
                };
        pen.write(text, font, colour, box.getX() + 2, box.getMaxY() - 2.5);
    }
}
