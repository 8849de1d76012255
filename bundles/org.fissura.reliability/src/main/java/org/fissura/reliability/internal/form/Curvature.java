package org.fissura.reliability.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fissura.probability.StandardNormal;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * The paraboloid that fits the limit state at a design point, and the second-order probabilities beyond it, of Breitung
 * (1984), Hohenbichler and Rackwitz (1988) and Tvedt (1983). A positive curvature bends away from the origin. A formula
 * that does not hold gives NaN.
 */
final class Curvature {
    final double[] principal;
    private final double beta;
    private final double[] u;
    private final List<double[]> directions = new ArrayList<>();
    /** The slope along each direction, which is zero if the search saw the surface truly. */
    private final double[] tilts;

    private Curvature(DesignPoint point, Quadratic quadratic) {
        beta = point.distance();
        u = point.u;
        int size = quadratic.slopes.length;
        principal = new double[size];
        tilts = new double[size];
        if (size > 0) {
            EigenDecomposition axes = new EigenDecomposition(MatrixUtils.createRealMatrix(quadratic.second));
            for (int i = 0; i < size; i++) {
                double[] axis = axes.getEigenvector(i).toArray();
                principal[i] = axes.getRealEigenvalue(i);
                tilts[i] = Coordinates.dot(axis, quadratic.slopes);
                directions.add(tangent(point.direction(), axis));
            }
        }
    }

    /** Empty at a corner, and where the surroundings cannot be solved. */
    static Optional<Curvature> at(Margins margins, DesignPoint point, double step, Quadratic.Mixed mixed) {
        if (point.isCorner()) {
            return Optional.empty();
        }
        int component = point.planes.components.get(point.plane());
        double slope = point.planes.slopes.get(point.plane());
        double[] normal = point.direction();
        Function<List<double[]>, double[]> height =
                offsets -> margins
                        .at(offsets.stream()
                                .map(offset -> Coordinates.plus(point.u, 1, tangent(normal, offset)))
                                .toList())
                        .stream()
                        .mapToDouble(values -> values[component] / slope)
                        .toArray();
        int size = normal.length - 1;
        double centre = mixed == Quadratic.Mixed.CENTRAL ? height.apply(List.of(new double[size]))[0] : 0;
        return Optional.of(new Quadratic(height, size, centre, step, mixed))
                .filter(Quadratic::isFinite)
                .map(found -> new Curvature(point, found));
    }

    /** Places coordinates in the plane across a unit vector, by the reflection that takes the last axis onto it. */
    private static double[] tangent(double[] normal, double[] coordinates) {
        double[] mirror = normal.clone();
        mirror[coordinates.length] += normal[coordinates.length] < 0 ? -1 : 1;
        double[] point = Arrays.copyOf(coordinates, normal.length);
        return Coordinates.plus(point, -2 * Coordinates.dot(mirror, point) / Coordinates.dot(mirror, mirror), mirror);
    }

    /** Whether the surface bends towards the origin faster than the sphere through the point. */
    boolean isSaddle() {
        return Arrays.stream(principal).anyMatch(curvature -> 1 + beta * curvature < -0.02);
    }

    /** Where to look for a nearer point, if the paraboloid has one: on both sides of a saddle, or down a tilt. */
    List<double[]> betterStarts() {
        if (isSaddle()) {
            double[] steepest = directions.get(directions.size() - 1);
            return List.of(Coordinates.plus(u, 1, steepest), Coordinates.plus(u, -1, steepest));
        }
        double[] start = u;
        double gain = 0;
        for (int i = 0; i < tilts.length; i++) {
            double shift = -beta * tilts[i] / Math.max(0.3, 1 + beta * principal[i]);
            start = Coordinates.plus(start, shift, directions.get(i));
            gain -= shift * tilts[i] / 2;
        }
        return gain > 0.005 ? List.of(start) : List.of();
    }

    double breitung() {
        return probability(tail() * product(beta));
    }

    double hohenbichler() {
        return probability(tail() * product(StandardNormal.density(beta) / tail()));
    }

    double tvedt() {
        Complex turned = Complex.ONE;
        for (double curvature : principal) {
            turned = turned.divide(new Complex(1 + beta * curvature, curvature).sqrt());
        }
        double factor = beta * tail() - StandardNormal.density(beta);
        return probability(tail() * product(beta)
                + factor * (product(beta) - product(beta + 1))
                + (beta + 1) * factor * (product(beta) - turned.getReal()));
    }

    /** The most accurate of the three that holds. */
    double best() {
        return DoubleStream.of(tvedt(), hohenbichler(), breitung())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    double tail() {
        return StandardNormal.cumulative(-beta);
    }

    private double product(double scale) {
        return Arrays.stream(principal)
                .map(curvature -> 1 + scale * curvature > 0.01 ? 1 / Math.sqrt(1 + scale * curvature) : Double.NaN)
                .reduce(1, (a, b) -> a * b);
    }

    private static double probability(double value) {
        return value > 0 && value < 1 ? value : Double.NaN;
    }
}
