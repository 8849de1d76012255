package org.fissura.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.statistics.Histogram;
import org.fissura.probability.statistics.Proportion;

/** Pf and beta against cycles or time, from the histogram of each life that a study observed. */
final class FailureCurves {
    private static final int CURVE_POINTS = 256;

    private final Sample sample;
    private final Results.Builder results;

    FailureCurves(Sample sample, Results.Builder results) {
        this.sample = sample;
        this.results = results;
    }

    /** They answer the study's question, so they lead its charts, and those against time come first. */
    void describe() {
        IntStream.range(0, sample.tallies.length)
                .boxed()
                .sorted(Comparator.comparing(
                        o -> sample.observed.get(o).output().dimension().isNone()))
                .forEach(o -> {
                    Output output = sample.observed.get(o).output();
                    if (output.role() == Output.Role.LIFE
                            && !output.isVector()
                            && sample.tallies[o][0].histogram.bins() > 1) {
                        failureCurve(sample.observed.get(o), sample.tallies[o][0]);
                    }
                });
    }

    /** The share of lives below each bin edge, which is exact there. Unsolved samples count as failed from the start. */
    private void failureCurve(Response.Observed observed, Tally tally) {
        Histogram lives = tally.histogram.coarsened(CURVE_POINTS);
        List<Proportion> shares = new ArrayList<>();
        long below = tally.zero;
        for (int bin = 0; bin < lives.bins(); bin++) {
            below += lives.count(bin);
            shares.add(new Proportion(below + sample.unsolved.total(), sample.count));
        }
        Values cycles = Values.of(lives.bins(), bin -> StrictMath.exp(lives.edge(bin + 1)));
        Values pf = Values.of(shares, Proportion::estimate);
        Values lower = Values.of(
                shares, share -> new Proportion(share.count() - sample.unsolved.total(), share.trials()).lower());
        Values upper = Values.of(shares, Proportion::upper);
        Values beta = Values.of(
                pf.size(),
                i -> sample.unsolved.total()
                                > SampledResults.TOLERATED_UNSOLVED
                                        * shares.get(i).count()
                        ? Double.NaN
                        : beta(pf.get(i)));
        Values betaLower = Values.of(pf.size(), i -> beta(upper.get(i)));
        Values betaUpper = Values.of(pf.size(), i -> beta(lower.get(i)));
        String unit = observed.output().dimension().symbol();
        String age = unit.isEmpty() ? "cycles" : "time";
        Chart.Axis axis = new Chart.Axis(unit.isEmpty() ? "Cycles" : "Time in service", unit, true);
        String title = "Pf against " + age + ", from " + observed.name();
        results.table(new Table(
                observed.name() + ".pf",
                title,
                true,
                List.of(
                        new Column.Numeric(age, axis.label(), unit, cycles),
                        new Column.Numeric("pf", "Pf", "", pf),
                        new Column.Numeric("pfLower", "Lower 95 % bound", "", lower),
                        new Column.Numeric("pfUpper", "Upper 95 % bound", "", upper),
                        new Column.Numeric("beta", "Beta", "", beta),
                        new Column.Numeric("betaLower", "Beta, lower 95 % bound", "", betaLower),
                        new Column.Numeric("betaUpper", "Beta, upper 95 % bound", "", betaUpper))));
        results.chart(new Chart(
                title,
                "",
                axis,
                new Chart.Axis("Failure probability", "", true),
                List.of(new Series.Line("Pf", cycles, pf), new Series.Band("95 % interval", cycles, lower, upper))));
        betaChart("Beta against " + age + ", from " + observed.name(), axis, cycles, beta, betaLower, betaUpper);
    }

    /** Empty where it would be infinite. */
    private static double beta(double pf) {
        return pf > 0 && pf < 1 ? StandardNormal.beta(pf) : Double.NaN;
    }

    private void betaChart(String title, Chart.Axis axis, Values cycles, Values beta, Values lower, Values upper) {
        int[] known = IntStream.range(0, beta.size())
                .filter(i -> !Double.isNaN(beta.get(i) + lower.get(i) + upper.get(i)))
                .toArray();
        UnaryOperator<Values> kept = all -> Values.of(known.length, i -> all.get(known[i]));
        if (known.length > 1) {
            results.chart(new Chart(
                    title,
                    "",
                    axis,
                    Chart.Axis.linear("Reliability index beta", ""),
                    List.of(
                            new Series.Line("Beta", kept.apply(cycles), kept.apply(beta)),
                            new Series.Band(
                                    "95 % interval", kept.apply(cycles), kept.apply(lower), kept.apply(upper)))));
        }
    }
}
