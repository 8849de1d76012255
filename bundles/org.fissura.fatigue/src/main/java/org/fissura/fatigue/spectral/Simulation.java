package org.fissura.fatigue.spectral;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.fissura.core.Internal;
import org.fissura.fatigue.counting.CycleSink;
import org.fissura.fatigue.counting.Rainflow;
import org.fissura.fatigue.counting.Residue;
import org.fissura.probability.internal.RandomStream;

/**
 * Records with a given PSD: x(t) = sum of sqrt(2 v_k) cos(2 pi f_k t + theta_k), where v_k is the variance near f_k and
 * the phases are independent and uniform (Shinozuka and Deodatis, Applied Mechanics Reviews 44, 1991). The sum is taken
 * by FFT, so each record is one whole period, and has the PSD's variance.
 */
public final class Simulation {
    private static final int POINTS_PER_PERIOD = 20;
    /** The share of m_2 that may lie above the frequency which gets that many points. */
    private static final double TAIL = 1e-3;

    private static final int SHORTEST = 1 << 16;
    private static final int LONGEST = 1 << 21;
    private static final double ENOUGH_LINES = 2000;

    private final double sampleRate;
    private final double[] amplitudes;
    private final double lines;
    private final long seed;

    /** Throws {@link IllegalArgumentException} for a PSD that has no cycles. */
    public Simulation(Spectrum spectrum, long seed) {
        if (!spectrum.hasCycles()) {
            throw new IllegalArgumentException("The PSD holds nothing to simulate.");
        }
        this.seed = seed;
        sampleRate = POINTS_PER_PERIOD * spectrum.top(TAIL);
        double[] variances;
        int size = SHORTEST;
        do {
            variances = spectrum.lines(sampleRate / size, size / 2);
            size *= 2;
        } while (lines(variances) < ENOUGH_LINES && size <= LONGEST);
        lines = lines(variances);
        amplitudes = Arrays.stream(variances)
                .map(variance -> Math.sqrt(2 * variance))
                .toArray();
    }

    private static double lines(double[] variances) {
        double sum = Arrays.stream(variances).sum();
        return 1
                / Arrays.stream(variances)
                        .map(variance -> variance / sum)
                        .map(share -> share * share)
                        .sum();
    }

    /** Samples a second. */
    public double sampleRate() {
        return sampleRate;
    }

    /** Of one record, in seconds. */
    public double duration() {
        return 2 * amplitudes.length / sampleRate;
    }

    /** As how many equal cosines a record counts. With less than a few hundred, its tails are thinner than Gaussian. */
    public double effectiveLines() {
        return lines;
    }

    /** One of the independent records. It depends only on the PSD, the seed and this number. */
    public double[] record(int number) {
        RandomStream phases = new RandomStream(seed, number, "phases");
        double[][] sum = new double[2][2 * amplitudes.length];
        for (int line = 0; line < amplitudes.length; line++) {
            if (amplitudes[line] > 0) {
                double phase = 2 * Math.PI * phases.nextUniform();
                sum[0][line] = amplitudes[line] * StrictMath.cos(phase);
                sum[1][line] = amplitudes[line] * StrictMath.sin(phase);
            }
        }
        FastFourierTransformer.transformInPlace(sum, DftNormalization.STANDARD, TransformType.FORWARD);
        return sum[0];
    }

    /**
     * Counts a record by rainflow. It is periodic, so all its cycles close. Each peak is taken from the parabola through
     * three samples, since the samples alone would fall short of it and understate the damage.
     */
    public void count(int number, CycleSink sink) {
        countPeriodic(record(number), sink);
    }

    /** Counts one period of any smooth signal in that way. */
    @Internal
    public static void countPeriodic(double[] record, CycleSink sink) {
        Rainflow rainflow = new Rainflow(0, sink);
        double before = record[record.length - 1];
        for (int i = 0; i < record.length; i++) {
            double value = record[i];
            double after = record[(i + 1) % record.length];
            if (value > before ? value >= after : value < before && value <= after) {
                rainflow.add(value + (after - before) * (after - before) / (8 * ((value - before) + (value - after))));
            }
            before = value;
        }
        rainflow.finish(Residue.REPEAT);
    }
}
