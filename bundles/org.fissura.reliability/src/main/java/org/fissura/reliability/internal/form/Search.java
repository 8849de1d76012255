package org.fissura.reliability.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * One search for the nearest point at which all components of a cut fail. It is the improved HLRF iteration (Zhang and Der
 * Kiureghian 1995), whose line search on a merit function keeps it from cycling, with a damped BFGS metric that keeps it
 * from zigzagging on curved surfaces. Where it stalls, as on a noisy solver, it goes on with wider differences.
 */
final class Search {
    /** Finite differences, and how closely a search can settle with them. All are in standard deviations. */
    record Differences(double step, boolean central, double tolerance) {
        static final Differences FINE = new Differences(1e-4, false, 1e-3);
        static final Differences MEDIUM = new Differences(0.02, true, 0.01);
        static final Differences WIDE = new Differences(0.25, true, 0.1);

        static Differences of(double step) {
            return new Differences(step, step > 1e-3, Math.max(1e-3, step / 2));
        }
    }

    private static final int MOST_ITERATIONS = 40;
    private static final int MOST_HALVINGS = 8;
    private static final double LONGEST_STEP = 5;
    /** Beyond this the normal tail underflows. */
    private static final double FARTHEST = 37;

    private final Margins margins;
    private final List<Integer> cut;
    private double[] u;
    private double[] values;
    private int iterations;
    /** The inverse of the metric, as the identity and a sum of outer products. */
    private final List<double[]> left = new ArrayList<>();

    private final List<double[]> right = new ArrayList<>();

    Search(Margins margins, List<Integer> cut, double[] start, double[] values) {
        this.margins = margins;
        this.cut = cut;
        this.u = start;
        this.values = values;
    }

    /** Tries the differences in turn, each from where the last stopped. */
    Optional<DesignPoint> run(List<Differences> choices) {
        for (Differences differences : choices) {
            Optional<DesignPoint> point = iterate(differences);
            if (point.isPresent() || Coordinates.norm(u) > FARTHEST) {
                return point;
            }
        }
        return Optional.empty();
    }

    private Optional<DesignPoint> iterate(Differences differences) {
        forget();
        double[] origin = new double[u.length];
        Consumer<Planes> lesson = planes -> {};
        for (int i = 0; i < MOST_ITERATIONS && Coordinates.norm(u) <= FARTHEST; i++) {
            Planes planes = linearise(differences);
            if (planes == null) {
                break;
            }
            double[] plain = planes.pushes(origin, planes.normals);
            double[] target = Planes.pushed(origin, plain, planes.normals);
            double residual = Coordinates.distance(target, u);
            double gap = largestGap(planes, plain);
            DesignPoint point = new DesignPoint(target, planes, plain, differences.step(), iterations);
            if (residual < differences.tolerance() && gap < differences.tolerance() / 2) {
                return Optional.of(point);
            }
            lesson.accept(planes);
            lesson = step(planes);
            if (lesson == null) {
                // So close to the end, rounding can hide the last improvement.
                return Optional.of(point)
                        .filter(near -> residual < 3 * differences.tolerance() && gap < differences.tolerance() / 2);
            }
            iterations++;
        }
        return Optional.empty();
    }

    /** The test for g = 0: a step can be small at a point that is not on the limit state. */
    private double largestGap(Planes planes, double[] pushes) {
        return IntStream.range(0, planes.size())
                .mapToDouble(plane -> pushes[plane] > 0 ? Math.abs(planes.gap(plane, u)) : planes.gap(plane, u))
                .reduce(0, Math::max);
    }

    /** Null where a component that has yet to fail is flat or cannot be solved. */
    private Planes linearise(Differences differences) {
        int size = u.length;
        double step = differences.step();
        List<double[]> around = margins.at(IntStream.range(0, differences.central() ? 2 * size : size)
                .mapToObj(i -> Coordinates.plus(u, 1, Coordinates.axis(size, i % size, i < size ? step : -step)))
                .toList());
        Planes planes = new Planes();
        for (int component : cut) {
            double[] gradient = new double[size];
            Arrays.setAll(
                    gradient,
                    i -> differences.central()
                            ? (around.get(i)[component] - around.get(size + i)[component]) / (2 * step)
                            : (around.get(i)[component] - values[component]) / step);
            double slope = Coordinates.norm(gradient);
            if (slope > 0 && Double.isFinite(slope) && Double.isFinite(values[component])) {
                planes.add(component, u, values[component], gradient);
            } else if (!(values[component] < 0)) {
                return null;
            }
        }
        return planes.size() == 0 ? null : planes;
    }

    /** Moves, and returns what updates the metric from the next linearisation; null if no move is an improvement. */
    private Consumer<Planes> step(Planes planes) {
        List<double[]> directions =
                planes.normals.stream().map(this::inverseMetric).toList();
        double[] free = Coordinates.plus(u, -1, inverseMetric(u));
        double[] pushes = planes.pushes(free, directions);
        double[] full = Coordinates.plus(Planes.pushed(free, pushes, directions), -1, u);
        double cap = Math.min(1, Math.max(LONGEST_STEP, Coordinates.norm(u)) / Coordinates.norm(full));
        double penalty = 1
                + 2 * Math.max(Coordinates.norm(u), Arrays.stream(pushes).max().orElseThrow());
        double merit = merit(u, values, planes, penalty);
        double[] start = u;
        double share = cap;
        for (int halving = 0; halving <= MOST_HALVINGS && Coordinates.isFinite(full); halving++, share /= 2) {
            double[] trial = Coordinates.plus(start, share, full);
            double[] found = margins.at(trial);
            if (!(merit(trial, found, planes, penalty) < merit) && halving < 2 && planes.size() == 1) {
                // A good step along a curved surface leaves it, so it is judged after a return to it.
                double back = found[planes.components.get(0)] / planes.slopes.get(0);
                if (back > 0 && back < share * Coordinates.norm(full) / 2) {
                    trial = Coordinates.plus(trial, back, planes.normals.get(0));
                    found = margins.at(trial);
                }
            }
            if (merit(trial, found, planes, penalty) < merit) {
                u = trial;
                values = found;
                double[] moved = Coordinates.plus(u, -1, start);
                return cap < 1 ? next -> forget() : next -> learn(moved, planes, next, pushes);
            }
        }
        if (left.isEmpty()) {
            return null;
        }
        forget();
        return step(planes);
    }

    private static double merit(double[] point, double[] found, Planes planes, double penalty) {
        double merit = Coordinates.dot(point, point) / 2;
        for (int plane = 0; plane < planes.size(); plane++) {
            double gap = found[planes.components.get(plane)] / planes.slopes.get(plane);
            // One component must be met exactly; of several, some may fail with room to spare.
            merit += penalty * (planes.size() == 1 ? Math.abs(gap) : Math.max(0, gap));
        }
        return merit;
    }

    /** Learns from the turn of the normals. Their lengths are left out, so that stretching g changes nothing. */
    private void learn(double[] moved, Planes before, Planes after, double[] pushes) {
        if (!before.components.equals(after.components)) {
            forget();
            return;
        }
        double[] change = moved;
        for (int plane = 0; plane < pushes.length; plane++) {
            change = Coordinates.plus(
                    change, -pushes[plane], Coordinates.plus(after.normals.get(plane), -1, before.normals.get(plane)));
        }
        double length = Coordinates.dot(moved, moved);
        double curvature = Coordinates.dot(moved, change);
        if (curvature < 0.2 * length) {
            change = Coordinates.plus(change, (0.2 * length - curvature) / length, moved);
            curvature = 0.2 * length;
        }
        if (curvature > 0) {
            double[] mapped = inverseMetric(change);
            double[] other = Coordinates.plus(
                    Coordinates.times((1 + Coordinates.dot(change, mapped) / curvature) / (2 * curvature), moved),
                    -1 / curvature,
                    mapped);
            Collections.addAll(left, moved, other);
            Collections.addAll(right, other, moved);
        }
    }

    private double[] inverseMetric(double[] vector) {
        double[] result = vector;
        for (int term = 0; term < left.size(); term++) {
            result = Coordinates.plus(result, Coordinates.dot(right.get(term), vector), left.get(term));
        }
        return result;
    }

    private void forget() {
        left.clear();
        right.clear();
    }
}
