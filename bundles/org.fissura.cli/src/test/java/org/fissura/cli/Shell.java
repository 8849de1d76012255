package org.fissura.cli;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.fissura.core.Cancellation;

/** Runs many commands in one Java of its own, since only a new process can have another working folder. */
final class Shell implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final Gson GSON = new Gson();

    private final Process process;
    private final PrintWriter commands;
    private final BufferedReader answers;

    Shell(Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Dfissura.checkout=" + folder,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Shell.class.getName())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .put("FISSURA_CHECKPOINTS", folder.resolve("checkpoints").toString());
        builder.environment().put("FISSURA_SCRATCH", folder.resolve("scratch").toString());
        process = builder.start();
        commands = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    Invocation run(List<String> arguments) throws IOException {
        commands.println(GSON.toJson(arguments));
        return Objects.requireNonNull(GSON.fromJson(answers.readLine(), Invocation.class), "The process has ended.");
    }

    @Override
    public void close() {
        commands.close();
        process.destroyForcibly().onExit().join();
    }

    /** The far end: a line of JSON in, and one out. */
    public static void main(String[] unused) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    Instant end = Instant.now().plusSeconds(PATIENCE_SECONDS);
                    Cancellation late = () -> Instant.now().isAfter(end);
                    Invocation done = Invocation.of(List.of(GSON.fromJson(line, String[].class)), late);
                    out.println(GSON.toJson(
                            Instant.now().isAfter(end) ? new Invocation(-1, done.out(), "It takes too long.") : done));
                });
    }
}
