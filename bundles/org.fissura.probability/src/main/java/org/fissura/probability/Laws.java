package org.fissura.probability;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** Makes distributions from the numbers that engineers give. A bad one throws {@link IllegalArgumentException}. */
public final class Laws {
    private static final double EULER = 0.5772156649015329;

    /** Every Weibull variable is a power of the standard exponential one, so one table serves them all. */
    private static final ScoreTable LOG_EXPONENTIAL = logarithm(ExponentialDistribution.of(1));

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
        return new LibraryLaw(LogNormalDistribution.of(lambda, zeta), 0, z -> Exponent.of(lambda + zeta * z));
    }

    /** The distribution of largest values. */
    public static Law gumbel(double mean, double sd) {
        positive(sd, "standard deviation");
        double scale = sd * Math.sqrt(6) / Math.PI;
        return gumbelOfLocation(mean - EULER * scale, scale);
    }

    /** The distribution of largest values, by its mode and scale. */
    public static Law gumbelOfLocation(double location, double scale) {
        positive(scale, "scale");
        return LibraryLaw.of(GumbelDistribution.of(location, scale), 0);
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
        return new LibraryLaw(
                WeibullDistribution.of(shape, scale),
                location,
                z -> location + scale * Exponent.of(LOG_EXPONENTIAL.at(z) / shape));
    }

    /** The Weibull law with these moments, from its location upward. */
    public static Law weibullOfMoments(double mean, double sd, double location) {
        double cov = covAbove(mean, sd, location);
        require(cov > 1e-4 && cov < 100, "A Weibull law needs a c.o.v. between 0.0001 and 100.");
        double wanted = StrictMath.log1p(cov * cov);
        double inverse = new BrentSolver(1e-14, 0, 0)
                .solve(500, r -> LogGamma.value(1 + 2 * r) - 2 * LogGamma.value(1 + r) - wanted, 1e-5, 20);
        return weibull(1 / inverse, (mean - location) / StrictMath.exp(LogGamma.value(1 + inverse)), location);
    }

    /** The scale is the mode, counted from the location. */
    public static Law rayleigh(double scale, double location) {
        return weibull(2, Math.sqrt(2) * scale, location);
    }

    public static Law gamma(double shape, double scale, double location) {
        positive(shape, "shape");
        positive(scale, "scale");
        GammaDistribution library = GammaDistribution.of(shape, scale);
        ScoreTable logarithm = logarithm(library);
        return new LibraryLaw(library, location, z -> location + Exponent.of(logarithm.at(z)));
    }

    /** The gamma law with these moments, from its location upward. */
    public static Law gammaOfMoments(double mean, double sd, double location) {
        double cov = covAbove(mean, sd, location);
        require(cov >= 1e-4 && cov <= 100, "A gamma law needs a c.o.v. between 0.0001 and 100.");
        return gamma(1 / (cov * cov), sd * cov, location);
    }

    public static Law beta(double alpha, double beta, double min, double max) {
        positive(alpha, "exponent alpha");
        positive(beta, "exponent beta");
        require(
                Math.min(alpha, beta) >= 1e-4 && Math.max(alpha, beta) <= 1e8,
                "A beta law needs exponents between 0.0001 and 1e8. This one scatters too little or too much for that.");
        require(min < max, "min must be less than max.");
        BetaDistribution library = BetaDistribution.of(alpha, beta);
        // Each half is found as the distance from its own end, where no digits cancel.
        ScoreTable fromMin = logarithm(library);
        ScoreTable fromMax = logarithm(BetaDistribution.of(beta, alpha));
        double middle = StandardNormal.quantile(library.cumulativeProbability(0.5));
        Law unit = new LibraryLaw(
                library, 0, z -> z <= middle ? Exponent.of(fromMin.at(z)) : 1 - Exponent.of(fromMax.at(-z)));
        return new MovedLaw(unit, min, max - min);
    }

    /** The beta law with these moments, between two bounds. */
    public static Law betaOfMoments(double mean, double sd, double min, double max) {
        positive(sd, "standard deviation");
        require(min < mean && mean < max, "The mean must lie between min and max.");
        double sum = (mean - min) * (max - mean) / (sd * sd) - 1;
        require(
                sum > 0,
                "No distribution between min and max scatters this much. Lower the scatter, or widen the bounds.");
        return beta(sum * (mean - min) / (max - min), sum * (max - mean) / (max - min), min, max);
    }

    /** Straight lines between the sorted values, with nothing beyond the smallest and the largest. */
    public static Law empirical(double... values) {
        require(Arrays.stream(values).allMatch(Double::isFinite), "Every value must be a finite number.");
        require(
                Arrays.stream(values).distinct().count() > 1,
                "An empirical distribution needs two or more different values.");
        return new EmpiricalLaw(values);
    }

    /** The law on the condition that its value lies between the bounds, either of which may be infinite. */
    public static Law truncated(Law law, double lower, double upper) {
        require(lower < upper, "The lower bound must be less than the upper bound.");
        return new TruncatedLaw(law, lower, upper);
    }

    private static ScoreTable logarithm(ContinuousDistribution library) {
        return new ScoreTable(
                z -> StrictMath.log(LibraryLaw.invert(library, z)),
                y -> StrictMath.exp(y + library.logDensity(StrictMath.exp(y))));
    }

    private static double covAbove(double mean, double sd, double location) {
        positive(sd, "standard deviation");
        require(mean > location, "The mean must be greater than the location, which is zero unless it is given.");
        return sd / (mean - location);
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
