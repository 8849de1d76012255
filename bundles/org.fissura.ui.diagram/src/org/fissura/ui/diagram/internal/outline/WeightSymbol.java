package org.fissura.ui.diagram.internal.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.internal.Box;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.OutlineGeometry;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;

/**
 * An arrow within the part, the way that its weight acts.
 *
 * @param direction a unit vector
 */
record WeightSymbol(Location start, Location direction) implements OutlineSymbol {
    private static final int LENGTH = HALO - 4;

    /** Nothing if it has no share in the plane. */
    static Optional<WeightSymbol> of(OutlineGeometry geometry, BodyLoad weight) {
        boolean plain = Stream.of("gx", "gy", "gz")
                .allMatch(name -> Field.named(weight, name).text().isBlank());
        Location way = plain
                ? new Location(0, -1)
                : new Location(geometry.valueOrZero(weight, "gx"), geometry.valueOrZero(weight, "gy"));
        double size = way.distance(Location.ORIGIN);
        if (!(size > 0)) {
            return Optional.empty();
        }
        // The middle of a beam holds its notch, and the words of its load.
        Box box = Box.around(geometry.outline().path());
        Location centre = box.centre();
        Location aside = new Location((box.low().x() + centre.x()) / 2, centre.y());
        return Optional.of(new WeightSymbol(aside, Location.ORIGIN.towards(way, 1 / size)));
    }

    @Override
    public List<Location> points() {
        return List.of(start);
    }

    @Override
    public List<Tag> tags(Camera camera) {
        return List.of(Tag.beside("Weight", camera.toPixel(start), OutlineSymbol.reversed(direction), 0, List.of()));
    }

    @Override
    public boolean isOnLines(Camera camera, Point pointer) {
        return OutlineSymbol.step(camera.toPixel(start), direction, LENGTH / 2.0)
                        .getDistance(pointer)
                <= LENGTH / 2.0;
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        Point tail = camera.toPixel(start);
        OutlineSymbol.arrow(pen.use(Ink.LOAD, 1), tail, OutlineSymbol.step(tail, direction, LENGTH), direction);
        tags(camera).forEach(tag -> tag.draw(pen));
    }
}
