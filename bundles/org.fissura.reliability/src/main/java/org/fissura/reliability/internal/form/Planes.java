package org.fissura.reliability.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.fissura.reliability.internal.space.Coordinates;

/** Components of a cut, linearised at a point: each has failed where normal . u is at least its distance. */
final class Planes {
    private static final int SWEEPS = 500;

    final List<Integer> components = new ArrayList<>();
    final List<double[]> normals = new ArrayList<>();
    final List<Double> distances = new ArrayList<>();
    /** The length of each gradient. */
    final List<Double> slopes = new ArrayList<>();

    void add(int component, double[] u, double value, double[] gradient) {
        double slope = Coordinates.norm(gradient);
        double[] normal = Coordinates.times(-1 / slope, gradient);
        components.add(component);
        normals.add(normal);
        distances.add(Coordinates.dot(normal, u) + value / slope);
        slopes.add(slope);
    }

    int size() {
        return normals.size();
    }

    /** How far the point is on the safe side of one plane. */
    double gap(int plane, double[] u) {
        return distances.get(plane) - Coordinates.dot(normals.get(plane), u);
    }

    boolean allFail(double[] u) {
        for (int plane = 0; plane < size(); plane++) {
            if (gap(plane, u) > 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * The least pushes along the directions, one for each plane, that take a point to the failed side of all. This is the
     * dual of a quadratic programme, solved by Hildreth's coordinate ascent; for one plane it is the HLRF step.
     */
    double[] pushes(double[] from, List<double[]> directions) {
        double[] pushes = new double[size()];
        double[] point = from;
        double change = 1;
        for (int sweep = 0; sweep < SWEEPS && change > 1e-10; sweep++) {
            change = 0;
            for (int plane = 0; plane < size(); plane++) {
                double more = Math.max(
                        -pushes[plane], gap(plane, point) / Coordinates.dot(normals.get(plane), directions.get(plane)));
                pushes[plane] += more;
                point = Coordinates.plus(point, more, directions.get(plane));
                change = Math.max(change, Math.abs(more));
            }
        }
        return pushes;
    }

    static double[] pushed(double[] from, double[] pushes, List<double[]> directions) {
        double[] point = from;
        for (int plane = 0; plane < pushes.length; plane++) {
            point = Coordinates.plus(point, pushes[plane], directions.get(plane));
        }
        return point;
    }
}
