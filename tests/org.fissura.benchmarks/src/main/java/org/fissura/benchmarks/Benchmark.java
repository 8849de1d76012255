package org.fissura.benchmarks;

import java.io.IOException;
import java.util.List;

/** Measures Fissura beside a peer or a baseline, in one run. */
@FunctionalInterface
interface Benchmark {
    List<Figure> run() throws IOException, InterruptedException;

    /** The peer is not on this machine. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(String remedy) {
            super(remedy);
        }
    }
}
