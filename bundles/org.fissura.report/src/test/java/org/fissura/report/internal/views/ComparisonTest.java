package org.fissura.report.internal.views;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.internal.views.Comparison.Row;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final String ABSENT = "\u2014";

    private static Run run(String hash, Inputs inputs, Results.Builder results) {
        return new Run(
                "1",
                Instant.EPOCH,
                "Model",
                "",
                hash,
                inputs,
                List.of(new Outcome("study", results.build(), Optional.empty(), 0)));
    }

    private static Comparison of(Results.Builder a, Results.Builder b) {
        return new Comparison(run("", Inputs.NONE, a), run("", Inputs.NONE, b), DisplayUnits.SI);
    }

    private static List<Inputs.Entry> load(String node, String text, double value) {
        return List.of(Inputs.Entry.of(node), new Inputs.Entry(text, value, "N"));
    }

    private static Inputs loads(List<List<Inputs.Entry>> rows) {
        return new Inputs(List.of(new Inputs.Listing("Loads", List.of("Node", "Fx"), rows)), List.of());
    }

    @Test
    void numbersShareAUnitAndHaveTheirDifference() {
        Comparison both = of(
                Results.builder()
                        .scalar("a", "Depth", 0.5, "m")
                        .scalar("life", "Life", Double.POSITIVE_INFINITY, "cycles")
                        .scalar("d", "Damage after 10", 0.2, "")
                        .text("at", "Place", "n1"),
                Results.builder()
                        .scalar("a", "Depth", 2, "m")
                        .scalar("life", "Life", 100, "cycles")
                        .scalar("d", "Damage after 20", 0.2, "")
                        .scalar("beta", "Beta", 3, "")
                        .text("at", "Place", "n2"));
        assertEquals(
                List.of(
                        new Row("Depth", "0.5 m", "2 m", "-1.5 m (-75 %)"),
                        new Row("Life", "Infinity cycles", "100 cycles", "differs"),
                        new Row("Damage after 10 (B: Damage after 20)", "0.2", "0.2", ""),
                        new Row("Beta", ABSENT, "3", ""),
                        new Row("Place", "n1", "n2", "differs")),
                both.outputs("study"));
    }

    @Test
    void onlyInputsThatWereEnteredDifferentlyAreListed() {
        Run a = run(
                "a",
                loads(List.of(load("n1", "P", 1e3), load("n1", "6 kN", 6e3), load("n2", "1 kN", 1e3))),
                Results.builder());
        Run b = run(
                "b",
                loads(List.of(load("n1", "P", 2e3), load("n1", "5 kN", 5e3), load("n3", "1 kN", 1e3))),
                Results.builder());
        assertEquals(
                List.of(
                        new Row("n1 in Loads: Fx", "6 kN", "5 kN", "+1 kN (+20 %)"),
                        new Row("n2 in Loads", "present", ABSENT, "only in A"),
                        new Row("n3 in Loads", ABSENT, "present", "only in B")),
                new Comparison(a, b, DisplayUnits.SI).inputs());
        assertEquals(List.of(), new Comparison(a, a, DisplayUnits.SI).inputs());
        assertEquals(
                1,
                new Comparison(a, run("other", a.inputs(), Results.builder()), DisplayUnits.SI)
                        .inputs()
                        .size());
    }

    private static Chart ranking(String unit, List<String> names, double... values) {
        return new Chart(
                "Shares",
                "",
                Chart.Axis.linear("", ""),
                Chart.Axis.linear("Share", unit),
                List.of(new Series.Ranking("Share", names, Values.of(values))));
    }

    @Test
    void rankingsAreOverlaidByNameAndUnlikeChartsAreNot() {
        Chart a = ranking("", List.of("x", "y"), 0.7, 0.3);
        List<String> names = List.of("x", "y", "z");
        assertEquals(
                List.of(
                        new Series.Ranking("Share (A)", names, Values.of(0.7, 0.3, Double.NaN)),
                        new Series.Ranking("Share (B)", names, Values.of(0.1, Double.NaN, 0.9))),
                of(Results.builder(), Results.builder().chart(ranking("", List.of("z", "x"), 0.9, 0.1)))
                        .overlay("study", a)
                        .orElseThrow()
                        .chart()
                        .series());
        assertEquals(
                Optional.empty(),
                of(Results.builder(), Results.builder().chart(ranking("m", List.of("x"), 1)))
                        .overlay("study", a));
    }

    @Test
    void aHeadlineGivesOnlyABoundWhereNoSampleFailed() {
        Run run = run(
                "",
                Inputs.NONE,
                Results.builder()
                        .scalar("pfLower", "", 0, "")
                        .scalar("pfUpper", "", 3.689e-4, "")
                        .partial(true));
        assertEquals(
                List.of(new Headline("study", "Pf", "below 0.000369", "95 % bound", true)),
                Headline.of(run, DisplayUnits.SI));
    }
}
