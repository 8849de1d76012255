package org.fissura.probability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;

/**
 * A distribution of Commons Statistics, moved by a shift.
 *
 * @param transform the map from a standard normal value, which is the hot path of sampling
 */
record LibraryLaw(ContinuousDistribution library, double shift, DoubleUnaryOperator transform) implements Law {
    /** Maps through the nearer tail, so that neither loses digits. */
    static Law of(ContinuousDistribution library, double shift) {
        return new LibraryLaw(library, shift, z -> shift + invert(library, z));
    }

    static double invert(ContinuousDistribution library, double z) {
        return z <= 0
                ? library.inverseCumulativeProbability(StandardNormal.cumulative(z))
                : library.inverseSurvivalProbability(StandardNormal.cumulative(-z));
    }

    @Override
    public Law withMoments(double mean, double sd) {
        return library instanceof LogNormalDistribution ? Laws.lognormal(mean, sd) : Law.super.withMoments(mean, sd);
    }

    @Override
    public double mean() {
        return shift + library.getMean();
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(library.getVariance());
    }

    @Override
    public double density(double x) {
        return library.density(x - shift);
    }

    @Override
    public double cumulative(double x) {
        return library.cumulativeProbability(x - shift);
    }

    @Override
    public double survival(double x) {
        return library.survivalProbability(x - shift);
    }

    @Override
    public double fromStandardNormal(double z) {
        return transform.applyAsDouble(z);
    }
}
