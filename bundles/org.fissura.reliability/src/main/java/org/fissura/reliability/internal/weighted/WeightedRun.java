package org.fissura.reliability.internal.weighted;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.fissura.analysis.Blocks;
import org.fissura.analysis.Resumable;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.probability.JointLaw;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.Averages;
import org.fissura.reliability.Integrand;
import org.fissura.reliability.Settings;
import org.fissura.reliability.Weighing;
import org.fissura.reliability.internal.sampling.Goal;
import org.fissura.reliability.internal.space.Block;

/** Rounds of trial samples that only shape the density, and then the samples that count. */
public final class WeightedRun {
    private static final Block.Plan BLOCKS = Block.Plan.each(100);
    private static final int MOST_ROUNDS = 10;
    private static final int SETTLED_ROUNDS = 2;
    private static final int SMALLEST_ROUND = 100;
    private static final int TRIALS_PER_REGION = 200;

    /** The most of a given number of samples that goes into trials. */
    private static final double TRIAL_SHARE = 0.4;

    /** The lesser chances, such as those of a curve, need these many even if the first is sure with fewer. */
    private static final long FEWEST = 10_000;

    /** So many samples without a failure end a run that has no limit of its own. */
    private static final long FRUITLESS = 50_000;

    private record Gathered<S>(Sums sums, S rest) implements Serializable {}

    /** The work of one round. */
    private record Drawing(JointLaw law, Integrand integrand, Proposal proposal, long seed, String purpose)
            implements Blocks.Work<Block, List<Draw>> {
        @Override
        public Function<Block, List<Draw>> forThread(Cancellation stop) {
            return block -> {
                RandomStream random = new RandomStream(seed, block.index(), "#" + purpose);
                List<Draw> draws = new ArrayList<>(block.size());
                for (int i = 0; i < block.size(); i++) {
                    draws.add(draw(law, integrand, proposal, random, stop));
                }
                return draws;
            };
        }
    }

    private final JointLaw law;
    private final Integrand integrand;
    private final Settings settings;
    private final Progress progress;
    private final Goal goal;
    private final Blocks blocks;
    private long trials;
    private Sums sums;

    public WeightedRun(JointLaw law, Integrand integrand, Settings settings, Blocks blocks, Progress progress) {
        this.blocks = blocks;
        this.law = law;
        this.integrand = integrand;
        this.settings = settings;
        this.progress = progress;
        goal = Goal.of(settings);
    }

    public <S> Averages run(ObjDoubleConsumer<Weighing> receiver, Resumable<S> gathered) {
        Proposal proposal = adapt();
        double aim = Math.min(0.05, goal.target());
        long limit = goal.limit().isPresent() ? goal.limit().getAsLong() - trials : Math.round(1000 / (aim * aim));
        sums = new Sums(law, integrand.chances(), trials, goal);
        Resumable<Gathered<S>> all =
                new Resumable<>(() -> new Gathered<>(sums, gathered.save().get()), saved -> {
                    sums = saved.sums();
                    gathered.restore().accept(saved.rest());
                });
        Predicate<List<Draw>> take = block -> {
            for (Draw draw : block) {
                double credit = draw.credit();
                sums.add(draw, credit);
                receiver.accept(draw.weighing, credit);
            }
            double cov = sums.chance(0).cov();
            double byTarget = goal.target() * goal.target() / Math.max(Double.MIN_NORMAL, cov * cov);
            progress.report(
                    "Sampling",
                    Math.max(
                            (double) sums.count() / limit,
                            Math.min((double) sums.count() / FEWEST, Math.min(1, byTarget))));
            boolean fruitless = goal.limit().isEmpty()
                    && sums.count() >= FRUITLESS
                    && sums.chance(0).value() == 0;
            return goal.isExact() || !(fruitless || (sums.count() >= FEWEST && sums.meetsTarget()));
        };
        boolean whole = blocks.run(
                Block.NONE.following(BLOCKS, limit),
                drawing(proposal, "weighted"),
                settings.threads(),
                progress,
                take,
                all);
        if (!whole && sums.count() < FEWEST) {
            throw new CancellationException("Cancelled.");
        }
        sums.finish(!whole);
        return sums;
    }

    private Proposal adapt() {
        long budget = (long) (TRIAL_SHARE * goal.limit().orElse(Long.MAX_VALUE));
        long wanted = Math.max(10L * TRIALS_PER_REGION, (long) TRIALS_PER_REGION * integrand.regions());
        long size = Math.min(wanted * Math.max(8, law.size()) / 8, budget / (MOST_ROUNDS / 2));
        Proposal proposal = new Proposal(law.size(), List.of());
        if (law.size() == 0 || size < SMALLEST_ROUND) {
            return proposal;
        }
        for (int round = 0, settled = 0;
                round < MOST_ROUNDS && settled < SETTLED_ROUNDS && trials + size <= budget;
                round++) {
            progress.report("Seeking the samples that matter, round " + (round + 1), 0);
            List<Draw> draws = new ArrayList<>();
            if (!blocks.run(
                    Block.NONE.following(BLOCKS, size),
                    drawing(proposal, "trial " + round),
                    settings.threads(),
                    progress,
                    draws::addAll)) {
                throw new CancellationException("Cancelled.");
            }
            trials += size;
            Adaptation adaptation = new Adaptation(integrand, law.size(), draws);
            proposal = adaptation.proposal();
            settled += adaptation.isSettled() ? 1 : 0;
        }
        return proposal;
    }

    private Drawing drawing(Proposal proposal, String purpose) {
        return new Drawing(law, integrand, proposal, settings.seed(), purpose);
    }

    private static Draw draw(
            JointLaw law, Integrand integrand, Proposal proposal, RandomStream random, Cancellation stop) {
        stop.check();
        double[] u = proposal.draw(random);
        double[] values = new double[u.length];
        law.toValues(u, values);
        Weighing weighing = new Weighing(integrand);
        String fault = "";
        try {
            integrand.evaluate(values, weighing, stop);
            if (Double.isNaN(weighing.logLikelihood() + weighing.chance(0))) {
                fault = "a weight is not a number (NaN)";
            }
        } catch (NoAnswerException e) {
            fault = e.getMessage();
        }
        if (!fault.isEmpty()) {
            weighing.assumeTheWorst();
        }
        return new Draw(u, values, weighing, proposal.weight(u), fault);
    }
}
