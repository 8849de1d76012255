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
 * An arrow from the middle of the part, the way that its weight acts.
 *
 * @param direction a unit vector
 */
record WeightSymbol(Location middle, Location direction) implements OutlineSymbol {
    private static final int LENGTH = HALO - 4;

    /** Nothing if it has no share in the plane. */
    static Optional<WeightSymbol> of(OutlineGeometry geometry, BodyLoad weight) {
        boolean plain = Stream.of("gx", "gy", "gz")
                .allMatch(name -> Field.named(weight, name).text().isBlank());
        Location way = plain
                ? new Location(0, -1)
                : new Location(geometry.valueOrZero(weight, "gx"), geometry.valueOrZero(weight, "gy"));
        double size = way.distance(Location.ORIGIN);
        return size > 0
                ? Optional.of(new WeightSymbol(
                        Box.around(geometry.outline().path()).centre(), Location.ORIGIN.towards(way, 1 / size)))
                : Optional.empty();
    }

    @Override
    public List<Location> points() {
        return List.of(middle);
    }

    @Override
    public List<Tag> tags(Camera camera) {
        return List.of(Tag.beside("Weight", camera.toPixel(middle), OutlineSymbol.reversed(direction), 0, List.of()));
    }

    @Override
    public boolean isOnLines(Camera camera, Point pointer) {
        return OutlineSymbol.step(camera.toPixel(middle), direction, LENGTH / 2.0)
                        .getDistance(pointer)
                <= LENGTH / 2.0;
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        Point tail = camera.toPixel(middle);
        OutlineSymbol.arrow(pen.use(Ink.LOAD, 1), tail, OutlineSymbol.step(tail, direction, LENGTH), direction);
        tags(camera).forEach(tag -> tag.draw(pen));
    }
}
