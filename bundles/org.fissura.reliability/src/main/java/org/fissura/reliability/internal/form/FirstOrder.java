package org.fissura.reliability.internal.form;

import java.util.Arrays;
import java.util.List;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.sampling.Mixture;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * The probability beyond the planes of all design points together. One plane has a closed form. For more, the planes
 * are sampled, which needs no evaluation of the limit state and errs by a few parts in a thousand.
 */
final class FirstOrder {
    private static final int SAMPLES = 1 << 18;

    /** Of the side away from the origin. */
    final double probability;
    /** By design point and by component. Each adds up to one. */
    final double[] pointShares;

    final double[] componentShares;

    FirstOrder(List<DesignPoint> points, int components) {
        pointShares = new double[points.size()];
        componentShares = new double[components];
        if (points.size() == 1 && points.get(0).planes.size() == 1) {
            pointShares[0] = 1;
            probability = StandardNormal.cumulative(-points.get(0).distance());
        } else {
            probability = sample(points);
        }
        for (int p = 0; p < pointShares.length; p++) {
            DesignPoint point = points.get(p);
            for (int plane = 0; plane < point.planes.size(); plane++) {
                // The squared distance is the sum of these terms.
                double part = point.isCorner()
                        ? point.pushes[plane] * point.planes.distances.get(plane) / Coordinates.dot(point.u, point.u)
                        : plane == point.plane() ? 1 : 0;
                componentShares[point.planes.components.get(plane)] += pointShares[p] * part;
            }
        }
    }

    private double sample(List<DesignPoint> points) {
        Mixture density = Mixture.around(points.stream().map(point -> point.u).toList());
        RandomStream random = new RandomStream(0, 0, "planes");
        double[] u = new double[points.get(0).u.length];
        int samples = Math.max(SAMPLES / 8, SAMPLES / Math.max(1, u.length * points.size() / 50));
        boolean[] beyond = new boolean[points.size()];
        for (int i = 0; i < samples; i++) {
            density.draw(random, u);
            int count = 0;
            for (int p = 0; p < beyond.length; p++) {
                beyond[p] = points.get(p).planes.allFail(u);
                count += beyond[p] ? 1 : 0;
            }
            double weight = count == 0 ? 0 : density.weight(u) / count;
            for (int p = 0; p < beyond.length; p++) {
                pointShares[p] += beyond[p] ? weight : 0;
            }
        }
        double total = Arrays.stream(pointShares).sum();
        Arrays.setAll(pointShares, p -> pointShares[p] / total);
        return Math.min(1, total / samples);
    }
}
