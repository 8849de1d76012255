package org.fissura.reliability.internal.scatter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fissura.analysis.Resumable;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.statistics.Fit;
import org.fissura.probability.statistics.Histogram;
import org.fissura.probability.statistics.Moments;
import org.fissura.probability.statistics.Student;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Reasons;
import org.fissura.reliability.internal.space.Study;

/**
 * Samples one output. Moments, quantiles and the histogram use every sample; fits and correlations use the first ones,
 * which are all that is kept unless the table is asked for.
 */
public final class OutputScatter {
    private static final int MOST_KEPT = 100_000;
    private static final int MOST_KEPT_NUMBERS = 2_000_000;
    /** After Stop, fits and correlations use this many times fewer samples, or they alone would take a second. */
    private static final int HURRY = 10;

    private static final double TRACE_GROWTH = 1.15;

    /** Each row holds the variables and then the output. */
    private record Drawn(List<double[]> rows, Reasons unsolved) implements Serializable {}

    /** The mean after so many samples, with the half-width of its 95 % interval. */
    private record Mark(long samples, double mean, double half) implements Serializable {}

    private record Gathered(
            List<double[]> kept,
            List<Mark> trace,
            Reasons unsolved,
            Moments moments,
            Moments blockMeans,
            Histogram histogram,
            Quantiles quantiles)
            implements Serializable {}

    private final Study study;
    private final Design design;
    private final String name;
    private final String unit;
    private final boolean keepAll;
    private final int size;
    private final int capacity;
    private List<double[]> kept = new ArrayList<>();
    private List<Mark> trace = new ArrayList<>();
    private Reasons unsolved = new Reasons();
    private Moments moments = new Moments();
    private Moments blockMeans = new Moments();
    private Histogram histogram = new Histogram(1024);
    private Quantiles quantiles;

    public OutputScatter(Study study, Design design, String unit, boolean keepAll) {
        this.study = study;
        this.design = design;
        this.unit = unit;
        this.keepAll = keepAll;
        name = study.subject().components().get(0);
        size = study.subject().size();
        capacity = Math.min(MOST_KEPT, MOST_KEPT_NUMBERS / (size + 1));
        quantiles = new Quantiles(MOST_KEPT);
    }

    public Results run() {
        long samples = study.settings().samples().orElseThrow();
        boolean ended = study.run(
                Block.NONE.following(study.subject().plan(design, samples), samples),
                false,
                drawing(study, design),
                drawn -> {
                    take(drawn);
                    trace();
                    study.progress().report(study.evaluations() + " samples", (double) study.evaluations() / samples);
                    return true;
                },
                gathered());
        boolean whole = ended && study.evaluations() == samples;
        if (study.evaluations() == 0) {
            throw new CancellationException("Cancelled.");
        }
        unsolved.requireMinority(study.evaluations());
        Results.Builder results =
                Results.builder().evaluations(study.evaluations()).partial(!whole);
        moments(results);
        quantiles.describe(unit, results);
        results.scalar("samples", "Samples", (double) study.evaluations(), "")
                .text("method", "Method", design.label())
                .text("seed", "Seed", Long.toString(study.settings().seed()));
        List<double[]> first = kept.stream()
                .limit(whole ? capacity : capacity / HURRY)
                .filter(row -> !Double.isNaN(row[size]))
                .toList();
        double[] outputs = first.stream().mapToDouble(row -> row[size]).toArray();
        if (moments.standardDeviation() > 0) {
            new FitResults(name, unit, moments.count() < quantiles.count() ? List.of() : Fit.ranked(outputs))
                    .describe(histogram, quantiles, results);
            Correlations.describe(study.subject().law(), name, first, outputs, results);
        }
        if (keepAll) {
            results.table(table());
        }
        cautions(whole, results);
        return results.build();
    }

    private Resumable<Gathered> gathered() {
        return new Resumable<>(
                () -> new Gathered(kept, trace, unsolved, moments, blockMeans, histogram, quantiles), saved -> {
                    kept = saved.kept();
                    trace = saved.trace();
                    unsolved = saved.unsolved();
                    moments = saved.moments();
                    blockMeans = saved.blockMeans();
                    histogram = saved.histogram();
                    quantiles = saved.quantiles();
                });
    }

    @SuppressWarnings("serial")
    private static Study.Work<Block, Drawn> drawing(Study study, Design design) {
        return (meter, block) -> draw(study, design, meter, block);
    }

    private static Drawn draw(Study study, Design design, Meter meter, Block block) {
        int size = study.subject().size();
        Drawn drawn = new Drawn(new ArrayList<>(), new Reasons());
        Consumer<double[]> points = design.points(
                study.settings().seed(), block, study.subject().law().names());
        double[] u = new double[size];
        try {
            for (int i = 0; i < block.size(); i++) {
                points.accept(u);
                double value = meter.at(u);
                double[] row = Arrays.copyOf(meter.values(), size + 1);
                row[size] = value;
                drawn.rows().add(row);
                if (Double.isNaN(value)) {
                    drawn.unsolved().add(meter.reason(), 1);
                }
            }
        } catch (CancellationException e) {
            // A stratified block may take minutes, and its first points are a fair sample.
            if (block.index() > 0) {
                throw e;
            }
        }
        return drawn;
    }

    private void take(Drawn drawn) {
        study.count(drawn.rows().size());
        unsolved.merge(drawn.unsolved());
        Moments own = new Moments();
        for (double[] row : drawn.rows()) {
            if (keepAll || kept.size() < capacity) {
                kept.add(row);
            }
            if (!Double.isNaN(row[size])) {
                quantiles.add(row[size]);
            }
            if (Double.isFinite(row[size])) {
                own.add(row[size]);
                histogram.add(row[size]);
            }
        }
        moments.merge(own);
        if (own.count() > 0) {
            blockMeans.add(own.mean());
        }
    }

    private Moments independent() {
        return design == Design.INDEPENDENT ? moments : blockMeans;
    }

    private double halfWidth() {
        Moments independent = independent();
        return Student.factor(independent.count())
                * independent.standardDeviation()
                / Math.sqrt((double) independent.count());
    }

    private void trace() {
        if (independent().count() > 2 && moments.count() == quantiles.count()) {
            if (trace.isEmpty()
                    || moments.count()
                            > TRACE_GROWTH * trace.get(trace.size() - 1).samples()) {
                trace.add(new Mark(moments.count(), moments.mean(), halfWidth()));
            }
            study.progress().preview(this::convergence);
        }
    }

    private Chart convergence() {
        Values x = Values.of(trace, mark -> (double) mark.samples());
        return new Chart(
                "Convergence of the mean",
                "",
                new Chart.Axis("Samples", "", true),
                new Chart.Axis("Mean of " + name, unit, trace.stream().allMatch(mark -> mark.mean() > mark.half())),
                List.of(
                        new Series.Line("Mean", x, Values.of(trace, Mark::mean)),
                        new Series.Band(
                                "95 % interval",
                                x,
                                Values.of(trace, mark -> mark.mean() - mark.half()),
                                Values.of(trace, mark -> mark.mean() + mark.half()))));
    }

    private void moments(Results.Builder results) {
        if (moments.count() < quantiles.count()) {
            results.warning(name + " is infinite in " + (quantiles.count() - moments.count()) + " of "
                    + quantiles.count() + " samples, so it has no moments and no fit.");
            return;
        }
        results.scalar("mean", "Mean", moments.mean(), unit);
        if (independent().count() > 1) {
            double half = halfWidth();
            results.scalar("meanLower", "Mean, lower 95 % bound", moments.mean() - half, unit)
                    .scalar("meanUpper", "Mean, upper 95 % bound", moments.mean() + half, unit)
                    .scalar("sd", "Standard deviation", moments.standardDeviation(), unit);
        }
        if (moments.standardDeviation() > 0) {
            results.scalar(
                            "cov",
                            "Coefficient of variation",
                            moments.standardDeviation() / Math.abs(moments.mean()),
                            "")
                    .scalar("skewness", "Skewness", moments.skewness(), "")
                    .scalar("kurtosis", "Kurtosis (3 if normal)", moments.kurtosis(), "");
        } else if (moments.count() > 1) {
            results.warning("The output seems to be constant: every sample gave the same value.");
        }
    }

    private Table table() {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int index = i;
            String variable = study.subject().law().names().get(i);
            columns.add(new Column.Numeric(
                    variable,
                    variable,
                    study.subject().units().get(i).dimension().symbol(),
                    Values.of(kept, row -> row[index])));
        }
        columns.add(new Column.Numeric("output.value", name, unit, Values.of(kept, row -> row[size])));
        return new Table("samples", "Samples", true, columns);
    }

    private void cautions(boolean whole, Results.Builder results) {
        if (unsolved.total() > 0) {
            results.scalar("unsolved", "Unsolved samples", (double) unsolved.total(), "")
                    .warning(unsolved.total() + " samples could not be solved: " + unsolved
                            + ". The statistics are those of the rest, and so may be biased.");
        }
        if (!whole) {
            results.warning(
                    "Cancelled: these results are partial, from the first " + study.evaluations() + " samples.");
        }
    }
}
