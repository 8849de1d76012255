package org.fissura.benchmarks;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Monte Carlo's use of cores and memory, through the command line. */
final class SamplingBenchmarks {
    private static final long SAMPLES = 500_000;
    private static final int ROUNDS = 3;

    private SamplingBenchmarks() {}

    static List<Figure> threads() throws IOException, InterruptedException {
        double[] apart = new double[ROUNDS];
        double[] together = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Process first = Programs.sample("frame/two-storey", "256m", SAMPLES, 1);
            Process second = Programs.sample("frame/two-storey", "256m", SAMPLES, 1);
            apart[round] = SAMPLES / seconds(first) + SAMPLES / seconds(second);
            together[round] = 2 * SAMPLES / seconds(Programs.sample("frame/two-storey", "256m", 2 * SAMPLES, 2));
        }
        double two = Timing.median(Arrays.stream(together));
        double separate = Timing.median(Arrays.stream(apart));
        return List.of(Figure.atLeast(
                "Throughput of two threads, over two one-thread runs side by side",
                two / separate,
                0.9,
                Math.round(two) + " against " + Math.round(separate) + " lives a second"));
    }

    static List<Figure> heap() throws IOException, InterruptedException {
        JsonObject analysis = Programs.analysis(Programs.sample("frame/cantilever", "256m", 10_000_000, 2));
        double fewest = Double.POSITIVE_INFINITY;
        for (String method : List.of("lhs", "sobol", "importance", "subset")) {
            Process run = Programs.sample("reliability/resistance-load", "reliability", method, "32m", 50_000_000, 2);
            fewest = Math.min(fewest, Programs.analysis(run).get("evaluations").getAsDouble());
        }
        JsonObject scatter =
                Programs.analysis(Programs.sample("reliability/studies", "scatter", "mc", "64m", 10_000_000, 2));
        return List.of(
                Figure.atLeast(
                        "Samples of the cantilever in a 256 MB heap",
                        analysis.get("evaluations").getAsDouble(),
                        1e7,
                        Figure.time(analysis.get("seconds").getAsDouble())),
                Figure.atLeast(
                        "Samples of R - S in a 32 MB heap",
                        fewest,
                        5e7,
                        "by each of lhs, sobol, importance and subset"),
                Figure.atLeast(
                        "Samples of a scatter study in a 64 MB heap",
                        scatter.get("evaluations").getAsDouble(),
                        1e7,
                        Figure.time(scatter.get("seconds").getAsDouble())));
    }

    private static double seconds(Process process) throws IOException, InterruptedException {
        return Programs.analysis(process).get("seconds").getAsDouble();
    }
}
