package org.fissura.reliability.internal.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.reliability.Integrand;
import org.fissura.reliability.internal.sampling.TurnedMixture;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * Fits the next density to one round of trial samples, with a mixture for each region. The heaviest weights are cut down
 * to the same height, so that a region which few samples have reached, or none, draws the density towards it.
 */
final class Adaptation {
    private static final int FEWEST_LEADERS = 30;
    private static final int MOST_POINTS = 600;

    /** Beyond about this beta no probability matters, and distributions lose their accuracy. */
    private static final double FARTHEST = 12;

    /** The shares of the samples that go by the parts' probabilities, to the observations, and evenly to all regions. */
    private static final double BY_PROBABILITY = 0.45;

    private static final double OBSERVED = 0.2;
    private static final double EVENLY = 0.35;

    /** The density is null if no sample leads anywhere. */
    private record Region(TurnedMixture density, double sum, boolean settled) {}

    private final int size;
    private final int leaders;
    private final List<Draw> draws;
    private final List<Proposal.Source> sources = new ArrayList<>();
    private boolean settled = true;

    Adaptation(Integrand integrand, int size, List<Draw> round) {
        this.size = size;
        leaders = Math.max(FEWEST_LEADERS, 5 * size);
        draws = round.stream()
                .filter(draw -> Coordinates.dot(draw.u, draw.u) < FARTHEST * FARTHEST + 2 * size)
                .toList();
        List<Region> regions = IntStream.range(0, integrand.regions())
                .mapToObj(k -> fit(draw -> draw.weighing.region(k) + draw.weighing.logLikelihood()))
                .toList();
        Region unsolved = fit(draw -> draw.isSolved() ? Double.NEGATIVE_INFINITY : 0);
        double total = unsolved.sum()
                + Double.MIN_NORMAL
                + regions.stream()
                        .limit(integrand.parts())
                        .mapToDouble(Region::sum)
                        .sum();
        for (int k = 0; k < regions.size(); k++) {
            double share = k < integrand.parts() ? regions.get(k).sum() / total : 0;
            add(regions.get(k), BY_PROBABILITY * share + EVENLY / regions.size());
        }
        add(unsolved, BY_PROBABILITY * unsolved.sum() / total + EVENLY / regions.size() / 2);
        add(fit(draw -> draw.isSolved() ? draw.weighing.logLikelihood() : Double.NEGATIVE_INFINITY), OBSERVED);
    }

    private void add(Region region, double share) {
        if (region.density() != null) {
            sources.add(new Proposal.Source(share, region.density()));
            settled &= region.settled();
        }
    }

    Proposal proposal() {
        return new Proposal(size, sources);
    }

    /** Whether every region that any sample leads to was well sampled in this round. */
    boolean isSettled() {
        return settled;
    }

    private Region fit(ToDoubleFunction<Draw> logIntegrand) {
        double[] logs = draws.stream()
                .mapToDouble(draw -> logIntegrand.applyAsDouble(draw) + StrictMath.log(draw.weight))
                .toArray();
        List<Integer> order = IntStream.range(0, logs.length)
                .filter(i -> Double.isFinite(logs[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -logs[i]))
                .limit(MOST_POINTS)
                .toList();
        if (order.isEmpty()) {
            return new Region(null, 0, false);
        }
        double cut = logs[order.get(Math.min(leaders, order.size()) - 1)];
        List<Integer> kept = order.stream().filter(i -> logs[i] > cut - 7).toList();
        double[] weights = kept.stream()
                .mapToDouble(i -> StrictMath.exp(Math.min(0, logs[i] - cut)))
                .toArray();
        double[] whole =
                order.stream().mapToDouble(i -> StrictMath.exp(logs[i])).toArray();
        double sum = Arrays.stream(whole).sum();
        double unevenness = Arrays.stream(whole)
                .map(weight -> (weight / sum) * (weight / sum))
                .sum();
        return new Region(
                TurnedMixture.fit(kept.stream().map(i -> draws.get(i).u).toList(), weights),
                sum,
                unevenness * leaders < 1.5);
    }
}
