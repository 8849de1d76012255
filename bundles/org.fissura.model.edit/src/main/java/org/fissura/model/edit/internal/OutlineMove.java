package org.fissura.model.edit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.units.Unit;
import org.fissura.model.bodies.BodiesFactory;
import org.fissura.model.bodies.Corner;
import org.fissura.model.bodies.Hole;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.bodies.ShapedHole;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.Labels;

/** Moves and pastes corners and holes, within an edit. An expression is never replaced: it gets an offset. */
public final class OutlineMove {
    private OutlineMove() {}

    /** Both coordinates of the corners, round holes and {@link Handle handles} among these elements and within them. */
    public static List<Field> coordinatesOf(List<? extends EObject> elements) {
        return Stream.concat(
                        OutlineGeometry.pointsOf(elements).stream().map(point -> Handle.named(point, "")),
                        Handle.within(elements).stream())
                .flatMap(handle -> handle.fields().stream())
                .toList();
    }

    /** The part of a way that changes a coordinate. */
    public static Location along(Field coordinate, Location way) {
        return coordinate.feature().getName().matches("x|.*X") ? new Location(way.x(), 0) : new Location(0, way.y());
    }

    /**
     * Returns a sentence for each expression that changed. New numbers are in the unit. Pads stay on the boundary, and so
     * does the mouth of a notch that is not moved itself.
     */
    public static List<String> by(PlanePart part, List<Field> coordinates, Location way, Unit unit) {
        OutlineGeometry before = new OutlineGeometry(part);
        List<Handle> bound = Stream.concat(
                        Handle.within(part.getPads()).stream(),
                        part.getSlits().stream()
                                .map(slit -> Handle.named(slit, ""))
                                .filter(mouth -> Collections.disjoint(mouth.fields(), coordinates)))
                .filter(handle ->
                        handle.location(before).filter(before::isOnBoundary).isPresent()
                                || !Collections.disjoint(handle.fields(), coordinates))
                .toList();
        List<String> remarks = shift(before, coordinates, way, unit);
        OutlineGeometry after = new OutlineGeometry(part);
        for (Handle handle : bound) {
            handle.location(after)
                    .filter(at -> !after.isOnBoundary(at))
                    .flatMap(at -> after.nearest(at).map(spot -> spot.at().minus(at)))
                    .ifPresent(back -> remarks.addAll(shift(after, handle.fields(), back, unit)));
        }
        return remarks;
    }

    private static List<String> shift(OutlineGeometry geometry, List<Field> coordinates, Location way, Unit unit) {
        List<String> remarks = new ArrayList<>();
        for (Field coordinate : coordinates) {
            if (!Double.isNaN(geometry.value(coordinate))) {
                Location step = along(coordinate, way);
                String before = coordinate.text();
                coordinate.set(Quantities.shifted(before, step.x() + step.y(), unit));
                if (!coordinate.text().equals(before) && !Quantities.isLiteral(before)) {
                    remarks.add(coordinate.feature().getName() + " of "
                            + Labels.title(coordinate.owner()).toLowerCase(Locale.ROOT)
                            + " is an expression, and is now " + coordinate.text() + ".");
                }
            }
        }
        return remarks;
    }

    /**
     * Pastes holes into the part, and loose corners as one more hole. The copies lose the names of their places, and so
     * take no share of the originals' loads.
     *
     * @param placing where the first corner or centre is to go, given where it was
     * @return the new holes; none if the copies are neither holes nor corners
     */
    public static List<EObject> paste(
            PlanePart part, List<EObject> elements, UnaryOperator<Location> placing, Unit unit) {
        List<Hole> holes = new ArrayList<>(elements.stream()
                .filter(Hole.class::isInstance)
                .map(Hole.class::cast)
                .toList());
        List<Corner> corners = elements.stream()
                .filter(Corner.class::isInstance)
                .map(Corner.class::cast)
                .toList();
        if (corners.size() > 2) {
            ShapedHole hole = BodiesFactory.eINSTANCE.createShapedHole();
            hole.getCorners().addAll(corners);
            holes.add(hole);
        } else if (!corners.isEmpty()) {
            throw OutlineDrawing.refusal(
                    "Corners are pasted as a hole, which needs three. To add one to an edge, use Insert corner.");
        }
        List<EObject> points = OutlineGeometry.pointsOf(holes);
        points.stream()
                .flatMap(point -> Field.of(point).stream())
                .filter(PlaceNames::givesName)
                .forEach(name -> name.set(""));
        part.getHoles().addAll(holes);
        points.stream()
                .map(new OutlineGeometry(part).locations()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(
                        was -> by(part, coordinatesOf(holes), placing.apply(was).minus(was), unit));
        return List.copyOf(holes);
    }
}
