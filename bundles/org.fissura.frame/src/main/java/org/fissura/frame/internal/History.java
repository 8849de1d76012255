package org.fissura.frame.internal;

import java.util.ArrayList;
import java.util.List;

/** The states along one life, thinned to those that differ visibly. */
public final class History {
    private static final double VISIBLE = 0.01;
    private static final int MOST_FORCED = 400;

    private final List<double[]> states = new ArrayList<>();

    void offer(double[] state, double[] critical, boolean corner) {
        int ends = critical.length;
        if (Double.isInfinite(state[ends])) {
            return;
        }
        double[] last = states.isEmpty() ? null : states.get(states.size() - 1);
        boolean keep = last == null || (corner && state[ends] > last[ends] && states.size() < MOST_FORCED);
        for (int end = 0; end < ends && !keep; end++) {
            keep = state[end] - last[end] >= VISIBLE * critical[end]
                    || (state[end] >= critical[end] - 1e-9 && state[end] > last[end]);
        }
        if (keep) {
            states.add(state.clone());
        }
    }

    public int size() {
        return states.size();
    }

    public double cycles(int point) {
        double[] state = states.get(point);
        return state[state.length - 1];
    }

    /** The a/h of one end. */
    public double relativeDepth(int point, int end) {
        return states.get(point)[end];
    }
}
