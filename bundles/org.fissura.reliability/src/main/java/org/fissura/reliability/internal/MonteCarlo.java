package org.fissura.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.fissura.analysis.Probe;
import org.fissura.analysis.Response;
import org.fissura.core.Cancellation;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.model.values.Variable;
import org.fissura.probability.RandomStream;
import org.fissura.probability.statistics.Proportion;

/** Crude Monte Carlo: Pf is the share of independent samples whose limit state is zero or less. */
public final class MonteCarlo {
    private static final double DEFAULT_TARGET = 0.05;
    private static final long DEFAULT_LIMIT = 100_000_000;
    /** With no failure in a tenth of the default limit, no usual target can be met within it. */
    private static final long HOPELESS = DEFAULT_LIMIT / 10;
    /** A few samples that all fail have a c.o.v. of zero, which must not end a study. */
    private static final long FEWEST_FOR_TARGET = 100;

    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private final Response limitState;
    private final Variable[] variables;
    private final long seed;
    private final long limit;
    private final boolean limitGiven;
    /** Zero for none. */
    private final double target;

    private final int threads;

    public MonteCarlo(Response limitState, OptionalDouble samples, OptionalDouble targetCov, long seed, int threads) {
        this.limitState = limitState;
        this.seed = seed;
        this.threads = threads;
        variables = limitState.variables().toArray(Variable[]::new);
        limitGiven = samples.isPresent();
        limit = Math.round(samples.orElse((double) DEFAULT_LIMIT));
        target = targetCov.orElse(limitGiven ? 0 : DEFAULT_TARGET);
    }

    /** After a cancellation the results are those of the blocks that were finished, marked as partial. */
    public Results run(Progress progress) {
        Sample total = new Sample(limitState.observed());
        long[] lastReport = {System.nanoTime()};
        boolean complete = new BlockRunner(threads, progress).run(limit, this::newWorker, block -> {
            total.merge(block);
            if (System.nanoTime() - lastReport[0] > NANOS_BETWEEN_REPORTS) {
                lastReport[0] = System.nanoTime();
                report(total, progress);
            }
            return !hasEnough(total);
        });
        if (total.count == 0) {
            throw new CancellationException("Cancelled.");
        }
        Results.Builder results = FailureResults.of(total).partial(!complete);
        results.text("method", "Method", "crude Monte Carlo").text("seed", "Seed", Long.toString(seed));
        if (!complete) {
            results.warning("Cancelled: these results are partial, from the first " + total.count + " samples.");
        } else if (target > 0 && total.failed().cov() > target) {
            results.warning("Sampling stopped at " + total.count + " samples, before the c.o.v. of Pf fell to "
                    + Numbers.format(target) + ". Allow more samples.");
        }
        OutputResults.describe(total, results);
        return results.build();
    }

    private boolean hasEnough(Sample total) {
        boolean met = total.count >= FEWEST_FOR_TARGET && total.failed().cov() <= target;
        return target > 0
                && (met
                        || (!limitGiven
                                && total.count >= HOPELESS
                                && total.failed().count() == 0));
    }

    private void report(Sample total, Progress progress) {
        Proportion failed = total.failed();
        double toTarget = target > 0 && failed.count() > 0 ? Math.pow(target / failed.cov(), 2) : 0;
        String estimate = failed.count() == 0 ? "no failure yet" : "Pf about " + Numbers.format(failed.estimate(), 3);
        progress.report(
                total.count + " samples, " + estimate, Math.min(1, Math.max(toTarget, (double) total.count / limit)));
    }

    private Function<Block, Sample> newWorker(Cancellation cancellation) {
        Probe probe = limitState.newProbe(true, cancellation);
        List<Response.Observed> observed = limitState.observed();
        return block -> {
            RandomStream[] streams = Arrays.stream(variables)
                    .map(variable -> new RandomStream(seed, block.index(), variable.name()))
                    .toArray(RandomStream[]::new);
            Sample sample = new Sample(observed);
            double[] values = probe.values();
            for (int i = 0; i < block.size(); i++) {
                cancellation.check();
                for (int v = 0; v < variables.length; v++) {
                    values[variables[v].slot()] =
                            variables[v].law().fromStandardNormal(streams[v].nextStandardNormal());
                }
                sample.add(probe.evaluate(), probe);
            }
            return sample;
        };
    }
}
