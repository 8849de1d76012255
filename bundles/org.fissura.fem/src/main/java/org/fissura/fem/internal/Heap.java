package org.fissura.fem.internal;

import java.util.OptionalLong;
import org.fissura.core.NoAnswerException;

/** Refuses work that the heap cannot hold, before it starts. */
public final class Heap {
    private static final long MEGABYTE = 1 << 20;

    /** The factor of a stiffness takes up to about so many times the memory of the steps before it. */
    private static final int FACTOR_OVER_PREPARATION = 10;

    private Heap() {}

    /** Throws {@link NoAnswerException} unless so many more bytes, which are all that solving takes, are to be had. */
    public static void require(long bytes, int unknowns) {
        shortfall(bytes).ifPresent(megabytes -> {
            throw refusal(
                    "This model of " + unknowns + " unknowns needs at least " + megabytes + " MB of memory",
                    megabytes + megabytes / 2);
        });
    }

    /** The same for meshing or ordering, when the far greater need of solving is not yet known. */
    public static void requireToPrepare(long bytes, long nodes) {
        shortfall(bytes).ifPresent(megabytes -> {
            throw refusal(
                    "This model of about " + nodes + " nodes needs more than " + megabytes
                            + " MB of memory before it is solved, several times that to solve it",
                    FACTOR_OVER_PREPARATION * megabytes);
        });
    }

    /** The megabytes that are needed in all, if they are not to be had. */
    private static OptionalLong shortfall(long bytes) {
        long most = Runtime.getRuntime().maxMemory();
        if (needed(bytes) <= most) {
            return OptionalLong.empty();
        }
        // What is in use may be garbage.
        System.gc();
        long needed = needed(bytes);
        return needed <= most ? OptionalLong.empty() : OptionalLong.of(needed / MEGABYTE + 1);
    }

    /** A collector cannot fill its heap to the brim. */
    private static long needed(long bytes) {
        long total = bytes
                + Runtime.getRuntime().totalMemory()
                - Runtime.getRuntime().freeMemory();
        return total + total / 10;
    }

    private static NoAnswerException refusal(String need, long advised) {
        return new NoAnswerException(
                need + ", and Java may use " + Runtime.getRuntime().maxMemory() / MEGABYTE
                        + " MB. Give Java more, as with -Xmx" + advised + "m, or use a coarser mesh.");
    }
}
