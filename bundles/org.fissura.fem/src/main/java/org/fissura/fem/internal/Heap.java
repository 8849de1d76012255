package org.fissura.fem.internal;

import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.Memory;

/** Refuses work that the heap cannot hold, before it starts. */
public final class Heap {
    private static final String WAY_OUT = "use a coarser mesh";

    /** The factor of a stiffness takes up to about so many times the memory of the steps before it. */
    private static final int FACTOR_OVER_PREPARATION = 10;

    private Heap() {}

    /** Throws {@link NoAnswerException} unless so many more bytes, which are all that solving takes, are to be had. */
    public static void require(long bytes, int unknowns) {
        Memory.require(bytes, "This model of " + unknowns + " unknowns needs", WAY_OUT);
    }

    /** The same for meshing or ordering, when the far greater need of solving is not yet known. */
    public static void requireToPrepare(long bytes, long nodes) {
        Memory.shortfall(bytes).ifPresent(megabytes -> {
            throw Memory.refusal(
                    "This model of about " + nodes + " nodes needs more than " + megabytes
                            + " MB of memory before it is solved, several times that to solve it",
                    FACTOR_OVER_PREPARATION * megabytes,
                    WAY_OUT);
        });
    }
}
