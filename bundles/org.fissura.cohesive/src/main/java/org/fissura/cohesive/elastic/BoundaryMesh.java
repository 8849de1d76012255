package org.fissura.cohesive.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.fissura.fem.meshing.PlanePoint;

/**
 * The boundary elements and their nodes. It also lays out the boundary values, from which every field follows: 2G u at
 * each node, the traction at both nodes of each element, the body force, and the remote stress.
 */
final class BoundaryMesh {
    /** Their equations take 3.2 GB, and minutes to factorise. */
    static final int MOST_ELEMENTS = 10_000;

    final PlaneBody body;
    final List<Panel> panels = new ArrayList<>();
    final List<Line> lines;
    final List<PlanePoint> nodes = new ArrayList<>();
    final Map<PlanePoint, PlanePoint> mouths;
    final List<List<Line>> notches;
    final double longest;

    /** The number of elements of each stretch, and then of each notch. */
    final List<Integer> counts = new ArrayList<>();

    /** The diagonal of the box round the boundary and the notches. */
    final double extent;

    private final List<Layout.Stretch> stretchOf = new ArrayList<>();
    private final int[] nodeOf;
    private final int[] next;
    private final int[] previous;

    /** The counts of another mesh are kept where they fit. */
    BoundaryMesh(PlaneBody body, List<Integer> like, Cancellation cancellation) {
        this.body = body;
        Notches.requireFew(body);
        Layout layout = new Layout(body, cancellation);
        Spacing spacing = new Spacing(layout);
        mouths = layout.mouths;
        longest = spacing.longest;
        boolean alike = layout.loops.stream().mapToInt(List::size).sum()
                        + body.notches().size()
                == like.size();
        List<Integer> following = new ArrayList<>();
        for (List<Layout.Stretch> loop : layout.loops) {
            int first = panels.size();
            for (int i = 0; i < loop.size(); i++) {
                cancellation.check();
                add(
                        loop.get(i),
                        loop.get((i + 1) % loop.size()),
                        spacing.divide(loop.get(i), alike ? like.get(counts.size()) : 0));
            }
            for (int e = first + 1; e <= panels.size(); e++) {
                following.add(e < panels.size() ? e : first);
            }
        }
        lines = panels.stream().map(panel -> panel.line).toList();
        next = following.stream().mapToInt(Integer::intValue).toArray();
        previous = new int[next.length];
        nodeOf = new int[2 * next.length];
        numberNodes();
        extent = extent();
        notches = Notches.divide(body, this, alike ? like.subList(counts.size(), like.size()) : List.of());
        notches.forEach(notch -> counts.add(notch.size()));
    }

    private void add(Layout.Stretch stretch, Layout.Stretch after, List<PlanePoint> ends) {
        int count = ends.size() - 1;
        if (panels.size() + count > MOST_ELEMENTS) {
            throw tooMany(stretch);
        }
        counts.add(count);
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            panels.add(new Panel(
                    new Line(ends.get(i), last ? after.at(0) : ends.get(i + 1)),
                    i == 0 && stretch.start() != Layout.Joint.SMOOTH ? -Line.NODE : -1,
                    last && after.start() != Layout.Joint.SMOOTH ? Line.NODE : 1));
            stretchOf.add(stretch);
        }
    }

    static BodyFault tooMany(Layout.Stretch stretch) {
        return new BodyFault(
                BodyFault.Part.SEGMENT,
                stretch.segment().name(),
                "The boundary would need more than " + MOST_ELEMENTS
                        + " elements, which is the limit. Give a larger element size, or draw fewer corners and holes.");
    }

    private void numberNodes() {
        for (int e = 0; e < next.length; e++) {
            previous[next[e]] = e;
            nodeOf[2 * e] = nodes.size();
            nodes.add(panels.get(e).node(0));
        }
        for (int e = 0; e < next.length; e++) {
            if (panels.get(e).isContinuousAtEnd()) {
                nodeOf[2 * e + 1] = nodeOf[2 * next[e]];
            } else {
                nodeOf[2 * e + 1] = nodes.size();
                nodes.add(panels.get(e).node(1));
            }
        }
    }

    private double extent() {
        List<PlanePoint> points = Stream.concat(
                        nodes.stream(), body.notches().stream().flatMap(notch -> Stream.of(notch.from(), notch.tip())))
                .toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(PlanePoint::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(PlanePoint::y).summaryStatistics();
        return points.isEmpty()
                ? 1
                : new PlanePoint(x.getMin(), y.getMin()).distance(new PlanePoint(x.getMax(), y.getMax()));
    }

    int size() {
        return panels.size();
    }

    int next(int element) {
        return next[element];
    }

    int previous(int element) {
        return previous[element];
    }

    /** Whether an element shares its second node with the next. */
    boolean joinsNext(int element) {
        return nodeOf[2 * element + 1] == nodeOf[2 * next[element]];
    }

    /** The place among the boundary values of a node's movement along x; that along y follows. */
    int movementAt(int element, int node) {
        return 2 * nodeOf[2 * element + node];
    }

    int tractionAt(int element, int node) {
        return 2 * nodes.size() + 4 * element + 2 * node;
    }

    int weightAt() {
        return tractionAt(size(), 0);
    }

    int remoteAt() {
        return weightAt() + 2;
    }

    int values() {
        return remoteAt() + 3;
    }

    int[] elementsOf(Site site) {
        int[] elements = IntStream.range(0, size())
                .filter(e -> covers(site, stretchOf.get(e)))
                .toArray();
        if (elements.length == 0) {
            throw site instanceof Site.OnPad pad
                    ? new BodyFault(BodyFault.Part.PAD, pad.pad(), "The body has no pad '" + pad.pad() + "'.")
                    : new BodyFault(
                            BodyFault.Part.SEGMENT,
                            "",
                            "The outline has none of the segments " + ((Site.Edges) site).segments() + ".");
        }
        return elements;
    }

    private boolean covers(Site site, Layout.Stretch stretch) {
        if (site instanceof Site.OnPad pad) {
            return stretch.pad() >= 0 && body.pads().get(stretch.pad()).name().equals(pad.pad());
        }
        return ((Site.Edges) site).segments().contains(stretch.segment().name());
    }

    double length(int[] elements) {
        return Arrays.stream(elements).mapToDouble(e -> 2 * panels.get(e).half).sum();
    }

    PlanePoint centroid(int[] elements) {
        double x = 0;
        double y = 0;
        for (int e : elements) {
            x += 2 * panels.get(e).half * panels.get(e).x;
            y += 2 * panels.get(e).half * panels.get(e).y;
        }
        return new PlanePoint(x / length(elements), y / length(elements));
    }

    /** Adds to a row over the boundary values the mean of some elements' movement along (x, y). */
    void addMean(int[] elements, double x, double y, double[] row) {
        double length = length(elements);
        for (int e : elements) {
            for (int node = 0; node < 2; node++) {
                row[movementAt(e, node)] += x * panels.get(e).weight(node) / length;
                row[movementAt(e, node) + 1] += y * panels.get(e).weight(node) / length;
            }
        }
    }

    /** Adds to a row the movement along (x, y) at ξ of an element. */
    void addMovement(int element, double xi, double x, double y, double[] row) {
        for (int node = 0; node < 2; node++) {
            row[movementAt(element, node)] += x * panels.get(element).shape(node, xi);
            row[movementAt(element, node) + 1] += y * panels.get(element).shape(node, xi);
        }
    }

    /** The number of the nearest of some lines, or −1 if there is none. */
    static int nearest(List<Line> lines, PlanePoint point) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int e = 0; e < lines.size(); e++) {
            double distance = lines.get(e).distance(point);
            if (distance < least) {
                least = distance;
                best = e;
            }
        }
        return best;
    }

    boolean contains(PlanePoint point) {
        boolean inside = body.isUnbounded();
        for (Line line : lines) {
            PlanePoint a = line.from();
            PlanePoint b = line.to();
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (b.x() - a.x()) * (point.y() - a.y()) / (b.y() - a.y())) {
                inside = !inside;
            }
        }
        return inside;
    }

    Optional<PlanePoint> exit(Line line) {
        PlanePoint middle = line.at(0);
        double half = line.length() / 2;
        return panels.stream()
                .filter(panel -> Math.max(Math.abs(panel.x - middle.x()), Math.abs(panel.y - middle.y()))
                        <= 1.01 * (half + panel.half))
                .flatMap(panel -> line.crossing(panel.line).stream())
                .filter(point -> point.distance(line.from()) > 1e-7 * line.length())
                .min(Comparator.comparingDouble(line.from()::distance));
    }
}
