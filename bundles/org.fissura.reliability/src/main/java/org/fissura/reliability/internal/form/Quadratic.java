package org.fissura.reliability.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fissura.reliability.internal.space.Coordinates;

/** The slopes and second derivatives of a function at zero, by finite differences. */
final class Quadratic {
    /** How the mixed derivatives are found: not at all, or with one or two points for each pair. */
    enum Mixed {
        NONE,
        ONE_SIDED,
        CENTRAL
    }

    final double[] slopes;
    final double[][] second;

    /** The function takes many points at once. */
    Quadratic(Function<List<double[]>, double[]> function, int size, double centre, double step, Mixed mixed) {
        slopes = new double[size];
        second = new double[size][size];
        double[] plus = function.apply(IntStream.range(0, size)
                .mapToObj(i -> Coordinates.axis(size, i, step))
                .toList());
        double[] minus = function.apply(IntStream.range(0, size)
                .mapToObj(i -> Coordinates.axis(size, i, -step))
                .toList());
        for (int i = 0; i < size; i++) {
            slopes[i] = (plus[i] - minus[i]) / (2 * step);
            second[i][i] = (plus[i] - 2 * centre + minus[i]) / (step * step);
            if (mixed != Mixed.NONE) {
                double[] up = row(function, size, i, step);
                double[] down = mixed == Mixed.CENTRAL ? row(function, size, i, -step) : up;
                double[] beside = mixed == Mixed.CENTRAL ? minus : plus;
                for (int j = 0; j < i; j++) {
                    second[i][j] = (up[j] - plus[i] - plus[j] + down[j] - beside[i] - beside[j] + 2 * centre)
                            / (2 * step * step);
                    second[j][i] = second[i][j];
                }
            }
        }
    }

    private static double[] row(Function<List<double[]>, double[]> function, int size, int i, double step) {
        return function.apply(IntStream.range(0, i)
                .mapToObj(j -> Coordinates.plus(Coordinates.axis(size, i, step), 1, Coordinates.axis(size, j, step)))
                .toList());
    }

    boolean isFinite() {
        return Arrays.stream(second).allMatch(Coordinates::isFinite);
    }
}
