package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.frames.SupportKind;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.Symbol;

/** Hatched ground: bare for a fixed support, under a triangle for a pin, and under wheels as well for a roller. */
record SupportSymbol(SupportKind kind, Location at, Heading ground, Detail detail) implements Symbol {
    private static final int HALF_WIDTH = 15;
    private static final int HATCH = 7;

    /** The side of the node on which the ground lies, away from its members. */
    static Heading groundOf(SupportKind kind, List<Heading> members) {
        double x = members.stream().mapToDouble(Heading::x).sum();
        double y = members.stream().mapToDouble(Heading::y).sum();
        if (kind == SupportKind.ROLLER_Y
                || (kind == SupportKind.FIXED
                        && members.stream().allMatch(member -> Math.abs(member.y()) < 0.5)
                        && Math.abs(x) > 0.5)) {
            return x >= 0 ? Heading.LEFT : Heading.RIGHT;
        }
        return y > 0.5 ? Heading.UP : Heading.DOWN;
    }

    private int depth() {
        return kind == SupportKind.FIXED ? 0 : kind == SupportKind.PINNED ? 16 : 21;
    }

    @Override
    public List<Location> points() {
        return List.of(at);
    }

    @Override
    public Rectangle bounds(Camera camera) {
        return new Rectangle(pixel(camera, 0, -HALF_WIDTH), pixel(camera, depth() + HATCH + 3, HALF_WIDTH));
    }

    @Override
    public boolean isHit(Camera camera, Point pointer) {
        return bounds(camera).expand(2, 2).contains(pointer);
    }

    @Override
    public Point anchor(Camera camera) {
        return pixel(camera, depth() + HATCH, 0);
    }

    private Point pixel(Camera camera, double down, double aside) {
        return ground.from(camera.toPixel(at), down * detail.size(camera), aside * detail.size(camera));
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        int depth = depth();
        pen.use(Ink.SUPPORT, 2).line(pixel(camera, depth, -HALF_WIDTH), pixel(camera, depth, HALF_WIDTH));
        if (kind != SupportKind.FIXED) {
            int base = kind == SupportKind.PINNED ? depth : 14;
            pen.polygon(false, pixel(camera, 0, 0), pixel(camera, base, -9), pixel(camera, base, 9));
        }
        pen.use(Ink.SUPPORT, 1);
        if (kind == SupportKind.ROLLER_X || kind == SupportKind.ROLLER_Y) {
            List.of(-5, 5)
                    .forEach(aside ->
                            pen.circle(false, pixel(camera, 17.5, aside), (int) Math.ceil(3 * detail.size(camera))));
        }
        for (int aside = -HALF_WIDTH; aside < HALF_WIDTH; aside += 6) {
            pen.line(pixel(camera, depth, aside), pixel(camera, depth + HATCH, aside + 6));
        }
    }
}
