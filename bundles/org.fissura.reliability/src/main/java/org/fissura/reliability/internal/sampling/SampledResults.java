package org.fissura.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;
import org.fissura.reliability.internal.space.Rankings;
import org.fissura.reliability.internal.space.Subject;

/** States a sampled failure probability, and no more than the samples show. */
public final class SampledResults {
    private static final double ROUGH = 0.3;
    /** Above this share of Pf, unsolved samples would decide beta. */
    static final double TOLERATED_UNSOLVED = 0.05;

    private SampledResults() {}

    /** Pf with its interval, and what limits its worth. */
    public static void estimate(Sampling sampling, Goal goal, Results.Builder results) {
        Sample sample = sampling.total;
        Estimate estimate = sampling.estimate();
        if (sample.failures == 0) {
            results.warning("No sample of " + sample.evaluations
                    + " was seen to fail, so Pf has only an upper bound, and there is no beta.");
        } else if (sample.onlyTouches()) {
            results.warning(
                    "The limit state reaches zero but never falls below it, and so rarely that rounding would explain it. It seems that it cannot fail, and there is no beta. If it is clipped at zero, let it go negative.");
        } else if (estimate.pf() >= 1 - 1e-12) {
            results.scalar("pf", "Failure probability Pf", 1, "")
                    .warning(
                            "Every sample failed, so there is no beta. Check the limit state: failure is a value of zero or less.");
        } else if (sample.unsolvedSum > TOLERATED_UNSOLVED * sample.sum) {
            results.scalar("pf", "Pf, with unsolved samples as failures", estimate.pf(), "")
                    .warning("Unsolved samples make up " + Numbers.format(100 * sample.unsolvedSum / sample.sum, 2)
                            + " % of Pf, so there is no beta.");
        } else {
            probability(estimate, results);
            if (estimate.cov() > ROUGH) {
                results.warning("Pf is rough, with a c.o.v. of " + Numbers.format(estimate.cov(), 2)
                        + ". Rely on its interval, or draw more samples.");
            }
        }
        bounds(estimate, results);
        results.scalar("samples", "Samples", (double) sample.evaluations, "");
        if (sampling.scheme.isDirect()) {
            results.scalar("failures", "Failed samples", (double) sample.failures, "");
        }
        if (sampling.scheme.uncertainty() == Uncertainty.STRATIFIED
                || sampling.scheme.uncertainty() == Uncertainty.REPLICATED) {
            results.scalar("replicates", "Independent replicates", (double) sample.blocks, "");
        }
        cautions(sampling, goal, results.partial(sampling.wasCancelled()));
    }

    public static void probability(Estimate estimate, Results.Builder results) {
        results.scalar("pf", "Failure probability Pf", estimate.pf(), "")
                .scalar("beta", "Reliability index beta", StandardNormal.beta(estimate.pf()), "")
                .scalar("pfCov", "C.o.v. of Pf", estimate.cov(), "");
    }

    /** The bounds of beta are left out where they would be infinite. */
    public static void bounds(Estimate estimate, Results.Builder results) {
        results.scalar("pfLower", "Pf, lower 95 % bound", estimate.lower(), "")
                .scalar("pfUpper", "Pf, upper 95 % bound", estimate.upper(), "");
        if (estimate.upper() < 1) {
            results.scalar("betaLower", "Beta, lower 95 % bound", StandardNormal.beta(estimate.upper()), "");
        }
        if (estimate.lower() > 0) {
            results.scalar("betaUpper", "Beta, upper 95 % bound", StandardNormal.beta(estimate.lower()), "");
        }
    }

    private static void cautions(Sampling sampling, Goal goal, Results.Builder results) {
        Sample sample = sampling.total;
        if (sample.unsolved.total() > 0) {
            results.scalar("unsolved", "Unsolved samples", (double) sample.unsolved.total(), "")
                    .warning(
                            sample.unsolved.total() + " samples could not be solved: " + sample.unsolved
                                    + ". They count as failures in Pf and its upper bound, and are left out of the other statistics.");
        }
        if (sampling.isConstant()) {
            results.warning(
                    "The limit state seems to be constant: every sample gave " + Numbers.format(sample.least) + ".");
        }
        if (sampling.wasCancelled()) {
            results.warning("Cancelled: these results are partial, from the first " + sample.evaluations + " samples.");
        } else if (!goal.isExact()
                && sampling.estimate().lower() > 0
                && sampling.estimate().cov() > goal.target()) {
            results.warning("Sampling stopped at " + sample.evaluations + " samples, before the c.o.v. of Pf fell to "
                    + Numbers.format(goal.target()) + ". Allow more samples.");
        }
        if (sample.onlyTouches()) {
            return;
        }
        if (sampling.scheme.uncertainty() == Uncertainty.WEIGHTED && sample.largest > 0.05 * sample.sum) {
            results.warning(
                    "One sample carries " + Math.round(100 * sample.largest / sample.sum)
                            + " % of Pf, so the sampling density may miss part of the failures, and even the interval be too low. Draw more samples.");
        }
        if (sampling.scheme.uncertainty() == Uncertainty.REPLICATED
                && sample.hits() > 0
                && sampling.estimate().cov() * Math.sqrt((double) sample.blocks) > 1.5) {
            results.warning(
                    "The runs of subset simulation differ widely, as when the limit state's values lead away from a region of failure. Pf may be too low.");
        }
    }

    /** The scatter of the solvers' outputs, if the samples followed the variables' own law. */
    public static void outputs(Sampling sampling, Results.Builder results) {
        OutputResults.describe(sampling.total, results);
    }

    public static void convergence(Sampling sampling, Results.Builder results) {
        Chart chart = sampling.convergence();
        if (chart.series().get(0).x().size() > 2) {
            results.chart(chart);
        }
    }

    /** Each component's share of a system's failures, and then the further columns. */
    public static void components(Subject subject, Sampling sampling, List<Column> more, Results.Builder results) {
        Sample sample = sampling.total;
        int count = subject.components().size();
        if (count < 2 || sample.failures == 0) {
            return;
        }
        double solved = sample.sum - sample.unsolvedSum;
        Values shares = Values.of(count, c -> sample.shared[c] / solved);
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Words("component", "Component", subject.components()),
                new Column.Numeric("share", "Share of Pf", "", shares),
                new Column.Numeric(
                        "involved",
                        "Has failed when the system has",
                        "",
                        Values.of(count, c -> sample.involved[c] / solved))));
        if (sampling.scheme.isDirect()) {
            columns.add(new Column.Numeric(
                    "pf",
                    "Own Pf",
                    "",
                    Values.of(count, c -> sample.own[c] == 0 ? Double.NaN : (double) sample.own[c] / sample.count)));
        }
        columns.addAll(more);
        results.table(new Table("components", "Components", false, columns))
                .chart(Rankings.chart(
                        "Share of each component", "Share of Pf", subject.components(), Map.of("Share", shares)));
    }
}
