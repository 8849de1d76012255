package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.units.Unit;
import org.fissura.data.Heading;
import org.fissura.data.TableFile;
import org.fissura.data.TableFormat;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.values.Assignments;
import org.fissura.model.values.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Spoilt copies of the examples give a result, or a refusal that names place and cause. The system properties
 * {@code fuzz.rounds} and {@code fuzz.seed} make a longer or another search.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 0);
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final int POLLS_BEFORE_CANCELLING = 30;
    private static final Pattern JAVA_WORDS =
            Pattern.compile("Exception|java\\.|org\\.fissura|: null|For input string");
    private static final List<String> DISTRIBUTIONS = List.of(
            "normal(mean=4 kN, sd=1 kN, lower=1 kN, upper=9 kN)",
            "lognormal(mean=230 MPa, cov=0.05)",
            "lognormal(lambda=1.5, zeta=0.2)",
            "lognormal(median=3, cov=0.2, upper=8)",
            "gumbel(mean=150, sd=15)",
            "gumbel(location=3, scale=2, lower=1)",
            "uniform(min=1, max=2)",
            "triangular(min=1, mode=2, max=4)",
            "exponential(rate=2, location=1)",
            "rayleigh(mean=2)",
            "weibull(shape=2, scale=3, location=1)",
            "weibull(mean=5, cov=0.3)",
            "gamma(shape=2, scale=3)",
            "gamma(mean=5, sd=2, upper=9)",
            "beta(alpha=2, beta=3, min=1, max=5)",
            "beta(mean=0.4, sd=0.1)",
            "empirical(values=1 2 4 8, unit=mm)");
    private static final List<String> EXPRESSIONS = List.of(
            "80 MPa*m^0.5",
            "1.52e12 / (6 * 3 kN * 2 m / (0.2 m * (20 cm)^2) / 1 MPa)^3",
            "if(2 m <= 5 ft, max(1, -2, 3 %), sqrt(abs(-4)) * sin(30 deg))",
            "1 ksi*in^(1/2) + 2 N/mm^1.5");

    private final Runner runner = new Runner(Solvers.fromClassPath(), 1);

    @TempDir
    Path folder;

    private static List<Path> examples(Predicate<String> named) throws IOException {
        try (Stream<Path> files = Files.walk(Example.CHECKOUT.resolve("examples"))) {
            return files.filter(file -> named.test(file.toString())).sorted().toList();
        }
    }

    /** Reports one case for each line of code that failed. */
    private static void fuzz(int cases, Consumer<Mutations> attempt) {
        Map<String, String> faults = new LinkedHashMap<>();
        for (long seed = SEED; seed < SEED + (long) cases * ROUNDS; seed++) {
            Mutations mutations = new Mutations(seed);
            try {
                assertTimeoutPreemptively(HANG, () -> refuseWell(() -> attempt.accept(mutations)));
            } catch (RuntimeException | AssertionError | VirtualMachineError fault) {
                List<StackTraceElement> own = Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.fissura"))
                        .limit(2)
                        .toList();
                faults.putIfAbsent(own.toString(), "seed " + seed + mutations + "\n" + fault + "\n" + own);
            }
        }
        assertTrue(faults.isEmpty(), () -> String.join("\n\n", faults.values()));
    }

    private static void refuseWell(Runnable attempt) {
        try {
            attempt.run();
        } catch (InputException refusal) {
            assertTrue(refusal.problems().stream().anyMatch(Problem::isError), "A refusal with no error");
            refusal.problems().forEach(FuzzTest::assertClear);
        } catch (CancellationException asAsked) {
            // It has ended, which is all that a long run must do here.
        }
    }

    private static void assertClear(Problem problem) {
        assertFalse(problem.place().source().isEmpty(), problem::toString);
        assertTrue(problem.message().length() > 10, problem::toString);
        assertFalse(JAVA_WORDS.matcher(problem.toString()).find(), problem::toString);
    }

    /** Counting the polls, rather than time, lets a seed reach the same code on every machine. */
    private static Progress brief() {
        AtomicInteger polls = new AtomicInteger();
        return Progress.silent(() -> polls.incrementAndGet() > POLLS_BEFORE_CANCELLING);
    }

    @Test
    void models() throws IOException {
        List<Path> examples = examples(name -> name.endsWith(".fissura"));
        fuzz(200, mutations -> {
            Path example = mutations.pick(examples);
            mutations.note(example.getFileName().toString());
            String text = mutations.model(Example.read(example).text());
            ModelFile file = ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), example.toString());

            DataFiles.setFolder(file.model(), example.getParent());
            List<Problem> problems = runner.check(file.model(), brief());
            problems.forEach(FuzzTest::assertClear);
            if (problems.stream().noneMatch(Problem::isError)
                    && !file.model().getAnalyses().isEmpty()) {
                runner.run(
                        file.model(),
                        List.of(mutations.pick(file.model().getAnalyses()).getName()),
                        brief());
            }
        });
    }

    @Test
    void expressionsAndDistributions() {
        fuzz(
                1000,
                mutations ->
                        declare(mutations.text(mutations.pick(mutations.pick(List.of(DISTRIBUTIONS, EXPRESSIONS))))));
    }

    @Test
    void swollenExpressionsAndDistributions() {
        fuzz(
                40,
                mutations -> declare(mutations.swollen(
                        mutations.pick(mutations.pick(List.of(DISTRIBUTIONS, EXPRESSIONS))), 150_000)));
    }

    private static void declare(String text) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, List.of("x=" + text), "--var");
        ModelCheck check = ModelCheck.of(model);
        check.problems().forEach(FuzzTest::assertClear);
        if (!check.hasErrors()) {
            assertTrue(Double.isFinite(check.parameters().nominal()[0]));
            Unit.parse(check.parameters().find("x").orElseThrow().dimension().symbol());
            check.parameters()
                    .variable("x")
                    .map(Variable::law)
                    .ifPresent(law -> assertTrue(
                            law.fromStandardNormal(-2) <= law.fromStandardNormal(2) + Double.MIN_NORMAL,
                            "Quantiles out of order"));
        }
    }

    @Test
    void units() {
        fuzz(1000, mutations -> {
            String text = mutations.text(mutations.pick(List.of("MPa*m^0.5", "kN/mm^(3/2)", "km^2/hour", "1")));
            try {
                Unit unit = Unit.parse(text);
                assertTrue(unit.factor() > 0 && Double.isFinite(unit.factor()));
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().contains("unit"), refusal::toString);
            }
        });
    }

    @Test
    void tables() throws IOException {
        List<String> tables = tableTexts();
        fuzz(400, mutations -> read(mutations.text(mutations.text(mutations.pick(tables)))));
    }

    @Test
    void swollenTables() throws IOException {
        List<String> tables = tableTexts();
        fuzz(15, mutations -> read(mutations.swollen(mutations.pick(tables), 300_000)));
        for (String piece : List.of("P1\u0130", "a#", "1 MPa ")) {
            fuzz(1, mutations -> read("specimen,cycles\n" + piece.repeat(100_000) + ",1\nP2,2\nP3,3\n"));
        }
    }

    /** Their first lines, where the layout is told. */
    private static List<String> tableTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (Path file : examples(name -> name.endsWith(".csv") || name.endsWith(".txt"))) {
            texts.add(Files.readString(file).lines().limit(12).collect(Collectors.joining("\n", "", "\n")));
        }
        return texts;
    }

    private void read(String text) {
        Path path = folder.resolve("table.csv");
        try {
            // Some file systems wait for the disk when a file is overwritten.
            Files.deleteIfExists(path);
            Files.write(path, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        TableFile file = TableFile.open(path, TableFormat.AUTO);
        file.headings().forEach(Heading::unit);
        int rows = file.read(Progress.NONE).rows();
        assertEquals(
                rows,
                file.stream(new int[] {0}, (values, line) -> assertTrue(Double.isFinite(values[0])), Progress.NONE));
    }

    @Test
    void chainOfAnalysesEndsAtItsLimitInEitherOrder() {
        for (int step : new int[] {1, -1}) {
            Example chain = Example.of("x=normal(mean=3, sd=1)");
            for (int i = 0; i < 300; i++) {
                int used = i + step;
                String output = used < 0 || used == 300 ? "x" : "x + a" + used + ".beta";
                chain = chain.analysis("Reliability", "a" + i, "method='form' limitState='" + output + "'");
            }
            Expect.assertMentions(chain.problems(), "More than 20 analyses");
        }
    }

    @Test
    void faultyAnalysisIsNotPreparedForOneThatReachesItThroughAnotherElement() {
        Example wind = Example.read(Example.CHECKOUT.resolve("examples/wind/brick-chimney.fissura"));
        Expect.assertMentions(wind.with("body=\"chimney\"", "body=\"tower\"").problems(), "Unknown", "'tower'");
    }

    @Test
    void valuesThatOverflowTogetherAreBadInput() {
        Example notch = Example.read(Example.CHECKOUT.resolve("examples/notch/stress-path.fissura"));
        Expect.assertMentions(
                notch.with("gammaThreshold=\"0.5\"", "gammaThreshold=\"1e9\"").problems(), "error", "analysis '");
    }
}
