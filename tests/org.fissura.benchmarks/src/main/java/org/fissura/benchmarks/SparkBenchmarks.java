package org.fissura.benchmarks;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Spark on local[2] against two threads, and the memory of its driver. */
final class SparkBenchmarks {
    private static final Path MODULE = Programs.CHECKOUT.resolve("bundles/org.fissura.spark");
    private static final Path APPLICATION = MODULE.resolve("target/fissura-spark.jar");
    private static final String FRAME = "frame/two-storey";
    private static final long SAMPLES = Long.getLong("fissura.spark.samples", 6_000_000);
    private static final Pattern AFTER_FULL_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M");

    private SparkBenchmarks() {}

    static List<Figure> run() throws IOException, InterruptedException {
        if (!Files.exists(APPLICATION)) {
            throw new Benchmark.Unavailable("build with the profile spark");
        }
        Figure time = time();
        double few = megabytes(SAMPLES / 2);
        double many = megabytes(5 * SAMPLES);
        return List.of(
                time,
                Figure.atMost(
                        "Heap in use by the driver, " + 5 * SAMPLES + " samples over " + SAMPLES / 2,
                        many / few,
                        1.2,
                        Math.round(many) + " MB against " + Math.round(few) + " MB"));
    }

    /** In the order threads, Spark, Spark, threads, so that a steady drift of the machine's speed falls on both alike. */
    private static Figure time() throws IOException, InterruptedException {
        List<JsonObject> runs = List.of(onThreads(), onSpark(FRAME, SAMPLES), onSpark(FRAME, SAMPLES), onThreads());
        if (runs.stream().map(run -> run.get("outputs")).distinct().count() > 1) {
            throw new IllegalStateException("Spark and threads differ: " + runs);
        }
        double[] seconds = runs.stream()
                .mapToDouble(run -> run.get("seconds").getAsDouble())
                .toArray();
        return Figure.atMost(
                "Time of " + SAMPLES + " lives on local[2], over two threads', start-up aside",
                (seconds[1] + seconds[2]) / (seconds[0] + seconds[3]),
                1.25,
                Figure.time(seconds[1]) + " and " + Figure.time(seconds[2]) + " against " + Figure.time(seconds[0])
                        + " and " + Figure.time(seconds[3]) + ", with equal outputs");
    }

    private static JsonObject onThreads() throws IOException, InterruptedException {
        return Programs.analysis(Programs.sample(FRAME, "1g", SAMPLES, 2));
    }

    /** The most that is left after a full collection, which Spark is told to ask for every two seconds. */
    private static double megabytes(long samples) throws IOException, InterruptedException {
        Path log = Files.createTempFile("fissura", ".log");
        try {
            onSpark(
                    "frame/cantilever",
                    samples,
                    "-Xlog:gc:file=" + log + "::filecount=0",
                    "-Dspark.cleaner.periodicGC.interval=2s");
            return AFTER_FULL_COLLECTION
                    .matcher(Files.readString(log))
                    .results()
                    .mapToDouble(found -> Double.parseDouble(found.group(1)))
                    .max()
                    .orElseThrow(() -> new Benchmark.Unavailable("the run ended before its memory was measured"));
        } finally {
            Files.delete(log);
        }
    }

    private static JsonObject onSpark(String example, long samples, String... options)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + MODULE.resolve("java.options"),
                "-Xmx1g"));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-cp",
                APPLICATION + File.pathSeparator + MODULE.resolve("target/jars") + File.separator + "*",
                "org.fissura.cli.Main",
                "run",
                Programs.example(example).toString(),
                "--json",
                "--analysis=reliability",
                "--method=mc",
                "--samples=" + samples,
                "--spark=local[2]"));
        return Programs.analysis(new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
    }
}
