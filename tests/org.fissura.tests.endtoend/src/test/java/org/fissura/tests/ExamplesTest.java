package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every file under examples/. */
class ExamplesTest {
    private static final int SAMPLES = 3000;

    /** Of the slowest examples only these analyses run a second time. Other tests hold the kinds of the rest to the same bits. */
    private static final Map<String, List<String>> RUN_AGAIN = Map.of(
            "inspection.fissura", List.of("plan", "update"),
            "mast-design.fissura", List.of("climate", "reliability"),
            "radii.fissura", List.of("notch", "point", "index", "allowable"));

    private static final Map<Path, Run> RUNS = new ConcurrentHashMap<>();

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Example.CHECKOUT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".fissura"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasNoProblemsAndADescription(Path file) {
        assumePrograms(file);
        assertEquals(List.of(), Example.read(file).problems());
        assertFalse(Example.read(file).model().getDescription().isBlank());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isLaidOutAsTheEditorSavesIt(Path file) {
        Example example = Example.read(file);
        assertEquals(example.text(), new String(ModelFile.of(example.model()).toBytes(), StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runsToTheSameBitsOnAnyNumberOfThreadsAndInTurkish(Path file) {
        Run many = run(file);
        assertTrue(many.isComplete());
        many.outcomes()
                .forEach(outcome -> assertFalse(outcome.results().scalars().isEmpty()));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        Run one;
        try {
            one = run(file, 1, RUN_AGAIN.getOrDefault(file.getFileName().toString(), List.of()));
        } finally {
            Locale.setDefault(usual);
        }
        assertTrue(one.isComplete());
        assertEquals(one.inputHash(), many.inputHash());
        for (Outcome outcome : one.outcomes()) {
            Results expected = outcome.results();
            Results actual = many.results(outcome.analysis());

            assertEquals(expected.scalars(), actual.scalars());
            assertEquals(expected.texts(), actual.texts());
            assertEquals(expected.tables(), actual.tables());
            assertEquals(expected.charts(), actual.charts());
            assertEquals(expected.warnings(), actual.warnings());
        }
    }

    /** On three threads, which divide few jobs evenly, and once for all tests that look at it. */
    static Run run(Path file) {
        return RUNS.computeIfAbsent(file, example -> run(example, 3, List.of()));
    }

    /** The examples of outside solvers run CalculiX. */
    private static void assumePrograms(Path file) {
        assumeTrue(!file.getParent().endsWith("outside") || Outside.isInstalled("ccx"), "needs ccx");
    }

    private static Run run(Path file, int threads, List<String> analyses) {
        assumePrograms(file);
        return new Runner(Solvers.fromClassPath(), threads)
                .withConsent(Consent.ANY.in(Outside.newScratch()))
                .run(Example.read(file).model(SAMPLES), analyses, Progress.NONE);
    }

    /** Scripts set these by name. */
    @ParameterizedTest
    @CsvSource({
        "cantilever, L b h E m c Dc load cycles",
        "two-storey, topLoad midLoad m c Dc cycles",
        "five-storey, bay firstStorey storey b h c loadFactor cycles"
    })
    void framesKeepTheirParameters(String name, String parameters) {
        List<String> names = Example.frame(name).model().getParameters().stream()
                .map(Elements::name)
                .toList();
        assertTrue(names.containsAll(List.of(parameters.split(" "))), names::toString);
    }
}
