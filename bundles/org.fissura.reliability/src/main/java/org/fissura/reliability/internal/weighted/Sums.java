package org.fissura.reliability.internal.weighted;

import java.io.Serializable;
import java.util.List;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Results;
import org.fissura.core.units.Unit;
import org.fissura.probability.JointLaw;
import org.fissura.probability.statistics.Proportion;
import org.fissura.reliability.Averages;
import org.fissura.reliability.Chance;
import org.fissura.reliability.internal.sampling.Estimate;
import org.fissura.reliability.internal.sampling.Goal;
import org.fissura.reliability.internal.sampling.SampledResults;
import org.fissura.reliability.internal.space.Reasons;

/** Weighted means p = sum(w v) / sum(w), whose variance is sum(w^2 (v - p)^2) / sum(w)^2 to first order. */
@SuppressWarnings("serial")
final class Sums implements Averages, Serializable {
    /** That of a normal 95 % interval, and a tenth more for the skew of weights. */
    private static final double FACTOR = 1.1 * 1.959964;

    /** Below this the squares would be lost. */
    private static final double SMALLEST = 1e-100;

    private static final double LEAST_EVIDENCE = 1e-20;
    private static final double FEWEST_AGREEING = 10;
    private static final double TOLERATED = 0.05;
    private static final double ROUGH = 0.3;

    private final long trials;
    private final Goal goal;
    private final Updating updating;
    private final Reasons reasons = new Reasons();

    /** For each chance, the sums of w v, of w^2 v and of w^2 v^2. */
    private final double[] plain;

    private final double[] mixed;
    private final double[] squared;
    private long count;
    private double weights;
    private double squaredWeights;
    private double unsolved;
    private double largest;
    private boolean cancelled;

    Sums(JointLaw law, int chances, long trials, Goal goal) {
        this.trials = trials;
        this.goal = goal;
        updating = new Updating(law);
        plain = new double[chances];
        mixed = new double[chances];
        squared = new double[chances];
    }

    void add(Draw draw, double weight) {
        count++;
        if (!(weight > 0)) {
            return;
        }
        weights += weight;
        squaredWeights += weight * weight;
        for (int i = 0; i < plain.length; i++) {
            double part = weight * draw.weighing.chance(i);
            plain[i] += part;
            mixed[i] += weight * part;
            squared[i] += part * part;
        }
        largest = Math.max(largest, weight * draw.weighing.chance(0));
        if (draw.isSolved()) {
            updating.add(draw, weight);
        } else {
            reasons.add(draw.fault, 1);
            unsolved += weight;
        }
    }

    long count() {
        return count;
    }

    boolean meetsTarget() {
        return chance(0).cov() <= goal.target() && largest <= plain[0] * goal.target() / 4;
    }

    /** Throws {@link NoAnswerException} if the sums say nothing. */
    void finish(boolean wasCancelled) {
        cancelled = wasCancelled;
        if (2 * unsolved > weights) {
            throw reasons.refusal(count);
        }
        if (!(evidence() > LEAST_EVIDENCE && weights * weights / squaredWeights >= FEWEST_AGREEING)) {
            throw new NoAnswerException(
                    "Too few of " + evaluations()
                            + " samples carry any weight. Draw more; and if there are observations, check them and their units against the distributions, which may all but rule them out.");
        }
    }

    @Override
    public Chance chance(int index) {
        double p = plain[index] / weights;
        // What no sample met is rarer than this, even if it has the heaviest weight that there is.
        if (!(p > SMALLEST)) {
            return new Chance(0, Double.POSITIVE_INFINITY, 0, unseen());
        } else if (p > 1 - 1e-12) {
            return new Chance(1, 0, 1 - unseen(), 1);
        }
        double cov =
                Math.sqrt(Math.max(0, squared[index] - 2 * p * mixed[index] + p * p * squaredWeights)) / plain[index];
        // The interval is symmetric in the logarithm of the odds.
        double spread = StrictMath.exp(Math.min(100, FACTOR * cov / (1 - p)));
        return new Chance(p, cov, p / (p + (1 - p) * spread), p / (p + (1 - p) / spread));
    }

    private double unseen() {
        return Math.min(1, Proposal.HEAVIEST * new Proportion(0, count).upper() / evidence());
    }

    @Override
    public double evidence() {
        return weights / count;
    }

    @Override
    public long evaluations() {
        return trials + count;
    }

    @Override
    public Results failureProbability() {
        Results.Builder results = Results.builder().evaluations(evaluations()).partial(cancelled);
        Chance pf = chance(0);
        double share = pf.value() == 0 ? 0 : unsolved / plain[0];
        Estimate estimate = new Estimate(pf.value(), pf.cov(), pf.lower() * Math.max(0, 1 - share), pf.upper());
        if (pf.value() == 0) {
            results.warning("No sample of " + evaluations()
                    + " was seen to fail, so Pf has only an upper bound, and there is no beta.");
        } else if (pf.value() == 1) {
            results.scalar("pf", "Failure probability Pf", 1, "").warning("Every sample failed, so there is no beta.");
        } else if (share > TOLERATED) {
            results.scalar("pf", "Pf, with unsolved samples as failures", pf.value(), "")
                    .warning("Unsolved samples make up " + Numbers.format(100 * share, 2)
                            + " % of Pf, so there is no beta.");
        } else {
            SampledResults.probability(estimate, results);
        }
        SampledResults.bounds(estimate, results);
        // The wide density reaches values that are all but impossible, and those need no word.
        if (share > 1e-4) {
            results.scalar("unsolved", "Unsolved samples", (double) reasons.total(), "")
                    .warning(reasons.total() + " samples could not be solved: " + reasons
                            + ". They count as failures in Pf and its upper bound.");
        }
        cautions(pf, results);
        return results.build();
    }

    private void cautions(Chance pf, Results.Builder results) {
        if (cancelled) {
            results.warning("Cancelled: these results are partial, from the first " + evaluations() + " samples.");
        }
        if (pf.value() == 0) {
            return;
        } else if (pf.cov() > ROUGH) {
            results.warning("Pf is rough, with a c.o.v. of " + Numbers.format(pf.cov(), 2) + ". Draw more samples.");
        } else if (!goal.isExact() && pf.cov() > goal.target() && !cancelled) {
            results.warning("Sampling stopped at " + evaluations() + " samples, before the c.o.v. of Pf fell to "
                    + Numbers.format(goal.target()) + ". Allow more samples.");
        }
        if (largest > TOLERATED * plain[0]) {
            results.warning(
                    "One sample carries " + Math.round(100 * largest / plain[0])
                            + " % of Pf, so the sampling density may miss part of the failures, and even the interval be too low. Draw more samples.");
        }
    }

    @Override
    public Results updatedVariables(List<Unit> units) {
        return updating.results(units);
    }
}
