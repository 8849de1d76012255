package org.fissura.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampling of limit states whose failure probability has a closed form. */
class MonteCarloTest {
    /** r - s is normal, with mean 100 MPa and deviation 50 MPa, so beta is 2. */
    private static final String MODEL = """
            <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <parameter name="r"><distribution xsi:type="Normal" mean="300 MPa" sd="30 MPa"/></parameter>
              <parameter name="s"><distribution xsi:type="Normal" mean="200 MPa" cov="0.2"/></parameter>
              <parameter name="u"><distribution xsi:type="Uniform" min="0" max="1"/></parameter>
              <parameter name="z"><distribution xsi:type="Lognormal" mean="2" cov="0.5"/></parameter>
              <parameter name="margin" value="r - s"/>
              <analysis xsi:type="Reliability" name="study" limitState="%s" %s/>
            </fissura:Model>""";

    private static final double PF = 0.022750132;

    private static Run run(String limitState, String settings, Progress progress) {
        Model model = ModelFile.parse(
                        MODEL.formatted(limitState, settings.replace('\'', '"')).getBytes(StandardCharsets.UTF_8),
                        "study")
                .model();
        return new Runner(Solvers.fromClassPath(), 2).run(model, List.of(), progress);
    }

    private static Results study(String limitState, String settings) {
        return run(limitState, settings, Progress.NONE).results("study");
    }

    private static void assertWarns(Results results, String words) {
        assertTrue(
                results.warnings().stream().anyMatch(warning -> warning.contains(words)), results.warnings()::toString);
    }

    /** Within 3.3 standard errors, which 999 seeds in 1000 are. */
    private static void assertShare(double exact, double estimate, long samples) {
        assertEquals(exact, estimate, 3.3 * Math.sqrt(exact * (1 - exact) / samples));
    }

    @Test
    void normalMargin() {
        Results results = study("r - s", "samples='1e6'");
        double pf = results.value("pf");
        assertEquals(1_000_000, results.evaluations());
        assertShare(PF, pf, 1_000_000);
        assertEquals(2, results.value("beta"), 0.01);
        double error = Math.sqrt(pf * (1 - pf) / 1e6);
        assertEquals(error / pf, results.value("pfCov"), 1e-12);
        assertEquals(pf - 1.96 * error, results.value("pfLower"), 0.02 * error);
        assertEquals(pf + 1.96 * error, results.value("pfUpper"), 0.02 * error);
        assertEquals(List.of(), results.warnings());
    }

    @Test
    void lognormalByItsOwnMeanAndScatter() {
        // One deviation of the logarithm below the median, which is the mean over sqrt(1 + cov^2).
        assertShare(
                0.158655,
                study("z - 2 / sqrt(1.25) * exp(-sqrt(log(1.25)))", "samples='1e6'")
                        .value("pf"),
                1_000_000);
    }

    @Test
    void formulaParameterFollowsItsRandomOnes() {
        assertEquals(
                study("r - s", "samples='20000'").scalars(),
                study("margin", "samples='20000'").scalars());
    }

    @Test
    void intervalsOfDifferentSeedsHoldTheTruthNineteenTimesInTwenty() {
        List<Results> studies = IntStream.range(0, 300)
                .mapToObj(seed -> study("r - s", "samples='4000' seed='" + seed + "'"))
                .toList();
        long holding = studies.stream()
                .filter(results -> results.value("pfLower") <= PF && PF <= results.value("pfUpper"))
                .count();
        assertShare(0.95, holding / 300.0, 300);
    }

    @Test
    void noFailureGivesOnlyAnUpperBound() {
        Results results = study("u + 1", "samples='1000'");
        assertFalse(results.has("pf") || results.has("beta") || results.has("pfCov"));
        assertEquals(0, results.value("pfLower"));
        assertEquals(1 - Math.pow(0.025, 1e-3), results.value("pfUpper"), 1e-9);
        assertWarns(results, "only an upper bound");
    }

    @Test
    void zeroIsAFailureAndAllFailingGivesNoBeta() {
        Results results = study("0 * u", "samples='1000'");
        assertEquals(1, results.value("pf"));
        assertFalse(results.has("beta"));
        assertEquals(Math.pow(0.025, 1e-3), results.value("pfLower"), 1e-9);
        assertWarns(results, "Every sample failed");
    }

    @Test
    void fewFailuresAreCalledRough() {
        assertWarns(study("u - 0.0005", "samples='10000'"), "Pf is rough");
    }

    @Test
    void unsolvedSamplesAreCountedAndNeverTakenAsSafe() {
        // Not a number below 0.1, and failed from there to 0.14.
        Results results = study("sqrt(u - 0.1) - 0.2", "samples='100000'");
        assertShare(0.1, results.value("unsolved") / 1e5, 100_000);
        assertShare(0.04, results.value("failures") / 1e5, 100_000);
        assertEquals((results.value("unsolved") + results.value("failures")) / 1e5, results.value("pf"), 1e-12);
        assertTrue(results.value("pfLower") < results.value("failures") / 1e5);
        assertTrue(results.value("pfUpper") > results.value("pf"));
        assertWarns(results, (long) results.value("unsolved") + " samples could not be solved");
        assertWarns(results, "not a number");
    }

    @Test
    void unsolvedSamplesAloneGiveOnlyAnUpperBound() {
        Results results = study("sqrt(u - 0.01) + 1", "samples='100000'");
        assertEquals(0, results.value("failures"));
        assertFalse(results.has("pf") || results.has("beta") || results.has("pfCov"));
        assertEquals(0, results.value("pfLower"));
        assertTrue(results.value("pfUpper") > results.value("unsolved") / 1e5);
        assertWarns(results, "could not be solved");
    }

    @Test
    void mostlyUnsolvedSamplesGiveNoAnswer() {
        Run run = run("sqrt(u - 0.8)", "samples='1000'", Progress.NONE);
        assertFalse(run.isComplete());
        assertTrue(run.outcomes().get(0).failure().orElseThrow().contains("of 1000 samples could not be solved"));
        assertEquals(List.of(), run.outcomes().get(0).results().scalars());
    }

    @Test
    void constantLimitStateGivesNoAnswer() {
        assertThrows(NoAnswerException.class, () -> study("1 - 2", ""));
    }

    @ParameterizedTest
    @CsvSource({"targetCov='0.02', 0.02", "seed='1', 0.05", "targetCov='0.1' samples='1e9', 0.1"})
    void samplingStopsAtTheTarget(String settings, double target) {
        Results results = study("r - s", "method='mc' " + settings);
        assertTrue(results.value("pfCov") <= target && results.value("pfCov") > 0.95 * target);
        assertEquals(1, results.evaluations() / ((1 - PF) / (PF * target * target)), 3.3 * target);
        assertEquals(
                results.scalars(),
                study("r - s", "samples='" + results.evaluations() + "'").scalars());
    }

    @Test
    void targetThatIsNotReachedIsReported() {
        Results results = study("r - s", "targetCov='0.01' samples='5000'");
        assertEquals(5000, results.evaluations());
        assertWarns(results, "before the c.o.v. of Pf fell to 0.01");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 7, 8, 9, 12_345})
    void exactlyTheSamplesAskedForAreDrawn(long samples) {
        assertEquals(samples, study("r - s", "samples='" + samples + "'").evaluations());
    }

    @Test
    @Timeout(30)
    void cancellingKeepsTheSamplesSoFarAndMarksThemPartial() {
        Progress untilFirstEstimate = new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(String state, double fraction) {
                cancelled |= state.contains("Pf about");
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
        Run run = run("r - s", "samples='1e14'", untilFirstEstimate);
        Results partial = run.results("study");
        assertFalse(run.isComplete());
        assertTrue(partial.partial());
        assertWarns(partial, "Cancelled");
        assertEquals(study("r - s", "samples='" + partial.evaluations() + "'").scalars(), partial.scalars());
    }

    @Test
    void cancellingBeforeTheStartGivesNoAnswer() {
        Outcome outcome =
                run("r - s", "", Progress.silent(() -> true)).outcomes().get(0);
        assertTrue(outcome.failure().orElseThrow().contains("Cancelled"));
        assertEquals(List.of(), outcome.results().scalars());
    }
}
