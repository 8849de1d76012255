package org.fissura.exchange.internal.outside;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;

/** Runs a job for one set of numbers after another, or recalls the answer. Threads may share it. */
public final class Runs {
    /** Change it when a reader would find another number in the same file. */
    private static final String CACHE_FORMAT = "2";

    private final Job job;
    private final Scratch scratch;
    private final Map<Path, FileTime> hashedAt = new ConcurrentHashMap<>();
    private String commonHash;

    public Runs(Job job, Path folder) {
        this.job = job;
        scratch = new Scratch(folder, job.name());
    }

    /**
     * The readings in their order, as the program wrote them. Throws {@link RunFailure} if there are none.
     *
     * @param numbers the text of each placeholder
     */
    public double[] run(List<String> numbers, Cancellation cancellation) {
        cancellation.check();
        Map<String, byte[]> filled = new LinkedHashMap<>();
        job.templates().forEach((name, template) -> filled.put(name, template.fill(numbers)));
        try {
            String key = key(filled);
            Optional<double[]> known =
                    job.cached() ? scratch.recall(key, job.readings().size()) : Optional.empty();
            return known.isPresent() ? known.get() : runAnew(key, filled, numbers, cancellation);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Cancelled.");
            }
            throw new RunFailure(
                    "the files of a run could not be put under " + scratch.root() + ": " + SafeFiles.explain(e));
        }
    }

    private double[] runAnew(String key, Map<String, byte[]> filled, List<String> numbers, Cancellation cancellation)
            throws IOException {
        Path folder = scratch.newFolder();
        try {
            furnish(folder, filled);
            execute(folder, cancellation);
            double[] values = job.readings().entrySet().stream()
                    .mapToDouble(reading -> read(reading.getKey(), reading.getValue(), folder, cancellation))
                    .toArray();
            if (job.cached()) {
                scratch.remember(key, values);
            }
            return values;
        } catch (RunFailure failure) {
            StringBuilder note = new StringBuilder(failure.getMessage() + "\n" + failure.detail() + "\n");
            for (int i = 0; i < numbers.size(); i++) {
                note.append(job.placeholders().get(i) + " = " + numbers.get(i) + "\n");
            }
            Path kept = scratch.keep(folder, key, note.toString());
            throw new RunFailure(
                    failure.getMessage() + ", and the folders of the last " + Scratch.MOST_KEPT
                            + " failed runs are kept in " + scratch.failed(),
                    "The run failed: " + failure.getMessage() + ". "
                            + (failure.detail().isEmpty() ? "" : failure.detail() + " ") + "Its folder is kept as "
                            + kept);
        } finally {
            Scratch.delete(folder);
        }
    }

    private void furnish(Path folder, Map<String, byte[]> filled) throws IOException {
        for (Map.Entry<String, byte[]> file : filled.entrySet()) {
            Files.write(place(folder, file.getKey()), file.getValue());
        }
        for (Map.Entry<String, Path> copy : job.copies().entrySet()) {
            Files.copy(copy.getValue(), place(folder, copy.getKey()));
        }
        for (Map.Entry<Path, FileTime> file : hashedAt.entrySet()) {
            if (!Files.getLastModifiedTime(file.getKey()).equals(file.getValue())) {
                throw new RunFailure(file.getKey() + " was changed after the study had begun");
            }
        }
    }

    private static Path place(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    /** In the user's locale a program such as awk might read 1.5 as 1. The rest of that locale stays. */
    private static void useDecimalPoints(Map<String, String> environment) {
        String all = environment.remove("LC_ALL");
        if (all != null && !all.isEmpty()) {
            environment.keySet().removeIf(name -> name.startsWith("LC_"));
            environment.put("LANG", all);
        }
        environment.put("LC_NUMERIC", "C");
    }

    private void execute(Path folder, Cancellation cancellation) {
        ProcessBuilder builder = new ProcessBuilder(job.command())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(Job.STANDARD_OUTPUT).toFile())
                .redirectError(folder.resolve(Job.STANDARD_ERROR).toFile());
        job.standardInput()
                .ifPresent(name -> builder.redirectInput(folder.resolve(name).toFile()));
        builder.environment().put("PWD", folder.toString());
        useDecimalPoints(builder.environment());
        OptionalInt status;
        try (ProcessTree tree = ProcessTree.start(builder)) {
            status = tree.await(job.timeLimit(), cancellation);
        } catch (IOException e) {
            throw new RunFailure("the program could not be started", e.getMessage() + ".");
        }
        if (status.isEmpty()) {
            throw new RunFailure("the program was ended at its time limit of "
                    + Numbers.format(job.timeLimit().toNanos() / 1e9) + " s");
        }
        Optional<String> complaint = job.failurePattern()
                .flatMap(pattern -> Stream.of(Job.STANDARD_OUTPUT, Job.STANDARD_ERROR)
                        .flatMap(name -> Texts.lineWith(pattern, folder.resolve(name), cancellation).stream())
                        .findFirst())
                .map(line -> "It printed '" + line + "'.");
        if (status.getAsInt() != 0) {
            throw new RunFailure("the program ended with status " + status.getAsInt(), complaint.orElse(""));
        }
        if (complaint.isPresent()) {
            throw new RunFailure("the program printed a match of its failure pattern", complaint.get());
        }
    }

    private static double read(String name, Reading reading, Path folder, Cancellation cancellation) {
        String start = "'" + name + "' could not be read from " + reading.file();
        Path file = folder.resolve(reading.file());
        if (!Files.isRegularFile(file)) {
            throw new RunFailure(start + ": the program wrote no such file");
        }
        try {
            return reading.pick().from(reading.numbers(file, cancellation));
        } catch (RunFailure failure) {
            throw new RunFailure(start + ": " + failure.getMessage(), failure.detail());
        } catch (InputException e) {
            Problem problem = e.problems().get(0);
            int line = problem.place().line();
            throw new RunFailure(start, (line > 0 ? "Line " + line + ": " : "") + problem.message());
        }
    }

    private String key(Map<String, byte[]> filled) throws IOException {
        MessageDigest digest = digest();
        add(digest, commonHash());
        filled.forEach((name, bytes) -> {
            add(digest, name + " " + bytes.length);
            digest.update(bytes);
        });
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Of all that the runs share. The first run takes it, so that a check reads no large file. */
    private synchronized String commonHash() throws IOException {
        if (commonHash == null) {
            MessageDigest digest = digest();
            add(
                    digest,
                    CACHE_FORMAT + " " + job.command().size() + " "
                            + job.readings().size());
            job.command().forEach(word -> add(digest, word));
            add(digest, hash(Path.of(job.command().get(0))));
            add(digest, job.standardInput().orElse(""));
            add(digest, job.failurePattern().map(Pattern::pattern).orElse(""));
            job.readings()
                    .values()
                    .forEach(reading -> reading.identity().forEach(part -> add(digest, part.toString())));
            for (Map.Entry<String, Path> copy : job.copies().entrySet()) {
                add(digest, copy.getKey() + " " + hash(copy.getValue()));
            }
            commonHash = HexFormat.of().formatHex(digest.digest());
        }
        return commonHash;
    }

    private String hash(Path file) throws IOException {
        FileTime changed = Files.getLastModifiedTime(file);
        hashedAt.put(file, changed);
        if (!Files.isReadable(file)) {
            // A program may be allowed to run and not to be read.
            return changed.toString();
        }
        MessageDigest digest = digest();
        try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, sink);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(MessageDigest digest, String text) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}
