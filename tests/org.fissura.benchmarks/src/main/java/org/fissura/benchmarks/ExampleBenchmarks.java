package org.fissura.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every example as a user runs it: whole, in a Java of its own and on two threads. Those of outside solvers are left out. */
final class ExampleBenchmarks {
    private static final int SHOWN = 5;
    private static final double PATIENCE_SECONDS = 15;

    private record Timed(String example, double seconds) {}

    private ExampleBenchmarks() {}

    static List<Figure> run() throws IOException, InterruptedException {
        List<Timed> times = new ArrayList<>();
        for (String example : examples()) {
            times.add(new Timed(example, seconds(example)));
        }
        times.sort(Comparator.comparingDouble(Timed::seconds).reversed());
        return List.of(Figure.atMost(
                "Seconds for the slowest of " + times.size() + " examples",
                times.get(0).seconds(),
                PATIENCE_SECONDS,
                times.stream()
                                .limit(SHOWN)
                                .map(timed -> timed.example() + " " + Figure.time(timed.seconds()))
                                .collect(Collectors.joining(", "))
                        + "; the median is "
                        + Figure.time(Timing.median(times.stream().mapToDouble(Timed::seconds)))));
    }

    private static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Programs.CHECKOUT.resolve("examples"))) {
            return files.map(file -> file.getParent().getFileName() + "/" + file.getFileName())
                    .filter(name -> name.endsWith(".fissura") && !name.startsWith("outside/"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    private static double seconds(String example) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Programs.CHECKOUT.resolve("fissura").toString(),
                        "run",
                        Programs.example(example).toString(),
                        "--threads=2")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long start = System.nanoTime();
        Programs.output(command.start());
        return (System.nanoTime() - start) / 1e9;
    }
}
