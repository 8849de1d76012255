package org.fissura.fatigue.spectral;

import java.util.Arrays;
import java.util.List;
import org.fissura.core.Internal;
import org.fissura.core.Numbers;
import org.fissura.core.Powers;

/** A one-sided power spectral density G(f) per hertz, on any grid of frequencies in Hz, and zero outside that grid. */
public final class Spectrum implements Moments {
    /** How the PSD is integrated between its points. */
    public enum Rule {
        /** The trapezoid rule on f^n G, for a grid that is fine enough to show the PSD. */
        TRAPEZOID,
        /** Exactly, along straight lines. */
        LINEAR,
        /** Exactly, along lines that are straight on logarithmic scales. */
        LOGARITHMIC
    }

    /** A band of constant density. */
    public record Band(double from, double to, double density) {}

    /** Says which point of a PSD, or which band, cannot be used. */
    public static final class BadPointException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;
        private final int index;

        BadPointException(int index, String message) {
            super(message);
            this.index = index;
        }

        /** Counted from 0. */
        public int index() {
            return index;
        }
    }

    /** Over a piece this narrow for its frequency, Simpson's rule is closer than the difference of two powers. */
    private static final double NARROW = 0.003;

    private final double[] frequencies;
    private final double[] densities;
    private final Rule rule;
    /** The moments of the orders 0, 1, 2 and 4. */
    private final double[] usual;

    private Spectrum(double[] frequencies, double[] densities, Rule rule) {
        this.frequencies = frequencies;
        this.densities = densities;
        this.rule = rule;
        usual = new double[] {integral(0), integral(1), integral(2), integral(4)};
    }

    /** By the trapezoid rule. */
    public static Spectrum of(double[] frequencies, double[] densities) {
        return of(frequencies, densities, Rule.TRAPEZOID);
    }

    /** Throws {@link BadPointException} unless two or more frequencies rise from zero or above, and no density is negative. */
    public static Spectrum of(double[] frequencies, double[] densities, Rule rule) {
        if (frequencies.length != densities.length) {
            throw new IllegalArgumentException("Each frequency needs one density.");
        }
        requireRising(frequencies);
        for (int i = 0; i < densities.length; i++) {
            requireDensity(i, densities[i]);
            if (rule == Rule.LOGARITHMIC && (frequencies[i] == 0 || densities[i] == 0)) {
                throw new BadPointException(
                        i, "A logarithmic scale has no zero. Leave this point out, or interpolate linearly.");
            }
        }
        return new Spectrum(frequencies.clone(), densities.clone(), rule);
    }

    /** Throws {@link BadPointException} unless these could be the frequencies of a spectrum. */
    @Internal
    public static void requireRising(double[] frequencies) {
        if (frequencies.length < 2) {
            throw new BadPointException(
                    0, "A PSD needs at least two frequencies, since its variance is the area between them.");
        }
        for (int i = 0; i < frequencies.length; i++) {
            if (!Double.isFinite(frequencies[i])) {
                throw new BadPointException(i, "The frequency is not a finite number.");
            } else if (frequencies[i] < 0) {
                throw new BadPointException(
                        i,
                        "The frequency " + hertz(frequencies[i])
                                + " is negative, but the PSD must be one-sided. Of a two-sided one, keep the frequencies from zero up and double the values.");
            } else if (i > 0 && frequencies[i] == frequencies[i - 1]) {
                throw new BadPointException(
                        i,
                        "The frequency " + hertz(frequencies[i])
                                + " is repeated. Frequencies must rise: remove one of the two, or write them with more digits.");
            } else if (i > 0 && frequencies[i] < frequencies[i - 1]) {
                throw new BadPointException(
                        i,
                        "The frequency " + hertz(frequencies[i]) + " is out of order: it follows "
                                + hertz(frequencies[i - 1]) + ". Frequencies must rise, so sort them.");
            }
        }
    }

    private static String hertz(double frequency) {
        return Numbers.format(frequency, 10) + " Hz";
    }

    private static void requireDensity(int index, double density) {
        if (!Double.isFinite(density)) {
            throw new BadPointException(index, "The PSD is not a finite number.");
        } else if (density < 0) {
            throw new BadPointException(
                    index,
                    "The PSD is negative, which a power spectral density cannot be. Check that it is not in decibels, a cross-spectrum or a record.");
        }
    }

    /** Bands that overlap add up. Throws {@link BadPointException} for one that has no width or a negative density. */
    public static Spectrum ofBands(List<Band> bands) {
        double[] edges = new double[2 * bands.size()];
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            if (!(band.from() >= 0 && band.to() > band.from() && Double.isFinite(band.to()))) {
                throw new BadPointException(
                        i, "A band must end at a higher frequency than it starts at, and lie above zero.");
            }
            requireDensity(i, band.density());
            edges[2 * i] = band.from();
            edges[2 * i + 1] = band.to();
        }
        if (bands.isEmpty()) {
            throw new IllegalArgumentException("There must be at least one band.");
        }
        Arrays.sort(edges);
        double[] frequencies = new double[2 * edges.length - 2];
        double[] densities = new double[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            frequencies[i] = edges[(i + 1) / 2];
            for (Band band : bands) {
                densities[i] += band.from() <= edges[i / 2] && edges[i / 2 + 1] <= band.to() ? band.density() : 0;
            }
        }
        return new Spectrum(frequencies, densities, Rule.LINEAR);
    }

    /** The number of points. Each edge of a band is two points of one frequency. */
    public int size() {
        return frequencies.length;
    }

    public double frequency(int index) {
        return frequencies[index];
    }

    public double density(int index) {
        return densities[index];
    }

    public Rule rule() {
        return rule;
    }

    /** The orders 0, 1, 2 and 4 are kept; any other takes a pass over the points. */
    @Override
    public double moment(double order) {
        return order == 0 || order == 1 || order == 2 ? usual[(int) order] : order == 4 ? usual[3] : integral(order);
    }

    private double integral(double order) {
        double sum = 0;
        if (rule == Rule.TRAPEZOID) {
            int last = frequencies.length - 1;
            for (int i = 0; i <= last; i++) {
                double width = frequencies[Math.min(last, i + 1)] - frequencies[Math.max(0, i - 1)];
                sum += densities[i] == 0 ? 0 : width / 2 * densities[i] * Powers.of(frequencies[i], order);
            }
            return sum;
        }
        for (int i = 0; i + 1 < frequencies.length; i++) {
            sum += part(i, frequencies[i], frequencies[i + 1], order);
        }
        return sum;
    }

    private double between(int piece, double frequency) {
        double from = frequencies[piece];
        double to = frequencies[piece + 1];
        return rule == Rule.LOGARITHMIC
                ? densities[piece] * Powers.of(frequency / from, slope(piece))
                : (densities[piece] * (to - frequency) + densities[piece + 1] * (frequency - from)) / (to - from);
    }

    private double slope(int piece) {
        return StrictMath.log(densities[piece + 1] / densities[piece])
                / StrictMath.log(frequencies[piece + 1] / frequencies[piece]);
    }

    /** The integral of f^order G over part of the piece that starts at a point. */
    private double part(int piece, double from, double to, double order) {
        if (!(to > from) || densities[piece] + densities[piece + 1] == 0) {
            return 0;
        }
        double start = between(piece, from);
        if (rule == Rule.LOGARITHMIC) {
            double span = StrictMath.log(to / from);
            double growth = (slope(piece) + order + 1) * span;
            return start * Powers.of(from, order + 1) * span * (growth == 0 ? 1 : StrictMath.expm1(growth) / growth);
        }
        double end = between(piece, to);
        double low = Powers.of(from, order);
        double high = Powers.of(to, order);
        if (order == 0 || to - from < NARROW * to) {
            return (to - from) / 6 * (start * low + 2 * (start + end) * Powers.of((from + to) / 2, order) + end * high);
        }
        double plain = (high * to - low * from) / (order + 1);
        double weighted = (high * to * to - low * from * from) / (order + 2);
        return start * plain + (end - start) * (weighted - from * plain) / (to - from);
    }

    /** The variance within half a step of 0, one step, two steps and so on. */
    double[] lines(double step, int count) {
        double[] variances = new double[count];
        for (int i = 0; i + 1 < frequencies.length; i++) {
            long last = Math.min(count - 1L, Math.round(frequencies[i + 1] / step));
            for (long line = Math.round(frequencies[i] / step); line <= last; line++) {
                variances[(int) line] += part(
                        i,
                        Math.max(frequencies[i], (line - 0.5) * step),
                        Math.min(frequencies[i + 1], (line + 0.5) * step),
                        0);
            }
        }
        return variances;
    }

    /** The lowest frequency of the grid below which lies all but this share of m_2, the variance of the rate of change. */
    double top(double share) {
        double above = 0;
        int point = frequencies.length - 1;
        while (point > 1) {
            above += part(point - 1, frequencies[point - 1], frequencies[point], 2);
            if (above > share * moment(2)) {
                break;
            }
            point--;
        }
        return frequencies[point];
    }
}
