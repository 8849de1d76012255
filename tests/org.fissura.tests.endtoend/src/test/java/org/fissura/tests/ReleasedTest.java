package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Scalar;
import org.fissura.core.results.Series;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.ModelFile;
import org.fissura.report.RunFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release wrote opens in every later one. A failure here is mended in the code, never in the frozen files. */
class ReleasedTest {
    /** Relative. A solver may get better, but a larger change needs a word in the release's notes. */
    private static final double TOLERANCE = 1e-3;

    static List<Release> releases() throws IOException {
        try (Stream<Path> files = Files.list(Release.ALL)) {
            return files.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
        }
    }

    static Stream<Path> models() throws IOException {
        return releases().stream().flatMap(release -> release.files("." + ModelFile.EXTENSION).stream());
    }

    static Stream<Path> runs() throws IOException {
        return releases().stream().flatMap(release -> release.files("." + RunFile.EXTENSION).stream());
    }

    @Test
    void nothingFrozenHasBeenEdited() throws IOException, NoSuchAlgorithmException {
        assertTrue(releases().contains(new Release("0.1.0")));
        for (Release release : releases()) {
            assertEquals(Files.readString(release.checksumFile()).strip(), release.checksum(), release.version());
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelOpensWholeAndSavesAsItWas(Path file) throws IOException {
        ModelFile opened = ModelFile.read(file);
        assertEquals(List.of(), ModelCheck.of(opened.model()).problems());
        assertArrayEquals(Files.readAllBytes(file), opened.toBytes());
        // As after an edit, when the file is written anew from what was understood.
        assertEquals(
                Files.readString(file), new String(ModelFile.of(opened.model()).toBytes(), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aRunOpensWholeAndSavesWithoutLoss(Path file, @TempDir Path folder) throws IOException {
        Run run = RunFile.read(file);
        assertIterableEquals(Files.readAllLines(Release.beside(file, Release.NUMBERS)), Release.numbers(run));
        assertEquals(RunFile.Header.of(run), RunFile.header(file));
        assertEquals(run, RunFile.read(Files.write(folder.resolve("again"), RunFile.toBytes(run))));
        Path model = Release.beside(file, ModelFile.EXTENSION);
        if (Files.exists(model)) {
            assertEquals(
                    run.inputHash(),
                    ModelFile.hash(Example.read(model).model(Release.SAMPLES)),
                    "It would show as out of date");
        }
    }

    /** A new kind of result fails this until a release has frozen it; name it here as an exception until then. */
    @Test
    void theRunsHoldEveryKindOfResult() throws IOException {
        Set<Object> missing = new HashSet<>();
        Stream.<Object[]>of(
                        Series.class.getPermittedSubclasses(),
                        Column.class.getPermittedSubclasses(),
                        Series.Mark.Role.values(),
                        Mesh.Kind.values(),
                        Mesh.Location.values(),
                        MeshResult.Form.values(),
                        new String[] {"traces", "cracks", "failure", "partial"})
                .forEach(kinds -> missing.addAll(List.of(kinds)));
        runs().flatMap(file -> RunFile.read(file).outcomes().stream())
                .forEach(outcome -> kinds(outcome, missing::remove));
        assertEquals(Set.of(), missing);
    }

    private static void kinds(Outcome outcome, Consumer<Object> found) {
        Results results = outcome.results();
        found.accept(outcome.failure().isPresent() ? "failure" : results.partial() ? "partial" : "");
        results.tables().forEach(table -> table.columns().forEach(column -> found.accept(column.getClass())));
        results.charts().stream().flatMap(chart -> chart.series().stream()).forEach(series -> {
            found.accept(series.getClass());
            found.accept(series instanceof Series.Mark mark ? mark.role() : "");
        });
        for (MeshResult result : results.meshResults()) {
            result.mesh().cells().forEach(cell -> found.accept(cell.kind()));
            found.accept(result.progression().cracks(0).isEmpty() ? "" : "cracks");
            for (MeshResult.Field field : result.fields()) {
                List.<Object>of(
                                field.form(),
                                field.location(),
                                field.look().traces().isEmpty() ? "" : "traces")
                        .forEach(found);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "frame/cantilever, fatigue, life maxDamage",
        "frame/cantilever, reliability, pf",
        "reliability/resistance-load, form, beta",
        "fatigue/record, fatigue, damage lifeSeconds",
        "fatigue/weld-fit, fit, A k sd",
        "crack/centre, growth, life criticalSize",
        "fem/bar, step1, maxDisplacement",
        "fem/sign-gantry, modes, frequency1 frequency4",
        "notch/stress-path, notch, margin",
        "wind/mast, alongWind, meanStress rmsStress damagePerYear",
        "cohesive/scatter, fracture, peakLoad"
    })
    void aModelStillGivesItsAnswer(String example, String analysis, String outputs) throws IOException {
        for (Release release : releases()) {
            Path model = release.folder().resolve(example + "." + ModelFile.EXTENSION);
            Results then =
                    RunFile.read(Release.beside(model, RunFile.EXTENSION)).results(analysis);
            Results now = new Runner(Solvers.fromClassPath())
                    .run(Example.read(model).model(Release.SAMPLES), List.of(analysis), Progress.NONE)
                    .results(analysis);
            for (Scalar scalar : then.scalars()) {
                assertTrue(now.has(scalar.name()), scalar.name());
            }
            for (String output : outputs.split(" ", -1)) {
                assertEquals(then.value(output), now.value(output), TOLERANCE * Math.abs(then.value(output)), output);
            }
        }
    }
}
