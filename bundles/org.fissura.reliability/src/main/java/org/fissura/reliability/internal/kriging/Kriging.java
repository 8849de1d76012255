package org.fissura.reliability.internal.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.fissura.core.Cancellation;
import org.fissura.reliability.internal.space.Coordinates;

/**
 * Ordinary kriging with the Matern 5/2 correlation. A length for each coordinate and a noise level are chosen by maximum
 * likelihood, as is whether to compress the values by asinh, which keeps their signs. Threads may share it.
 */
final class Kriging {
    private static final double SHORTEST = StrictMath.log(0.3);
    private static final double LONGEST = StrictMath.log(200);
    /** The logarithm of the noise's share of the variance, over this, so that its steps compare with the lengths'. */
    private static final double NOISE_SCALE = 4;

    private static final double LEAST_NOISE = StrictMath.log(1e-12) / NOISE_SCALE;
    private static final double MOST_NOISE = StrictMath.log(1e-2) / NOISE_SCALE;

    private final double[][] points;
    /** The logarithms of the lengths, and then the noise. */
    private final double[] settings;

    private final boolean compressed;
    private final double[] inverseLengths;
    private final double[][] factor;
    private final double[] ones;
    private final double[] residuals;
    private final double trend;
    private final double variance;
    /** Minus twice the log-likelihood. */
    private final double misfit;

    private Kriging(List<double[]> at, double[] values, double[] settings, boolean compressed) {
        this.settings = settings.clone();
        this.compressed = compressed;
        int count = at.size();
        points = at.toArray(double[][]::new);
        inverseLengths = Arrays.stream(settings, 0, settings.length - 1)
                .map(log -> StrictMath.exp(-log))
                .toArray();
        double[][] matrix = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = correlation(points[i], points[j]);
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = 1 + StrictMath.exp(NOISE_SCALE * settings[settings.length - 1]);
        }
        factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 0, 1e-14)
                .getL()
                .getData();
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        double scale = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
        double largest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
        double[] y = Arrays.stream(values)
                .map(value -> Math.max(-largest, Math.min(largest, value)) / scale)
                .toArray();
        double stretch = compressed
                ? Arrays.stream(y).map(value -> StrictMath.log1p(value * value)).sum()
                : 0;
        Arrays.setAll(
                y,
                i -> compressed
                        ? Math.copySign(StrictMath.log(Math.abs(y[i]) + StrictMath.hypot(1, y[i])), y[i])
                        : y[i]);
        ones = whiten(DoubleStream.generate(() -> 1).limit(count).toArray());
        double[] white = whiten(y);
        trend = Coordinates.dot(ones, white) / Coordinates.dot(ones, ones);
        residuals = Coordinates.plus(white, -trend, ones);
        variance = Math.max(1e-20, Coordinates.dot(residuals, residuals) / count);
        misfit = count * StrictMath.log(variance)
                + stretch
                + 2
                        * IntStream.range(0, count)
                                .mapToDouble(i -> StrictMath.log(factor[i][i]))
                                .sum();
    }

    private static Optional<Kriging> of(List<double[]> at, double[] values, double[] settings, boolean compressed) {
        try {
            return Optional.of(new Kriging(at, values, settings, compressed));
        } catch (NonPositiveDefiniteMatrixException singular) {
            return Optional.empty();
        }
    }

    /** The likeliest model. An earlier one, which may be null, is among the starts. */
    static Kriging fit(List<double[]> at, double[] values, Kriging earlier, Cancellation cancellation) {
        int size = at.get(0).length;
        List<Kriging> starts = new ArrayList<>();
        for (boolean compressed : List.of(false, true)) {
            for (double length : new double[] {1, 4, 16, 64}) {
                for (double noise : new double[] {LEAST_NOISE + 0.7, MOST_NOISE - 1}) {
                    of(at, values, settings(size, StrictMath.log(length), noise), compressed)
                            .ifPresent(starts::add);
                }
            }
            Optional.ofNullable(earlier)
                    .flatMap(old -> of(at, values, old.settings, compressed))
                    .ifPresent(starts::add);
        }
        Kriging[] best = {Collections.min(starts, Comparator.comparingDouble(model -> model.misfit))};
        double penalty = best[0].misfit + 1000;
        ObjectiveFunction misfit = new ObjectiveFunction(settings -> {
            cancellation.check();
            Optional<Kriging> trial = of(at, values, settings, best[0].compressed);
            trial.filter(model -> model.misfit < best[0].misfit).ifPresent(model -> best[0] = model);
            return trial.map(model -> model.misfit).orElse(penalty);
        });
        try {
            new BOBYQAOptimizer(2 * size + 3, 0.6, 0.05)
                    .optimize(
                            new MaxEval(30 + 12 * size),
                            misfit,
                            GoalType.MINIMIZE,
                            new InitialGuess(best[0].settings),
                            new SimpleBounds(
                                    settings(size, SHORTEST, LEAST_NOISE), settings(size, LONGEST, MOST_NOISE)));
        } catch (MathIllegalStateException outOfSteps) {
            return best[0];
        }
        return best[0];
    }

    private static double[] settings(int size, double length, double noise) {
        return IntStream.rangeClosed(0, size)
                .mapToDouble(i -> i < size ? length : noise)
                .toArray();
    }

    /** The same settings on more points. */
    Kriging with(List<double[]> at, double[] values, Cancellation cancellation) {
        return of(at, values, settings, compressed).orElseGet(() -> fit(at, values, this, cancellation));
    }

    /** The predicted value over its standard error: positive where the component is likelier safe. */
    double score(double[] u) {
        double[] near = new double[points.length];
        for (int i = 0; i < near.length; i++) {
            near[i] = correlation(u, points[i]);
        }
        double[] white = whiten(near);
        double unexplained = 1 - Coordinates.dot(ones, white);
        double share = 1 - Coordinates.dot(white, white) + unexplained * unexplained / Coordinates.dot(ones, ones);
        return (trend + Coordinates.dot(white, residuals)) / Math.sqrt(variance * Math.max(share, 1e-14));
    }

    private double correlation(double[] a, double[] b) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            double gap = (a[i] - b[i]) * inverseLengths[i];
            squares += gap * gap;
        }
        double r = Math.sqrt(5 * squares);
        return (1 + r + r * r / 3) * StrictMath.exp(-r);
    }

    private double[] whiten(double[] vector) {
        double[] result = new double[vector.length];
        for (int i = 0; i < result.length; i++) {
            double[] row = factor[i];
            double sum = vector[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * result[j];
            }
            result[i] = sum / row[i];
        }
        return result;
    }
}
