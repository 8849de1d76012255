package org.fissura.reliability.internal.sampling;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Study;

/**
 * Learns a density for importance sampling. Subset simulation follows the limit state's values down to failure, in any
 * number of dimensions; centres from elsewhere add regions that those values lead away from; and rounds of weighted
 * samples settle how much each region matters.
 */
public final class RareFailures {
    private static final int RUNS = 4;
    private static final int ROUNDS = 3;
    private static final int BLOCK = 500;
    /** The states of a Markov chain repeat each other. */
    private static final double INDEPENDENCE = 0.15;

    private static final double UNKNOWN_BETA = 7;
    private static final double NEGLIGIBLE = 1e-3;

    private record Descent(Sample sample, List<double[]> failed) implements Serializable {}

    private final Study study;
    private final int levelSize;
    private final Sample descents;
    private final Cloud seen = new Cloud(INDEPENDENCE);
    private double cost = Double.POSITIVE_INFINITY;

    /** Runs subset simulation a few times, with so many samples in a level. */
    @SuppressWarnings("serial")
    public RareFailures(Study study, int levelSize) {
        this.study = study;
        this.levelSize = levelSize;
        descents = new Sample(study.subject(), false);
        study.complete(
                IntStream.range(0, RUNS).iterator(), (meter, run) -> descend(study, levelSize, meter, run), descent -> {
                    descents.merge(descent.sample());
                    study.count(descent.sample().evaluations);
                    descent.failed()
                            .forEach(point -> seen.add(
                                    point,
                                    descent.sample().sum / descent.failed().size()));
                });
    }

    private static Descent descend(Study study, int levelSize, Meter meter, int run) {
        Sample sample = new Sample(study.subject(), false);
        return new Descent(
                sample, new SubsetRun(study.subject(), meter, study.random("descent", run), levelSize, sample).run());
    }

    /** The rough estimate of those runs. */
    public Estimate rough() {
        return new SubsetScheme(study, levelSize).estimate(descents);
    }

    public double beta() {
        return descents.sum > 0 ? Math.max(1, StandardNormal.beta(Math.min(0.5, descents.pf()))) : UNKNOWN_BETA;
    }

    /** The lowest value of the limit state that the runs reached. */
    public double least() {
        return descents.least;
    }

    /** The evaluations that subset simulation would need for a c.o.v. of one, by the usual ties within its chains. */
    public double subsetCost() {
        double levels = (double) descents.evaluations / RUNS / levelSize + 0.5;
        return descents.sum > 0 ? 40 * levels * levels : Double.POSITIVE_INFINITY;
    }

    /** The same for the density that was learnt; infinite if its weights are too uneven to tell. */
    public double importanceCost() {
        return cost;
    }

    /** Empty if no failure is known. */
    public Optional<Mixture> learn(List<double[]> centres) {
        List<double[]> relevant = centres.stream()
                .filter(centre -> StandardNormal.cumulative(-Coordinates.norm(centre)) >= NEGLIGIBLE * descents.pf())
                .toList();
        if (relevant.isEmpty() && descents.sum == 0) {
            return Optional.empty();
        }
        int size = study.subject().size();
        double beta = descents.sum > 0
                ? beta()
                : relevant.stream().mapToDouble(Coordinates::norm).min().orElseThrow();
        Mixture wide = Mixture.wide(size, beta);
        Mixture known = relevant.isEmpty() ? wide : Mixture.around(relevant);
        Mixture guard = known.blend(0.3, wide);
        // Single points make fair centres only in a few dimensions.
        Mixture fitted =
                seen.fit(descents.sum > 0 && size <= 12 ? guard.blend(0.3, Mixture.around(seen.some(8))) : guard);
        Cloud all = new Cloud(1);
        int draws = 4 * levelSize + 40 * size;
        for (int round = 0; round < ROUNDS; round++) {
            Cloud drawn = draw(study, fitted.cautious().blend(0.3, guard), round, draws);
            cost = drawn.effectiveSize() < 20 ? Double.POSITIVE_INFINITY : draws / drawn.effectiveSize();
            all.addAll(drawn);
            // Early rounds can hold a few huge weights that drown the rest.
            fitted = (drawn.effectiveSize() > all.effectiveSize() ? drawn : all).fit(fitted.blend(0.1, guard));
            if (round > 0 && cost < 30) {
                break;
            }
        }
        return Optional.of(fitted.cautious().blend(0.3, guard));
    }

    private static Cloud draw(Study study, Mixture density, int round, int draws) {
        Cloud cloud = new Cloud(1);
        study.complete(
                Block.NONE.following(Block.Plan.each(BLOCK), draws),
                (meter, block) -> {
                    RandomStream random = study.random("round " + round, block.index());
                    Cloud failed = new Cloud(1);
                    for (int i = 0; i < block.size(); i++) {
                        double[] u = new double[study.subject().size()];
                        density.draw(random, u);
                        failed.add(u, meter.at(u) > 0 ? 0 : density.weight(u));
                    }
                    return failed;
                },
                cloud::addAll);
        study.count(draws);
        return cloud;
    }
}
