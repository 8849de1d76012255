package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Fissura;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.report.HtmlReport;
import org.fissura.report.TextSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the report of a real run says. */
class ReportTest {
    private static Run run(Model model, String... analyses) {
        return new Runner(Solvers.fromClassPath()).run(model, List.of(analyses), Progress.NONE);
    }

    /** The page's words on one line, with a bar after each cell and each picture as its description. */
    private static String words(Run run, DisplayUnits units) {
        String page = HtmlReport.of(run, units);
        assertFalse(
                Pattern.compile("(src|href)=\"(?!data:|#)|<script|url\\(")
                        .matcher(page)
                        .find(),
                "The page needs nothing else");
        return page.substring(page.indexOf("<body>"))
                .replaceAll("<img [^>]*?alt=\"([^\"]*)\"[^>]*>", "[$1]")
                .replaceAll("</t[dh]>", " |")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    private static void assertInOrder(String text, String... parts) {
        int from = 0;
        for (String part : parts) {
            from = text.indexOf(part, from);
            assertTrue(from >= 0, () -> "'" + part + "' is missing or out of order in: " + text);
        }
    }

    @Test
    void aFrameIsReportedAsItWasRun() {
        Example example = Example.frame("two-storey")
                .set("midLoad=2 * 300 kN", "cycles=9e4")
                .with("name=\"Two-storey frame\"", "name=\"A &lt;b> frame\"");
        Run run = run(example.model(2000));
        assertInOrder(
                words(run, DisplayUnits.SI),
                "A &lt;b&gt; frame",
                " UTC, by Fissura " + Fissura.version() + " | Seed | 1 |",
                run.inputHash(),
                "Life: 185511 cycles",
                "Pf: ",
                "95 % interval",
                "Warnings",
                "[Structure under sway]",
                "midLoad | 2 * 300 kN = 600 kN |",
                "topLoad | lognormal(mean=500 kN, cov=0.1) | 500 kN | 50 kN |",
                "steel | 200 GPa |",
                "m = 3 | m/cycle | MPa*m^0.5 |",
                "n2 | 0.5 m | 3 m |",
                "floor | n2 | n5 | beam | steel | none |",
                "sway, load 1 | n3 | topLoad = 500 kN |",
                "fatigue | Dc = 0.9 | cycles = 90000 | adaptive | 1e-4 |",
                "reliability | fatigue.life - cycles | mc | 2000 | 1 |",
                "lumped damage mechanics",
                "Used by fatigue, reliability. Source: Baz\u00e1n (2017)",
                "Crude Monte Carlo",
                "Results of fatigue",
                "[Damage at 90000 cycles (observed)]",
                "[Moment range at 185511 cycles (failure)]",
                "[Damage after 90000 cycles: standard deviation]",
                "[Beta against cycles, from fatigue.life]");
    }

    @Test
    void inputsAreConvertedToTheChosenUnits() {
        Run run = run(Example.frame("two-storey").model(), "fatigue");
        assertInOrder(
                words(run, DisplayUnits.MM_MPA),
                "nothing was sampled",
                "200 GPa = 200000 MPa",
                "n1 | 0 m | 0 m | n2 | 0.5 m = 500 mm |",
                "(N*mm)");
        assertFalse(
                words(run, DisplayUnits.SI).contains("fatigue.life - cycles"),
                "An analysis that did not run is no input");
    }

    @Test
    void aStudyAloneStillShowsTheStructureAndTheSolverBeneathIt() {
        assertInOrder(
                words(run(Example.reliability("studies").model(), "allowable"), DisplayUnits.SI),
                "[Structure under",
                "Frame fatigue",
                "fatigue.life - cycles",
                "Illinois",
                "(FORM)",
                "lumped damage mechanics");
    }

    @Test
    void verdictsSpeakInTheChosenUnits() {
        Run notch = ExamplesTest.run(Example.CHECKOUT.resolve("examples/notch/stress-path.fissura"));
        assertTrue(Pattern.compile("effective stress of [\\d.]+ ksi is below the limit of [\\d.]+ ksi,")
                .matcher(TextSummary.of(notch, DisplayUnits.US))
                .find());
        Run crack = run(Example.crack("assessment").model(), "assessment");
        String page = words(crack, DisplayUnits.US);
        String steps = page.substring(page.indexOf("Highest K |"));
        assertInOrder(steps, "ksi*in^0.5 at a load of", " ksi.");
        assertFalse(steps.contains("MPa") || steps.contains(" mm"), steps);
    }

    @Test
    void studiesAreSummedUpByWhatTheyFound() {
        // The variances are 9 and 16, so the indices are 0.36 and 0.64.
        Example example = Example.of("a=normal(mean=1, sd=3)", "b=normal(mean=0, sd=4)", "x=2 m")
                .analysis(
                        "Sweep",
                        "sweep",
                        "parameter='x' from='1 m' to='4 m' points='4' output='(x - 3 m) * (x - 3 m) / 1 m'")
                .analysis("Calibration", "root", "parameter='x' output='2 * x' target='5 m'")
                .analysis("SobolIndices", "shares", "output='a + b'");
        assertInOrder(
                words(run(example.model()), DisplayUnits.MM_MPA),
                "against x: 0 mm to 4000 mm (least at x = 3000 mm)",
                "x for 2 * x = 5000 mm: 2500 mm",
                "Largest total Sobol index, of b: 0.64 (95 % interval ",
                "Warnings");
    }

    @Test
    void correlationsAndSeedsAreListed() {
        Example example = Example.of("R=normal(mean=5 kN, sd=1 kN)", "S=gumbel(mean=2 kN, cov=0.2)")
                .adding("<correlation first='R' second='S' coefficient='0.3'/>")
                .analysis("Reliability", "one", "limitState='R - S' method='form' seed='7'")
                .analysis("Reliability", "two", "limitState='R - S' method='form'");
        assertInOrder(
                words(run(example.model()), DisplayUnits.SI),
                "7 in one, 1 in two",
                "gumbel(mean=2 kN, cov=0.2) | 2 kN | 400 N |",
                "R | S | 0.3 |");
    }

    @Test
    void aFailedAnalysisAndEveryWarningComeBeforeTheInputs() {
        Run run = run(Example.frame("cantilever").set("c=6e-12", "load=1000 kN").model());
        assertInOrder(
                words(run, DisplayUnits.SI),
                "This run is incomplete: reliability gave no answer.",
                "No answer. The limit state is constant",
                "fatigue: The life is below 1000 cycles",
                "Inputs");
    }

    @Test
    void aCancelledRunIsMarkedPartial() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Progress untilSampled = new Progress() {
            @Override
            public void report(String state, double fraction) {
                cancelled.compareAndSet(false, state.contains("Pf about"));
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
        Run run = new Runner(Solvers.fromClassPath())
                .run(Example.frame("cantilever").model(2_000_000_000), List.of(), untilSampled);
        assertInOrder(
                words(run, DisplayUnits.SI),
                "reliability was cancelled, so its results are partial",
                "; partial)",
                "Cancelled:",
                "Results of reliability (partial)");
    }

    @Test
    void longAndWideTablesAreCutWithACount() {
        String posts = IntStream.range(0, 120)
                .mapToObj(i ->
                        "<node name='n#' x='# m' y='1 m'/><member name='e#' from='root' to='n#' section='square' material='steel'/>"
                                .replace("#", "" + i))
                .collect(Collectors.joining());
        Example example = Example.frame("cantilever")
                .adding(posts)
                .withElement("<block ", "<block loadCase='tipLoad' cycles='1e4'/>".repeat(40));
        assertInOrder(
                words(run(example.model(), "fatigue"), DisplayUnits.SI),
                "The first 100 of 122 are listed",
                "The first 100 of 121 are listed",
                "Crack depth (mm)",
                "The first 60 of 242 rows are shown. 26 of 44 columns are shown.",
                "The whole table is fatigue/hinges.csv, in the folder that --out",
                "Not printed here: fatigue/");
    }

    @ParameterizedTest
    @MethodSource("org.fissura.tests.ExamplesTest#examples")
    void everyAnalysisStatesItsMethodAndEveryElementIsListed(Path file) {
        Model model = Example.read(file).model();
        Run run = ExamplesTest.run(file);
        run.outcomes()
                .forEach(outcome -> assertFalse(outcome.results().methods().isEmpty(), outcome.analysis()));
        assertEquals(
                Elements.within(model).size() - 1,
                run.inputs().listings().stream()
                        .mapToInt(listing -> listing.rows().size())
                        .sum());
    }

    @ParameterizedTest
    @CsvSource({
        "auto, Importance sampling",
        "mc, Crude",
        "lhs, Latin",
        "sobol, Sobol",
        "fosm, FOSM",
        "form, FORM",
        "sorm, SORM",
        "importance, Importance",
        "subset, Subset",
        "active, kriging"
    })
    void eachReliabilityMethodNamesItself(String method, String title) {
        Results results = Example.of("R=normal(mean=5, sd=1)", "S=normal(mean=0, sd=1)")
                .analysis(
                        "Reliability",
                        "r",
                        "limitState='R - S' targetCov='0.05' samples='300000' method='" + method + "'")
                .run("r");
        assertTrue(
                results.methods().stream()
                        .anyMatch(note ->
                                note.title().contains(title) && !note.source().isEmpty()),
                results.methods()::toString);
    }
}
