package org.fissura.cohesive.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.fem.meshing.PlanePoint;

/** Checks a body's notches against its mesh, and divides them. */
final class Notches {
    private static final int MOST_ELEMENTS = 120;

    /** With the usual twelve elements each, their own equations take 370 MB. */
    private static final int MOST_NOTCHES = 100;

    private Notches() {}

    static void requireFew(PlaneBody body) {
        if (body.notches().size() > MOST_NOTCHES) {
            throw fault(
                    body.notches().get(MOST_NOTCHES),
                    "is one too many: a part may have " + MOST_NOTCHES + ". Leave out those that matter least.");
        }
    }

    /** Cosine spacing follows the square root of the opening at a tip, and the free corners at a mouth. */
    static List<List<Line>> divide(PlaneBody body, BoundaryMesh mesh, List<Integer> like) {
        List<Line> whole = new ArrayList<>();

        for (PlaneBody.Notch notch : body.notches()) {
            Line line = new Line(mesh.mouths.getOrDefault(notch.from(), notch.from()), notch.tip());
            check(notch, line, mesh);
            for (int other = 0; other < whole.size(); other++) {
                if (meet(line, whole.get(other))) {
                    throw fault(
                            notch,
                            "crosses or touches notch '"
                                    + body.notches().get(other).name() + "'. Move them apart.");
                }
            }
            whole.add(line);
        }
        List<List<Line>> divided = new ArrayList<>();
        for (Line line : whole) {
            List<Line> others = Stream.concat(
                            mesh.lines.stream(), whole.stream().filter(other -> !other.equals(line)))
                    .toList();
            int count = Spacing.count(
                    Math.max(body.sizes().notchElements(), need(line, others)),
                    like.isEmpty() ? 0 : like.get(divided.size()));
            List<PlanePoint> ends = IntStream.rangeClosed(0, count)
                    .mapToObj(i -> line.at(-StrictMath.cos(Math.PI * i / count)))
                    .toList();
            divided.add(IntStream.range(0, count)
                    .mapToObj(i -> new Line(ends.get(i), ends.get(i + 1)))
                    .toList());
        }
        return List.copyOf(divided);
    }

    /**
     * Enough elements that the middle one is a third as long as the arm beside it is deep, and the last an eighth of the
     * ligament.
     */
    private static double need(Line notch, List<Line> others) {
        double depth = others.stream()
                .mapToDouble(other -> other.distance(notch.at(0)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double ligament = others.stream()
                .mapToDouble(other -> other.distance(notch.to()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(
                MOST_ELEMENTS,
                Math.PI * Math.max(1.5 * notch.length() / depth, Math.sqrt(2 * notch.length() / ligament)));
    }

    private static void check(PlaneBody.Notch notch, Line line, BoundaryMesh mesh) {
        Optional<PlanePoint> exit = mesh.exit(line);
        if (exit.isPresent()) {
            throw fault(
                    notch,
                    "crosses the boundary at " + exit.get()
                            + " m. Start it on the boundary or inside the body, and keep the rest of it inside.");
        }
        if (!mesh.contains(line.to())) {
            throw fault(notch, "lies outside the body. Move its tip, at " + line.to() + " m, inside.");
        }
    }

    private static boolean meet(Line one, Line other) {
        double gap = Math.min(
                Math.min(one.distance(other.from()), one.distance(other.to())),
                Math.min(other.distance(one.from()), other.distance(one.to())));
        return gap < 1e-6 * Math.min(one.length(), other.length())
                || one.crossing(other).isPresent();
    }

    static BodyFault fault(PlaneBody.Notch notch, String rest) {
        return new BodyFault(BodyFault.Part.NOTCH, notch.name(), "Notch '" + notch.name() + "' " + rest);
    }
}
