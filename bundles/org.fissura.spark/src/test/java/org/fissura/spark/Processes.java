package org.fissura.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.model.meta.PlugIns;

/** Starts Javas with Spark's jars, on loopback and with their files in one folder, and ends those that are left. */
final class Processes implements AutoCloseable {
    static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));
    static final Path MODULE = CHECKOUT.resolve("bundles/org.fissura.spark");
    static final Path APPLICATION = MODULE.resolve("target/fissura-spark.jar");
    static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final Path JARS = MODULE.resolve("target/jars");
    private static final int MINUTES_FOR_A_HANG = 3;

    /** A process, and the files that hold its output. */
    record Started(Process process, Path outFile, Path errFile) {
        String out() throws IOException {
            return Files.readString(outFile);
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }

        int status() throws InterruptedException {
            assertTrue(process.waitFor(MINUTES_FOR_A_HANG, TimeUnit.MINUTES), "It hangs.");
            return process.exitValue();
        }

        /** Waits until its log matches, and returns the first group. */
        String await(String pattern) throws IOException, InterruptedException {
            long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES_FOR_A_HANG);
            while (true) {
                Matcher found = Pattern.compile(pattern).matcher(err());
                if (found.find()) {
                    return found.group(1);
                }
                assertTrue(process.isAlive() && System.nanoTime() < end, err());
                Thread.sleep(100);
            }
        }

        void assertRefused(String... parts) throws IOException, InterruptedException {
            assertEquals(2, status(), err());
            for (String part : parts) {
                assertTrue(err().contains(part), err());
            }
            assertFalse(err().contains("Exception") || err().contains("\tat "), err());
        }
    }

    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    /** Lays the folder out as Spark's home, where a worker looks for its executors' jars. */
    Processes(Path folder) throws IOException {
        this.folder = folder;
        Files.createSymbolicLink(folder.resolve("jars"), JARS);
    }

    private List<String> java(String classPath, String main, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + MODULE.resolve("java.options"),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPath + JARS + File.separator + "*"));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of(options));
        command.add(main);
        return command;
    }

    /** The command line, as the launcher starts it. */
    List<String> fissura(String... options) {
        return java(APPLICATION + File.pathSeparator, "org.fissura.cli.Main", options);
    }

    /** One of Spark's own programs, which know nothing of Fissura. */
    List<String> spark(String main, String... options) {
        return java("", "org.apache.spark.deploy." + main, options);
    }

    Started start(List<String> program, String... arguments) throws IOException {
        Path out = folder.resolve(started.size() + ".out");
        Path err = folder.resolve(started.size() + ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(program.stream(), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_") || name.equals(PlugIns.VARIABLE));
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        folder.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        started.add(process);
        return new Started(process, out, err);
    }

    /** As when its machine fails: a worker's executors go with it. */
    static void kill(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() throws IOException {
        started.forEach(Processes::kill);
        Files.delete(folder.resolve("jars"));
    }
}
