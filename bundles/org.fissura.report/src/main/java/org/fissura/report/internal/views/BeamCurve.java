package org.fissura.report.internal.views;

import java.awt.geom.Point2D;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;

/**
 * The displacement along a beam, in metres: straight along its axis, and across it Hermite's cubic through the ends'
 * movements and rotations. That is exact for an elastic beam with loads only at its ends.
 */
final class BeamCurve {
    private static final int PROBES = 16;

    private final Point2D first;
    private final Point2D second;
    private final Point2D way;

    /** The ends' rotations against the chord, times the length. */
    private final double firstTurn;

    private final double secondTurn;

    BeamCurve(MeshOutline outline, MeshResult.Field field, int step, int beam) {
        int from = outline.place(field.location(), 2 * beam);
        int to = outline.place(field.location(), 2 * beam + 1);
        first = new Point2D.Double(field.value(step, from, Mesh.Freedom.X), field.value(step, from, Mesh.Freedom.Y));
        second = new Point2D.Double(field.value(step, to, Mesh.Freedom.X), field.value(step, to, Mesh.Freedom.Y));
        way = outline.direction(2 * beam);
        double chord = (second.getY() - first.getY()) * way.getX() - (second.getX() - first.getX()) * way.getY();
        boolean turns = field.components().contains(Mesh.Freedom.RZ);
        firstTurn = turns ? outline.length(beam) * field.value(step, from, Mesh.Freedom.RZ) - chord : 0;
        secondTurn = turns ? outline.length(beam) * field.value(step, to, Mesh.Freedom.RZ) - chord : 0;
    }

    /** At a share of the way along the beam. */
    Point2D at(double share) {
        double rest = 1 - share;
        double bow = share * rest * (firstTurn * rest - secondTurn * share);
        return new Point2D.Double(
                rest * first.getX() + share * second.getX() - bow * way.getY(),
                rest * first.getY() + share * second.getY() + bow * way.getX());
    }

    double size(double share) {
        return at(share).distance(0, 0);
    }

    /** No displacement along the beam exceeds this, as each of the cubic's two bows peaks at 4/27. */
    double bound() {
        return Math.max(size(0), size(1)) + 4.0 / 27 * (Math.abs(firstTurn) + Math.abs(secondTurn));
    }

    /** The share at which the displacement is largest. */
    double peak() {
        double best = 0;
        for (int i = 1; i <= PROBES; i++) {
            best = size((double) i / PROBES) > size(best) ? (double) i / PROBES : best;
        }
        for (double gap = 0.5 / PROBES; gap > 1e-5; gap /= 2) {
            double before = Math.max(0, best - gap);
            double after = Math.min(1, best + gap);
            best = size(before) > size(best) ? before : size(after) > size(best) ? after : best;
        }
        return best;
    }
}
