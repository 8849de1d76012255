package org.fissura.fem.internal.meshing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.Outline;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/** An outline that has been checked: closed loops that do not meet, with the material on their left. */
public final class Region {
    private static final double SHARPEST = Math.toRadians(0.5);

    /** The outer boundary comes first. */
    final List<List<Curve>> loops = new ArrayList<>();

    /** No point of the outline is farther than the reach from this one. */
    final PlanePoint origin;

    final double reach;

    /** Points that are nearer to each other count as one. */
    final double tolerance;

    private double area;

    Region(Outline outline, Cancellation cancellation) {
        if (outline.boundary().isEmpty() || outline.holes().stream().anyMatch(List::isEmpty)) {
            throw new OutlineException("", "The outline or one of its holes has no segments. Draw a closed loop.");
        }
        origin = outline.boundary().get(0).from();
        reach = outline.boundary().stream()
                .mapToDouble(segment -> origin.distance(segment.from()) + segment.length())
                .max()
                .orElseThrow();
        tolerance = Math.max(1e-10 * reach, 1e4 * Math.ulp(Math.abs(origin.x()) + Math.abs(origin.y())));
        add(outline.boundary(), true);
        outline.holes().forEach(hole -> add(hole, false));
        List<Curve> curves = curves();
        curves.forEach(Region::checkCorner);
        for (int i = 0; i < curves.size(); i++) {
            cancellation.check();
            for (Curve earlier : curves.subList(0, i)) {
                checkApart(curves.get(i), earlier);
            }
        }
        double[] perimeters = loops.stream()
                .mapToDouble(
                        loop -> loop.stream().mapToDouble(curve -> curve.length).sum())
                .toArray();
        for (int hole = 1; hole < loops.size(); hole++) {
            cancellation.check();
            checkPlace(hole, perimeters);
        }
    }

    /** Throws {@link OutlineException} for an outline that makes no region. */
    public static void check(Outline outline, Cancellation cancellation) {
        new Region(outline, cancellation);
    }

    List<Curve> curves() {
        return loops.stream().flatMap(List::stream).toList();
    }

    double area() {
        return area;
    }

    private void add(List<Segment> given, boolean outer) {
        List<Segment> closed = new ArrayList<>();
        double enclosed = 0;
        for (int i = 0; i < given.size(); i++) {
            Segment segment = given.get(i);
            Segment after = given.get((i + 1) % given.size());
            if (segment.from().distance(segment.to()) <= 10 * tolerance) {
                throw fault(segment, "ends where it starts. Remove it, or draw a whole circle as several arcs.");
            }
            if (segment.to().distance(after.from()) > tolerance) {
                throw fault(
                        segment,
                        "ends at " + segment.to() + ", but '" + after.name() + "' starts at " + after.from() + ", "
                                + (float) segment.to().distance(after.from()) + " away. Close the outline there.");
            }
            closed.add(new Segment(segment.name(), segment.from(), after.from(), segment.sweep()));
            enclosed += Curve.cross(given.get(0).from(), segment.from(), after.from()) / 2 + cap(segment);
        }
        area += outer ? Math.abs(enclosed) : -Math.abs(enclosed);
        if ((enclosed > 0) != outer) {
            Collections.reverse(closed);
            closed.replaceAll(segment -> new Segment(segment.name(), segment.to(), segment.from(), -segment.sweep()));
        }
        List<Curve> loop = closed.stream().map(Curve::new).toList();
        for (int i = 0; i < loop.size(); i++) {
            loop.get(i).next = loop.get((i + 1) % loop.size());
        }
        loops.add(loop);
    }

    /** The signed area between an arc and its chord. */
    private static double cap(Segment segment) {
        double sweep = segment.sweep();
        double shape = Math.abs(sweep) < 1e-3 ? sweep / 12 : (sweep - StrictMath.sin(sweep)) / (2 * sweep * sweep);
        return shape * segment.length() * segment.length();
    }

    private static void checkCorner(Curve curve) {
        if (Math.abs(curve.cornerAngle() - Math.PI) > Math.PI - SHARPEST) {
            throw fault(
                    curve.segment,
                    "and '" + curve.next.name() + "' fold back on each other at " + curve.segment.to()
                            + ". Open that corner to at least half a degree.");
        }
    }

    private void checkApart(Curve curve, Curve other) {
        if (curve.middle.distance(other.middle) > curve.length + other.length) {
            return;
        }
        Optional<PlanePoint> meeting = Piece.of(curve).meets(Piece.of(other), tolerance);
        if (meeting.isPresent()) {
            throw fault(
                    curve.segment,
                    "crosses or touches '" + other.name() + "' at " + meeting.get() + ". Move them apart.");
        }
    }

    private void checkPlace(int hole, double[] perimeters) {
        Segment first = loops.get(hole).get(0).segment;
        if (!encloses(loops.get(0), first.from())) {
            throw fault(first, "belongs to a hole outside the outline. Move the hole inside, or remove it.");
        }
        for (int other = 1; other < loops.size(); other++) {
            if (other != hole
                    && loops.get(other).get(0).middle.distance(first.from()) < perimeters[other]
                    && encloses(loops.get(other), first.from())) {
                throw fault(
                        first,
                        "belongs to a hole inside the hole of '"
                                + loops.get(other).get(0).name() + "'. Remove one of them.");
            }
        }
    }

    private static boolean encloses(List<Curve> loop, PlanePoint point) {
        return Math.abs(loop.stream()
                        .mapToDouble(curve -> Piece.of(curve).angleFrom(point))
                        .sum())
                > Math.PI;
    }

    private static OutlineException fault(Segment segment, String rest) {
        return new OutlineException(segment.name(), "Segment '" + segment.name() + "' " + rest);
    }
}
