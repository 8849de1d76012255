package org.fissura.wind.response;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.fissura.core.Cancellation;
import org.fissura.core.Powers;
import org.fissura.probability.internal.RandomStream;
import org.fissura.wind.loads.WindForces;

/**
 * Gaussian records of weighted sums of the stations' forces, such as the modal forces. Each line of a Fourier series gets
 * random phases and Rayleigh amplitudes, which a Cholesky factor of the co-spectra correlates (Shinozuka and Jan, Journal of
 * Sound and Vibration 25, 1972). Fixed amplitudes would thin the tails of a sharp resonance, on which few lines fall.
 *
 * <p>The co-spectra are factorised at knots 2 % apart. A line between two knots takes an independent part from each.
 */
final class ForceRecords {
    private static final int LINES_A_STEP = 50;
    private static final double DEPENDENT = 1e-12;

    private final int signals;
    private final int samples;
    private final double lineStep;

    /** The numbers of the lines at which the factors are known. */
    private final int[] knots;

    private final double[][] factors;

    /** Takes the weights by signal and station, and a power of two of samples. */
    ForceRecords(
            WindForces forces,
            double[][] weights,
            int samples,
            double duration,
            ResponseOptions options,
            Cancellation cancellation) {
        this.samples = samples;
        signals = weights.length;
        lineStep = 1 / duration;
        int last = (int) Math.ceil(options.maxFrequency() * duration);
        knots = IntStream.concat(
                        IntStream.iterate(0, line -> line < last, line -> line + 1 + line / LINES_A_STEP),
                        IntStream.of(last))
                .toArray();
        factors = Tasks.map(knots.length, options.threads(), knot -> {
            cancellation.check();
            double[] spectra = new double[Dense.triangle(forces.stations().size())];
            // The line at zero stands for the first half step.
            forces.spectra(Math.max(0.25, knots[knot]) * lineStep, spectra);
            return factorise(Dense.project(weights, spectra));
        });
    }

    /** In place. A signal that follows from those before it gets no column. */
    private double[] factorise(double[] packed) {
        for (int i = 0; i < signals; i++) {
            int row = Dense.triangle(i);
            for (int j = 0; j <= i; j++) {
                int other = Dense.triangle(j);
                double rest = packed[row + j];
                for (int k = 0; k < j; k++) {
                    rest -= packed[row + k] * packed[other + k];
                }
                if (j == i) {
                    packed[row + i] = rest > DEPENDENT * Math.abs(packed[row + i]) ? Math.sqrt(rest) : 0;
                } else {
                    packed[row + j] = packed[other + j] > 0 ? rest / packed[other + j] : 0;
                }
            }
        }
        return packed;
    }

    /**
     * One period of each signal. Two share a transform, as its real and imaginary part.
     *
     * @param joined how many of the first signals will be joined by straight lines. That weakens a line by sinc^2, which is
     *     made good here
     */
    double[][] record(RandomStream random, int joined, Cancellation cancellation) {
        double[][] records = new double[signals + signals % 2][samples];
        double[][] parts = new double[2][signals];
        for (int knot = 0; knot + 1 < knots.length; knot++) {
            cancellation.check();
            for (int line = knots[knot]; line < knots[knot + 1]; line++) {
                double share = (double) (line - knots[knot]) / (knots[knot + 1] - knots[knot]);
                double variance = line == 0 ? lineStep / 8 : lineStep / 4;
                for (double[] part : parts) {
                    Arrays.fill(part, 0);
                    draw(factors[knot], Math.sqrt(variance * (1 - share)), random, part);
                    draw(factors[knot + 1], Math.sqrt(variance * share), random, part);
                }
                place(line, parts, joined, records);
            }
        }
        for (int signal = 0; signal < signals; signal += 2) {
            cancellation.check();
            FastFourierTransformer.transformInPlace(
                    new double[][] {records[signal], records[signal + 1]},
                    DftNormalization.STANDARD,
                    TransformType.FORWARD);
        }
        return records;
    }

    private void draw(double[] factor, double size, RandomStream random, double[] sum) {
        for (int j = 0; j < signals; j++) {
            double value = size * random.nextStandardNormal();
            for (int i = j; i < signals; i++) {
                sum[i] += factor[Dense.triangle(i) + j] * value;
            }
        }
    }

    /** Adds a line and its mirror image, which together are real. */
    private void place(int line, double[][] parts, int joined, double[][] records) {
        double angle = Math.PI * line / samples;
        double lift = line == 0 ? 1 : Powers.of(angle / StrictMath.sin(angle), 2);
        int mirror = (samples - line) % samples;
        for (int signal = 0; signal < signals; signal++) {
            double real = parts[0][signal] * (signal < joined ? lift : 1);
            double imaginary = parts[1][signal] * (signal < joined ? lift : 1);
            records[signal][line] += real;
            records[signal][mirror] += real;
            double turned = signal % 2 == 0 ? imaginary : -imaginary;
            records[signal ^ 1][line] += turned;
            records[signal ^ 1][mirror] -= turned;
        }
    }
}
