package org.fissura.fem.internal.meshing;

import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/** A segment in its loop, directed so that the material is on its left. */
final class Curve {
    /** An arc that turns through less is as good as its chord for distances, and its centre has few digits. */
    private static final double FLAT = 1e-7;

    final Segment segment;
    final double length;
    /** No point of it is further from this one than half its length. */
    final PlanePoint middle;

    Curve next = this;

    private final double radius;
    private final PlanePoint centre;

    Curve(Segment segment) {
        this.segment = segment;
        length = segment.length();
        middle = segment.at(0.5);
        radius = segment.radius();
        PlanePoint from = segment.from();
        PlanePoint to = segment.to();
        double offset = Math.abs(segment.sweep()) < FLAT ? 0 : 0.5 / StrictMath.tan(segment.sweep() / 2);
        centre = new PlanePoint(
                (from.x() + to.x()) / 2 - offset * (to.y() - from.y()),
                (from.y() + to.y()) / 2 + offset * (to.x() - from.x()));
    }

    String name() {
        return segment.name();
    }

    /** The angle in the material between this curve and the next, from 0 to 2π. */
    double cornerAngle() {
        double turn = next.heading() - next.segment.sweep() / 2 - heading() - segment.sweep() / 2;
        return Math.PI - StrictMath.IEEEremainder(turn, 2 * Math.PI);
    }

    private double heading() {
        return StrictMath.atan2(
                segment.to().y() - segment.from().y(),
                segment.to().x() - segment.from().x());
    }

    double distance(PlanePoint point) {
        PlanePoint from = segment.from();
        PlanePoint to = segment.to();
        double sweep = segment.sweep();
        if (Math.abs(sweep) < FLAT) {
            return distance(point, from, to);
        }
        boolean afterStart = cross(centre, from, point) * sweep >= 0;
        boolean beforeEnd = cross(centre, point, to) * sweep >= 0;
        boolean beside = Math.abs(sweep) > Math.PI ? afterStart || beforeEnd : afterStart && beforeEnd;
        return beside ? Math.abs(point.distance(centre) - radius) : Math.min(point.distance(from), point.distance(to));
    }

    /** The fraction of the length that has a chord of this length. */
    double fractionOfChord(double chord) {
        return segment.sweep() == 0 ? chord / length : 2 * radius * StrictMath.asin(chord / (2 * radius)) / length;
    }

    /** From a point to the straight piece between two others. */
    static double distance(PlanePoint point, PlanePoint from, PlanePoint to) {
        double along = Math.max(0, Math.min(1, dot(from, to, point) / dot(from, to, to)));
        return point.distance(
                new PlanePoint(from.x() + along * (to.x() - from.x()), from.y() + along * (to.y() - from.y())));
    }

    /** The angle at a point from a to b, positive anticlockwise. */
    static double angle(PlanePoint at, PlanePoint a, PlanePoint b) {
        return StrictMath.atan2(cross(at, a, b), dot(at, a, b));
    }

    static double cross(PlanePoint at, PlanePoint a, PlanePoint b) {
        return (a.x() - at.x()) * (b.y() - at.y()) - (a.y() - at.y()) * (b.x() - at.x());
    }

    private static double dot(PlanePoint at, PlanePoint a, PlanePoint b) {
        return (a.x() - at.x()) * (b.x() - at.x()) + (a.y() - at.y()) * (b.y() - at.y());
    }
}
