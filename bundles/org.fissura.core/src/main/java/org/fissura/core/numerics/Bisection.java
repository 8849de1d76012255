package org.fissura.core.numerics;

import java.util.function.DoublePredicate;

/** Finds where a condition on one number stops holding. */
public final class Bisection {
    private Bisection() {}

    /** The point nearest the edge at which it holds, between one where it does and one, above or below, where it does not. */
    public static double edge(DoublePredicate holds, double inside, double outside, int halvings) {
        double in = inside;
        double out = outside;
        for (int i = 0; i < halvings; i++) {
            double middle = (in + out) / 2;
            if (holds.test(middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }
}
