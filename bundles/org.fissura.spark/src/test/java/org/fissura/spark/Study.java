package org.fissura.spark;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.fissura.analysis.BlockExecutor;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.model.io.ModelFile;
import org.fissura.report.RunFile;
import org.junit.jupiter.api.Assertions;

/** One analysis of a model, and the commands that it may start. */
record Study(Path file, String analysis, Consent consent) {
    static final Study SAMPLING = new Study("reliability/studies", "scatter");
    static final Study SWEEP = new Study("reliability/studies", "service");
    static final Study DATA_FILE = new Study("fatigue/record", "reliability");

    private static final Runner THREADS = new Runner(Solvers.fromClassPath(), 2);

    Study(String example, String analysis) {
        this(Processes.CHECKOUT.resolve("examples/" + example + ".fissura"), analysis, Consent.NONE);
    }

    Run onThreads() {
        return run(THREADS);
    }

    private Run run(Runner runner) {
        return runner.withConsent(consent)
                .withNotices(Assertions::fail)
                .run(ModelFile.read(file).model(), List.of(analysis), Progress.NONE);
    }

    /**
     * Compares every bit of the outputs, tables and charts, as they are saved.
     *
     * @param watcher is told the count of results, as each arrives from the executor
     * @return how many arrived
     */
    int assertSameOn(BlockExecutor executor, IntConsumer watcher) {
        AtomicInteger count = new AtomicInteger();
        Run expected = onThreads();
        Run spread = run(THREADS.withExecutor((job, blocks, receiver, cancellation) -> executor.run(
                job,
                blocks,
                result -> {
                    watcher.accept(count.incrementAndGet());
                    return receiver.test(result);
                },
                cancellation)));
        assertEquals(Optional.empty(), spread.outcomes().get(0).failure());
        assertArrayEquals(saved(expected, expected), saved(spread, expected), toString());
        assertTrue(count.get() > 1, this + " was not spread.");
        return count.get();
    }

    private static byte[] saved(Run run, Run clock) {
        List<Outcome> untimed = run.outcomes().stream()
                .map(outcome -> new Outcome(outcome.analysis(), outcome.results(), outcome.failure(), 0))
                .toList();
        return RunFile.toBytes(new Run(
                run.version(),
                clock.started(),
                run.title(),
                run.description(),
                run.inputHash(),
                run.inputs(),
                untimed));
    }
}
