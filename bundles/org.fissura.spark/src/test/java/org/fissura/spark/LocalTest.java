package org.fissura.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.analysis.relay.Relay;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Run;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Spark on local[2], in a process of its own, as the workbench uses it. */
@Timeout(300)
class LocalTest {
    private static Relay relay;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        try (Processes processes = new Processes(folder)) {
            relay = Relay.toSpark(processes.fissura(), "local[2]", Progress.NONE);
        }
    }

    @AfterAll
    static void stop() {
        List<ProcessHandle> drivers = ProcessHandle.current().children().toList();
        relay.close();
        drivers.forEach(driver -> driver.onExit().join());
    }

    @Test
    void samplingEqualsThreads() {
        Study.SAMPLING.assertSameOn(relay, count -> {});
    }

    @Test
    void aSweepEqualsThreads() {
        Study.SWEEP.assertSameOn(relay, count -> {});
    }

    @Test
    void aModelWithADataFileEqualsThreads() {
        Study.DATA_FILE.assertSameOn(relay, count -> {});
    }

    @Test
    void aMethodThatStopsAtItsTargetEqualsThreads() {
        new Study("reliability/resistance-load", "reliability").assertSameOn(relay, count -> {});
    }

    /** The program lies beside the model, is allowed as in the workbench's prompt, and notes who started it. */
    @Test
    void anOutsideSolverRunsOnTheWorkersAndEqualsThreads(@TempDir Path folder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs sh");
        Path parents = folder.resolve("parents");
        Path program = Files.writeString(
                folder.resolve("solve"), "#!/bin/sh\necho $PPID >> '" + parents + "'\nread x < in.txt\necho y = $x\n");
        assertTrue(program.toFile().setExecutable(true));
        Files.writeString(folder.resolve("in.txt"), "{{x}}\n");
        Path file = Files.writeString(folder.resolve("tool.fissura"), """
                <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1">
                  <parameter name="x"><distribution xsi:type="Lognormal" mean="5" cov="0.1"/></parameter>
                  <dataFile name="in" path="in.txt"/>
                  <analysis xsi:type="OutsideAnalysis" name="tool" program="./solve" cached="false">
                    <template file="in"/>
                    <placeholder name="x" value="x"/>
                    <output xsi:type="PatternOutput" name="y" unit="1" pattern="y = (.+)"/>
                  </analysis>
                  <analysis xsi:type="Scatter" name="study" output="tool.y" samples="12"/>
                </fissura:Model>
                """);
        Consent consent = Consent.to(new Runner(Solvers.fromClassPath())
                        .commands(ModelFile.read(file).model(), List.of(), Progress.NONE))
                .in(folder.resolve("scratch"));
        new Study(file, "study", consent).assertSameOn(relay, count -> {});
        String caller = Long.toString(ProcessHandle.current().pid());
        assertEquals(
                12,
                Files.readAllLines(parents).stream()
                        .filter(parent -> !parent.equals(caller))
                        .count());
    }

    @Test
    void cancellingKeepsWhatWasSampledAndLeavesSparkUsable() {
        AtomicInteger results = new AtomicInteger();
        Run run = new Runner(Solvers.fromClassPath())
                .withExecutor((job, blocks, receiver, cancellation) -> relay.run(
                        job, blocks, result -> results.incrementAndGet() > 0 && receiver.test(result), cancellation))
                .run(
                        ModelFile.read(Study.DATA_FILE.file()).model(),
                        List.of("reliability"),
                        Progress.silent(() -> results.get() >= 2));
        assertTrue(run.outcomes().get(0).results().partial());
        Study.SWEEP.assertSameOn(relay, count -> {});
    }

    @Test
    void aTaskThatFailsGivesNoAnswer() {
        NoAnswerException failure = assertThrows(
                NoAnswerException.class,
                () -> relay.run(
                        new byte[] {1}, List.of(new byte[] {2}).iterator(), result -> true, Cancellation.NEVER));
        assertTrue(failure.getMessage().startsWith("Spark could not compute on local[2]: "), failure.getMessage());
    }
}
