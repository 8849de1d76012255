package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fissura.analysis.BlockExecutor;
import org.fissura.analysis.Checkpoints;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected results are always those of a plain run on threads, which other tests hold against references. */
class LongRunsTest {
    private static final Example FORMULA =
            Example.of("r=lognormal(mean=5, cov=0.1)", "s=gumbel(mean=3, sd=0.5)", "k=1");
    private static final Example SAMPLED =
            FORMULA.analysis("Reliability", "study", "limitState='k * r - s' method='mc' samples='400'");

    @TempDir
    Path far;

    @TempDir
    Path saved;

    private final List<String> notices = new ArrayList<>();
    private final Runner plain = new Runner(ToySolver.amongTheRest(() -> {}), 2).withNotices(notices::add);

    private static Arguments study(Example base, String type, String attributes) {
        return Arguments.of(type + " " + attributes, base.analysis(type, "study", attributes));
    }

    static Stream<Arguments> studies() {
        Example toy = ToySolver.example();
        String plan =
                "<analysis xsi:type='InspectionPlan' name='study' crack='crack' service='service' interval='10 year' "
                        + "samples='1300'><detection xsi:type='LognormalDetection' median='3 mm' logSd='0.5'/><finding at='5 year'/></analysis>";
        return Stream.of(
                study(FORMULA, "Reliability", "limitState='r - s' method='mc' targetCov='0.3'"),
                study(toy, "Reliability", "limitState='fatigue.life - 0.55' method='lhs' samples='500'"),
                study(FORMULA, "Reliability", "limitState='r - s' method='sobol' samples='512'"),
                study(FORMULA, "Reliability", "limitState='1.5 * r - s' method='importance' samples='400'"),
                study(FORMULA, "Reliability", "limitState='1.5 * r - s' method='subset' samples='3000'"),
                study(
                        FORMULA,
                        "Reliability",
                        "limitState='max(2 * r - s, 4.5 - s + abs(r - 5))' method='auto' targetCov='0.2'"),
                study(toy, "Reliability", "limitState='fatigue.life - 0.45' method='sorm'"),
                study(toy, "Reliability", "limitState='fatigue.life - 0.45' method='fosm'"),
                study(toy, "Scatter", "output='fatigue.life' samples='200' keepSamples='true'"),
                study(FORMULA, "SobolIndices", "output='r * s' samples='128'"),
                study(toy, "CurveScatter", "output='fatigue.curve' samples='30' importance='form' level='1.1'"),
                study(toy, "PathScatter", "output='fatigue.paths' samples='30'"),
                study(
                        FORMULA.analysis("Reliability", "inner", "limitState='k * r - s' method='mc' samples='200'"),
                        "Sweep",
                        "parameter='k' from='0.6' to='0.9' points='4' output='inner.pf'"),
                study(
                        FORMULA.analysis("Scatter", "inner", "output='k * r' samples='40'"),
                        "Calibration",
                        "parameter='k' output='inner.mean' target='6'"),
                Arguments.of("inspections", Example.crack("inspection").adding(plan)));
    }

    private static Run run(Runner runner, Example example) {
        return runner.run(example.model(), List.of("study"), Progress.NONE);
    }

    private static Results results(Runner runner, Example example) {
        return run(runner, example).results("study");
    }

    private Runner saving() {
        return plain.withCheckpoints(new Checkpoints(saved, Duration.ZERO));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(saved)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private void interrupt(Example example, long blocks) {
        Run cut = run(saving().withExecutor(new FarExecutor(far, blocks)), example);
        assertEquals(Optional.of("The cluster is gone."), cut.outcomes().get(0).failure());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("studies")
    void aStudyGivesTheSameBitsWhenSpreadAndWhenResumed(String name, Example example) throws IOException {
        Results expected = results(plain, example);
        FarExecutor whole = new FarExecutor(far);

        assertEquals(expected, results(plain.withExecutor(whole), example));
        assertEquals(List.of(), notices);

        interrupt(example, whole.blocks - 1);
        FarExecutor rest = new FarExecutor(far);

        assertEquals(expected, results(saving().withExecutor(rest), example));
        assertTrue(rest.blocks > 0 && rest.blocks < whole.blocks, rest.blocks + " of " + whole.blocks);
        assertEquals(2, notices.size(), notices::toString);
        assertMentions(notices, "is saved in", "Resuming");
        assertEquals(List.of(), files());
    }

    @Test
    void aDataFileTravelsWithTheJob(@TempDir Path home) throws IOException {
        Path loads = Files.writeString(home.resolve("loads.txt"), "0\n1\n0.2\n0.9\n0\n0.7\n");
        Example example = Example.crack("spectrum")
                .with("flights.txt", "../loads.txt")
                .in(Files.createDirectory(home.resolve("models")))
                .set("a0=uniform(min=20 mm, max=22 mm)")
                .analysis("Scatter", "study", "output='growth.blocks' samples='16'");
        Results expected = results(plain, example);
        FarExecutor executor = new FarExecutor(
                job -> {
                    assertTrue(loads.toFile().delete());
                    return plain.worker(job, far);
                },
                Long.MAX_VALUE);

        assertEquals(expected, results(plain.withExecutor(executor), example));
        assertEquals(2, executor.blocks);
        assertEquals(List.of(), notices);
    }

    @Test
    void whatNoWorkerCanDoRunsLocallyAndSaysSo() {
        Runner bare = new Runner(Solvers.of(List.of()));

        assertEquals(
                results(plain, SAMPLED),
                results(plain.withExecutor(new FarExecutor(job -> bare.worker(job, far), Long.MAX_VALUE)), SAMPLED));
        assertMentions(notices, "'study' cannot be spread, so it runs locally", "No solver is installed");

        results(
                plain.withExecutor(new FarExecutor(far)),
                FORMULA.analysis("Reliability", "study", "limitState='r - s' method='form'"));
        assertMentions(notices, "'study' has no blocks to spread");
    }

    @Test
    void aWorkerWithoutConsentLeavesTheCommandsToTheCaller(@TempDir Path home) throws IOException {
        Outside tool =
                Outside.of(home, Outside.DOUBLING, Outside.BY_PATTERN).study("Scatter", "output='tool.y' samples='3'");
        Runner trusting = plain.withConsent(Consent.ANY.in(tool.scratch()));
        Results found = results(trusting.withExecutor(new FarExecutor(far)), tool.example());

        assertMentions(notices, "runs locally", "no consent");
        assertFalse(found.has("unsolved"));
        assertEquals(3, tool.starts());

        Runner elsewhere = plain.withConsent(Consent.ANY.in(far.resolve("scratch")));
        FarExecutor executor = new FarExecutor(job -> elsewhere.worker(job, far), Long.MAX_VALUE);

        assertEquals(found, results(trusting.withExecutor(executor), tool.example()));
        assertEquals(6, tool.starts());
    }

    /** Its program lies beside the model, and prints a factor times its input. */
    private static Outside multiplying(Path home, int factor) throws IOException {
        Outside tool = Outside.of(home, Outside.DOUBLING, Outside.BY_PATTERN)
                .with("program='sh'", "program='./solve'")
                .study("Scatter", "output='tool.y' samples='6'");
        Path program = Files.writeString(
                home.resolve("solve"), "#!/bin/sh\n" + Outside.DOUBLING.replace("2 *", factor + " *") + "\n");
        assertTrue(program.toFile().setExecutable(true));
        return tool;
    }

    private FarExecutor trusting(long lifetime) {
        return new FarExecutor(job -> plain.withConsentOf(job).worker(job, far), lifetime);
    }

    @Test
    void aJobCarriesNoMoreConsentThanTheUserGave(@TempDir Path home) throws IOException {
        Outside tool = multiplying(home, 2);
        Consent shown = Consent.to(plain.commands(tool.example().model(), List.of(), Progress.NONE))
                .in(tool.scratch());
        List<Runner> workers = new ArrayList<>();
        Runner caller = plain.withConsent(shown)
                .withExecutor(new FarExecutor(
                        job -> {
                            workers.add(plain.withConsentOf(job));
                            return workers.get(0).worker(job, far);
                        },
                        Long.MAX_VALUE));
        assertFalse(results(caller, tool.example()).has("unsolved"));
        assertEquals(List.of(), notices);
        Example other = tool.with("program='./solve'", "program='sh'").example();
        assertThrows(InputException.class, () -> run(workers.get(0), other));
        assertThrows(InputException.class, () -> run(plain.withConsentOf(new byte[] {1}), tool.example()));
        assertEquals(0, tool.starts());
    }

    @Test
    void aWorkerWithAnotherProgramOrNoScratchFolderIsNotUsed(@TempDir Path home) throws IOException {
        Outside tool = multiplying(home, 2);
        Runner caller = plain.withConsent(Consent.ANY.in(tool.scratch()));
        Runner cramped = plain.withConsent(Consent.ANY.in(home.resolve("in.txt/scratch")));
        FarExecutor noRoom = new FarExecutor(job -> cramped.worker(job, far), Long.MAX_VALUE);
        assertEquals(results(caller, tool.example()), results(caller.withExecutor(noRoom), tool.example()));
        assertMentions(notices, "runs locally", "cannot write to the scratch folder");

        FarExecutor updated = new FarExecutor(
                job -> {
                    assertDoesNotThrow(() -> multiplying(home, 3));
                    return caller.worker(job, far);
                },
                Long.MAX_VALUE);
        run(caller.withExecutor(updated), tool.example());
        assertMentions(notices, "a worker has another version of " + home);
    }

    private void assertStartsAfresh(Runner runner, Example example) {
        assertMentions(notices, "is saved in");
        assertEquals(
                results(runner, example),
                results(runner.withCheckpoints(new Checkpoints(saved, Duration.ZERO)), example));
        assertMentions(notices, "other inputs");
        assertFalse(notices.toString().contains("Resuming"));
    }

    @Test
    void aCheckpointOfAnotherOutsideProgramIsIgnored(@TempDir Path home) throws IOException {
        Outside tool = multiplying(home, 2);
        Consent consent = Consent.ANY.in(tool.scratch());
        run(saving().withConsent(consent).withExecutor(trusting(3)), tool.example());
        assertStartsAfresh(plain.withConsent(consent), multiplying(home, 3).example());
    }

    @Test
    void aCheckpointOfAnotherIncludedFileIsIgnored(@TempDir Path home) throws IOException {
        Path deck = Example.CHECKOUT.resolve("examples/fem/bar.inp");
        Path included = Files.copy(deck, home.resolve("included.inp"));
        Files.writeString(home.resolve("bar.inp"), "*INCLUDE, INPUT=" + included + "\n");
        Example example = Example.body("bar")
                .in(home)
                .analysis("Scatter", "study", "output='step1.maxDisplacement' samples='24'");
        interrupt(example, 2);
        Files.writeString(included, Files.readString(deck).replace("210000, 0.3", "210000, 0.25"));
        assertStartsAfresh(plain, example);
    }

    @Test
    void aCheckpointOfAnotherPlugInIsIgnored(@TempDir Path home) throws IOException, ReflectiveOperationException {
        Path jar = Files.copy(
                Example.CHECKOUT.resolve("samples/vessel/target/org.example.vessel-1.0.0.jar"),
                home.resolve("a plug-in.jar"));
        Runner runner;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            List<Object> services = new ArrayList<>();
            services.add(loader.loadClass("org.example.vessel.VesselSolver")
                    .getConstructor()
                    .newInstance());
            ServiceLoader.load(Solver.class).forEach(services::add);
            runner = new Runner(Solvers.of(services), 2).withNotices(notices::add);
        }
        run(
                runner.withCheckpoints(new Checkpoints(saved, Duration.ZERO)).withExecutor(new FarExecutor(far, 20)),
                SAMPLED);
        Files.write(jar, new byte[1], StandardOpenOption.APPEND);
        assertStartsAfresh(runner, SAMPLED);
    }

    @Test
    void anExecutorThatLosesOrSwapsBlocksGivesNoAnswer() {
        BlockExecutor losing = (job, blocks, receiver, cancellation) -> true;
        BlockExecutor swapping = (job, blocks, receiver, cancellation) -> {
            blocks.next();
            return receiver.test(plain.worker(job, far).compute(blocks.next(), cancellation));
        };

        assertMentions(
                run(plain.withExecutor(losing), SAMPLED).outcomes().get(0).failure(), "every block");
        assertMentions(
                run(plain.withExecutor(swapping), SAMPLED).outcomes().get(0).failure(), "block 1 where 0");
    }

    @Test
    void aCancelledSweepContinuesWithinItsPointOnOtherThreads() {
        Example example = ToySolver.example()
                .analysis("Scatter", "inner", "output='m * fatigue.life' samples='400'")
                .analysis("Sweep", "study", "parameter='m' from='2' to='4' points='3' output='inner.mean'");
        AtomicLong evaluations = new AtomicLong();
        Solvers counting = ToySolver.amongTheRest(evaluations::incrementAndGet);
        Checkpoints checkpoints = new Checkpoints(saved, Duration.ZERO);
        Run cut = new Runner(counting, 1)
                .withCheckpoints(checkpoints)
                .run(example.model(), List.of("study"), Progress.silent(() -> evaluations.get() >= 300));
        evaluations.set(0);

        assertFalse(cut.isComplete());
        assertEquals(results(plain, example), results(new Runner(counting, 3).withCheckpoints(checkpoints), example));
        // Two points, and the rest of the first with the few blocks that were ahead of the receiver.
        assertTrue(evaluations.get() >= 900 && evaluations.get() <= 950, evaluations::toString);
    }

    @Test
    void aDamagedCheckpointIsIgnoredWithAWord() throws IOException {
        interrupt(SAMPLED, 20);
        assertEquals(1, files().size(), "One state, however many blocks there were.");
        Path file = files().get(0);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 20));

        assertEquals(results(plain, SAMPLED), results(saving(), SAMPLED));
        assertMentions(notices, "damaged");
        assertFalse(notices.toString().contains("Resuming"));
    }

    @Test
    void aCheckpointOfOtherInputsIsIgnoredWithAWordAndKept() throws IOException {
        interrupt(SAMPLED, 20);
        Example changed = SAMPLED.set("k=0.7");

        assertEquals(results(plain, changed), results(saving(), changed));
        assertMentions(notices, "other inputs");
        assertFalse(notices.toString().contains("Resuming"));
        assertEquals(1, files().size());
    }

    @Test
    void aPlaceThatCannotBeWrittenToDoesNotFailTheRun() throws IOException {
        Path blocked = Files.createFile(saved.resolve("file")).resolve("checkpoints");

        assertEquals(
                results(plain, SAMPLED),
                results(plain.withCheckpoints(new Checkpoints(blocked, Duration.ZERO)), SAMPLED));
        assertEquals(1, notices.size());
        assertMentions(notices, "No checkpoint can be written");
    }

    @Test
    void aShortRunWritesNothing() throws IOException {
        run(
                plain.withCheckpoints(new Checkpoints(saved, Duration.ofHours(1)))
                        .withExecutor(new FarExecutor(far, 20)),
                SAMPLED);

        assertEquals(List.of(), files());
    }

    @Test
    void twoEqualRunsAtOnceBothEndRightly() throws IOException {
        interrupt(SAMPLED, 10);
        Runner runner = saving().withNotices(notice -> {});
        CompletableFuture<Results> other = CompletableFuture.supplyAsync(() -> results(runner, SAMPLED));

        assertEquals(results(plain, SAMPLED), results(runner, SAMPLED));
        assertEquals(results(plain, SAMPLED), other.join());
        assertEquals(List.of(), files());
    }
}
