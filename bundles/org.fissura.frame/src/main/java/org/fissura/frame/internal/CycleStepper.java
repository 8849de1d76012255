package org.fissura.frame.internal;

import org.fissura.core.Progress;

/** Advances the cracks one cycle at a time, solving the frame for each: the slow reference for the adaptive jumps. */
final class CycleStepper {
    private static final int CYCLES_BETWEEN_REPORTS = 1 << 14;

    private final CrackedFrame frame;
    private final LoadSequence loads;
    private final Growth growth;
    private final Progress progress;
    private final double[] rates;
    private double expectedCycles;
    private int steps;

    CycleStepper(CrackedFrame frame, LoadSequence loads, Growth growth, Progress progress) {
        this.frame = frame;
        this.loads = loads;
        this.growth = growth;
        this.progress = progress;
        rates = new double[growth.ends];
    }

    void restart(double expected) {
        expectedCycles = expected;
    }

    /** Advances under the selected loads until an end fails or the cycles reach the limit. */
    void advance(double limit) {
        double[] state = growth.state;
        int ends = growth.ends;
        while (growth.failedEnd < 0 && state[ends] < limit) {
            progress.check();
            if (++steps % CYCLES_BETWEEN_REPORTS == 0) {
                progress.report("stepping cycle by cycle", Math.min(1, state[ends] / expectedCycles));
            }
            frame.rates(state, loads, rates);
            double stop = growth.observeAt < limit ? growth.observeAt : limit;
            double span = Math.min(1, stop - state[ends]);
            boolean grows = false;
            for (int end = 0; end < ends; end++) {
                grows |= rates[end] > 0;
                if (rates[end] * span > growth.critical[end] - state[end]) {
                    span = (growth.critical[end] - state[end]) / rates[end];
                }
            }
            if (!grows) {
                growth.idleUntil(limit);
                return;
            }
            for (int end = 0; end < ends; end++) {
                state[end] += span * rates[end];
            }
            state[ends] += span;
            growth.advanced();
        }
    }
}
