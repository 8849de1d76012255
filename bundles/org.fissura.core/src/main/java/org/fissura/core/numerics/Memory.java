package org.fissura.core.numerics;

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
        Runtime runtime = Runtime.getRuntime();
        if (needed(bytes, runtime) <= runtime.maxMemory()) {
            return;
        }
        // What is in use may be garbage.
        System.gc();
        long needed = needed(bytes, runtime);
        if (needed > runtime.maxMemory()) {
            long megabytes = needed / MEGABYTE + 1;
            throw new NoAnswerException(subject + " at least " + megabytes + " MB of memory, and Java may use "
                    + runtime.maxMemory() / MEGABYTE + " MB. Give Java more, as with -Xmx" + (megabytes + megabytes / 2)
                    + "m, or " + wayOut + ".");
        }
    }

    /** A collector cannot fill its heap to the brim. */
    private static long needed(long bytes, Runtime runtime) {
        long total = bytes + runtime.totalMemory() - runtime.freeMemory();
        return total + total / 10;
    }
}
