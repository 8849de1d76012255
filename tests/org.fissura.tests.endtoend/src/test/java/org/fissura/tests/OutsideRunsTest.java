package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time limits, failures and the cache of outside solvers. */
class OutsideRunsTest {
    /** A child and a grandchild that would outlast the test, whose numbers it writes down. */
    private static final String HANGING = """
            sleep 100 & echo $! >> "$1/pids"
            sh -c 'sleep 100 & echo $! $$ >> "$0/pids"; : > "$0/ready"; wait' "$1"
            """;

    @TempDir
    Path folder;

    @Test
    void theTimeLimitEndsTheWholeTree() throws Exception {
        Outside tool =
                Outside.of(folder, HANGING, Outside.BY_PATTERN).with("program='sh'", "program='sh' timeLimit='1 s'");
        String failure = tool.failure("tool");
        assertMentions(
                failure, "time limit of 1 s", tool.within("failed/tool").get(0).toString());
        assertAllEnded();
    }

    @Test
    void cancellingEndsTheWholeTreeAndIsNoFailure() throws Exception {
        Outside tool = Outside.of(folder, HANGING, Outside.BY_PATTERN);
        Run run = tool.run("tool", 1, () -> Files.exists(folder.resolve("ready")));
        assertMentions(run.outcomes().get(0).failure(), "Cancelled");
        assertAllEnded();
        assertEquals(List.of(), tool.within("running"));
        assertFalse(Files.exists(tool.scratch().resolve("failed")));
    }

    private void assertAllEnded() throws Exception {
        List<String> pids =
                List.of(Files.readString(folder.resolve("pids")).strip().split("\\s+", -1));
        assertEquals(3, pids.size());
        for (String pid : pids) {
            // An ended process that nobody has reaped still counts as alive, but has no command.
            BooleanSupplier runs = () -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent();
            for (int i = 0; i < 500 && runs.getAsBoolean(); i++) {
                TimeUnit.MILLISECONDS.sleep(20);
            }
            assertFalse(runs.getAsBoolean(), pid);
        }
    }

    @Test
    void failedSamplesAreCountedNeverSafeAndKeptUpToABound() throws IOException {
        // Of 64 strata of equal probability, those above 5.3186 mm, the quantile of 5/8, are 24 on average.
        Outside tool = Outside.of(
                        folder,
                        "awk '{ exit $1 > 5.3186 }' in.txt || { echo >> \"$1/failures\"; exit 7; }\necho y = 1",
                        Outside.BY_PATTERN)
                .study("Reliability", "limitState='tool.y' method='lhs' samples='64'");
        Results results = tool.run("study");
        long failures = Files.size(folder.resolve("failures"));
        assertTrue(failures > 20, () -> "only " + failures);
        assertEquals((double) failures, results.value("unsolved"));
        assertTrue(results.value("pfUpper") > failures / 64.0);
        assertMentions(
                results.warnings(),
                "status 7",
                tool.scratch().resolve("failed/tool").toString());
        List<Path> kept = tool.within("failed/tool");
        assertEquals(20, kept.size());
        String written = Files.readString(kept.get(0).resolve("in.txt"));
        assertTrue(Double.parseDouble(written) > 5.3186);
        assertMentions(Files.readString(kept.get(0).resolve("fissura-failure.txt")), "status 7", "x = " + written);
        assertEquals(List.of(), tool.within("running"));
        tool.run("study");
        assertEquals(64 + failures, tool.starts(), "only the failed ones are tried again");
    }

    @Test
    void anInterruptedStudyResumesWithTheSameBits() throws IOException {
        Outside tool = Outside.of(folder, Outside.DOUBLING, Outside.BY_PATTERN)
                .study("Reliability", "limitState='11 kN - tool.y' method='mc' samples='24'");
        tool.run("study", 1, () -> tool.starts() >= 10);
        assertEquals(10, tool.starts());
        Results resumed = tool.run("study");
        assertTrue(tool.starts() <= 25, "at most the run that was under way is repeated");
        Outside fresh = Outside.of(Files.createDirectory(folder.resolve("fresh")), Outside.DOUBLING, Outside.BY_PATTERN)
                .study("Reliability", "limitState='11 kN - tool.y' method='mc' samples='24'");
        assertEquals(fresh.run("study").scalars(), resumed.scalars());
        assertEquals(24, fresh.starts());
    }

    @Test
    void theCacheAnswersOnlyForTheSameInputFilesCommandAndReaders() throws IOException {
        Outside tool = Outside.of(folder, Outside.DOUBLING, Outside.BY_PATTERN);
        assertEquals(10e3, tool.run("tool").value("y"));
        assertEquals(10, tool.with("unit='kN'", "unit='N'").run("tool").value("y"));
        assertEquals(1, tool.starts());
        try (Stream<Path> entries = Files.walk(tool.scratch().resolve("cache"))) {
            Files.writeString(entries.filter(Files::isRegularFile).findFirst().orElseThrow(), "1");
        }
        assertEquals(10e3, tool.run("tool").value("y"), "a damaged entry is passed over");
        assertEquals(20e3, tool.with("value='x'", "value='2 * x'").run("tool").value("y"));
        assertEquals(10e3, tool.with("(\\S+)", "(\\d+)").run("tool").value("y"));
        tool.with("<template", "<argument text='more'/><template").run("tool");
        tool.with("program='sh'", "program='sh' cached='false'").run("tool");
        assertEquals(6, tool.starts());
        assertEquals(
                3e3,
                Outside.of(folder, "echo y = 3", Outside.BY_PATTERN).run("tool").value("y"));
    }

    @ParameterizedTest
    @CsvSource({
        "Reliability, limitState='11 kN - tool.y' method='mc' samples='4'",
        "Sweep, parameter='x' from='1 mm' to='3 mm' points='3' output='tool.y'"
    })
    void runsGoSideBySide(String type, String attributes) throws IOException {
        // No run ends before a second has begun.
        Outside tool = Outside.of(
                        folder,
                        "until [ $(wc -l < \"$1/starts\") -ge 2 ]; do sleep 0.02; done\n" + Outside.DOUBLING,
                        Outside.BY_PATTERN)
                .with("program='sh'", "program='sh' timeLimit='20 s'")
                .study(type, attributes);
        tool.run("study");
        assertFalse(Files.exists(tool.scratch().resolve("failed")));
    }

    @Test
    void formCopesWithThreeDigits() throws IOException {
        // 2 x + 3 z is normal, with the mean 19 and the variance 13.
        Outside tool = Outside.of(
                        folder, "awk '{ printf \"y = %.3g\\n\", 2 * $1 + 3 * $2 }' in.txt", Outside.BY_PATTERN)
                .with(
                        "<dataFile name='in'",
                        "<parameter name='z'><distribution xsi:type='Normal' mean='3' sd='1'/></parameter><dataFile name='in'")
                .with("<placeholder", "<placeholder name='z' value='z'/><placeholder")
                .study("Reliability", "limitState='30.03 kN - tool.y' method='form'");
        Files.writeString(folder.resolve("in.txt"), "{{x}} {{z}}\n");
        // The last digit is worth 0.1 / sqrt(13), or 0.028, of beta.
        assertEquals(11.03 / Math.sqrt(13), tool.run("study").value("beta"), 0.028);
    }

    @Test
    void formCountsThePointsThatFailed() throws IOException {
        Outside tool = Outside.of(
                        folder, "awk '{ exit $1 < 2 }' in.txt || exit 7\n" + Outside.DOUBLING, Outside.BY_PATTERN)
                .study("Reliability", "limitState='16 kN - tool.y' method='form'");
        Results results = tool.run("study");
        assertEquals(3, results.value("beta"), 1e-6);
        assertEquals(1, results.value("unsolved"));
        assertMentions(
                results.warnings(),
                "status 7",
                tool.scratch().resolve("failed/tool").toString());
    }

    @Test
    void aSweepRunsEachPoint() throws IOException {
        Outside tool = Outside.of(folder, Outside.DOUBLING, Outside.BY_PATTERN)
                .study("Sweep", "parameter='x' from='1 mm' to='3 mm' points='3' output='tool.y'");
        Table table = tool.run("study").tables().get(0);
        assertEquals(
                Values.of(2e3, 4e3, 6e3), table.numbers(table.columns().get(1).name()));
    }
}
