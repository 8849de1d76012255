package org.fissura.reliability;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.fissura.probability.StandardNormal;

/**
 * Fatigue reliability in closed form, as Bazan (2017, chapter 2) gathers it. The S-N curve is N = A / S^m, where S is a
 * range in the unit that A was fitted in.
 */
public final class ClosedForms {
    private ClosedForms() {}

    /** A lognormal factor. */
    public record Factor(double median, double cov) {
        double logVariance() {
            return StrictMath.log1p(cov * cov);
        }
    }

    /** A normal safety margin, which fails at zero or less. */
    public record Margin(double mean, double sd) {
        public double beta() {
            return mean / sd;
        }

        public double pf() {
            return StandardNormal.cumulative(-beta());
        }
    }

    /** The constant range that damages as a narrow-band Gaussian stress does: 2 sqrt(2) rms Gamma(m/2 + 1)^(1/m). */
    public static double narrowBandRange(double rms, double exponent) {
        return 2 * Math.sqrt(2) * rms * StrictMath.exp(Gamma.logGamma(exponent / 2 + 1) / exponent);
    }

    /** ln(life / cycles), where the life is A Delta / (B S)^m with a critical damage Delta and a stress error B. */
    public static Margin lognormalFormat(
            Factor constant, double exponent, Factor criticalDamage, Factor stressError, double range, double cycles) {
        return new Margin(
                StrictMath.log(constant.median() * criticalDamage.median() / cycles)
                        - exponent * StrictMath.log(stressError.median() * range),
                Math.sqrt(constant.logVariance()
                        + criticalDamage.logVariance()
                        + exponent * exponent * stressError.logVariance()));
    }

    /** ln(Delta / (X D)), where D is Miner's sum on the median curve and X a model error. */
    public static Margin minerSum(double damage, double constantCov, Factor criticalDamage, Factor modelError) {
        return new Margin(
                StrictMath.log(criticalDamage.median() / (modelError.median() * damage)),
                Math.sqrt(new Factor(1, constantCov).logVariance()
                        + criticalDamage.logVariance()
                        + modelError.logVariance()));
    }

    /** The critical damage less the sum of independent normal damages, each with the c.o.v. of its life. */
    public static Margin normalDamage(
            double[] damages, double[] lifeCovs, double criticalDamage, double criticalDamageSd) {
        double variance = IntStream.range(0, damages.length)
                .mapToDouble(i -> damages[i] * lifeCovs[i])
                .map(sd -> sd * sd)
                .sum();
        return new Margin(
                criticalDamage - Arrays.stream(damages).sum(),
                Math.sqrt(variance + criticalDamageSd * criticalDamageSd));
    }

    /**
     * Rice's rate at which a Gaussian load rises through a resistance, averaged over a normal resistance.
     *
     * @param crossingRate at which the load rises through its own mean
     * @param gap the mean resistance less the mean load
     */
    public static double overloadRate(double crossingRate, double gap, double loadSd, double resistanceSd) {
        double sd = StrictMath.hypot(loadSd, resistanceSd);
        return crossingRate * loadSd / sd * StrictMath.exp(-gap * gap / (2 * sd * sd));
    }

    /** The mean of {@link #overloadRate} while the gap goes from one positive value to another at an even rate. */
    public static double meanOverloadRate(
            double crossingRate, double firstGap, double lastGap, double loadSd, double resistanceSd) {
        double sd = StrictMath.hypot(loadSd, resistanceSd);
        double change = lastGap - firstGap;
        if (Math.abs(change) < 1e-6 * sd) {
            return overloadRate(crossingRate, firstGap + change / 2, loadSd, resistanceSd);
        }
        double between = StandardNormal.cumulative(-firstGap / sd) - StandardNormal.cumulative(-lastGap / sd);
        return crossingRate * loadSd * Math.sqrt(2 * Math.PI) * between / change;
    }

    /** Pf0 + (1 - Pf0) (1 - exp(-n)), where n overloads are expected and come independently. */
    public static double firstPassage(double initialPf, double overloads) {
        return initialPf - (1 - initialPf) * StrictMath.expm1(-overloads);
    }
}
