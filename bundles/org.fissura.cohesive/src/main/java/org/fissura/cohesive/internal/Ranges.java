package org.fissura.cohesive.internal;

import java.util.stream.IntStream;

/** Shares a range of rows among threads. */
public final class Ranges {
    /** Fewer rows are not worth handing over. */
    private static final int LEAST = 256;

    /** Work on the rows from the first up to, but not with, the last. */
    @FunctionalInterface
    public interface Work {
        void on(int first, int last);
    }

    private Ranges() {}

    public static void run(int threads, int count, Work work) {
        int parts = Math.min(threads, count / LEAST);
        if (parts <= 1) {
            work.on(0, count);
        } else {
            IntStream.range(0, parts)
                    .parallel()
                    .forEach(part -> work.on(count * part / parts, count * (part + 1) / parts));
        }
    }
}
