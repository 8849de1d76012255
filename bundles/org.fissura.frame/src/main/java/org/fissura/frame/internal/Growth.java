package org.fissura.frame.internal;

/** The cracks of one life as it is integrated. */
final class Growth {
    private static final double REACHED = 1e-12;

    /** The a/h of each end, and then the cycles. */
    final double[] state;

    final double[] critical;
    /** The state when the observed cycles were reached, or at the end of a life that did not reach them. */
    final double[] observed;

    final int ends;
    /** The end that failed, or -1. */
    int failedEnd;
    /** The cycles still to be observed; NaN once they have been, or if none are. */
    double observeAt;
    /** Null unless the way is recorded. */
    History history;

    Growth(int ends) {
        this.ends = ends;
        state = new double[ends + 1];
        observed = new double[ends + 1];
        critical = new double[ends];
    }

    void restart(double[] initial, double observedCycles, History record) {
        System.arraycopy(initial, 0, state, 0, ends);
        state[ends] = 0;
        observeAt = observedCycles;
        history = record;
        failedEnd = -1;
        advanced();
    }

    double cycles() {
        return state[ends];
    }

    /** Notes a new state: whether it is the one to observe, and whether an end has failed. */
    void advanced() {
        double worst = -REACHED;
        for (int end = 0; end < ends; end++) {
            if (state[end] - critical[end] > worst) {
                worst = state[end] - critical[end];
                failedEnd = end;
            }
        }
        if (cycles() >= observeAt) {
            observe(state);
        }
        if (history != null) {
            history.offer(state, critical, false);
        }
    }

    void observe(double[] reached) {
        System.arraycopy(reached, 0, observed, 0, ends + 1);
        observeAt = Double.NaN;
    }

    /** Lets cycles pass that grow no crack. */
    void idleUntil(double limit) {
        if (history != null) {
            history.offer(state, critical, true);
        }
        state[ends] = limit;
        advanced();
        if (history != null) {
            history.offer(state, critical, true);
        }
    }
}
