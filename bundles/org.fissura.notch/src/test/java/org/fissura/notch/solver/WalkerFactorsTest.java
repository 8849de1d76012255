package org.fissura.notch.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WalkerFactorsTest {
    @Test
    void theNominalRatioAndAnyOtherFollowWalker() {
        for (double nominal : new double[] {0.1, -1}) {
            WalkerFactors factors = new WalkerFactors(nominal);
            assertEquals(Math.pow(0.45, 0.567), factors.ofAmplitude(0.1, 0.433), 1e-15);
            assertEquals(Math.pow(0.9, 0.702), factors.ofThreshold(0.1, 0.702), 1e-15);
        }
    }
}
