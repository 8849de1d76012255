package org.fissura.crack;

import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.DormandPrince;

/**
 * Integrates da/dN and dc/dN with the pair of Dormand and Prince (1980). The independent variable is s = ln a + ln c, so
 * that the steps depend on how much the crack grows and not on how long that takes, and either tip may stand still.
 */
final class Stepper {
    private static final double[][] STAGES = DormandPrince.stages();
    private static final double[] ERRORS = DormandPrince.errors();
    private static final int LAST = DormandPrince.LAST;
    private static final double LONGEST = 0.4;
    private static final double SHORTEST = 1e-12;

    /** Over a step this short, the slope at its start will do. */
    private static final double STRAIGHT = 1e-6;

    /** A margin this small is zero. */
    private static final double REACHED = 1e-10;

    /** Stands for the infinite rate at which some laws end. */
    private static final double FASTEST = 1e30;

    /** An error this far above the tolerance tells of a jump in the rate, whose error the pair underrates a hundredfold. */
    private static final double JUMP = 100;

    private static final int MOST_TRIALS = 200_000;

    private final Geometry geometry;
    private final Limits limits;
    private final double tolerance;
    private final Cancellation cancellation;
    private final History history;
    private final boolean twoTips;

    /** The cycles, ln a and ln c. */
    private final double[] state = new double[3];

    private final double[] next = new double[3];
    private final double[][] slopes = new double[LAST + 1][3];
    private double a;
    private double c;
    private double nextA;
    private double nextC;
    private Pace pace;

    /** The s up to which a jump may lie. */
    private double roughUntil = Double.NEGATIVE_INFINITY;

    Stepper(CrackedPart part, Limits limits, double tolerance, Cancellation cancellation) {
        this.limits = limits;
        this.tolerance = tolerance;
        this.cancellation = cancellation;
        geometry = part.geometry();
        twoTips = geometry.tips() > 1;
        a = part.size();
        c = part.halfLength();
        state[1] = StrictMath.log(a);
        state[2] = StrictMath.log(c);
        history = new History(a, c);
    }

    double reach(int tip) {
        return tip == 0 ? a : c;
    }

    double intensity(int tip) {
        return geometry.intensity(tip, a, c);
    }

    Growth end(Ending ending) {
        return new Growth(ending == Ending.NO_GROWTH ? Double.POSITIVE_INFINITY : state[0], ending, a, c, history);
    }

    /** Grows the crack for so many cycles, which may be infinite. Returns what ended the life before that. */
    Optional<Ending> advance(Pace newPace, double cycles) {
        pace = newPace;
        double start = state[0];
        double margin = limits.margin(a, c);
        if (margin > REACHED) {
            slope(a, c, slopes[0]);
        }
        double step = LONGEST / 2;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            cancellation.check();
            if (margin <= REACHED) {
                return Optional.of(limits.nearest(a, c));
            }
            double left = start + cycles - state[0];
            if (Double.isInfinite(slopes[0][0]) || step == 0) {
                state[0] += Double.isFinite(left) ? left : 0;
                return Double.isFinite(left) ? Optional.empty() : Optional.of(Ending.NO_GROWTH);
            }
            double tried = withinLimits(Math.min(step, left / slopes[0][0]));
            if (tried < STRAIGHT && tried == left / slopes[0][0]) {
                finishStraight(tried, start + cycles);
                return Optional.empty();
            }
            double error = attempt(tried, start);
            double after = error > 1 ? margin : limits.margin(nextA, nextC);
            step = shortened(tried, error, left, margin, after);
            if (step < 0) {
                double smooth = smoothStep(tried);
                accept(tried);
                margin = tried > 0 ? after : 0;
                step = Math.min(smooth, Math.max(STRAIGHT, tried) * Math.min(5, 0.9 * fifthRoot(1 / error)));
            }
        }
        throw new NoAnswerException(
                "The growth rate is too rough to integrate. Check the law and the geometry for jumps, or widen the tolerance.");
    }

    /** Where dN/ds changes faster than the size itself, the history's cubic pieces need shorter steps. */
    private double smoothStep(double step) {
        double change = Math.abs(slopes[LAST][0] - slopes[0][0]) / (slopes[LAST][0] + slopes[0][0]);
        return change > step / 2 ? LONGEST / 2.5 : LONGEST;
    }

    /** The step to try instead; negative if this one stands, and zero if the crack has come to rest. */
    private double shortened(double step, double error, double left, double margin, double after) {
        if (error > 1 && step > SHORTEST) {
            return step * Math.max(0.1, 0.9 * fifthRoot(1 / error));
        } else if (Double.isInfinite(error)) {
            return 0;
        }
        double taken = next[0] - state[0];
        if (taken > left && step > SHORTEST) {
            return step * left / taken * (1 - STRAIGHT);
        }
        return after < -REACHED && step > SHORTEST ? step * Math.max(0.1, margin / (margin - after)) : -1;
    }

    /** Near enough for a step size, and quicker than a power. */
    private static double fifthRoot(double value) {
        return value > 1 ? Math.sqrt(Math.sqrt(Math.sqrt(value * Math.sqrt(value)))) : Math.sqrt(Math.sqrt(value));
    }

    /** Shortens a step so that its tangent ends at the next corner or limit. */
    private double withinLimits(double wanted) {
        double corner = geometry.nextCorner(a * (1 + 1e-9));
        double step = Double.isInfinite(corner) ? wanted : Math.min(wanted, StrictMath.log(corner / a) / slopes[0][1]);
        return marginAlong(step) > 0 ? step : Limits.lastPositive(this::marginAlong, 0, step);
    }

    private double marginAlong(double step) {
        return limits.margin(
                a * StrictMath.exp(step * slopes[0][1]), twoTips ? c * StrictMath.exp(step * slopes[0][2]) : c);
    }

    private void slope(double size, double length, double[] into) {
        double deeper = rate(0, size, length) / size;
        double longer = twoTips ? rate(1, size, length) / length : 0;
        into[0] = 1 / (deeper + longer);
        into[1] = longer == 0 ? 1 : deeper * into[0];
        into[2] = 1 - into[1];
    }

    private double rate(int tip, double size, double length) {
        double k = geometry.intensity(tip, size, length);
        double rate = pace.rate(tip, k, tip == 0 ? size : length);
        if (Double.isNaN(k) || !(rate >= 0)) {
            throw new NoAnswerException(
                    Double.isNaN(k)
                            ? "The geometry gives no K at a size that the crack reaches."
                            : "The growth law gives a rate that is negative or no number.");
        }
        return Math.min(rate, FASTEST);
    }

    /** Fills the next state, and returns its error over the tolerance; infinite if the crack stands still on the way. */
    private double attempt(double step, double start) {
        for (int stage = 1; stage <= LAST; stage++) {
            double[] weights = STAGES[stage - 1];
            for (int i = 0; i < 3; i++) {
                double sum = 0;
                for (int j = 0; j < stage; j++) {
                    sum += weights[j] * slopes[j][i];
                }
                next[i] = state[i] + step * sum;
            }
            if (stage == LAST && !twoTips) {
                // The last two stages differ only in the cycles, on which no slope depends.
                System.arraycopy(slopes[LAST - 1], 0, slopes[LAST], 0, 3);
            } else {
                nextA = StrictMath.exp(next[1]);
                nextC = twoTips ? StrictMath.exp(next[2]) : c;
                slope(nextA, nextC, slopes[stage]);
            }
            if (Double.isInfinite(slopes[stage][0])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double cycles = 0;
        double shape = 0;
        for (int j = 0; j <= LAST; j++) {
            cycles += ERRORS[j] * slopes[j][0];
            shape += ERRORS[j] * slopes[j][2];
        }
        double scale = Math.max(Double.MIN_NORMAL, Math.abs(next[0] - start));
        double error = step * Math.max(Math.abs(cycles) / scale, Math.abs(shape)) / tolerance;
        boolean rough = state[1] + state[2] < roughUntil;
        if (error > JUMP && !rough) {
            roughUntil = next[1] + next[2];
        }
        return rough ? JUMP * error : error;
    }

    private void accept(double step) {
        history.add(state, next, slopes[0], slopes[LAST], step);
        System.arraycopy(next, 0, state, 0, 3);
        System.arraycopy(slopes[LAST], 0, slopes[0], 0, 3);
        a = nextA;
        c = nextC;
    }

    private void finishStraight(double step, double cycles) {
        next[0] = cycles;
        next[1] = state[1] + step * slopes[0][1];
        next[2] = state[2] + step * slopes[0][2];
        nextA = StrictMath.exp(next[1]);
        nextC = twoTips ? StrictMath.exp(next[2]) : c;
        System.arraycopy(slopes[0], 0, slopes[LAST], 0, 3);
        accept(step);
    }
}
