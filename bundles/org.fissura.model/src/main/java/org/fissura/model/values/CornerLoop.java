package org.fissura.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.core.Internal;
import org.fissura.core.Numbers;
import org.fissura.model.bodies.BodiesPackage;

/**
 * Turns the numbers of a closed loop of corners into lines and arcs, for the diagram and the mesher alike. A fillet of
 * radius r at a corner that turns through θ takes r tan(θ/2) from both edges. An edge of radius R over a chord c turns
 * through 2 asin(c / 2R). Lengths are in metres, and angles in radians, positive anticlockwise.
 */
@Internal
public final class CornerLoop {
    /** Lengths that differ by less than this share are equal, so that two fillets may meet, or an arc be a half circle. */
    private static final double ROUNDING = 1e-9;

    private final List<Vertex> corners;

    private CornerLoop(List<Vertex> corners) {
        this.corners = corners;
    }

    /** A point of the plane. */
    public record Point(double x, double y) {
        public double distance(Point other) {
            return StrictMath.hypot(other.x - x, other.y - y);
        }

        private Point towards(Point other, double length) {
            double share = length / distance(other);
            return new Point(x + share * (other.x - x), y + share * (other.y - y));
        }
    }

    /**
     * The numbers of a corner.
     *
     * @param fillet zero for a sharp corner
     * @param radius of the edge to the next corner, positive if it turns left; zero for a straight edge
     */
    public record Vertex(double x, double y, double fillet, double radius) {
        public Point point() {
            return new Point(x, y);
        }
    }

    /**
     * A line or an arc of the loop.
     *
     * @param corner the index of the corner that it rounds, or else of the corner from which it leads
     * @param sweep the angle that it turns through; zero for a line
     */
    public record Stroke(int corner, boolean isFillet, Point from, Point to, double sweep) {
        /** The point at a fraction of the length. */
        public Point at(double fraction) {
            double scale = sweep == 0 ? fraction : StrictMath.sin(fraction * sweep / 2) / StrictMath.sin(sweep / 2);
            double cos = scale * StrictMath.cos((fraction - 1) * sweep / 2);
            double sin = scale * StrictMath.sin((fraction - 1) * sweep / 2);
            double dx = to.x - from.x;
            double dy = to.y - from.y;
            return new Point(from.x + cos * dx - sin * dy, from.y + sin * dx + cos * dy);
        }
    }

    /** Numbers that make no loop. */
    public static final class Fault extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final int corner;
        private final transient EAttribute attribute;

        private Fault(int corner, EAttribute attribute, String message) {
            super(message);
            this.corner = corner;
            this.attribute = attribute;
        }

        /** The index of the corner at fault. */
        public int corner() {
            return corner;
        }

        /** The attribute of that corner to change. */
        public EAttribute attribute() {
            return attribute;
        }
    }

    /**
     * The strokes in order, each starting where the last ends: the first corner's fillet, its edge, and so on. An edge
     * that its fillets use up is left out, and so is a fillet between edges in line. Throws {@link Fault}, but does not
     * look for crossings.
     */
    public static List<Stroke> strokes(List<Vertex> corners) {
        return new CornerLoop(corners).strokes();
    }

    private List<Stroke> strokes() {
        int count = corners.size();
        if (count > 0 && count < 3 && (count == 1 || corners.stream().allMatch(corner -> corner.radius == 0))) {
            throw new Fault(
                    0,
                    BodiesPackage.Literals.CORNER__X,
                    "An outline needs three corners, or two with an arc between them. Add a corner.");
        }
        double[] sweeps = IntStream.range(0, count).mapToDouble(this::sweep).toArray();
        double[] cuts = IntStream.range(0, count).mapToDouble(this::cut).toArray();
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            double left = chord(i) - cuts[i] - cuts[next];
            if (left < -ROUNDING * chord(i)) {
                throw new Fault(
                        cuts[next] > cuts[i] ? next : i,
                        BodiesPackage.Literals.CORNER__FILLET,
                        "The fillet does not fit: rounding takes " + length(cuts[i] + cuts[next])
                                + " of an edge that is " + length(chord(i))
                                + " long. Give a smaller fillet, or move the corners apart.");
            }
            Point end = point(next).towards(point(i), cuts[next]);
            boolean usedUp = left <= ROUNDING * chord(i);
            Point start = usedUp ? end : point(i).towards(point(next), cuts[i]);
            if (cuts[i] > 0) {
                strokes.add(new Stroke(i, true, point(i).towards(point(i - 1), cuts[i]), start, turn(i)));
            }
            if (!usedUp) {
                strokes.add(new Stroke(i, false, start, end, sweeps[i]));
            }
        }
        return strokes;
    }

    private double sweep(int i) {
        double chord = chord(i);
        if (!(chord > 0 && Double.isFinite(chord))) {
            throw new Fault(
                    i,
                    BodiesPackage.Literals.CORNER__X,
                    "This corner lies on the next. Move or remove one; the loop closes by itself.");
        }
        double radius = corner(i).radius;
        if (radius == 0) {
            return 0;
        }
        double sine = chord / (2 * Math.abs(radius));
        if (!(sine <= 1 + ROUNDING)) {
            throw new Fault(
                    i,
                    BodiesPackage.Literals.CORNER__RADIUS,
                    "An arc of radius " + length(Math.abs(radius)) + " cannot reach the next corner, which is "
                            + length(chord) + " away. Give a radius of at least " + length(chord / 2) + ".");
        }
        return Math.copySign(sine >= 1 - ROUNDING ? Math.PI : 2 * StrictMath.asin(sine), radius);
    }

    /** What the fillet takes from each of its edges. */
    private double cut(int i) {
        double fillet = corner(i).fillet;
        if (fillet == 0) {
            return 0;
        }
        if (!(fillet > 0)) {
            throw new Fault(i, BodiesPackage.Literals.CORNER__FILLET, "A fillet cannot be negative.");
        }
        if (corner(i).radius != 0 || corner(i - 1).radius != 0) {
            throw new Fault(
                    i,
                    BodiesPackage.Literals.CORNER__FILLET,
                    "A fillet needs a straight edge on both sides. Remove it, or draw it as an edge with a radius.");
        }
        double turn = Math.abs(turn(i));
        return turn < ROUNDING ? 0 : fillet * StrictMath.tan(turn / 2);
    }

    private double turn(int i) {
        double inX = corner(i).x - corner(i - 1).x;
        double inY = corner(i).y - corner(i - 1).y;
        double outX = corner(i + 1).x - corner(i).x;
        double outY = corner(i + 1).y - corner(i).y;
        return StrictMath.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    }

    private double chord(int i) {
        return point(i).distance(point(i + 1));
    }

    private Point point(int i) {
        return corner(i).point();
    }

    private Vertex corner(int i) {
        return corners.get(Math.floorMod(i, corners.size()));
    }

    private static String length(double metres) {
        return Numbers.format(metres * 1000) + " mm";
    }
}
