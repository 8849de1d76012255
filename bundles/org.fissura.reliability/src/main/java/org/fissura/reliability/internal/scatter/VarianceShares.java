package org.fissura.reliability.internal.scatter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fissura.analysis.Resumable;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.internal.SobolPoints;
import org.fissura.probability.statistics.Moments;
import org.fissura.probability.statistics.Student;
import org.fissura.reliability.internal.space.Block;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Rankings;
import org.fissura.reliability.internal.space.Study;

/**
 * Sobol indices from two sets of points A and B, and the sets that take one variable from B and the rest from A: the
 * first-order estimator of Saltelli et al. (2010) and the total one of Jansen (1999). The errors come from replicates.
 */
public final class VarianceShares {
    /** The sums of one replicate, or of all. */
    @SuppressWarnings("serial")
    private static final class Sums implements Serializable {
        final Moments values = new Moments();
        final double[] changes;
        final double[] products;
        final double[] squares;

        Sums(int size) {
            changes = new double[size];
            products = new double[size];
            squares = new double[size];
        }

        double scatter() {
            return values.standardDeviation() * values.standardDeviation() * values.count() / 2;
        }

        double first(int i) {
            return (products[i] - values.mean() * changes[i]) / scatter();
        }

        double total(int i) {
            return squares[i] / 2 / scatter();
        }
    }

    private record Gathered(Sums all, List<Moments> firsts, List<Moments> totals) implements Serializable {}

    private final Study study;
    private final int size;
    private Sums all;
    private List<Moments> firsts;
    private List<Moments> totals;
    /** Taken from every value, so that a large mean costs no digits. */
    private double centre;

    public VarianceShares(Study study) {
        this.study = study;
        size = study.subject().size();
        all = new Sums(size);
        firsts = Stream.generate(Moments::new).limit(size).toList();
        totals = Stream.generate(Moments::new).limit(size).toList();
    }

    @SuppressWarnings("serial")
    public Results run(String unit) {
        long samples = study.settings().samples().orElseThrow();
        centre = study.each(List.of(new double[size]), VarianceShares::value).get(0);
        Block.Plan plan =
                Block.Plan.split(samples, (int) Math.max(2, Math.min(Design.REPLICATES, samples / 8)), 1 << 14);
        boolean whole = study.run(
                Block.NONE.following(plan, samples),
                false,
                drawing(study, centre),
                sums -> {
                    take(sums);
                    study.progress().preview(() -> chart(bars()));
                    study.progress().report(study.evaluations() + " evaluations", all.values.count() / 2.0 / samples);
                    return true;
                },
                gathered());
        if (!whole && firsts.get(0).count() < 2) {
            throw new CancellationException("Cancelled.");
        }
        if (!(all.scatter() > 0)) {
            throw new NoAnswerException("The output seems to be constant: every sample gave the same value.");
        }
        List<String> names = study.subject().law().names();
        Map<String, Values> bars = bars();
        Results.Builder results = Results.builder()
                .evaluations(study.evaluations())
                .partial(!whole)
                .scalar("mean", "Mean", centre + all.values.mean(), unit)
                .scalar("sd", "Standard deviation", all.values.standardDeviation(), unit)
                .scalar(
                        "interactions",
                        "Share of interactions",
                        1 - bars.get("First order").stream().sum(),
                        "")
                .text("seed", "Seed", Long.toString(study.settings().seed()))
                .table(new Table(
                        "indices",
                        "Sobol indices, with the half-widths of their 95 % intervals",
                        false,
                        List.of(
                                new Column.Words("variable", "Variable", names),
                                new Column.Numeric("first", "First order", "", bars.get("First order")),
                                new Column.Numeric(
                                        "firstError", "+/-", "", Values.of(firsts, VarianceShares::halfWidth)),
                                new Column.Numeric("total", "Total", "", bars.get("Total")),
                                new Column.Numeric(
                                        "totalError", "+/-", "", Values.of(totals, VarianceShares::halfWidth)))))
                .chart(chart(bars));
        if (Stream.concat(firsts.stream(), totals.stream()).anyMatch(index -> !(halfWidth(index) < 0.1))) {
            results.warning("Some indices are uncertain by more than 0.1. Draw more samples.");
        }
        return (whole ? results : results.warning("Cancelled: these results are partial.")).build();
    }

    private Map<String, Values> bars() {
        Map<String, Values> bars = new LinkedHashMap<>();
        bars.put("Total", Values.of(size, all::total));
        bars.put("First order", Values.of(size, all::first));
        return bars;
    }

    private Chart chart(Map<String, Values> bars) {
        return Rankings.chart(
                "Sobol indices of " + study.subject().components().get(0),
                "Share of the variance",
                study.subject().law().names(),
                bars);
    }

    private static double halfWidth(Moments replicates) {
        return Student.factor(replicates.count())
                * replicates.standardDeviation()
                / Math.sqrt((double) replicates.count());
    }

    private Resumable<Gathered> gathered() {
        return new Resumable<>(() -> new Gathered(all, firsts, totals), saved -> {
            all = saved.all();
            firsts = saved.firsts();
            totals = saved.totals();
        });
    }

    @SuppressWarnings("serial")
    private static Study.Work<Block, Sums> drawing(Study study, double centre) {
        return (meter, block) -> draw(study, centre, meter, block);
    }

    private static Sums draw(Study study, double centre, Meter meter, Block block) {
        int size = study.subject().size();
        List<String> names = study.subject().law().names();
        Consumer<double[]> points = (2 * size <= SobolPoints.MOST_DIMENSIONS ? Design.SOBOL : Design.LATIN_HYPERCUBE)
                .points(
                        study.settings().seed(),
                        block,
                        Stream.concat(names.stream(), names.stream().map(name -> name + "'"))
                                .toList());
        Sums sums = new Sums(size);
        double[] both = new double[2 * size];
        for (int row = 0; row < block.size(); row++) {
            points.accept(both);
            double[] a = Arrays.copyOf(both, size);
            double atA = value(meter, a) - centre;
            double atB = value(meter, Arrays.copyOfRange(both, size, 2 * size)) - centre;
            sums.values.add(atA);
            sums.values.add(atB);
            for (int i = 0; i < size; i++) {
                a[i] = both[size + i];
                double change = value(meter, a) - centre - atA;
                a[i] = both[i];
                sums.changes[i] += change;
                sums.products[i] += atB * change;
                sums.squares[i] += change * change;
            }
        }
        return sums;
    }

    private static double value(Meter meter, double[] u) {
        double value = meter.at(u);
        if (!Double.isFinite(value)) {
            throw new NoAnswerException("Sobol indices need a finite output in every sample, but "
                    + (Double.isNaN(value) ? "one could not be solved: " + meter.reason() : "one is infinite") + ".");
        }
        return value;
    }

    private void take(Sums sums) {
        study.count(sums.values.count() / 2 * (size + 2));
        all.values.merge(sums.values);
        for (int i = 0; i < size; i++) {
            all.changes[i] += sums.changes[i];
            all.products[i] += sums.products[i];
            all.squares[i] += sums.squares[i];
            firsts.get(i).add(sums.first(i));
            totals.get(i).add(sums.total(i));
        }
    }
}
