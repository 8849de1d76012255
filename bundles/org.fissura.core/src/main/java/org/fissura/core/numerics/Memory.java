package org.fissura.core.numerics;

import java.util.OptionalLong;
import org.fissura.core.NoAnswerException;

/** Refuses work that the heap cannot hold, before it starts. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /**
     * Throws {@link NoAnswerException} unless so many more bytes are to be had.
     *
     * @param subject what needs them, with its verb: "These 900 elements need"
     * @param wayOut what else would do, as it follows "or"
     */
    public static void require(long bytes, String subject, String wayOut) {
        shortfall(bytes).ifPresent(megabytes -> {
            throw refusal(subject + " at least " + megabytes + " MB of memory", megabytes + megabytes / 2, wayOut);
        });
    }

    /** The megabytes that are needed in all, if so many more bytes are not to be had. */
    public static OptionalLong shortfall(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        if (needed(bytes, runtime) <= runtime.maxMemory()) {
            return OptionalLong.empty();
        }
        // What is in use may be garbage.
        System.gc();
        long needed = needed(bytes, runtime);
        return needed <= runtime.maxMemory() ? OptionalLong.empty() : OptionalLong.of(needed / MEGABYTE + 1);
    }

    /** For a need in words, and a heap in megabytes that would do. */
    public static NoAnswerException refusal(String need, long advised, String wayOut) {
        return new NoAnswerException(
                need + ", and Java may use " + Runtime.getRuntime().maxMemory() / MEGABYTE
                        + " MB. Give Java more, as with -Xmx" + advised + "m, or " + wayOut + ".");
    }

    /** A collector cannot fill its heap to the brim. */
    private static long needed(long bytes, Runtime runtime) {
        long total = bytes + runtime.totalMemory() - runtime.freeMemory();
        return total + total / 10;
    }
}
