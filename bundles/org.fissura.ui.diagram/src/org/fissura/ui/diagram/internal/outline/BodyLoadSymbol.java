package org.fissura.ui.diagram.internal.outline;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Point;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Measure;
import org.fissura.model.edit.internal.OutlineGeometry;
import org.fissura.model.edit.internal.OutlineGeometry.Spot;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.model.solutions.Force;
import org.fissura.model.solutions.Movement;
import org.fissura.model.solutions.Pressure;
import org.fissura.ui.diagram.internal.canvas.Camera;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Pen;

/**
 * Arrows outside a place that point the way a load acts, and its sizes within the material.
 *
 * @param way the direction of a force or a movement, of any length
 * @param pressure positive if it pushes
 * @param line the first line of text that the place's name and other loads leave free
 */
record BodyLoadSymbol(List<Spot> spots, Location way, double pressure, List<Measure> sizes, int line)
        implements OutlineSymbol {
    private static final int LENGTH = HALO - 4;

    private record Arrow(Point tail, Point head, Location direction) {}

    static BodyLoadSymbol of(OutlineGeometry geometry, BodyLoad load, List<Spot> spots, int line) {
        String stem = load instanceof Force ? "f" : "u";
        return new BodyLoadSymbol(
                spots,
                load instanceof Force || load instanceof Movement
                        ? new Location(geometry.valueOrZero(load, stem + "x"), geometry.valueOrZero(load, stem + "y"))
                        : Location.ORIGIN,
                load instanceof Pressure ? geometry.valueOrZero(load, "pressure") : 0,
                Field.of(load).stream()
                        .filter(Field::isExpression)
                        .flatMap(field ->
                                Measure.of(geometry, load, field.feature().getName()).stream())
                        .toList(),
                line);
    }

    @Override
    public List<Location> points() {
        return Station.extent(spots);
    }

    @Override
    public List<Tag> tags(Camera camera) {
        Spot spot = spots.get(0);
        Location in = spot.isSharp()
                ? new Location(0.7, 0.7)
                : OutlineSymbol.reversed(spot.side().normal(0.5));
        return IntStream.range(0, sizes.size())
                .mapToObj(i -> Tag.beside(
                        Tag.words(sizes.get(i).fields().get(0).label() + ": ", sizes.get(i)),
                        camera.toPixel(spot.at()),
                        in,
                        line + i,
                        sizes.get(i).fields()))
                .toList();
    }

    private List<Arrow> arrows(Camera camera) {
        double size = way.distance(Location.ORIGIN);
        return size == 0 && pressure == 0
                ? List.of()
                : Station.along(spots, camera).stream()
                        .map(station -> arrow(
                                station,
                                size > 0
                                        ? Location.ORIGIN.towards(way, 1 / size)
                                        : Location.ORIGIN.towards(station.out(), -Math.signum(pressure))))
                        .toList();
    }

    /** A pull starts on the boundary, a push ends on it, and a shear runs beside it. */
    private static Arrow arrow(Station station, Location direction) {
        double outward = direction.x() * station.out().x()
                + direction.y() * station.out().y();
        Point tail = Math.abs(outward) < 0.3
                ? OutlineSymbol.step(OutlineSymbol.step(station.at(), station.out(), 10), direction, -LENGTH / 2.0)
                : OutlineSymbol.step(station.at(), direction, outward > 0 ? 0 : -LENGTH);
        return new Arrow(tail, OutlineSymbol.step(tail, direction, LENGTH), direction);
    }

    @Override
    public boolean isOnLines(Camera camera, Point pointer) {
        return arrows(camera).stream()
                .anyMatch(arrow -> OutlineSymbol.step(arrow.tail(), arrow.direction(), LENGTH / 2.0)
                                .getDistance(pointer)
                        <= LENGTH / 2.0);
    }

    @Override
    public void draw(Pen pen, Camera camera) {
        pen.use(Ink.LOAD, 1);
        arrows(camera).forEach(arrow -> OutlineSymbol.arrow(pen, arrow.tail(), arrow.head(), arrow.direction()));
        tags(camera).forEach(tag -> tag.draw(pen));
    }
}
