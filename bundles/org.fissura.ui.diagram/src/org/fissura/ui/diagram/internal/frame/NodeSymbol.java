package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.model.edit.internal.Location;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.Symbol;

/** A dot, with its name on a clear side. */
record NodeSymbol(String name, Location at, Heading clear, Detail detail) implements Symbol {
    @Override
    public List<Location> points() {
        return List.of(at);
    }

    @Override
    public Rectangle bounds(Camera camera) {
        Point centre = anchor(camera);
        return detail.showsNames(camera) ? Pen.room(name, centre) : new Rectangle(centre, centre);
    }

    @Override
    public boolean isHit(Camera camera, Point pointer) {
        return anchor(camera).getDistance(pointer) <= (REACH + 2) * detail.size(camera);
    }

    @Override
    public Point anchor(Camera camera) {
        return camera.toPixel(at);
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        Point centre = anchor(camera);
        if (pen.isSelected() || !detail.isCrowded(camera)) {
            pen.use(Ink.STRUCTURE, 1)
                    .circle(true, centre, (int) Math.ceil((pen.isSelected() ? 6 : 4) * detail.size(camera)));
        }
        if (detail.showsNames(camera)) {
            clear.write(pen.use(Ink.NOTE, 1), name, clear.from(centre, 7, 0));
        }
    }
}
