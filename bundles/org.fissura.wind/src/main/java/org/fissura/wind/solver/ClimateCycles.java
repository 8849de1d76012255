package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.spectral.CycleRates;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.wind.climate.Climate;
import org.fissura.wind.climate.Climate.Wind;

/** The cycles at one point over the years of service, set against the S-N curve. */
final class ClimateCycles {
    private static final int CLASSES = 48;
    /** A range of so many times the RMS is exceeded by one Rayleigh cycle in 1e11. */
    private static final double LARGEST = 14;
    /** Classes with fewer cycles in the whole service are not held against the curve. */
    private static final double FEWEST = 1e-3;

    private final ClimateSums sums;
    private final double[] parameters;
    private final List<Part> parts = new ArrayList<>();

    private record Part(double seconds, PointStress stress, CycleRates rates) {}

    /** @param stresses one for each wind */
    ClimateCycles(ClimateSums sums, List<Wind> winds, List<PointStress> stresses, double[] parameters) {
        this.sums = sums;
        this.parameters = parameters;
        DamageInputs damage = sums.damage;
        for (int i = 0; i < winds.size(); i++) {
            PointStress stress = stresses.get(i);
            if (stress.moments().hasCycles()) {
                double exponent = Estimator.exponent(
                        stress.moments(),
                        damage.curve.shape(parameters),
                        damage.meanStress.at(parameters),
                        stress.mean());
                parts.add(new Part(
                        winds.get(i).share() * sums.years.value(parameters) * Climate.YEAR,
                        stress,
                        damage.estimator
                                .cycles(stress.moments(), exponent)
                                .or(() -> Estimator.NARROW_BAND.cycles(stress.moments(), exponent))
                                .orElseThrow()));
            }
        }
    }

    void describe(Results.Builder results) {
        MeanStress rule = sums.damage.meanStress.at(parameters);
        double[] peak = {0};
        List<String> doubts = sums.damage.curve.doubts(
                sink -> parts.forEach(part -> {
                    double step = LARGEST * part.stress.moments().rms() / CLASSES;
                    for (int i = 0; i < CLASSES; i++) {
                        double range = (i + 0.5) * step;
                        double count = part.seconds * (part.rates.above(i * step) - part.rates.above((i + 1) * step));
                        if (count > FEWEST) {
                            sink.cycle(rule.equivalentRange(range, part.stress.mean()), 0, count);
                        }
                        if (part.seconds * part.rates.above(range) >= 1) {
                            peak[0] = Math.max(peak[0], part.stress.mean() + range / 2);
                        }
                    }
                }),
                parameters);
        doubts.forEach(results::warning);
        sums.damage.meanStress.doubt(peak[0], parameters).ifPresent(results::warning);
        double largest = parts.stream()
                .mapToDouble(part -> LARGEST * part.stress.moments().rms())
                .max()
                .orElse(0);
        List<Double> ranges = IntStream.rangeClosed(0, 2 * CLASSES)
                .mapToObj(i -> largest * StrictMath.pow(1000, -i / (2.0 * CLASSES)))
                .filter(range -> above(range) >= 1)
                .toList();
        sums.damage.curve.describe(
                parameters,
                ranges.size() < 2
                        ? List.of()
                        : List.of(new Series.Line(
                                "Cycles in service above a range",
                                Values.of(ranges, this::above),
                                Values.of(ranges, range -> range))),
                results);
    }

    private double above(double range) {
        return parts.stream()
                .mapToDouble(part -> part.seconds * part.rates.above(range))
                .sum();
    }
}
