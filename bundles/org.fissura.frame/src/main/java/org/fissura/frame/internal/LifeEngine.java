package org.fissura.frame.internal;

import java.util.List;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;

/** Computes one life after another of frames with one topology, on one thread and without allocating. */
public final class LifeEngine {
    /** A recorded life takes short steps, which make smooth curves. */
    private static final double RECORDED_STEP = 1.0 / 64;

    private static final double MOST_STEPPED = 1e10;

    private final CrackedFrame frame;
    private final LoadSequence loads;
    private final Growth growth;
    private final AdaptiveStepper adaptive;
    private final CycleStepper stepper;
    private final double tolerance;
    private final boolean cycleByCycle;
    private boolean stepping;
    private double criticalDamage;
    private double horizon;
    private boolean observedAtFailure;

    /** The weights are those of the load vectors within each block, and sum to 1. */
    public LifeEngine(
            Topology topology,
            int blocks,
            double[] weights,
            double tolerance,
            boolean cycleByCycle,
            Progress progress) {
        this.tolerance = tolerance;
        this.cycleByCycle = cycleByCycle;
        frame = new CrackedFrame(topology);
        loads = new LoadSequence(topology, blocks, weights);
        growth = new Growth(topology.ends());
        adaptive = new AdaptiveStepper(frame, loads, growth, progress);
        stepper = new CycleStepper(frame, loads, growth, progress);
    }

    public CrackedFrame frame() {
        return frame;
    }

    public LoadSequence loads() {
        return loads;
    }

    /**
     * Grows the cracks, or throws {@link NoAnswerException}.
     *
     * @param observedCycles when to note the damage; infinite for the end of the life
     * @param toFailure whether to go on after that
     */
    public void run(double damageAtFailure, double observedCycles, boolean toFailure) {
        run(damageAtFailure, observedCycles, toFailure, null);
    }

    private void run(double damageAtFailure, double observedCycles, boolean toFailure, History history) {
        criticalDamage = damageAtFailure;
        horizon = toFailure ? Double.POSITIVE_INFINITY : observedCycles;
        frame.start(criticalDamage, growth.critical);
        stepping = false;
        if (cycleByCycle) {
            integrate(Double.NaN, null);
            stepping = Double.isFinite(growth.cycles());
            if (stepping && growth.cycles() > MOST_STEPPED) {
                throw new NoAnswerException(
                        "the life is over 1e10 cycles, too long to step cycle by cycle; use the adaptive integrator");
            }
            stepper.restart(growth.cycles());
        }
        integrate(observedCycles, history);
        observedAtFailure = growth.failedEnd >= 0 && observedCycles >= growth.cycles();
        if (!Double.isNaN(growth.observeAt)) {
            growth.observe(growth.state);
        }
    }

    /** Runs to failure and records the way. */
    public History record(double damageAtFailure, double observedCycles) {
        History history = new History();
        run(damageAtFailure, observedCycles, true, history);
        return history;
    }

    private void integrate(double observedCycles, History history) {
        double period = loads.period();
        double averagedUntil = Double.isFinite(period) && !stepping ? averagedCycles(period) : 0;
        growth.restart(frame.initial, observedCycles, history);
        adaptive.restart(tolerance, history == null ? 1 : RECORDED_STEP);
        while (!isOver()) {
            // The pass in which the damage is observed goes block by block, unless it is lost in rounding.
            boolean observes = growth.observeAt < 1e9 * period;
            double skipTo =
                    observes ? Math.min(averagedUntil, Math.floor(growth.observeAt / period) * period) : averagedUntil;
            if (skipTo > growth.cycles() + period / 2) {
                loads.selectAverage();
                advance(skipTo);
            }
            for (int block = 0; block < loads.blocks() && !isOver(); block++) {
                loads.select(block);
                advance(growth.cycles() + loads.cycles(block));
            }
        }
    }

    /**
     * Up to which cycle whole passes of a repeated sequence may act as their average. That is exact for multiples of one
     * load; for others it errs by part of a pass, so a whole pass must be within the tolerance, or 1e-5 of the life.
     */
    private double averagedCycles(double period) {
        growth.restart(frame.initial, Double.NaN, null);
        adaptive.restart(tolerance, 1);
        loads.selectAverage();
        adaptive.advance(Double.POSITIVE_INFINITY);
        double passes = Math.floor(growth.cycles() / period);
        if (passes > Math.min(10 / tolerance, 1e8)) {
            return Double.POSITIVE_INFINITY;
        }
        double enough = frame.hasOneExponent() && loads.isProportional() ? 4 : Math.min(1 / tolerance, 1e5);
        return passes > enough ? (passes - 2) * period : 0;
    }

    private boolean isOver() {
        return growth.failedEnd >= 0 || growth.cycles() >= horizon;
    }

    private void advance(double limit) {
        if (stepping) {
            stepper.advance(Math.min(limit, horizon));
        } else {
            adaptive.advance(Math.min(limit, horizon));
        }
    }

    /** The cycles to failure; infinite if no end failed. */
    public double life() {
        return growth.failedEnd < 0 ? Double.POSITIVE_INFINITY : growth.cycles();
    }

    /** The end that failed, or -1. */
    public int failedEnd() {
        return growth.failedEnd;
    }

    /** At the observed cycles, or at failure if that came first. */
    public double damage(int end) {
        double damage = frame.damage(end, growth.observed[end]);
        if (observedAtFailure && end == growth.failedEnd) {
            // Exactly the critical damage, so that the limit state Dc - D sees the failure.
            return growth.cycles() > 0 ? criticalDamage : Math.max(criticalDamage, damage);
        }
        return damage;
    }

    public double maxDamage() {
        double largest = 0;
        for (int end = 0; end < growth.ends; end++) {
            largest = Math.max(largest, damage(end));
        }
        return largest;
    }

    public double crackDepth(int end) {
        return frame.crackDepth(end, growth.observed[end]);
    }

    /** The a/h at the observed cycles, or at failure if that came first. */
    public double observedDepth(int end) {
        return growth.observed[end];
    }

    /** The a/h at the end of the last run. */
    public double finalDepth(int end) {
        return growth.state[end];
    }

    /** After a run: how the frame with these a/h answers the mean load ranges of each of these blocks. */
    public List<Deflection> deflections(double[] relativeDepths, List<Integer> blocks) {
        return frame.deflections(relativeDepths, loads, blocks);
    }

    /** The moment range at every end in the first cycle, were it one of this block. */
    public double[] initialMomentRanges(double damageAtFailure, int block) {
        frame.start(damageAtFailure, growth.critical);
        loads.select(block);
        return frame.momentRanges(frame.initial, loads);
    }

    /** The growth of a/h at every end in the first cycle, were it one of this block. */
    public double[] initialRates(double damageAtFailure, int block) {
        frame.start(damageAtFailure, growth.critical);
        loads.select(block);
        double[] rates = new double[growth.ends];
        frame.rates(frame.initial, loads, rates);
        return rates;
    }
}
