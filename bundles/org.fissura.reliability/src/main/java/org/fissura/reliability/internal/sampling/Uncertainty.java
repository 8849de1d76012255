package org.fissura.reliability.internal.sampling;

import org.fissura.probability.statistics.Proportion;
import org.fissura.probability.statistics.Student;

/** How the error of a sampled Pf follows from the way that it was sampled. */
enum Uncertainty {
    /** Independent samples of equal weight. */
    COUNTED,
    /** Blocks that are each a stratified design. */
    STRATIFIED,
    /** Independent samples with weights. */
    WEIGHTED,
    /** Blocks that are each a whole run of subset simulation. */
    REPLICATED;

    /** Below this many failures their scatter says little, and the binomial law, which is on the safe side, is used. */
    private static final int FEW = 30;

    private static final int FEWEST_SAMPLES = 100;
    private static final int FEWEST_REPLICATES = 30;
    private static final int FEWEST_WEIGHTS = 200;
    /** A variance from skewed samples is lowest when the estimate is, so plain intervals hold the truth only 94 times in 100. */
    private static final double ALLOWANCE = 1.1;

    private static final double NORMAL_FACTOR = 1.959964;

    private boolean isBinomial(Sample sample) {
        return this == COUNTED
                || (this == STRATIFIED
                        && (sample.blocks < 2 || Math.min(sample.hits(), sample.count - sample.hits()) < FEW));
    }

    double cov(Sample sample) {
        if (sample.sum == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (isBinomial(sample)) {
            return new Proportion(sample.hits(), sample.count).cov();
        }
        if (this == WEIGHTED) {
            return Math.sqrt(Math.max(0, sample.squares / sample.sum / sample.sum - 1.0 / sample.count));
        }
        // Replicates that happen to agree exactly still leave the count uncertain by one.
        double granularity = this == STRATIFIED ? 1.0 / sample.count / sample.count : 0;
        return Math.sqrt(sample.varianceBetweenBlocks() + granularity) / sample.pf();
    }

    /** Whether the c.o.v. has fallen to the target, and rests on enough to be believed. */
    boolean meets(Sample sample, double target) {
        boolean founded =
                switch (this) {
                    case COUNTED -> sample.count >= FEWEST_SAMPLES;
                    // Stopping as soon as a few replicates happen to agree would make the interval too narrow.
                    case STRATIFIED, REPLICATED ->
                        sample.blocks >= FEWEST_REPLICATES
                                && cov(sample) * (1 + 1 / Math.sqrt((double) sample.blocks)) <= target;
                    case WEIGHTED -> sample.hits() >= FEWEST_WEIGHTS && sample.largest <= sample.sum * target / 2;
                };
        return founded && cov(sample) <= target;
    }

    /** Of the 95 % interval. Unsolved samples count as safe here, and as failed in the upper end. */
    double lower(Sample sample) {
        if (sample.failures == 0) {
            return 0;
        }
        return isBinomial(sample)
                ? new Proportion(sample.failures, sample.count).lower()
                : (sample.sum - sample.unsolvedSum) / sample.count / spread(sample);
    }

    double upper(Sample sample) {
        if (isBinomial(sample)) {
            return new Proportion(sample.hits(), sample.count).upper();
        }
        return sample.sum == 0 ? 1 : Math.min(1, sample.pf() * spread(sample));
    }

    /** The interval is symmetric in the logarithm, as these estimates are skewed. */
    private double spread(Sample sample) {
        if (this == REPLICATED && sample.blocks < 2) {
            return Double.POSITIVE_INFINITY;
        }
        return StrictMath.exp(
                ALLOWANCE * cov(sample) * (this == WEIGHTED ? NORMAL_FACTOR : Student.factor(sample.blocks)));
    }
}
