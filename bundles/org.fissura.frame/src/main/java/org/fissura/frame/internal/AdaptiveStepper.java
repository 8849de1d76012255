package org.fissura.frame.internal;

import java.util.Arrays;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.DormandPrince;

/**
 * Integrates a/h over many cycles at a time, by the pair of Dormand and Prince (1980) with the dense output of Hairer,
 * Norsett and Wanner (1993). The independent variable of a step is the depth of the crack nearest to failure, and the
 * cycles are one more unknown: so the equations stay smooth as the crack races, and the last step lands on failure.
 */
final class AdaptiveStepper {
    private static final double[][] STAGES = DormandPrince.stages();
    private static final double[] ERROR = DormandPrince.errors();
    private static final double[] DENSE = DormandPrince.dense();
    private static final int LAST = DormandPrince.LAST;
    private static final double NO_GROWTH = 1e-280;
    private static final int MOST_TRIALS = 100_000;

    private final CrackedFrame frame;
    private final LoadSequence loads;
    private final Growth growth;
    private final Cancellation cancellation;
    private final int ends;
    /** The rates per cycle at each stage; the last entry of each is 1. */
    private final double[][] rates;
    /** The cycles that the step would take at the rate of each stage. */
    private final double[] spans = new double[LAST + 1];

    private final double[] trial;
    private final double[] scratch;
    private double tolerance;
    private double longestStep;
    /** As a share of the critical depth. */
    private double step;

    AdaptiveStepper(CrackedFrame frame, LoadSequence loads, Growth growth, Cancellation cancellation) {
        this.frame = frame;
        this.loads = loads;
        this.growth = growth;
        this.cancellation = cancellation;
        ends = growth.ends;
        rates = new double[LAST + 1][ends + 1];
        for (double[] stage : rates) {
            stage[ends] = 1;
        }
        trial = new double[ends + 1];
        scratch = new double[ends + 1];
    }

    /** Starts a life. The longest step is a share of the critical depth. */
    void restart(double stepTolerance, double longest) {
        tolerance = stepTolerance;
        longestStep = longest;
        step = Math.min(1.0 / 3, longest);
    }

    /** Advances under the selected loads until an end fails or the cycles reach the limit. */
    void advance(double limit) {
        double[] state = growth.state;
        frame.rates(state, loads, rates[0]);
        for (int trials = 0; growth.failedEnd < 0 && state[ends] < limit; trials++) {
            cancellation.check();
            int clock = nearestToFailure();
            double rate = rates[0][clock];
            if (trials == MOST_TRIALS || !Double.isFinite(rate)) {
                throw new NoAnswerException(
                        "the crack growth could not be integrated; check the growth law and the loads");
            }
            if (rate < NO_GROWTH) {
                growth.idleUntil(limit);
                return;
            }
            double critical = growth.critical[clock];
            double reach = Math.min(critical - state[clock], 1.2 * rate * (limit - state[ends]) + 1e-15);
            double size = Math.min(step * critical, reach);
            double error = tryStep(clock, size);
            double allowed = shareBeforeFailure();
            double change = error > 1e-4 ? Math.max(0.2, 0.9 * fifthRoot(1 / error)) : 4;
            if (error <= 1 && allowed == 1) {
                step = Math.min(longestStep, Math.max(size < reach ? 0 : step, size / critical * Math.min(4, change)));
                accept(limit);
            } else {
                step = size / critical * (error <= 1 ? allowed : change);
            }
        }
    }

    /** Close enough for choosing a step, and far quicker than a power. */
    private static double fifthRoot(double value) {
        double fourth = Math.sqrt(Math.sqrt(value));
        return Math.sqrt(fourth * Math.sqrt(fourth * Math.sqrt(Math.sqrt(fourth))));
    }

    private int nearestToFailure() {
        double[] rate = rates[0];
        int nearest = 0;
        for (int end = 1; end < ends; end++) {
            if (rate[end] * (growth.critical[nearest] - growth.state[nearest])
                    > rate[nearest] * (growth.critical[end] - growth.state[end])) {
                nearest = end;
            }
        }
        return nearest;
    }

    /** Fills the trial state, and returns its error as a multiple of the tolerance. */
    private double tryStep(int clock, double size) {
        spans[0] = size / rates[0][clock];
        for (int stage = 1; stage <= LAST; stage++) {
            System.arraycopy(growth.state, 0, trial, 0, trial.length);
            addStages(STAGES[stage - 1], trial);
            frame.rates(trial, loads, rates[stage]);
            spans[stage] = size / rates[stage][clock];
            if (!(spans[stage] > 0 && spans[stage] < Double.MAX_VALUE)) {
                return Double.MAX_VALUE;
            }
        }
        Arrays.fill(scratch, 0);
        addStages(ERROR, scratch);
        double error = trial[ends] >= growth.cycles() ? Math.abs(scratch[ends]) / trial[ends] : Double.NaN;
        for (int end = 0; end < ends; end++) {
            error = Math.max(error, Math.abs(scratch[end]) / growth.critical[end]);
        }
        return Double.isNaN(error) ? Double.MAX_VALUE : error / tolerance;
    }

    private void addStages(double[] weights, double[] sum) {
        for (int stage = 0; stage < weights.length; stage++) {
            double weight = weights[stage] * spans[stage];
            double[] rate = rates[stage];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * rate[i];
            }
        }
    }

    /** 1, or a shorter share of the step if another crack than its clock passed failure in it. */
    private double shareBeforeFailure() {
        double share = 1;
        for (int end = 0; end < ends; end++) {
            if (trial[end] > growth.critical[end] + 1e-9) {
                share = Math.min(
                        share, 0.9 * (growth.critical[end] - growth.state[end]) / (trial[end] - growth.state[end]));
            }
        }
        return share;
    }

    private void accept(double limit) {
        if (growth.observeAt < Math.min(trial[ends], limit)) {
            growth.observe(interpolate(growth.observeAt));
        }
        System.arraycopy(trial[ends] > limit ? interpolate(limit) : trial, 0, growth.state, 0, trial.length);
        double[] first = rates[0];
        rates[0] = rates[LAST];
        rates[LAST] = first;
        growth.advanced();
    }

    /** The state at these cycles within the trial step. */
    private double[] interpolate(double cycles) {
        Arrays.fill(scratch, 0);
        addStages(DENSE, scratch);
        double low = 0;
        double wanted = cycles - growth.cycles();
        for (double half = 0.5; half > 1e-15; half /= 2) {
            low += increase(ends, low + half) <= wanted ? half : 0;
        }
        for (int end = 0; end < ends; end++) {
            scratch[end] = Math.min(growth.state[end] + Math.max(0, increase(end, low)), growth.critical[end]);
        }
        scratch[ends] = cycles;
        return scratch;
    }

    private double increase(int i, double share) {
        double whole = trial[i] - growth.state[i];
        double start = spans[0] * rates[0][i] - whole;
        double finish = whole - spans[LAST] * rates[LAST][i] - start;
        return share * (whole + (1 - share) * (start + share * (finish + (1 - share) * scratch[i])));
    }
}
