package org.fissura.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of a run that goes on, and what is left after Stop. */
class WatchingTest {
    /** Keeps the previews, and cancels once it has been asked so often whether to. */
    private static final class Watcher implements Progress {
        final List<Chart> previews = new ArrayList<>();
        private final AtomicLong patience;

        Watcher(long patience) {
            this.patience = new AtomicLong(patience);
        }

        @Override
        public void report(String state, double fraction) {
            // Only the charts matter here.
        }

        @Override
        public void preview(Supplier<Chart> chart) {
            previews.add(chart.get());
        }

        @Override
        public boolean isCancelled() {
            return patience.decrementAndGet() < 0;
        }
    }

    private static Results run(String analysis, Progress progress) {
        String text = """
                <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1">
                  <parameter name="x"><distribution xsi:type="Normal" mean="0" sd="1"/></parameter>
                  <parameter name="y"><distribution xsi:type="Normal" mean="0" sd="1"/></parameter>
                  <analysis name="study" ANALYSIS/>
                </fissura:Model>
                """.replace("ANALYSIS", analysis);
        Model model =
                ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "test").model();
        return new Runner(Solvers.fromClassPath(), 1)
                .run(model, List.of(), progress)
                .results("study");
    }

    private static double last(Values values) {
        return values.get(values.size() - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "sobol", "importance", "subset", "active"})
    void everySampledMethodShowsItsConvergenceAndIsNotChangedByThat(String method) {
        String analysis = "xsi:type='Reliability' limitState='3 - (x + y) / sqrt(2)' method='" + method + "'";
        Watcher watcher = new Watcher(Long.MAX_VALUE);
        assertEquals(
                run(analysis, Progress.NONE).scalars(), run(analysis, watcher).scalars());
        assertTrue(watcher.previews.size() > 1);
        Chart chart = watcher.previews.get(watcher.previews.size() - 1);
        assertEquals(1, last(chart.series().get(0).y()) / Trial.tail(3), 0.2);
    }

    @Test
    void aScatterStudyShowsItsMeanSettling() {
        Watcher watcher = new Watcher(Long.MAX_VALUE);
        run("xsi:type='Scatter' output='5 + x + y' samples='20000'", watcher);
        Chart chart = watcher.previews.get(watcher.previews.size() - 1);
        Series mean = chart.series().get(0);
        double error = Math.sqrt(2 / last(mean.x()));
        assertEquals(5, last(mean.y()), 3.3 * error);
        assertEquals(1.96 * error, last(chart.series().get(1).y()) - last(mean.y()), 0.1 * error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhs", "sobol"})
    void aStopWithinTheFirstStratifiedBlockKeepsItsSamples(String method) {
        String settings = " samples='100000000' method='" + method + "'";
        Results sampled = run("xsi:type='Reliability' limitState='1 - x + 0 * y'" + settings, new Watcher(5000));
        assertTrue(sampled.partial());
        assertEquals(5000, sampled.value("samples"), 50);
        double pf = Trial.tail(1);
        double error = Math.sqrt(pf * (1 - pf) / 5000);
        assertEquals(pf, sampled.value("pf"), 3.3 * error);
        assertEquals(2 * 1.96 * error, sampled.value("pfUpper") - sampled.value("pfLower"), 0.3 * error);

        Results scatter = run("xsi:type='Scatter' output='5 + x + y'" + settings, new Watcher(5000));
        assertTrue(scatter.partial());
        assertEquals(5, scatter.value("mean"), 3.3 * Math.sqrt(2.0 / 5000));
    }

    @Test
    void oneRunOfSubsetSimulationClaimsNoInterval() {
        Results results = run("xsi:type='Reliability' limitState='3 - x + 0 * y' method='subset'", new Watcher(8000));
        assertTrue(results.partial());
        assertEquals(1, results.value("replicates"));
        assertEquals(0, results.value("pfLower"));
        assertEquals(1, results.value("pfUpper"));
    }
}
