package org.fissura.exchange.internal.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.SafeFiles;

/** The folder that holds the runs under way, the failed ones that are kept, and the cache. Processes may share it. */
final class Scratch {
    static final int MOST_KEPT = 20;
    /** Keys spread evenly over the cache's 256 folders, so it holds about 100,000 runs. */
    static final int MOST_IN_A_FOLDER = 400;

    private static final int NAME_LENGTH = 12;
    private static final int LONGEST_ANALYSIS = 60;
    private static final String END = "end";
    private static final Pattern FAILED_RUN = Pattern.compile("[0-9a-f]{" + NAME_LENGTH + "}");
    private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{62}");

    private final Path root;
    private final Path failed;

    Scratch(Path root, String analysis) {
        this.root = root;
        String plain = analysis.replaceAll("[^A-Za-z0-9_]", "_");
        failed = root.resolve("failed").resolve(plain.substring(0, Math.min(plain.length(), LONGEST_ANALYSIS)));
    }

    Path root() {
        return root;
    }

    Path failed() {
        return failed;
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(root.resolve("running")), "run");
    }

    /** Nothing if there is no such entry, or a damaged one. */
    Optional<double[]> recall(String key, int count) {
        try {
            List<String> lines = Files.readAllLines(entry(key));
            entry(key).toFile().setLastModified(System.currentTimeMillis());
            return lines.size() == count + 1 && lines.get(count).equals(END)
                    ? Optional.of(lines.stream()
                            .limit(count)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    : Optional.empty();
        } catch (IOException | NumberFormatException unusable) {
            return Optional.empty();
        }
    }

    void remember(String key, double[] values) throws IOException {
        thinOut(Files.createDirectories(entry(key).getParent()), ENTRY, MOST_IN_A_FOLDER - 1);
        String text = Arrays.stream(values).mapToObj(value -> value + "\n").collect(Collectors.joining()) + END + "\n";
        SafeFiles.write(entry(key), text.getBytes(StandardCharsets.UTF_8));
    }

    private Path entry(String key) {
        return root.resolve("cache").resolve(key.substring(0, 2)).resolve(key.substring(2));
    }

    /** Moves a run's folder among the failed ones, of which the oldest give way, and returns its new place. */
    Path keep(Path folder, String key, String note) throws IOException {
        SafeFiles.write(replaceable(folder.resolve(Job.FAILURE)), note.getBytes(StandardCharsets.UTF_8));
        synchronized (Scratch.class) {
            Path kept = replaceable(Files.createDirectories(failed).resolve(key.substring(0, NAME_LENGTH)));
            thinOut(failed, FAILED_RUN, MOST_KEPT - 1);
            return Files.move(folder, kept);
        }
    }

    /** Of what has such a name, keeps the latest. Whatever else lies in the folder is not ours. */
    private static void thinOut(Path folder, Pattern name, int kept) throws IOException {
        List<Path> ours;
        try (Stream<Path> all = Files.list(folder)) {
            ours = all.filter(
                            each -> name.matcher(each.getFileName().toString()).matches())
                    .toList();
        }
        if (ours.size() > kept) {
            ours.stream()
                    .map(each -> Map.entry(each, each.toFile().lastModified()))
                    .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                    .skip(kept)
                    .forEach(old -> delete(old.getKey()));
        }
    }

    private static Path replaceable(Path path) {
        delete(path);
        return path;
    }

    /** Follows no link. What cannot be deleted stays, since no answer depends on it. */
    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException leftBehind) {
            // It is gone already, or still in use.
        }
    }
}
