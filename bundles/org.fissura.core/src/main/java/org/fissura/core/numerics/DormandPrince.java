package org.fissura.core.numerics;

/**
 * The Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with the dense output of Hairer, Norsett and Wanner
 * (1993). Its last stage is the first of the next step. Each call gives a new array, for a stepper to keep.
 */
public final class DormandPrince {
    /** The index of the last stage, whose state is the step's result. */
    public static final int LAST = 6;

    private DormandPrince() {}

    /** For each stage after the first, the weights of the slopes before it. */
    public static double[][] stages() {
        return new double[][] {
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
            {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
        };
    }

    /** The weights of the slopes in the difference between the two orders. */
    public static double[] errors() {
        return new double[] {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
    }

    /** The weights of the slopes in the quartic term of the dense output. */
    public static double[] dense() {
        return new double[] {
            -12715105075.0 / 11282082432.0,
            0,
            87487479700.0 / 32700410799.0,
            -10690763975.0 / 1880347072,
            701980252875.0 / 199316789632.0,
            -1453857185.0 / 822651844,
            69997945.0 / 29380423
        };
    }
}
