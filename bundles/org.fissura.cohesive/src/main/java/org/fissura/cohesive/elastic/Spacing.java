package org.fissura.cohesive.elastic;

import java.util.ArrayList;
import java.util.List;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.PlanePoint;
import org.fissura.fem.meshing.Segment;

/**
 * Divides the stretches of an outline at equal steps of ∫ ds / h. The size h grows with the distance from pads, mouths,
 * tips, corners and arcs, and is smaller on thin walls. No rule has a direction, so a symmetric body gets a symmetric mesh.
 */
final class Spacing {
    /** How much longer an element may be for each unit of distance from a finer place. */
    private static final double GROWTH = 0.25;

    /** The step of the integral, as a share of the size. It is no round number, so that rounding decides no tie. */
    private static final double STEP = 0.4713;

    /** Linear elements are too stiff in bending with fewer to the depth. */
    private static final int TO_THE_DEPTH = 16;

    final double longest;
    private final double thinnest;
    private final List<Line> walls = new ArrayList<>();
    private final Layout layout;
    private final List<MeshSizes.AtPoint> sources;

    Spacing(Layout layout) {
        this.layout = layout;
        PlaneBody body = layout.body;
        longest = body.sizes().element() > 0 ? body.sizes().element() : defaultSize(layout.contour);
        sources = new ArrayList<>(body.sizes().points());
        layout.loops.forEach(loop -> loop.forEach(this::addSources));
        for (PlaneBody.Notch notch : body.notches()) {
            double length = notch.from().distance(notch.tip());
            add(notch.from(), length / 2 / body.sizes().notchElements());
            double ligament = layout.contour
                    .nearest(notch.tip())
                    .map(Contour.Spot::distance)
                    .orElse(length);
            add(notch.tip(), Math.min(ligament / 8, length / 2 / body.sizes().notchElements()));
        }
        thinnest = Math.max(longest / 8, layout.contour.perimeter() / 1500);
        if (body.sizes().element() == 0) {
            addWalls();
        }
    }

    /** Lines with the body on their left: the chords of the outline, and both faces of each notch. */
    private void addWalls() {
        for (Segment segment :
                layout.contour.loops.stream().flatMap(List::stream).toList()) {
            int chords = 1 + (int) (Math.abs(segment.sweep()) / 0.2);
            for (int i = 0; i < chords; i++) {
                walls.add(new Line(segment.at((double) i / chords), segment.at((i + 1.0) / chords)));
            }
        }
        for (PlaneBody.Notch notch : layout.body.notches()) {
            walls.add(new Line(notch.from(), notch.tip()));
            walls.add(new Line(notch.tip(), notch.from()));
        }
    }

    /** The size for the depth of the body behind a piece of its boundary, up to a wall that faces it. */
    private double forDepth(Line piece) {
        PlanePoint point = piece.at(0);
        double depth = Double.POSITIVE_INFINITY;
        for (Line wall : walls) {
            PlanePoint foot = wall.at(wall.nearest(point));
            double distance = foot.distance(point);
            if (distance < Math.min(depth, TO_THE_DEPTH * longest)
                    && piece.cos() * wall.cos() + piece.sin() * wall.sin() < -0.85
                    && piece.side(foot) > 0.47 * distance) {
                depth = distance;
            }
        }
        return Math.max(thinnest, depth / TO_THE_DEPTH);
    }

    /** Twice the area over the perimeter stands for the depth. */
    private static double defaultSize(Contour contour) {
        double perimeter = contour.perimeter();
        if (contour.area <= 0) {
            return perimeter > 0 ? perimeter / 64 : Double.POSITIVE_INFINITY;
        }
        return Math.max(perimeter / 1000, Math.min(perimeter / 100, 2 * contour.area / perimeter / TO_THE_DEPTH));
    }

    private void addSources(Layout.Stretch stretch) {
        double share =
                switch (stretch.start()) {
                    case SMOOTH, PAD -> 1;
                    case CORNER -> 0.5;
                    case SINGULAR, MOUTH -> 0.25;
                };
        add(stretch.at(0), share * longest);
        double size = own(stretch);
        if (size < longest) {
            int steps = 1 + (int) (Math.abs(stretch.segment().sweep()) * (stretch.to() - stretch.from()) / 0.4);
            for (int i = 0; i <= steps; i++) {
                add(stretch.at((double) i / steps), size);
            }
        }
    }

    private void add(PlanePoint point, double size) {
        if (size < longest) {
            sources.add(new MeshSizes.AtPoint(point, size));
        }
    }

    /** The size that a stretch needs for its own sake. */
    private double own(Layout.Stretch stretch) {
        Segment segment = stretch.segment();
        double size = Math.min(
                longest,
                Math.min(
                        segment.length(), segment.radius() * layout.body.sizes().arcAngle()));
        return stretch.pad() < 0
                ? size
                : Math.min(size, layout.body.pads().get(stretch.pad()).width() / 4);
    }

    private double size(PlanePoint point, double most) {
        double size = most;
        for (MeshSizes.AtPoint source : sources) {
            size = Math.min(size, source.size() + GROWTH * source.point().distance(point));
        }
        return size;
    }

    /**
     * The ends of a stretch's elements.
     *
     * @param wanted a number of elements that is kept if it is near the need, or zero
     */
    List<PlanePoint> divide(Layout.Stretch stretch, int wanted) {
        double most = own(stretch);
        if (stretch.length() / most > BoundaryMesh.MOST_ELEMENTS) {
            throw BoundaryMesh.tooMany(stretch);
        }
        List<double[]> marks = new ArrayList<>();
        marks.add(new double[2]);
        integrate(stretch, most, 0, 1, marks);
        double total = marks.get(marks.size() - 1)[1];
        int count = count(total, wanted);
        List<PlanePoint> ends = new ArrayList<>(List.of(stretch.at(0)));
        int mark = 1;
        for (int i = 1; i < count; i++) {
            double target = total * i / count;
            while (marks.get(mark)[1] < target) {
                mark++;
            }
            double[] low = marks.get(mark - 1);
            double[] high = marks.get(mark);
            ends.add(stretch.at(low[0] + (high[0] - low[0]) * (target - low[1]) / (high[1] - low[1])));
        }
        ends.add(stretch.at(1));
        return ends;
    }

    /** Rounds a need for elements up, unless it is near a number that is wanted. */
    static int count(double need, int wanted) {
        int count = Math.max(1, (int) Math.ceil(need - 0.0137));
        return wanted > 0 && Math.abs(wanted - count) <= 1 + count / 3 ? wanted : count;
    }

    /** Adds pairs of a fraction and the integral up to it. */
    private void integrate(Layout.Stretch stretch, double most, double from, double to, List<double[]> marks) {
        double middle = (from + to) / 2;
        double size = Math.min(size(stretch.at(middle), most), forDepth(new Line(stretch.at(from), stretch.at(to))));
        double elements = (to - from) * stretch.length() / size;
        if (elements > STEP && to - from > 1e-9) {
            integrate(stretch, most, from, middle, marks);
            integrate(stretch, most, middle, to, marks);
        } else {
            marks.add(new double[] {to, marks.get(marks.size() - 1)[1] + elements});
        }
    }
}
