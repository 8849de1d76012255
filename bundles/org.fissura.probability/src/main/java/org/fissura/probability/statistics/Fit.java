package org.fissura.probability.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;

/**
 * A distribution fitted to a sample by maximum likelihood, with two measures of its misfit.
 *
 * @param parameters by the names that a model gives them
 * @param kolmogorov the largest gap between the fitted and the sample's distribution function
 * @param anderson the Anderson-Darling statistic, which weighs the tails more
 */
public record Fit(String family, Map<String, Double> parameters, Law law, double kolmogorov, double anderson) {
    private static final int FEWEST = 5;
    private static final int MOST_STEPS = 300;

    /**
     * The normal and Gumbel fits, and for positive values the lognormal, Weibull and gamma ones, with the smallest
     * Anderson-Darling statistic first. There are none for fewer than five values, or values that are all equal.
     */
    public static List<Fit> ranked(double[] sample) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        Moments moments = Moments.of(sorted);
        if (sorted.length < FEWEST
                || !(moments.standardDeviation() > 1e-12 * Math.abs(moments.mean()))
                || Double.isInfinite(moments.standardDeviation())) {
            return List.of();
        }
        double shrink = Math.sqrt(1 - 1.0 / sorted.length);
        double sd = shrink * moments.standardDeviation();
        List<Fit> fits = new ArrayList<>();
        fits.add(of("normal", "mean", moments.mean(), "sd", sd, Laws::normal, sorted));
        double[] largest = extreme(sorted);
        fits.add(of("gumbel", "location", largest[0], "scale", largest[1], Laws::gumbelOfLocation, sorted));
        if (sorted[0] > 0) {
            double[] negatedLogs =
                    Arrays.stream(sorted).map(x -> -StrictMath.log(x)).toArray();
            Moments logs = Moments.of(negatedLogs);
            fits.add(of(
                    "lognormal",
                    "lambda",
                    -logs.mean(),
                    "zeta",
                    shrink * logs.standardDeviation(),
                    Laws::lognormalOfLogarithm,
                    sorted));
            // Minus the logarithm of a Weibull variable is a Gumbel variable.
            double[] smallest = extreme(negatedLogs);
            fits.add(of(
                    "weibull",
                    "shape",
                    1 / smallest[1],
                    "scale",
                    StrictMath.exp(-smallest[0]),
                    (k, s) -> Laws.weibull(k, s, 0),
                    sorted));
            double gap = StrictMath.log(moments.mean()) + logs.mean();
            // With less scatter than this a gamma law is a normal one.
            if (gap > 1e-6) {
                double shape = root(k -> StrictMath.log(k) - Gamma.digamma(k) - gap, 0.4 / gap, 1.1 / gap);
                fits.add(of(
                        "gamma",
                        "shape",
                        shape,
                        "scale",
                        moments.mean() / shape,
                        (k, s) -> Laws.gamma(k, s, 0),
                        sorted));
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::anderson));
        return fits;
    }

    /** The location and scale of the Gumbel law of largest values. */
    private static double[] extreme(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double[] excess = Arrays.stream(values).map(x -> x - least).toArray();
        double mean = Moments.of(excess).mean();
        double scale = root(
                s -> {
                    double weights = 0;
                    double weighted = 0;
                    for (double x : excess) {
                        double weight = StrictMath.exp(-x / s);
                        weights += weight;
                        weighted += weight * x;
                    }
                    return s - mean + weighted / weights;
                },
                1e-9 * mean,
                1.001 * mean);
        double average =
                Arrays.stream(excess).map(x -> StrictMath.exp(-x / scale)).sum() / excess.length;
        return new double[] {least - scale * StrictMath.log(average), scale};
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-12, 0, 0).solve(MOST_STEPS, function, low, high);
    }

    private static Fit of(
            String family,
            String firstName,
            double first,
            String secondName,
            double second,
            BiFunction<Double, Double, Law> maker,
            double[] sorted) {
        Law law = maker.apply(first, second);
        int n = sorted.length;
        double gap = 0;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double below = law.cumulative(sorted[i]);
            gap = Math.max(gap, Math.max(below - (double) i / n, (i + 1.0) / n - below));
            sum += (2.0 * i + 1) * logarithm(below) + (2.0 * (n - i) - 1) * logarithm(law.survival(sorted[i]));
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put(firstName, first);
        parameters.put(secondName, second);
        return new Fit(family, Collections.unmodifiableMap(parameters), law, gap, -n - sum / n);
    }

    private static double logarithm(double probability) {
        return StrictMath.log(Math.max(probability, Double.MIN_NORMAL));
    }
}
