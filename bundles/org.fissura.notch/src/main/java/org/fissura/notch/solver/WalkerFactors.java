package org.fissura.notch.solver;

import org.fissura.notch.Endurance;

/**
 * The factors of {@link Endurance#amplitudeAt(double, double, double)} and {@link Endurance#thresholdAt}, with the same
 * bits. Their logarithms are native calls, so those of the nominal load ratio, which seldom varies, are taken once.
 */
final class WalkerFactors {
    private final double nominal;
    private final double logOfHalf;
    private final double logOfWhole;

    WalkerFactors(double nominalRatio) {
        nominal = nominalRatio;
        logOfHalf = StrictMath.log((1 - nominalRatio) / 2);
        logOfWhole = StrictMath.log(1 - nominalRatio);
    }

    double ofAmplitude(double ratio, double gamma) {
        return ratio == nominal ? StrictMath.exp((1 - gamma) * logOfHalf) : Endurance.amplitudeAt(ratio, 1, gamma);
    }

    double ofThreshold(double ratio, double gamma) {
        return ratio == nominal ? StrictMath.exp(gamma * logOfWhole) : Endurance.thresholdAt(ratio, 1, gamma);
    }
}
