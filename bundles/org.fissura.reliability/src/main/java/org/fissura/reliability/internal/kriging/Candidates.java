package org.fissura.reliability.internal.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.sampling.Mixture;

/** Weighted points that cover where a surrogate may fail, each with the surrogate's score. */
final class Candidates {
    /** Standard errors within which the surrogate's verdict is in doubt. */
    static final double DOUBT = 2;

    private static final int COUNT = 8000;
    private static final double SETTLED = 5;
    private static final int SHORTLIST = 12;

    private final Surrogate surrogate;
    private final RandomStream random;
    private final double[][] points;
    private final double[] weights = new double[COUNT];
    private final double[] scores = new double[COUNT];

    Candidates(Surrogate surrogate, Mixture density, int size, RandomStream random) {
        this.surrogate = surrogate;
        this.random = random;
        points = new double[COUNT][size];
        for (int i = 0; i < COUNT; i++) {
            density.draw(random, points[i]);
            weights[i] = density.weight(points[i]) / COUNT;
            scores[i] = surrogate.score(points[i]);
        }
    }

    /** The probability of a score no higher than this. */
    double below(double score) {
        return IntStream.range(0, COUNT)
                .filter(i -> scores[i] <= score)
                .mapToDouble(i -> weights[i])
                .sum();
    }

    /** The probability that is in doubt, over that of failure. */
    double doubt() {
        return below(0) > 0 ? (below(DOUBT) - below(-DOUBT)) / below(0) : Double.POSITIVE_INFINITY;
    }

    void rescore() {
        Arrays.setAll(scores, i -> Math.abs(scores[i]) < SETTLED ? surrogate.score(points[i]) : scores[i]);
    }

    /** Of some points drawn by their probability of being misjudged, the one that is farthest from all that is known. */
    double[] mostUseful() {
        return Collections.max(
                draw(SHORTLIST, score -> StandardNormal.cumulative(-Math.abs(score)) + 1e-30),
                Comparator.comparingDouble(surrogate::distanceToNearest));
    }

    /** A sample of the predicted failures, by their probability. */
    List<double[]> failures(int count) {
        return draw(count, score -> score <= 0 ? 1 : 0).stream().distinct().toList();
    }

    private List<double[]> draw(int count, DoubleUnaryOperator interest) {
        double[] sums = new double[COUNT];
        Arrays.setAll(sums, i -> (i == 0 ? 0 : sums[i - 1]) + weights[i] * interest.applyAsDouble(scores[i]));
        List<double[]> drawn = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int place = Arrays.binarySearch(sums, (i + random.nextUniform()) / count * sums[COUNT - 1]);
            drawn.add(points[Math.min(COUNT - 1, place < 0 ? -place - 1 : place)]);
        }
        return drawn;
    }
}
