package org.fissura.fatigue.solver;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.analysis.data.Measures;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Powers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.inputs.CurveInputs;
import org.fissura.fatigue.inputs.Estimates;
import org.fissura.fatigue.inputs.SpectralNotes;
import org.fissura.fatigue.spectral.CycleRates;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.fatigue.spectral.Moments;
import org.fissura.fatigue.spectral.Spectrum;

/** The tables, charts and warnings of one spectral run. */
final class SpectralResults {
    private static final double HOUR = 3600;
    /** Lives that differ by more than this factor are worth a simulation. */
    private static final double DISAGREEMENT = 2;

    private static final Set<Estimator> CLOSEST =
            EnumSet.of(Estimator.ALPHA_075, Estimator.SINGLE_MOMENT, Estimator.DIRLIK, Estimator.TOVO_BENASCIUTTI);
    /** The width of a class of ranges, in multiples of the RMS. */
    static final double CLASS = 0.1;

    private final SpectralInputs inputs;
    private final double[] parameters;
    private final Spectrum spectrum;
    private final Moments moments;
    private final Results.Builder results;
    private final String unit;

    SpectralResults(SpectralInputs inputs, double[] parameters, Spectrum spectrum, Results.Builder results) {
        this.inputs = inputs;
        this.parameters = parameters;
        this.spectrum = spectrum;
        this.results = results;
        moments = inputs.scaled(spectrum, parameters);
        unit = inputs.dimension.symbol();
    }

    /** The lives are NaN where an estimator breaks down. */
    void describe(ToDoubleFunction<Estimator> lives, Progress progress) {
        describeMoments();
        describeSpectrum();
        inputs.curve.ifPresent(curve -> describeCurve(curve, lives));
        if (!moments.hasCycles()) {
            results.warning((moments.rms() == 0
                            ? "The PSD is zero at every frequency"
                            : "The PSD is zero at every frequency above 0 Hz")
                    + ", so there are no cycles and no fatigue damage. Check that it is the right column.");
            return;
        }
        Optional<SpectralSimulation> simulated = inputs.records == 0
                ? Optional.empty()
                : Optional.of(new SpectralSimulation(inputs, parameters, spectrum, progress));
        simulated.ifPresent(simulation -> simulation.describe(results));
        if (inputs.curve.isPresent()) {
            compare(lives, simulated.map(SpectralSimulation::life));
        }
        describeRanges(simulated);
    }

    private void describeMoments() {
        if (moments.hasCycles()) {
            double alpha2 = moments.bandwidth(2);
            results.scalar("alpha2", "Irregularity alpha2", alpha2, "")
                    .scalar("alpha1", "Bandwidth alpha1", moments.bandwidth(1), "")
                    .scalar("alpha075", "Bandwidth alpha0.75", moments.bandwidth(0.75), "")
                    .scalar("width", "Spectral width epsilon", Math.sqrt(1 - alpha2 * alpha2), "");
        }
        for (int order : new int[] {0, 1, 2, 4}) {
            results.scalar(
                    "m" + order,
                    "Moment m" + order + (order == 0 ? "" : ", with f in Hz"),
                    moments.moment(order),
                    SpectralUnits.squared(inputs.dimension, order == 0 ? "" : order == 1 ? "*Hz" : "*Hz^" + order));
        }
        if (inputs.mean(parameters) != 0) {
            results.scalar("meanStress", "Mean", inputs.mean(parameters), unit);
        }
        Results facts = inputs.source.facts();
        facts.scalars().forEach(scalar -> results.scalar(scalar.name(), scalar.label(), scalar.value(), scalar.unit()));
        facts.texts().forEach(text -> results.text(text.name(), text.label(), text.value()));
    }

    private void describeSpectrum() {
        double square = Powers.of(inputs.scale.value(parameters), 2);
        int size = spectrum.size();
        Values frequencies = Values.of(size, spectrum::frequency);
        Values densities = Values.of(size, i -> square * spectrum.density(i));
        String perHertz = SpectralUnits.squared(inputs.dimension, "/Hz");
        results.table(new Table(
                "psd",
                "One-sided PSD",
                true,
                List.of(
                        new Column.Numeric("frequency", "Frequency", "Hz", frequencies),
                        new Column.Numeric("psd", "PSD", perHertz, densities))));
        double peak = densities.magnitude();
        boolean rows = spectrum.rule() == Spectrum.Rule.TRAPEZOID && moments.hasCycles();
        boolean logarithmic = spectrum.rule() == Spectrum.Rule.LOGARITHMIC;
        boolean logX = logarithmic || (rows && frequencies.get(size - 1) > 20 * moments.upCrossingRate());
        boolean logY = logarithmic
                || (rows
                        && densities.stream()
                                        .filter(density -> density > 0 && density < 0.01 * peak)
                                        .count()
                                > size / 4);
        // Rounding noise would stretch a logarithmic axis over thirty decades.
        Series line = logY
                ? new Series.Line(
                        "PSD",
                        frequencies,
                        Values.of(size, i -> densities.get(i) < 1e-12 * peak ? Double.NaN : densities.get(i)))
                : new Series.Line(
                        "PSD",
                        Values.of(size + 2, i -> frequencies.get(Math.max(0, Math.min(size - 1, i - 1)))),
                        Values.of(size + 2, i -> i == 0 || i > size ? 0 : densities.get(i - 1)));
        results.chart(new Chart(
                "One-sided PSD",
                "",
                new Chart.Axis("Frequency", "Hz", logX),
                new Chart.Axis("PSD", perHertz, logY),
                List.of(line)));
    }

    private void describeCurve(CurveInputs curve, ToDoubleFunction<Estimator> lives) {
        MeanStress rule = inputs.meanStress.at(parameters);
        double mean = inputs.mean(parameters);
        double exponent = Estimator.exponent(moments, curve.shape(parameters), rule, mean);
        CycleRates cycles = inputs.estimator
                .cycles(moments, exponent)
                .orElseThrow(() -> new NoAnswerException(
                        inputs.estimator.caution(moments, exponent).orElseThrow() + " Choose another estimator."));
        double life = lives.applyAsDouble(inputs.estimator);
        new SpectralDoubts(inputs, parameters, moments, cycles)
                .warnings(exponent, life)
                .forEach(results::warning);
        double step = CLASS * moments.rms();
        double span = inputs.service.map(service -> service.value(parameters)).orElse(life);
        List<Double> ranges = IntStream.range(5, 1000)
                .mapToObj(i -> i * step)
                .takeWhile(range -> Double.isFinite(span) && span * cycles.above(range) >= 100)
                .toList();
        curve.describe(
                parameters,
                ranges.isEmpty()
                        ? List.of()
                        : List.of(new Series.Line(
                                "Ranges exceeded in " + (inputs.service.isPresent() ? "service" : "the life"),
                                Values.of(ranges, range -> span * cycles.above(range)),
                                Values.of(ranges, range -> rule.equivalentRange(range, mean)))),
                results);
    }

    private void compare(ToDoubleFunction<Estimator> lives, Optional<Double> counted) {
        Estimates estimates = Estimates.of(
                lives, counted.stream().mapToDouble(Double::doubleValue).findAny());
        double reference = estimates.reference();
        results.table(estimates.table("life", "Life", "s", life -> reference / life));
        if (estimates.values().magnitude() > 0) {
            results.chart(estimates.chart("Life", Chart.Axis.linear("Life", "s")));
        }
        DoubleSummaryStatistics closest = CLOSEST.stream().mapToDouble(lives).summaryStatistics();
        double chosen = lives.applyAsDouble(inputs.estimator);
        if (counted.isEmpty() && closest.getMax() > DISAGREEMENT * closest.getMin()) {
            results.warning("The wide-band estimates differ by a factor of "
                    + Numbers.format(closest.getMax() / closest.getMin(), 2)
                    + " for this spectrum and curve. Simulate records (--simulate) to see which holds.");
        } else if (counted.isPresent() && chosen > 1.5 * reference && reference > 0) {
            results.warning("The life by " + SpectralNotes.name(inputs.estimator) + " is "
                    + Numbers.format(chosen / reference, 2)
                    + " times that of the simulated records, so it is on the unsafe side here.");
        }
    }

    private void describeRanges(Optional<SpectralSimulation> simulated) {
        Values ranges = Values.of(101, i -> i * CLASS * moments.rms());
        List<Series> series = new ArrayList<>();
        for (Estimator estimator : Estimator.values()) {
            if (estimator.hasDensity()) {
                estimator
                        .cycles(moments, Double.NaN)
                        .ifPresent(cycles -> series.add(new Series.Line(
                                estimator.label(),
                                Values.of(ranges.size(), i -> HOUR * cycles.above(ranges.get(i))),
                                ranges)));
            }
        }
        simulated.ifPresent(simulation -> series.add(new Series.Line(
                "Rainflow, simulated", Values.of(ranges.size(), i -> HOUR * simulation.above(i)), ranges)));
        results.chart(new Chart(
                "Ranges exceeded in an hour",
                "",
                new Chart.Axis("Cycles", "", true),
                Chart.Axis.linear("Range of " + Measures.noun(inputs.dimension), unit),
                series));
    }
}
