package org.fissura.probability.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t, for the interval of a mean over a few independent replicates. */
public final class Student {
    private Student() {}

    /** The half-width of the 95 % interval, in standard errors; infinite below two replicates. */
    public static double factor(long replicates) {
        return replicates < 2
                ? Double.POSITIVE_INFINITY
                : TDistribution.of(replicates - 1.0).inverseSurvivalProbability(0.025);
    }
}
