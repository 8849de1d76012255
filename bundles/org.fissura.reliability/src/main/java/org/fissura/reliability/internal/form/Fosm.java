package org.fissura.reliability.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.JointLaw;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.NormalScores;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Rankings;
import org.fissura.reliability.internal.space.Study;

/**
 * The mean and variance of the limit state from its Taylor series at the means, and Cornell's index, their ratio. The
 * second-order variance uses each variable's own skewness and kurtosis, and treats correlated pairs as normal.
 */
public final class Fosm {
    private static final double FORMULA_STEP = 1e-3;
    private static final double SOLVER_STEP = 0.05;
    private static final double DISAGREEMENT = 0.1;

    private Fosm() {}

    public static void describe(Study study, Results.Builder results) {
        JointLaw law = study.subject().law();
        int size = law.size();
        String[] reason = {""};
        Function<List<double[]>, double[]> function = offsets -> study
                .each(offsets, (meter, offset) -> {
                    double[] x = new double[size];
                    Arrays.setAll(
                            x, i -> law.law(i).mean() + offset[i] * law.law(i).standardDeviation());
                    return Map.entry(meter.atValues(x), meter.reason());
                })
                .stream()
                .mapToDouble(found -> {
                    reason[0] = found.getValue().isEmpty() ? reason[0] : found.getValue();
                    return found.getKey();
                })
                .toArray();
        double centre = function.apply(List.of(new double[size]))[0];
        double step = study.settings().step().orElse(study.subject().observed().isEmpty() ? FORMULA_STEP : SOLVER_STEP);
        Quadratic series = new Quadratic(function, size, centre, step, Quadratic.Mixed.CENTRAL);
        if (!series.isFinite()) {
            throw new NoAnswerException("The limit state has no finite value around the means"
                    + (reason[0].isEmpty() ? "." : ": " + reason[0] + "."));
        }
        double[][] correlations = law.correlations();
        double[] parts = new double[size];
        Arrays.setAll(parts, i -> series.slopes[i] * Coordinates.dot(correlations[i], series.slopes));
        double variance = Arrays.stream(parts).sum();
        if (!(Math.sqrt(variance) > 1e-9 * Math.abs(centre))) {
            throw new NoAnswerException(
                    "The limit state is flat or constant at the means, so FOSM has no beta. Use the method auto.");
        }
        double[][] bent = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] row = series.second[i];
            Arrays.setAll(bent[i], j -> Coordinates.dot(row, correlations[j]));
        }
        double mean =
                centre + IntStream.range(0, size).mapToDouble(i -> bent[i][i]).sum() / 2;
        double sd = Math.sqrt(variance + secondOrderVariance(law, series, bent));
        double beta = centre / Math.sqrt(variance);
        requireCrossing(study);
        Values shares = Values.of(size, i -> parts[i] / variance);
        results.scalar("pf", "Failure probability Pf", StandardNormal.cumulative(-beta), "")
                .scalar("beta", "Reliability index beta", beta, "")
                .scalar("mean", "Mean of the limit state in SI, first order", centre, "")
                .scalar("sd", "Its standard deviation, first order", Math.sqrt(variance), "")
                .scalar("meanSecondOrder", "Its mean, second order", mean, "")
                .scalar("sdSecondOrder", "Its standard deviation, second order", sd, "")
                .scalar("betaSecondOrder", "Beta from the second-order moments", mean / sd, "")
                .text("method", "Method", "FOSM, not confirmed by sampling")
                .warning(
                        "FOSM takes the limit state as linear and normal. It ignores the tails of the distributions, and changes with how the limit state is written"
                                + (Math.abs(mean / sd - beta) <= DISAGREEMENT
                                        ? ""
                                        : "; here its first and second orders disagree")
                                + ". Confirm it with the method auto.")
                .table(new Table(
                        "variance",
                        "Shares of the first-order variance",
                        false,
                        List.of(
                                new Column.Words("variable", "Variable", law.names()),
                                new Column.Numeric("share", "Share", "", shares))))
                .chart(Rankings.chart("Shares of the variance", "Share", law.names(), Map.of("Share", shares)));
    }

    private static double secondOrderVariance(JointLaw law, Quadratic series, double[][] bent) {
        double sum = 0;
        for (int i = 0; i < law.size(); i++) {
            for (int j = 0; j < law.size(); j++) {
                sum += bent[i][j] * bent[j][i] / 2;
            }
            NormalScores scores = new NormalScores(law.law(i)::fromStandardNormal);
            double variance = scores.centralMoment(2);
            double skewness = scores.centralMoment(3) / (variance * Math.sqrt(variance));
            double excess = scores.centralMoment(4) / (variance * variance) - 3;
            sum += series.second[i][i] * (series.slopes[i] * skewness + series.second[i][i] * excess / 4);
        }
        return sum;
    }

    /** Two moments give a beta even for a limit state that cannot fail, so a search must first find both its sides. */
    private static void requireCrossing(Study study) {
        DesignPoints search = new DesignPoints(study);
        if (search.margins.nearestBeyond().isEmpty()) {
            search.failure().ifPresent(reason -> {
                throw new NoAnswerException(reason + " So there is no beta.");
            });
        }
    }
}
