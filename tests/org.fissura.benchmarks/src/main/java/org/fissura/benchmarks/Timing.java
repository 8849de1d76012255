package org.fissura.benchmarks;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Times work in this process, once the compiler has warmed to it. */
final class Timing {
    private static final double WARMING_SECONDS = 2;
    private static final double ROUND_SECONDS = 0.3;
    private static final int ROUNDS = 7;

    /** Keeps the compiler from dropping the work. */
    static volatile double sink;

    private Timing() {}

    /** The seconds of one call: the median over several rounds. */
    static double seconds(DoubleSupplier work) {
        round(work, WARMING_SECONDS);
        return median(IntStream.range(0, ROUNDS).mapToDouble(i -> round(work, ROUND_SECONDS)));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double round(DoubleSupplier work, double least) {
        long start = System.nanoTime();
        long calls = 0;
        double elapsed;
        do {
            sink = work.getAsDouble();
            calls++;
            elapsed = (System.nanoTime() - start) / 1e9;
        } while (elapsed < least);
        return elapsed / (double) calls;
    }
}
