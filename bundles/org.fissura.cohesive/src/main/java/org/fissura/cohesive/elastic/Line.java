package org.fissura.cohesive.elastic;

import java.util.Optional;
import org.fissura.core.Internal;
import org.fissura.fem.meshing.PlanePoint;

/** A straight element. Its normal points to the left of its direction; the body lies on the left of its boundary. */
@Internal
public record Line(PlanePoint from, PlanePoint to) {
    /** A crack element has its two nodes at ξ = ∓NODE, where ξ runs from −1 to 1. */
    public static final double NODE = 2.0 / 3;

    public double length() {
        return from.distance(to);
    }

    /** The x of the unit tangent, and the y of the normal. */
    public double cos() {
        return (to.x() - from.x()) / length();
    }

    /** The y of the unit tangent, and minus the x of the normal. */
    public double sin() {
        return (to.y() - from.y()) / length();
    }

    /** The point at ξ, from −1 to 1. */
    public PlanePoint at(double xi) {
        return new PlanePoint(
                ((1 - xi) * from.x() + (1 + xi) * to.x()) / 2, ((1 - xi) * from.y() + (1 + xi) * to.y()) / 2);
    }

    /** The ξ of the element's nearest point. */
    public double nearest(PlanePoint point) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double fraction = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
        return Math.max(-1, Math.min(1, 2 * fraction - 1));
    }

    public double distance(PlanePoint point) {
        return at(nearest(point)).distance(point);
    }

    /** How far a point lies to the left of the endless line. */
    public double side(PlanePoint point) {
        return ((to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x())) / length();
    }

    /** Where this element crosses or touches another, unless they are parallel. */
    public Optional<PlanePoint> crossing(Line other) {
        double start = other.side(from);
        double end = other.side(to);
        if (start * end > 0 || start == end) {
            return Optional.empty();
        }
        PlanePoint point = at((start + end) / (start - end));
        return other.distance(point) <= 1e-9 * (length() + other.length()) ? Optional.of(point) : Optional.empty();
    }
}
