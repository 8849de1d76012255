package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.model.edit.internal.Location;

/** How one element looks. It is a copy of what it shows, so it outlives any edit. A whole mesh is one symbol. */
public interface Symbol {
    /** How far from a line or a point the pointer still hits it, in pixels. */
    int REACH = 6;

    /** The points that it stands on, which a marquee must hold to select it. */
    List<Location> points();

    /** All that it paints. */
    Rectangle bounds(Camera camera);

    boolean isHit(Camera camera, Point pointer);

    /** Where a problem is marked. */
    Point anchor(Camera camera);

    void draw(Pen pen, Camera camera);
}
