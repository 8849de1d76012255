package org.fissura.reliability;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How a failure probability is to be found.
 *
 * @param samples exactly so many; with a target, at most so many
 * @param targetCov the coefficient of variation of Pf at which sampling stops; 0.05 if there is no number of samples
 * @param step of finite differences, in standard deviations; chosen if empty
 * @param threads which change no result
 */
public record Settings(
        Method method, OptionalLong samples, OptionalDouble targetCov, OptionalDouble step, long seed, int threads) {
    /** Lets Fissura choose the method, on all cores. */
    public static final Settings DEFAULT = new Settings(
            Method.AUTO,
            OptionalLong.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            1,
            Runtime.getRuntime().availableProcessors());

    /** The methods, which docs/reliability.md describes. */
    public enum Method {
        AUTO,
        MC,
        LHS,
        SOBOL,
        FOSM,
        FORM,
        SORM,
        IMPORTANCE,
        SUBSET,
        ACTIVE
    }

    public Settings {
        if (samples.orElse(1) < 1 || threads < 1 || !(targetCov.orElse(1) > 0) || !(step.orElse(1) > 0)) {
            throw new IllegalArgumentException("The samples, threads, target and step must be greater than zero.");
        }
    }

    public Settings withMethod(Method other) {
        return new Settings(other, samples, targetCov, step, seed, threads);
    }

    public Settings withSamples(long count) {
        return new Settings(method, OptionalLong.of(count), targetCov, step, seed, threads);
    }

    public Settings withTargetCov(double target) {
        return new Settings(method, samples, OptionalDouble.of(target), step, seed, threads);
    }

    public Settings withSeed(long other) {
        return new Settings(method, samples, targetCov, step, other, threads);
    }

    public Settings withThreads(int count) {
        return new Settings(method, samples, targetCov, step, seed, count);
    }
}
