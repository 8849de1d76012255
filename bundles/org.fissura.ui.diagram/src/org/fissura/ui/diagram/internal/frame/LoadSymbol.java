package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.frames.FramesPackage;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.Symbol;

/** The labelled arrows of a node's load: straight for its forces, and round for its moment. */
record LoadSymbol(Location at, List<Arrow> arrows, Detail detail) implements Symbol {
    private static final int NEAR = 7;
    private static final int FAR = 42;
    private static final int RADIUS = 22;

    /**
     * One component of a load.
     *
     * @param side of the node on which it is drawn
     * @param outward whether a force points away from the node, or a moment turns anticlockwise
     */
    record Arrow(EAttribute component, String label, Heading side, boolean outward) {
        boolean turns() {
            return component.equals(FramesPackage.Literals.NODAL_LOAD__MOMENT);
        }
    }

    @Override
    public List<Location> points() {
        return List.of(at);
    }

    @Override
    public Rectangle bounds(Camera camera) {
        Point node = camera.toPixel(at);
        Rectangle all = new Rectangle(node, node).expand(RADIUS, RADIUS);
        arrows.forEach(arrow -> all.union(Pen.room(arrow.label(), end(camera, arrow))));
        return all;
    }

    @Override
    public boolean isHit(Camera camera, Point pointer) {
        return arrowAt(camera, pointer).isPresent();
    }

    Optional<Arrow> arrowAt(Camera camera, Point pointer) {
        Point node = camera.toPixel(at);
        double size = detail.size(camera);
        return arrows.stream()
                .filter(arrow -> {
                    boolean onArrow = arrow.turns()
                            ? Math.abs(node.getDistance(pointer) - RADIUS * size) <= REACH / 2.0
                            : new Rectangle(
                                            arrow.side().from(node, NEAR * size, -REACH),
                                            arrow.side().from(node, FAR * size, REACH))
                                    .contains(pointer);
                    int half = 3 * arrow.label().length();
                    Point middle = end(camera, arrow)
                            .getTranslated(
                                    (int) Math.round(1.3 * arrow.side().x()) * half,
                                    (int) Math.round(1.3 * arrow.side().y()) * 8);
                    return onArrow
                            || (!detail.isCrowded(camera)
                                    && new Rectangle(middle, middle)
                                            .expand(half, 8)
                                            .contains(pointer));
                })
                .findFirst();
    }

    @Override
    public Point anchor(Camera camera) {
        return arrows.get(0).side().from(camera.toPixel(at), RADIUS * detail.size(camera), 0);
    }

    /** Where the label begins. */
    private Point end(Camera camera, Arrow arrow) {
        return arrow.side().from(camera.toPixel(at), (arrow.turns() ? RADIUS : FAR) * detail.size(camera) + 4, 0);
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        Point node = camera.toPixel(at);
        double size = detail.size(camera);
        for (Arrow arrow : arrows) {
            pen.use(Ink.LOAD, 2);
            if (arrow.turns()) {
                drawMoment(pen, node, size, arrow);
            } else {
                Point near = arrow.side().from(node, NEAR * size, 0);
                Point far = arrow.side().from(node, FAR * size, 0);
                pen.line(near, far);
                drawHead(
                        pen,
                        arrow.outward() ? far : near,
                        arrow.outward() ? arrow.side() : arrow.side().reversed(),
                        size);
            }
            if (!detail.isCrowded(camera)) {
                arrow.side().write(pen, arrow.label(), end(camera, arrow));
            }
        }
    }

    private static void drawMoment(Pen pen, Point node, double size, Arrow arrow) {
        // Angles on the screen run clockwise.
        double sense = arrow.outward() ? -1 : 1;
        double middle = Math.atan2(arrow.side().y(), arrow.side().x());
        List<Point> arc = IntStream.rangeClosed(-6, 6)
                .mapToObj(step -> heading(middle + sense * 0.3 * step).from(node, RADIUS * size, 0))
                .toList();
        pen.path(arc);
        drawHead(pen, arc.get(arc.size() - 1), heading(middle + sense * (1.6 + Math.PI / 2)), size);
    }

    private static Heading heading(double angle) {
        return new Heading(Math.cos(angle), Math.sin(angle));
    }

    private static void drawHead(Pen pen, Point tip, Heading way, double size) {
        pen.use(Ink.LOAD, 1)
                .polygon(true, tip, way.from(tip, -10 * size, -4 * size), way.from(tip, -10 * size, 4 * size));
    }
}
