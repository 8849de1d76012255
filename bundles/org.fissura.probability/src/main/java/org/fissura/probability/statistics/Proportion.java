package org.fissura.probability.statistics;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A count out of independent trials, with the exact 95 % interval of Clopper and Pearson (Biometrika 26, 1934). */
public record Proportion(long count, long trials) {
    private static final double TAIL = 0.025;

    public double estimate() {
        return (double) count / trials;
    }

    /** The coefficient of variation of the estimate; infinite when nothing was counted. */
    public double cov() {
        return Math.sqrt((1 - estimate()) / count);
    }

    public double lower() {
        return count == 0
                ? 0
                : BetaDistribution.of((double) count, trials - count + 1.0).inverseCumulativeProbability(TAIL);
    }

    public double upper() {
        return count == trials
                ? 1
                : BetaDistribution.of(count + 1.0, (double) (trials - count)).inverseSurvivalProbability(TAIL);
    }
}
