package org.fissura.frame.solver;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fissura.probability.internal.NormalCubature;

/** Chooses the cubature rule that averages crack growth over loads that are redrawn in every cycle. */
final class CycleAverage {
    private static final int MOST_POINTS = 7000;
    private static final double SETTLED = 1e-3;

    private CycleAverage() {}

    /**
     * The first of ever finer rules whose growth rates agree with those of the one before.
     *
     * @param doubt is told the relative change that remains if no rule settles
     */
    static NormalCubature choose(int variables, Function<NormalCubature, double[]> rates, DoubleConsumer doubt) {
        if (variables == 0) {
            return NormalCubature.origin(0);
        }
        NormalCubature rule = NormalCubature.degreeFive(variables);
        double[] before = rates.apply(rule);
        double change = change(rates.apply(NormalCubature.degreeThree(variables)), before);
        for (int each = 5;
                change > SETTLED && each <= 65 && Math.pow(each, variables) <= MOST_POINTS;
                each = 2 * each - 1) {
            rule = NormalCubature.gaussHermite(variables, each);
            double[] after = rates.apply(rule);
            change = change(before, after);
            before = after;
        }
        if (change > SETTLED) {
            doubt.accept(change);
        }
        return rule;
    }

    private static double change(double[] coarse, double[] fine) {
        double largest = Arrays.stream(fine).max().orElse(0);
        return largest == 0
                ? 0
                : IntStream.range(0, fine.length)
                                .mapToDouble(i -> Math.abs(fine[i] - coarse[i]))
                                .max()
                                .orElse(0)
                        / largest;
    }
}
