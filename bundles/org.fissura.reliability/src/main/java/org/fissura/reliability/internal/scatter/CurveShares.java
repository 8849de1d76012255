package org.fissura.reliability.internal.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.JointLaw;
import org.fissura.reliability.internal.form.DesignPoints;
import org.fissura.reliability.internal.form.Form;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Gauge;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;

/**
 * The importance factors of the variables at each station of a curve: the squares of the unit gradient by the normal
 * scores. The gradient is taken at the medians, or at the design point of g = level * nominal - curve (Almeida 2020).
 */
public final class CurveShares {
    /** A deviation below this share of the curve's value cannot be told from a solver's noise. */
    private static final double FLAT = 1e-3;

    private final Figures figures;
    private final Output.Stations stations;
    private final OptionalDouble level;
    private final JointLaw law;

    /** @param level for FORM, the multiple of the nominal curve; empty for the slopes at the medians */
    public CurveShares(Figures figures, OptionalDouble level) {
        this.figures = figures;
        this.level = level;
        stations = (Output.Stations) figures.observed.output().layout().orElseThrow();
        law = figures.study.subject().law();
    }

    void describe(double[] nominal, Results.Builder results) {
        int size = law.size();
        double step = figures.study.settings().step().orElseThrow();
        List<double[]> around = figures.at(IntStream.range(0, 2 * size)
                .mapToObj(i -> Coordinates.axis(size, i % size, i < size ? step : -step))
                .toList());
        double rounding = 1e-10 * Values.of(nominal).magnitude();
        double[][] shares = new double[nominal.length][size];
        double[] betas = new double[nominal.length];
        Arrays.fill(betas, Double.NaN);
        BitSet flat = new BitSet();
        for (int station = 0; station < nominal.length; station++) {
            double[] gradient = new double[size];
            for (int i = 0; i < size; i++) {
                gradient[i] = (around.get(i)[station] - around.get(size + i)[station]) / (2 * step);
            }
            double slope = Coordinates.norm(gradient);
            Arrays.fill(shares[station], Double.NaN);
            if (slope <= FLAT * Math.abs(nominal[station]) + rounding) {
                flat.set(station);
            } else if (Double.isFinite(slope + nominal[station]) && level.isPresent()) {
                betas[station] = search(station, level.getAsDouble() * nominal[station], shares[station]);
            } else if (Double.isFinite(slope)) {
                double[] unit = Coordinates.withLength(1, law.gradientByScores(gradient));
                Arrays.setAll(shares[station], i -> unit[i] * unit[i]);
            }
        }
        show(shares, Values.of(betas), results);
        if (!flat.isEmpty()) {
            results.text(
                    "flat",
                    "No importance factors",
                    "At " + CurveBand.listed(stations, flat::get)
                            + " the curve does not change with the random parameters, as in an elastic range.");
        }
        IntPredicate failed = station -> !flat.get(station) && Double.isNaN(shares[station][0]);
        if (IntStream.range(0, nominal.length).anyMatch(failed)) {
            results.warning("There are no importance factors at " + CurveBand.listed(stations, failed)
                    + ": a run gave no value there"
                    + (level.isPresent()
                            ? ", or FORM found no design point. Try firstOrder, or a level nearer to 1."
                            : "."));
        }
    }

    /** The subject whose limit state is the limit less the output in this slot. */
    private static Subject margin(Subject whole, int slot, double limit) {
        Gauge.Maker margins = (observing, cancellation) -> {
            Gauge curve = whole.gauges().make(false, cancellation);
            return (x, components) -> {
                Status status = curve.evaluate(x, components);
                components[0] = limit - curve.outputs()[slot];
                return status.solved() && Double.isNaN(components[0])
                        ? Status.unsolved("the curve does not reach the station")
                        : status;
            };
        };
        return new Subject(
                whole.law(),
                whole.units(),
                whole.logic(),
                whole.components(),
                false,
                List.of(),
                whole.costly(),
                whole.startsCommands(),
                margins,
                whole.blocks());
    }

    /** Writes the importance factors and returns beta, or else NaN. */
    @SuppressWarnings("serial")
    private double search(int station, double limit, double[] shares) {
        Study study = figures.study;
        int slot = figures.observed.slot() + station;
        Study own = study.derived(whole -> margin(whole, slot, limit));
        study.progress().report("FORM at station " + (station + 1), (double) station / stations.size());
        try {
            Form form = new Form(new DesignPoints(own));
            Results.Builder found = Results.builder();
            form.sensitivities(found);
            Arrays.setAll(shares, found.build().table("designPoint").numbers("importance")::get);
            return form.beta();
        } catch (NoAnswerException noDesignPoint) {
            return Double.NaN;
        } finally {
            study.count(own.evaluations());
        }
    }

    private void show(double[][] shares, Values betas, Results.Builder results) {
        List<Column> columns = new ArrayList<>(List.of(CurveBand.column(stations)));
        List<Series> lines = new ArrayList<>();
        for (int i = 0; i < law.size(); i++) {
            int variable = i;
            String name = law.names().get(i);
            Values share = Values.of(shares.length, station -> shares[station][variable]);
            columns.add(new Column.Numeric("share." + name, name, "", share));
            lines.add(CurveBand.line(name, stations.positions(), share));
        }
        if (level.isPresent()) {
            columns.add(new Column.Numeric("beta", "Beta", "", betas));
        }
        String title = level.isPresent()
                ? "Importance factors by FORM, at " + Numbers.format(level.getAsDouble()) + " times the nominal curve"
                : "Importance factors, to first order";
        results.table(new Table("importance", title, shares.length > 25, columns));
        if (lines.get(0).x().size() > 0) {
            results.chart(new Chart(
                    title, "", CurveBand.axis(stations), Chart.Axis.linear("Share of the variance", ""), lines));
        }
    }
}
