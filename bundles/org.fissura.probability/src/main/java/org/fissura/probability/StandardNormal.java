package org.fissura.probability;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal distribution with mean 0 and deviation 1. */
public final class StandardNormal {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private StandardNormal() {}

    public static double density(double z) {
        return NORMAL.density(z);
    }

    public static double cumulative(double z) {
        return NORMAL.cumulativeProbability(z);
    }

    public static double quantile(double probability) {
        return NORMAL.inverseCumulativeProbability(probability);
    }

    /** The reliability index of a failure probability. */
    public static double beta(double failureProbability) {
        return 0 - quantile(failureProbability);
    }
}
