package org.fissura.core;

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
}
