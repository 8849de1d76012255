package org.fissura.reliability.internal.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * A {@link Mixture} along the principal axes of a set of points. It can follow a thin and slanting ridge, such as a
 * measurement leaves, and turning changes nothing in the standard normal density.
 */
@SuppressWarnings("serial")
public final class TurnedMixture implements Serializable {
    private static final int PARTS = 3;
    private static final double LEAST_VARIANCE = 1e-10;

    private final double[][] axes;
    private final Mixture mixture;

    private TurnedMixture(double[][] axes, Mixture mixture) {
        this.axes = axes;
        this.mixture = mixture;
    }

    /** As {@link Mixture#wide}; for a beta of zero, the standard normal density. */
    public static TurnedMixture wide(int size, double beta) {
        double[][] axes = new double[size][];
        Arrays.setAll(axes, i -> Coordinates.axis(size, i, 1));
        return new TurnedMixture(axes, Mixture.wide(size, beta));
    }

    /** A density that is safe to sample from, for points with weights above zero. */
    public static TurnedMixture fit(List<double[]> points, double[] weights) {
        int size = points.get(0).length;
        double total = Arrays.stream(weights).sum();
        double[] mean = new double[size];
        for (int p = 0; p < weights.length; p++) {
            mean = Coordinates.plus(mean, weights[p] / total, points.get(p));
        }
        double[][] covariance = new double[size][size];
        for (int p = 0; p < weights.length; p++) {
            double[] offset = Coordinates.plus(points.get(p), -1, mean);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    covariance[i][j] += weights[p] / total * (offset[i] * offset[j]);
                }
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
        double[][] axes = eigen.getVT().getData();
        double[] scales = Arrays.stream(eigen.getRealEigenvalues())
                .map(variance -> Math.sqrt(Math.max(LEAST_VARIANCE, variance)))
                .toArray();
        double[] centre = turn(axes, mean);
        // A cloud tells noise from shape on the scale of 1.
        Cloud cloud = new Cloud(1);
        List<double[]> scaled = new ArrayList<>();
        for (int p = 0; p < weights.length; p++) {
            double[] point = turn(axes, points.get(p));
            Arrays.setAll(point, i -> (point[i] - centre[i]) / scales[i]);
            scaled.add(point);
            cloud.add(point, weights[p]);
        }
        List<Mixture.Part> parts = cloud.fit(seeds(scaled, weights)).parts.stream()
                .map(part -> new Mixture.Part(
                        part.share,
                        IntStream.range(0, size)
                                .mapToDouble(i -> centre[i] + scales[i] * part.mean[i])
                                .toArray(),
                        IntStream.range(0, size)
                                .mapToDouble(i -> scales[i] * part.deviation[i])
                                .toArray()))
                .toList();
        return new TurnedMixture(axes, new Mixture(parts).cautious());
    }

    /** Parts at heavy points that lie far apart, so that a second way to fail gets its own. */
    private static Mixture seeds(List<double[]> points, double[] weights) {
        double[] ones = new double[points.get(0).length];
        Arrays.fill(ones, 1);
        double[] nearest = new double[weights.length];
        Arrays.setAll(nearest, p -> Coordinates.norm(points.get(p)));
        List<Mixture.Part> parts = new ArrayList<>(List.of(new Mixture.Part(PARTS, new double[ones.length], ones)));
        while (parts.size() < PARTS) {
            double[] far = points.get(IntStream.range(0, weights.length)
                    .boxed()
                    .max(Comparator.comparingDouble(p -> weights[p] * nearest[p] * nearest[p]))
                    .orElseThrow());
            parts.add(new Mixture.Part(1, far, ones));
            Arrays.setAll(nearest, p -> Math.min(nearest[p], Coordinates.distance(points.get(p), far)));
        }
        return new Mixture(parts);
    }

    private static double[] turn(double[][] axes, double[] u) {
        double[] turned = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            turned[i] = Coordinates.dot(axes[i], u);
        }
        return turned;
    }

    public double[] draw(RandomStream random) {
        double[] turned = new double[axes.length];
        mixture.draw(random, turned);
        double[] u = new double[axes.length];
        for (int i = 0; i < u.length; i++) {
            for (int j = 0; j < u.length; j++) {
                u[j] += turned[i] * axes[i][j];
            }
        }
        return u;
    }

    /** This density over the standard normal one. */
    public double ratio(double[] u) {
        return 1 / mixture.weight(turn(axes, u));
    }
}
