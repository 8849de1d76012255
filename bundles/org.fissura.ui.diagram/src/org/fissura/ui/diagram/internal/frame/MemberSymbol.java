package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.model.edit.internal.Location;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.Symbol;

/** A line, with an open circle at a released end and a notch at a cracked one. */
record MemberSymbol(String name, End from, End to, Detail detail) implements Symbol {
    /** One end of a member. */
    record End(Location at, boolean released, boolean cracked) {}

    @Override
    public List<Location> points() {
        return List.of(from.at(), to.at());
    }

    @Override
    public Rectangle bounds(Camera camera) {
        Rectangle line = new Rectangle(camera.toPixel(from.at()), camera.toPixel(to.at()));
        return detail.showsNames(camera) ? line.union(Pen.room(name, anchor(camera))) : line;
    }

    @Override
    public boolean isHit(Camera camera, Point pointer) {
        Location location = camera.toMetres(pointer);
        return location.distance(from.at().towards(to.at(), location.shareAlong(from.at(), to.at()))) * camera.scale()
                <= REACH * detail.size(camera);
    }

    @Override
    public Point anchor(Camera camera) {
        return camera.toPixel(from.at().towards(to.at(), 0.5));
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        int width = (detail.isCrowded(camera) ? 1 : 3) + (pen.isSelected() ? 1 : 0);
        pen.use(Ink.STRUCTURE, width).line(camera.toPixel(from.at()), camera.toPixel(to.at()));
        if (detail.isCrowded(camera)) {
            return;
        }
        Heading along = Heading.between(from.at(), to.at());
        drawEnd(pen, camera, from, along);
        drawEnd(pen, camera, to, along.reversed());
        if (detail.showsNames(camera) && from.at().distance(to.at()) > detail.length() / 2) {
            Heading aside = new Heading(along.y(), -along.x());
            Heading above = aside.y() - 0.5 * aside.x() <= 0 ? aside : aside.reversed();
            above.write(pen.use(Ink.NOTE, 1), name, above.from(anchor(camera), 5, 0));
        }
    }

    private void drawEnd(Pen pen, Camera camera, End end, Heading inward) {
        Point node = camera.toPixel(end.at());
        double size = detail.size(camera);
        if (end.released()) {
            pen.use(Ink.STRUCTURE, 2).circle(false, inward.from(node, 10 * size, 0), (int) Math.ceil(4 * size));
        }
        if (end.cracked()) {
            pen.use(Ink.LOAD, 2)
                    .path(List.of(
                            inward.from(node, 10 * size, -7 * size),
                            inward.from(node, 15 * size, -2 * size),
                            inward.from(node, 11 * size, 2 * size),
                            inward.from(node, 16 * size, 7 * size)));
        }
    }
}
