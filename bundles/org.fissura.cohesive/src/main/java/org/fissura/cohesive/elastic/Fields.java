package org.fissura.cohesive.elastic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.fem.meshing.PlanePoint;

/**
 * Movements and stresses for maps, at many points and in many states, which share each point's rows.
 *
 * <p>The integrals' stress is singular at the ends of elements. So within an element's length of the boundary it is
 * interpolated from the boundary's own stress, and within half a length of a crack it is taken at that distance.
 */
@Internal
public final class Fields {
    private final PlanePoint[][] movements;
    private final Stress[][] stresses;

    private Fields(int states, int points) {
        movements = new PlanePoint[states][points];
        stresses = new Stress[states][points];
    }

    /** The states share one system, and the cracks of each are the first ones of the state that has most. */
    public static Fields of(List<ElasticState> states, List<PlanePoint> points, Cancellation cancellation) {
        Fields fields = new Fields(states.size(), points.size());
        if (states.isEmpty()) {
            return fields;
        }
        ElasticState most = Collections.max(
                states, Comparator.comparingInt(state -> state.cracks().size()));
        List<Line> cracks = most.cracks();
        for (ElasticState state : states) {
            if (!state.system().equals(most.system())
                    || !state.cracks().equals(cracks.subList(0, state.cracks().size()))) {
                throw new IllegalArgumentException(
                        "The states are not those of one body and one growth of its cracks.");
            }
        }
        for (int point = 0; point < points.size(); point++) {
            cancellation.check();
            double[][] rows = most.movementRows(points.get(point));
            for (int state = 0; state < states.size(); state++) {
                fields.movements[state][point] = states.get(state).movement(rows);
            }
            fields.fillStresses(states, most, cracks, points.get(point), point);
        }
        return fields;
    }

    private void fillStresses(
            List<ElasticState> states, ElasticState most, List<Line> cracks, PlanePoint point, int place) {
        BoundaryMesh mesh = most.system().mesh;
        int element = BoundaryMesh.nearest(mesh.lines, point);
        PlanePoint sample = point;
        double inner = 1;
        double xi = 0;
        if (element >= 0 && !(mesh.contains(point) && isClear(mesh.lines.get(element), point, 1))) {
            Line line = mesh.lines.get(element);
            xi = line.nearest(point);
            sample = away(line, point, line.length(), true);
            // In a corner or a thin wall no point is far enough from the boundary.
            inner = mesh.contains(point) && isSound(mesh, sample) ? line.distance(point) / line.length() : 0;
        }
        double[][] rows = inner > 0 ? most.stressRows(offCracks(mesh, cracks, sample)) : new double[0][];
        for (int state = 0; state < states.size(); state++) {
            ElasticState at = states.get(state);
            Stress stress = inner == 1 ? at.stress(rows) : at.boundaryStress(element, xi);
            stresses[state][place] = inner > 0 && inner < 1 ? stress.towards(at.stress(rows), inner) : stress;
        }
    }

    private static PlanePoint offCracks(BoundaryMesh mesh, List<Line> cracks, PlanePoint point) {
        PlanePoint moved = point;
        for (Line line : cracks) {
            if (!isClear(line, moved, 0.5)) {
                PlanePoint further = away(line, moved, line.length() / 2, line.side(moved) >= 0);
                moved = mesh.contains(further) ? further : moved;
            }
        }
        return moved;
    }

    private static boolean isSound(BoundaryMesh mesh, PlanePoint point) {
        return mesh.contains(point) && isClear(mesh.lines.get(BoundaryMesh.nearest(mesh.lines, point)), point, 0.5);
    }

    private static boolean isClear(Line line, PlanePoint point, double lengths) {
        return line.distance(point) >= lengths * line.length();
    }

    /** The point at a distance from a line, on the ray from the line through a given point, or else on its normal. */
    private static PlanePoint away(Line line, PlanePoint point, double distance, boolean left) {
        PlanePoint foot = line.at(line.nearest(point));
        double gap = foot.distance(point);
        if (gap > 1e-6 * distance) {
            return new Line(foot, point).at(2 * distance / gap - 1);
        }
        double signed = left ? distance : -distance;
        return new PlanePoint(foot.x() - signed * line.sin(), foot.y() + signed * line.cos());
    }

    public PlanePoint movement(int state, int point) {
        return movements[state][point];
    }

    public Stress stress(int state, int point) {
        return stresses[state][point];
    }
}
