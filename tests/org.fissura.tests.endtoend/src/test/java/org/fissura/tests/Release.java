package org.fissura.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.results.Column;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Values;

/**
 * The frozen files of one release: its examples with their data, beside each model NAME.fissura its run NAME.fissura-run,
 * and beside each run NAME.numbers with its numbers as that release had them.
 */
record Release(String version) {
    static final Path ALL = Example.CHECKOUT.resolve("tests/org.fissura.tests.endtoend/released");

    static final String NUMBERS = "numbers";

    /** Of every reliability analysis in the frozen runs. */
    static final int SAMPLES = 3000;

    Path checksumFile() {
        return ALL.resolve(version + ".sha256");
    }

    Path folder() {
        return ALL.resolve(version);
    }

    List<Path> files(String ending) {
        try (Stream<Path> files = Files.walk(folder())) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted(Comparator.comparing(this::nameOf))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String nameOf(Path file) {
        return folder().relativize(file).toString().replace('\\', '/');
    }

    /** SHA-256 of every file's name and content. */
    String checksum() throws IOException, NoSuchAlgorithmException {
        MessageDigest sum = MessageDigest.getInstance("SHA-256");
        for (Path file : files("")) {
            sum.update((nameOf(file) + " " + Files.size(file) + "\n").getBytes(StandardCharsets.UTF_8));
            sum.update(Files.readAllBytes(file));
        }
        return HexFormat.of().formatHex(sum.digest());
    }

    static Path beside(Path file, String extension) {
        String name = file.getFileName().toString();
        return file.resolveSibling(name.substring(0, name.lastIndexOf('.') + 1) + extension);
    }

    /**
     * Each scalar, and a hash of the bits of each table, chart and field. They are taken from the run in memory, so a reader
     * that mixes up the parts of a file cannot give them back. This must never change either.
     */
    static List<String> numbers(Run run) {
        List<String> lines = new ArrayList<>();
        for (Outcome outcome : run.outcomes()) {
            Results results = outcome.results();
            String start = outcome.analysis() + " ";
            results.scalars()
                    .forEach(scalar -> lines.add(
                            (start + scalar.name() + " = " + Double.toHexString(scalar.value()) + " " + scalar.unit())
                                    .strip()));
            results.tables()
                    .forEach(table -> lines.add(start + "table " + table.name()
                            + hash(table.columns().stream()
                                    .flatMap(column -> column instanceof Column.Numeric numeric
                                            ? Stream.of(numeric.values())
                                            : Stream.empty()))));
            results.charts()
                    .forEach(chart -> lines.add(start + "chart " + chart.title()
                            + hash(chart.series().stream().flatMap(series -> Stream.of(series.x(), series.y())))));
            results.meshResults()
                    .forEach(result -> lines.add(start + "fields " + result.name()
                            + hash(result.fields().stream().flatMap(field -> field.steps().stream()))));
        }
        return lines;
    }

    private static String hash(Stream<Values> all) {
        return " #"
                + Integer.toHexString(
                        Arrays.hashCode(all.flatMapToDouble(Values::stream).toArray()));
    }
}
