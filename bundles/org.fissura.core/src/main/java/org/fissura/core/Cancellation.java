package org.fissura.core;

import java.util.concurrent.CancellationException;

/** Tells long work that the user no longer wants it. Any thread may ask. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isCancelled();

    /** Throws {@link CancellationException} once cancelled. */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }
}
