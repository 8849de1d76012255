package org.fissura.probability;

import org.fissura.probability.internal.NormalScores;

/** A law on the condition that its value lies between two bounds, either of which may be infinite. */
final class TruncatedLaw implements Law {
    private static final double LEAST_MASS = 1e-100;

    private final Law base;
    private final double lower;
    private final double upper;
    private final double below;
    private final double above;
    private final double mass;
    private final double mean;
    private final double deviation;

    TruncatedLaw(Law base, double lower, double upper) {
        this.base = base;
        this.lower = lower;
        this.upper = upper;
        below = Double.isInfinite(lower) ? 0 : base.cumulative(Math.nextDown(lower));
        above = Double.isInfinite(upper) ? 0 : base.survival(upper);
        mass = between(lower, upper);
        if (!(mass > LEAST_MASS)) {
            throw new IllegalArgumentException("The distribution has no values between its lower and upper bounds.");
        }
        NormalScores scores = new NormalScores(this::fromStandardNormal);
        mean = scores.mean();
        deviation = Math.sqrt(scores.centralMoment(2));
        if (fromStandardNormal(-8) == fromStandardNormal(8)) {
            throw new IllegalArgumentException("The bounds leave the distribution only one value. Widen them.");
        }
    }

    /** From the nearer tail, so that no digits cancel. */
    private double between(double from, double to) {
        double start = Math.nextDown(from);
        if (Double.isInfinite(from) || base.cumulative(start) < 0.5) {
            return (Double.isInfinite(to) ? 1 : base.cumulative(to))
                    - (Double.isInfinite(from) ? 0 : base.cumulative(start));
        }
        return base.survival(start) - (Double.isInfinite(to) ? 0 : base.survival(to));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return deviation;
    }

    @Override
    public double density(double x) {
        return x < lower || x > upper ? 0 : base.density(x) / mass;
    }

    @Override
    public double cumulative(double x) {
        return x < lower ? 0 : x >= upper ? 1 : between(lower, x) / mass;
    }

    @Override
    public double survival(double x) {
        return x < lower ? 1 : x >= upper ? 0 : between(Math.nextUp(x), upper) / mass;
    }

    @Override
    public double fromStandardNormal(double z) {
        double left = below + mass * StandardNormal.cumulative(z);
        double score = left <= 0.5
                ? StandardNormal.quantile(left)
                : -StandardNormal.quantile(Math.min(1, above + mass * StandardNormal.cumulative(-z)));
        return Math.max(lower, Math.min(upper, base.fromStandardNormal(score)));
    }
}
