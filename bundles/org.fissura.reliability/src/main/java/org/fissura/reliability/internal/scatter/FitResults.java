package org.fissura.reliability.internal.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.statistics.Fit;
import org.fissura.probability.statistics.Histogram;

/** Shows an output's histogram and distribution function beside the laws that fit it best. */
record FitResults(String name, String unit, List<Fit> fits) {
    private static final int DRAWN_FITS = 3;
    private static final int POINTS = 121;
    /** A law that is right seldom exceeds this Anderson-Darling statistic, even with its parameters given. */
    private static final double POOR = 4;

    void describe(Histogram all, Quantiles quantiles, Results.Builder results) {
        Histogram histogram = all.coarsened(all.total() < 1000 ? 16 : 64);
        Values edges = Values.of(histogram.bins() + 1, histogram::edge);
        double width = histogram.edge(1) - histogram.edge(0);
        Values x = Values.of(POINTS, i -> histogram.edge(0) + width * histogram.bins() * i / (POINTS - 1));
        List<Series> bars = new ArrayList<>(List.of(new Series.Bars(
                "Samples",
                edges,
                Values.of(histogram.bins(), bin -> (double) histogram.count(bin) / quantiles.count()))));
        Values scores = Values.of(POINTS, i -> -4 + 8.0 * i / (POINTS - 1));
        List<Series> tails = new ArrayList<>(List.of(new Series.Line(
                "Samples", Values.of(POINTS, i -> quantiles.at(StandardNormal.cumulative(scores.get(i)))), scores)));
        for (Fit fit : fits.subList(0, Math.min(DRAWN_FITS, fits.size()))) {
            bars.add(new Series.Line(
                    fit.family(), x, Values.of(POINTS, i -> fit.law().density(x.get(i)) * width)));
            tails.add(new Series.Line(
                    fit.family(), Values.of(POINTS, i -> fit.law().fromStandardNormal(scores.get(i))), scores));
        }
        Chart.Axis axis = Chart.Axis.linear(name, unit);
        results.chart(new Chart("Histogram of " + name, "", axis, Chart.Axis.linear("Share of samples", ""), bars))
                .chart(new Chart(
                        "Normal probability plot of " + name, "", axis, Chart.Axis.linear("Normal score", ""), tails))
                .table(new Table(
                        "histogram",
                        "Histogram",
                        true,
                        List.of(
                                new Column.Numeric("from", "From", unit, Values.of(histogram.bins(), edges::get)),
                                new Column.Numeric(
                                        "to", "To", unit, Values.of(histogram.bins(), bin -> edges.get(bin + 1))),
                                new Column.Numeric("count", "Samples", "", Values.of(histogram.bins(), bin ->
                                        (double) histogram.count(bin))))));
        if (!fits.isEmpty()) {
            results.text(
                            "bestFit",
                            "Best fit",
                            fits.get(0).family()
                                    + (fits.get(0).anderson() > POOR ? ", which the samples still reject" : ""))
                    .table(new Table(
                            "fits",
                            "Fitted distributions, best first, in SI units",
                            false,
                            List.of(
                                    new Column.Words(
                                            "family",
                                            "Family",
                                            fits.stream().map(Fit::family).toList()),
                                    new Column.Numeric(
                                            "anderson", "Anderson-Darling", "", Values.of(fits, Fit::anderson)),
                                    new Column.Numeric(
                                            "kolmogorov", "Kolmogorov-Smirnov", "", Values.of(fits, Fit::kolmogorov)),
                                    new Column.Words(
                                            "parameters",
                                            "Parameters",
                                            fits.stream()
                                                    .map(FitResults::parameters)
                                                    .toList()))));
        }
    }

    private static String parameters(Fit fit) {
        return fit.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Numbers.format(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
