package org.fissura.core;

import java.util.function.Supplier;
import org.fissura.core.results.Chart;

/** Receives the progress of long work, and may cancel it. */
public interface Progress extends Cancellation {
    Progress NONE = silent(NEVER);

    /** A progress that shows nothing and still cancels. */
    static Progress silent(Cancellation cancellation) {
        return new Progress() {
            @Override
            public void report(String state, double fraction) {
                // Nobody is watching.
            }

            @Override
            public boolean isCancelled() {
                return cancellation.isCancelled();
            }
        };
    }

    /** Says what is going on, and how much is done, from 0 to 1. */
    void report(String state, double fraction);

    /** Offers a chart of the work so far, such as an estimate's convergence. Only a watcher has it made, at once. */
    default void preview(Supplier<Chart> chart) {
        // Most callers show no charts.
    }
}
