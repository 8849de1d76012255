package org.fissura.probability;

import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** Makes distributions from the numbers that engineers give. A bad one throws {@link IllegalArgumentException}. */
public final class Laws {
    private static final double EULER = 0.5772156649015329;

    private Laws() {}

    public static Law normal(double mean, double sd) {
        positive(sd, "standard deviation");
        return new LibraryLaw(NormalDistribution.of(mean, sd), 0, z -> mean + sd * z);
    }

    /** By the mean and deviation of the variable itself. */
    public static Law lognormal(double mean, double sd) {
        positive(mean, "mean of a lognormal variable");
        positive(sd, "standard deviation");
        double variance = StrictMath.log1p((sd / mean) * (sd / mean));
        return lognormalOfLogarithm(StrictMath.log(mean) - variance / 2, Math.sqrt(variance));
    }

    /** By the mean and deviation of the natural logarithm. */
    public static Law lognormalOfLogarithm(double lambda, double zeta) {
        positive(zeta, "deviation of the logarithm");
        return new LibraryLaw(LogNormalDistribution.of(lambda, zeta), 0, z -> StrictMath.exp(lambda + zeta * z));
    }

    /** The distribution of largest values. */
    public static Law gumbel(double mean, double sd) {
        positive(sd, "standard deviation");
        double scale = sd * Math.sqrt(6) / Math.PI;
        return LibraryLaw.of(GumbelDistribution.of(mean - EULER * scale, scale), 0);
    }

    public static Law uniform(double min, double max) {
        require(min < max, "min must be less than max.");
        return LibraryLaw.of(UniformContinuousDistribution.of(min, max), 0);
    }

    public static Law triangular(double min, double mode, double max) {
        require(min < max, "min must be less than max.");
        require(min <= mode && mode <= max, "The mode must lie between min and max.");
        return LibraryLaw.of(TriangularDistribution.of(min, mode, max), 0);
    }

    public static Law exponential(double mean) {
        positive(mean, "mean of an exponential variable");
        return LibraryLaw.of(ExponentialDistribution.of(mean), 0);
    }

    /** The distribution of smallest values, from its location upward. */
    public static Law weibull(double shape, double scale, double location) {
        positive(shape, "shape");
        positive(scale, "scale");
        return LibraryLaw.of(WeibullDistribution.of(shape, scale), location);
    }

    private static void positive(double value, String what) {
        require(value > 0 && Double.isFinite(value), "The " + what + " must be greater than zero.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
