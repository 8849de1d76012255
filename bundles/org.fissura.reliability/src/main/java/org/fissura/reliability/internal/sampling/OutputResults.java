package org.fissura.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;
import org.fissura.probability.statistics.Histogram;

/** Describes the scatter of the outputs that a study observed: moments, histograms, and what their roles add. */
final class OutputResults {
    private static final int BINS = 64;

    private final Sample sample;
    private final Results.Builder results;
    private final List<String> binOwners = new ArrayList<>();
    private final List<double[]> bins = new ArrayList<>();

    private OutputResults(Sample sample, Results.Builder results) {
        this.sample = sample;
        this.results = results;
    }

    static void describe(Sample sample, Results.Builder results) {
        new FailureCurves(sample, results).describe();
        OutputResults outputs = new OutputResults(sample, results);
        for (int o = 0; o < sample.tallies.length; o++) {
            Response.Observed observed = sample.observed.get(o);
            if (observed.output().isVector()) {
                outputs.vector(observed, List.of(sample.tallies[o]));
            } else {
                outputs.scalar(observed, sample.tallies[o][0]);
            }
        }
        outputs.histogramTable();
    }

    private void scalar(Response.Observed observed, Tally tally) {
        Output output = observed.output();
        String name = observed.name();
        results.scalar(name + ".mean", "Mean of " + name, tally.mean(), output.unit());
        if (!Double.isNaN(tally.standardDeviation())) {
            results.scalar(name + ".sd", "Standard deviation of " + name, tally.standardDeviation(), output.unit());
        }
        if (tally.infinite > 0) {
            results.warning(name + " is infinite in " + tally.infinite + " of " + tally.count() + " samples.");
        }
        if (tally.histogram.bins() > 1) {
            histogram(name, "", output, tally, List.of());
        }
    }

    private void vector(Response.Observed observed, List<Tally> tallies) {
        Output output = observed.output();
        boolean damage = output.role() == Output.Role.DAMAGE;
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Words("entry", "Where", output.entries()),
                new Column.Numeric("mean", "Mean", output.unit(), Values.of(tallies, Tally::mean)),
                new Column.Numeric(
                        "sd", "Standard deviation", output.unit(), Values.of(tallies, Tally::standardDeviation))));
        if (damage) {
            columns.add(new Column.Numeric(
                    "failureShare",
                    "Share of failures",
                    "",
                    Values.of(tallies, tally -> (double) tally.governed / sample.failures)));
            columns.add(new Column.Numeric(
                    "survivorLambda", "Survivors' lambda", "", Values.of(tallies, tally -> tally.survivors.mean())));
            columns.add(new Column.Numeric(
                    "survivorZeta",
                    "Survivors' zeta",
                    "",
                    Values.of(tallies, tally -> tally.survivors.standardDeviation())));
            governingEntry(observed, tallies);
        }
        results.table(new Table(observed.name(), output.label() + ", from " + observed.name(), false, columns));
        output.places().ifPresent(places -> onStructure(observed, places, tallies));
        // A reader sees only the first few histograms, so the most damaged come first.
        List<Integer> order = IntStream.range(0, tallies.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        entry -> damage ? -tallies.get(entry).mean() : 0))
                .toList();
        for (int entry : order) {
            Tally tally = tallies.get(entry);
            if (tally.histogram.bins() > 1) {
                histogram(
                        observed.name() + ", " + output.entries().get(entry),
                        "Histograms of " + observed.name(),
                        output,
                        tally,
                        damage ? survivorFit(tally) : List.of());
            }
        }
    }

    private void onStructure(Response.Observed observed, Output.Places places, List<Tally> tallies) {
        Output output = observed.output();
        long solved = tallies.get(0).count();
        if (solved == 0) {
            return;
        }
        boolean damage = output.role() == Output.Role.DAMAGE;
        String over = "Over " + solved + " solved samples"
                + (damage ? "; one that has failed by then counts with its damage at failure." : ".");
        List<MeshResult.Field> fields = new ArrayList<>();
        fields.add(
                field("mean", output.label() + ": mean", output.unit(), over, places, Values.of(tallies, Tally::mean)));
        if (solved > 1) {
            fields.add(field(
                    "sd",
                    output.label() + ": standard deviation",
                    output.unit(),
                    over,
                    places,
                    Values.of(tallies, Tally::standardDeviation)));
        }
        if (damage && sample.failures > 0) {
            fields.add(field(
                    "failureShare",
                    "Share of failures",
                    "",
                    "The share of the " + sample.failures + " failed samples in which this place had the most damage.",
                    places,
                    Values.of(tallies, tally -> (double) tally.governed / sample.failures)));
        }
        results.meshResult(new MeshResult(
                observed.name(),
                "Scatter of " + observed.name() + " on the structure",
                "The structure and its loads are drawn at their nominal values.",
                places.mesh(),
                MeshResult.Steps.NONE,
                fields));
    }

    private static MeshResult.Field field(
            String name, String label, String unit, String note, Output.Places places, Values values) {
        return new MeshResult.Field(
                name,
                label,
                unit,
                note,
                MeshResult.Form.SCALAR,
                places.location(),
                List.of(),
                places.mesh().loadCases().size() == 1 ? 0 : MeshResult.Field.NO_LOADS,
                List.of(places.spread(values)));
    }

    private void governingEntry(Response.Observed observed, List<Tally> tallies) {
        Tally worst = Collections.max(
                tallies,
                Comparator.<Tally>comparingLong(tally -> tally.governed).thenComparingDouble(Tally::mean));
        if (worst.mean() > 0) {
            results.text(
                    observed.name() + ".critical",
                    "Most critical in " + observed.name(),
                    observed.output().entries().get(tallies.indexOf(worst)));
        }
        if (worst.survivors.count() > 1) {
            results.scalar(
                            observed.name() + ".survivorLambda",
                            "Survivors' damage at the most critical: lognormal lambda",
                            worst.survivors.mean(),
                            "")
                    .scalar(
                            observed.name() + ".survivorZeta",
                            "Survivors' damage at the most critical: lognormal zeta",
                            worst.survivors.standardDeviation(),
                            "");
        }
    }

    /** The lognormal density with the survivors' moments of the logarithm, scaled by their share of the samples. */
    private static List<Series> survivorFit(Tally tally) {
        if (!(tally.survivors.standardDeviation() > 0)) {
            return List.of();
        }
        Law fit = Laws.lognormalOfLogarithm(tally.survivors.mean(), tally.survivors.standardDeviation());
        double low = tally.histogram.edge(0);
        double high = tally.histogram.edge(tally.histogram.bins());
        Values x = Values.of(101, i -> low + (high - low) * i / 100);
        return List.of(new Series.Line(
                "Lognormal fit to the survivors",
                x,
                Values.of(x.size(), i -> fit.density(x.get(i)) * tally.survivors.count() / tally.count())));
    }

    private void histogram(String name, String group, Output output, Tally tally, List<Series> fits) {
        boolean logarithmic = output.role() == Output.Role.LIFE;
        Histogram histogram = tally.histogram.coarsened(BINS);
        Values edges = Values.of(
                histogram.bins() + 1, bin -> logarithmic ? StrictMath.exp(histogram.edge(bin)) : histogram.edge(bin));
        boolean density = !logarithmic && output.dimension().isNone();
        double width = density ? histogram.edge(1) - histogram.edge(0) : 1;
        List<Series> series = new ArrayList<>(List.of(new Series.Bars(
                "Samples", edges, Values.of(histogram.bins(), bin -> histogram.count(bin) / (width * tally.count())))));
        series.addAll(fits);
        results.chart(new Chart(
                "Histogram of " + name,
                group,
                new Chart.Axis(output.label(), output.unit(), logarithmic),
                Chart.Axis.linear(density ? "Probability density" : "Share of samples", ""),
                series));
        for (int bin = 0; bin < histogram.bins(); bin++) {
            binOwners.add(name);
            bins.add(new double[] {edges.get(bin), edges.get(bin + 1), (double) histogram.count(bin)});
        }
    }

    private void histogramTable() {
        if (!bins.isEmpty()) {
            results.table(new Table(
                    "histograms",
                    "Histograms, in SI units",
                    true,
                    List.of(
                            new Column.Words("output", "Output", binOwners),
                            new Column.Numeric("from", "From", "", Values.of(bins, bin -> bin[0])),
                            new Column.Numeric("to", "To", "", Values.of(bins, bin -> bin[1])),
                            new Column.Numeric("count", "Samples", "", Values.of(bins, bin -> bin[2])))));
        }
    }
}
