package org.fissura.notch;

import org.fissura.core.Internal;
import org.fissura.fatigue.curves.MeanStress;

/**
 * A plain material at one load ratio R, in pascals and metres. Its length is L = (threshold / range)^2 / pi, from the
 * ranges of the threshold and of the fatigue limit at that ratio (El Haddad, Topper and Smith, Engineering Fracture
 * Mechanics 11, 1979). The static forms serve loops that may not allocate.
 *
 * @param amplitude that of the plain fatigue limit at this ratio
 * @param length L, and not L/2
 */
public record Endurance(double ratio, double amplitude, double length) {
    private static final int NEWTON_STEPS = 60;

    public Endurance {
        if (!(ratio < 1 && amplitude > 0 && length > 0)) {
            throw new IllegalArgumentException("R must be less than 1, and the limit and the length positive.");
        }
    }

    /** From the amplitude of the limit at R = -1 and the range of the threshold at R = 0, each with Walker's exponent. */
    public static Endurance walker(
            double ratio, double plainLimit, double gammaStress, double threshold, double gammaThreshold) {
        double amplitude = amplitudeAt(ratio, plainLimit, gammaStress);
        return new Endurance(ratio, amplitude, lengthOf(thresholdAt(ratio, threshold, gammaThreshold), 2 * amplitude));
    }

    public double range() {
        return 2 * amplitude;
    }

    /** The greatest stress of a cycle at the limit, which is what the stresses under the greatest load are held against. */
    public double maximum() {
        return maximumOf(ratio, amplitude);
    }

    /** The threshold of long cracks, as a range of K. */
    public double threshold() {
        return thresholdOf(length, range());
    }

    /** The range of stress at which a crack of this depth and geometry factor Y just does not grow. */
    public double shortCrackRange(double depth, double geometryFactor) {
        return shortCrackRange(threshold(), length, depth, geometryFactor);
    }

    /** El Haddad's curve, threshold / (Y sqrt(pi (depth + L))). */
    @Internal
    public static double shortCrackRange(double threshold, double length, double depth, double geometryFactor) {
        return threshold / (geometryFactor * Math.sqrt(Math.PI * (depth + length)));
    }

    /** Walker's amplitude of the limit, plainLimit ((1 - R)/2)^(1 - gamma), from that at R = -1. */
    public static double amplitudeAt(double ratio, double plainLimit, double gamma) {
        return plainLimit * power((1 - ratio) / 2, 1 - gamma);
    }

    /** The amplitude at R that the rule makes equal to the plain limit at R = -1, or NaN if there is none. */
    public static double amplitudeAt(double ratio, double plainLimit, MeanStress rule) {
        double share = plainLimit * (1 + ratio) / (1 - ratio) / rule.strength();
        double tensile = Math.max(0, share);
        return switch (rule.form()) {
            case NONE -> plainLimit;
            case LINEAR -> plainLimit / (1 + tensile);
            case PARABOLIC -> 2 * plainLimit / (1 + Math.sqrt(1 + 4 * tensile * tensile));
            case ELLIPTIC -> plainLimit / Math.sqrt(1 + tensile * tensile);
            case WALKER -> amplitudeAt(ratio, plainLimit, rule.constant());
            case EXPONENTIAL -> plainLimit * Math.min(kwofie(rule.constant() * share), 1 / tensile);
        };
    }

    /** Walker's range of the threshold, threshold (1 - R)^gamma, from that at R = 0. */
    public static double thresholdAt(double ratio, double threshold, double gamma) {
        return threshold * power(1 - ratio, gamma);
    }

    @Internal
    public static double maximumOf(double ratio, double amplitude) {
        return 2 * amplitude / (1 - ratio);
    }

    /** L from the ranges of the threshold and of the plain limit. An amplitude would make it four times too long. */
    public static double lengthOf(double threshold, double range) {
        double quotient = threshold / range;
        return quotient * quotient / Math.PI;
    }

    /** The range of the threshold from L and the range of the plain limit. */
    public static double thresholdOf(double length, double range) {
        return range * Math.sqrt(Math.PI * length);
    }

    /** StrictMath.pow allocates in Java 17. */
    private static double power(double base, double exponent) {
        return StrictMath.exp(exponent * StrictMath.log(base));
    }

    /** The least root of u = exp(-z u), by Newton's method, which nears it from below. */
    private static double kwofie(double z) {
        if (z <= -1 / Math.E) {
            return Double.NaN;
        }
        double u = 0;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double value = StrictMath.exp(-z * u);
            double step = (value - u) / (1 + z * value);
            u += step;
            if (Math.abs(step) <= 1e-14 * u) {
                break;
            }
        }
        return u;
    }
}
