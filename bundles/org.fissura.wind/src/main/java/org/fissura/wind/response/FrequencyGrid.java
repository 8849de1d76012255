package org.fissura.wind.response;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.wind.loads.WindForces;

/**
 * Frequencies in Hz, with the weights that integrate over them. The adaptive grid is a row of four-point Gauss panels. A peak
 * at f of half width w is a pole at f + i w, and the error of a panel falls with the eighth power of its distance from the
 * nearest pole over its own length (Trefethen, Approximation Theory and Approximation Practice, 2013, chapter 19). So panels
 * shrink towards each peak. They move continuously with the peaks, which keeps finite differences of the moments smooth.
 */
final class FrequencyGrid {
    /** The distance from a panel's middle to the nearest pole, in lengths of the panel. */
    private static final double CLEARANCE = 1.5;

    /** Gusts act as a peak at zero. This is below its width in any wind that does damage. */
    private static final double SLOWEST = 5e-4;

    /** Keeps the panels of a nearly undamped mode longer than the rounding of its frequency. */
    private static final double NARROWEST = 1e-12;

    /** A mode with 1 % of damping takes about 50. */
    private static final int MOST_FREQUENCIES = 100_000;

    private static final double[] PLACES = {
        -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
    };
    private static final double[] WEIGHTS = {
        0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
    };

    final double[] frequencies;
    final double[] weights;

    private FrequencyGrid(double[] frequencies, double[] weights) {
        this.frequencies = frequencies;
        this.weights = weights;
    }

    /** The trapezoid rule. */
    static FrequencyGrid uniform(double top, double step) {
        int last = Math.toIntExact(Math.round(top / step));
        return new FrequencyGrid(
                IntStream.rangeClosed(0, last).mapToDouble(i -> i * step).toArray(),
                IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> i == 0 || i == last ? step / 2 : step)
                        .toArray());
    }

    static FrequencyGrid adapted(double top, List<WindForces.Peak> peaks) {
        DoubleStream.Builder frequencies = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double from = 0;
        for (int count = 0; top - from > NARROWEST * top; count += PLACES.length) {
            if (count >= MOST_FREQUENCIES) {
                throw new NoAnswerException(
                        "The peaks of these modes need more than " + MOST_FREQUENCIES
                                + " frequencies, which is the limit. Take fewer modes, or check that their damping is not far too low.");
            }
            double length = Math.min(top - from, panel(-from, SLOWEST));
            for (WindForces.Peak peak : peaks) {
                if (peak.halfWidth() > 0) {
                    length = Math.min(
                            length,
                            panel(peak.frequency() - from, Math.max(peak.halfWidth(), NARROWEST * peak.frequency())));
                }
            }
            for (int i = 0; i < PLACES.length; i++) {
                frequencies.add(from + length / 2 * (1 + PLACES[i]));
                weights.add(length / 2 * WEIGHTS[i]);
            }
            from += length;
        }
        return new FrequencyGrid(frequencies.build().toArray(), weights.build().toArray());
    }

    /** The longest panel that keeps clear of a pole which lies so far ahead of its start. */
    private static double panel(double ahead, double halfWidth) {
        double square = CLEARANCE * CLEARANCE - 0.25;
        return (Math.sqrt(ahead * ahead + 4 * square * (ahead * ahead + halfWidth * halfWidth)) - ahead) / (2 * square);
    }
}
