package org.fissura.reliability.internal.form;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fissura.reliability.internal.space.Coordinates;

/** A point of the limit state that is nearer to the origin than those around it. */
final class DesignPoint {
    final double[] u;
    final Planes planes;
    /** Each plane's part in u; zero for one that does not touch the point. */
    final double[] pushes;
    /** The step of the finite differences with which the search settled. */
    final double step;

    final int iterations;
    /** Over a wide step; null at a corner, or where the surroundings cannot be solved. */
    Curvature shape;

    DesignPoint(double[] u, Planes planes, double[] pushes, double step, int iterations) {
        this.u = u;
        this.planes = planes;
        this.pushes = pushes;
        this.step = step;
        this.iterations = iterations;
    }

    double distance() {
        return Coordinates.norm(u);
    }

    boolean isCorner() {
        return Arrays.stream(pushes).filter(push -> push > 1e-6).count() > 1;
    }

    /** The plane that holds the point off most. */
    int plane() {
        return IntStream.range(0, pushes.length)
                .boxed()
                .max(Comparator.comparingDouble(planes.distances::get))
                .filter(far -> distance() < 1e-9)
                .orElseGet(() -> IntStream.range(0, pushes.length)
                        .boxed()
                        .max(Comparator.comparingDouble(plane -> pushes[plane]))
                        .orElseThrow());
    }

    /** The unit vector that points across the limit state, away from the origin. */
    double[] direction() {
        return isCorner() ? Coordinates.withLength(1, u) : planes.normals.get(plane());
    }

    /** A direction in which every plane that touches the point is crossed by at least one unit. */
    double[] across() {
        Planes shifted = new Planes();
        for (int plane = 0; plane < pushes.length; plane++) {
            if (pushes[plane] > 0 || plane == plane()) {
                shifted.add(0, new double[u.length], 1, Coordinates.times(-1, planes.normals.get(plane)));
            }
        }
        double[] origin = new double[u.length];
        return Planes.pushed(origin, shifted.pushes(origin, shifted.normals), shifted.normals);
    }
}
