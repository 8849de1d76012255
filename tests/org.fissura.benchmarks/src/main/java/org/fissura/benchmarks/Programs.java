package org.fissura.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts other processes: Fissura's command line, and peers. */
final class Programs {
    static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Programs() {}

    static Path example(String name) {
        return CHECKOUT.resolve("examples/" + name + ".fissura");
    }

    /** The folder that an environment variable names, or else the one of this name in ../shared. */
    static Path shared(String variable, String name) {
        Path folder = System.getenv(variable) != null
                ? Path.of(System.getenv(variable))
                : CHECKOUT.resolveSibling("shared/" + name);
        if (!Files.isDirectory(folder)) {
            throw new Benchmark.Unavailable("set " + variable + " to the folder of the " + name);
        }
        return folder;
    }

    /** Starts the reliability analysis of an example in a Java of its own. */
    static Process sample(String example, String heap, long samples, int threads) throws IOException {
        return sample(example, "reliability", "mc", heap, samples, threads);
    }

    /** The same for any study and method. */
    static Process sample(String example, String analysis, String method, String heap, long samples, int threads)
            throws IOException {
        return new ProcessBuilder(
                        JAVA,
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.fissura.cli.Main",
                        "run",
                        example(example).toString(),
                        "--json",
                        "--analysis=" + analysis,
                        "--method=" + method,
                        "--samples=" + samples,
                        "--threads=" + threads)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Waits for a process of {@link #sample}. */
    static JsonObject analysis(Process process) throws IOException, InterruptedException {
        return JsonParser.parseString(output(process))
                .getAsJsonObject()
                .getAsJsonObject("analyses")
                .asMap()
                .values()
                .iterator()
                .next()
                .getAsJsonObject();
    }

    /** The numbers that a main class prints in a Java of its own, with a heap of 1 GB. */
    static double[] inSmallHeap(Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Xmx1g",
                "-Dfissura.checkout=" + CHECKOUT,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return Arrays.stream(output(process).strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static String output(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("A process ended with status " + process.exitValue() + ": " + output);
        }
        return output;
    }
}
