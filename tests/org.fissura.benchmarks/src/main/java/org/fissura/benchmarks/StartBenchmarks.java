package org.fissura.benchmarks;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times a short run through the checkout's launcher, beside a Java program that does nothing. */
final class StartBenchmarks {
    private static final int WARMING_ROUNDS = 3;
    private static final int ROUNDS = 21;
    private static final double MOST_EMPTY_PROGRAMS = 15;

    /** The baseline. */
    static final class Empty {
        private Empty() {}

        public static void main(String[] ignored) {}
    }

    private StartBenchmarks() {}

    static List<Figure> run() throws IOException, InterruptedException {
        List<String> text = List.of(
                Programs.CHECKOUT.resolve("fissura").toString(),
                "run",
                Programs.example("frame/cantilever").toString(),
                "--analysis",
                "fatigue");
        List<String> json = Stream.concat(text.stream(), Stream.of("--json")).toList();
        List<String> empty = List.of(Programs.JAVA, "-cp", ownClasses(), Empty.class.getName());
        List<List<String>> commands = List.of(empty, text, json);
        double[][] seconds = new double[commands.size()][ROUNDS];
        for (int round = -WARMING_ROUNDS; round < ROUNDS; round++) {
            for (int command = 0; command < commands.size(); command++) {
                seconds[command][Math.max(0, round)] = seconds(commands.get(command));
            }
        }
        return List.of(
                ratio(
                        "Time of `./fissura run` for the cantilever's life, over an empty Java program's",
                        seconds[1],
                        seconds[0]),
                ratio("The same with `--json`", seconds[2], seconds[0]));
    }

    /** Without Fissura's jars, which would slow the baseline. */
    private static String ownClasses() throws IOException {
        try {
            return Path.of(Empty.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static double seconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("FISSURA_JAVA_OPTIONS");
        long start = System.nanoTime();
        Programs.output(builder.start());
        return (System.nanoTime() - start) / 1e9;
    }

    private static Figure ratio(String label, double[] ours, double[] empty) {
        double own = Timing.median(Arrays.stream(ours));
        double baseline = Timing.median(Arrays.stream(empty));
        return Figure.atMost(
                label, own / baseline, MOST_EMPTY_PROGRAMS, Figure.time(own) + " against " + Figure.time(baseline));
    }
}
