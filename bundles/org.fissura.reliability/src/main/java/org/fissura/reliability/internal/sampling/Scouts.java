package org.fissura.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Study;

/**
 * Looks for regions of failure without gradients and without trusting the limit state's values to lead there: it draws
 * points with inflated scatter, and walks failed ones of unlike directions towards the origin.
 */
public final class Scouts {
    private static final int DRAWS = 1000;
    private static final int MOST_WALKS = 24;
    private static final int STEPS = 120;
    private static final int HALVINGS = 8;
    private static final double SAME_DIRECTION = 0.97;
    private static final double SAME_PLACE = 0.7;

    private final Study study;
    private final RandomStream random;

    private Scouts(Study study) {
        this.study = study;
        random = study.random("scouts", 0);
    }

    /** Points on the edge of failure, one or a few for each region, nearest first. */
    public static List<double[]> find(Study study, double beta) {
        Scouts scouts = new Scouts(study);
        List<double[]> failed = new ArrayList<>();
        for (double inflation : new double[] {0.15, 0.3, 0.5, 0.8}) {
            for (int i = 0; i < DRAWS; i++) {
                double[] u = Coordinates.times(
                        1 + inflation * beta, Coordinates.normal(study.subject().size(), scouts.random));
                if (study.fails(u)) {
                    failed.add(u);
                }
            }
        }
        failed.sort(Comparator.comparingDouble(Coordinates::norm));
        return distinct(diverse(failed).stream().map(scouts::walk).toList());
    }

    /** Nearest first, and without those that lie close to a nearer one. */
    public static List<double[]> distinct(List<double[]> points) {
        List<double[]> kept = new ArrayList<>();
        points.stream().sorted(Comparator.comparingDouble(Coordinates::norm)).forEach(point -> {
            if (kept.stream().noneMatch(other -> Coordinates.distance(other, point) < SAME_PLACE)) {
                kept.add(point);
            }
        });
        return kept;
    }

    /** The first point, and then again and again the one whose direction is least like any taken. */
    private static List<double[]> diverse(List<double[]> points) {
        List<double[]> directions =
                points.stream().map(point -> Coordinates.withLength(1, point)).toList();
        double[] likeness = new double[points.size()];
        Arrays.fill(likeness, -1);
        List<double[]> taken = new ArrayList<>();
        for (int next = 0; next < likeness.length && taken.size() < MOST_WALKS && likeness[next] < SAME_DIRECTION; ) {
            taken.add(points.get(next));
            double[] direction = directions.get(next);
            for (int i = 0; i < likeness.length; i++) {
                likeness[i] = Math.max(likeness[i], Coordinates.dot(direction, directions.get(i)));
            }
            next = IntStream.range(0, likeness.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> likeness[i]))
                    .orElseThrow();
        }
        return taken;
    }

    /** A Markov chain within the failed region drifts to its likely part. What does not matter is then set to zero. */
    private double[] walk(double[] start) {
        double[] u = start;
        double[] nearest = start;
        double stride = 0.4;
        for (int step = 0; step < STEPS; step++) {
            double[] next = Coordinates.plus(
                    Coordinates.times(Math.sqrt(1 - stride * stride), u), stride, Coordinates.normal(u.length, random));
            boolean fails = study.fails(next);
            u = fails ? next : u;
            nearest = Coordinates.norm(u) < Coordinates.norm(nearest) ? u : nearest;
            stride = Math.min(0.8, stride * (fails ? 1.15 : 0.92));
        }
        for (int i = 0; i < u.length; i++) {
            double[] without = nearest.clone();
            without[i] = 0;
            nearest = study.fails(without) ? without : nearest;
        }
        double safe = 0;
        double failed = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (safe + failed) / 2;
            if (study.fails(Coordinates.times(middle, nearest))) {
                failed = middle;
            } else {
                safe = middle;
            }
        }
        return Coordinates.times(failed, nearest);
    }
}
