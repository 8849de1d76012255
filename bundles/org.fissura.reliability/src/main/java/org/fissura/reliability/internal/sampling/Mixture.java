package org.fissura.reliability.internal.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.reliability.internal.space.Coordinates;

/** A density in standard normal space that is a weighted sum of normal ones with independent coordinates. */
@SuppressWarnings("serial")
public final class Mixture implements Serializable {
    private static final double SAFE_VARIANCE = 0.6;

    /** One normal density and its share. */
    @SuppressWarnings("serial")
    static final class Part implements Serializable {
        final double share;
        final double[] mean;
        final double[] deviation;
        private final double constant;

        Part(double share, double[] mean, double[] deviation) {
            this.share = share;
            this.mean = mean;
            this.deviation = deviation;
            constant = StrictMath.log(share)
                    - Arrays.stream(deviation).map(StrictMath::log).sum();
        }

        /** The logarithm of its share of the density, less a constant that all parts have. */
        double logDensity(double[] u) {
            double squares = 0;
            for (int i = 0; i < u.length; i++) {
                double z = (u[i] - mean[i]) / deviation[i];
                squares += z * z;
            }
            return constant - squares / 2;
        }
    }

    final List<Part> parts;

    /** Scales the shares to add up to one. */
    Mixture(List<Part> parts) {
        double total = parts.stream().mapToDouble(part -> part.share).sum();
        this.parts = parts.stream()
                .filter(part -> part.share > 0)
                .map(part -> new Part(part.share / total, part.mean, part.deviation))
                .toList();
    }

    /**
     * Unit normal densities at the centres. Half of the samples go by each centre's first-order probability and half are
     * split evenly, since that probability can be far out.
     */
    public static Mixture around(List<double[]> centres) {
        double[] chances = centres.stream()
                .mapToDouble(centre -> StandardNormal.cumulative(-Coordinates.norm(centre)) + Double.MIN_NORMAL)
                .toArray();
        double total = Arrays.stream(chances).sum();
        return new Mixture(IntStream.range(0, chances.length)
                .mapToObj(i -> new Part(
                        chances[i] / total + 1.0 / chances.length, centres.get(i), filled(centres.get(i).length, 1)))
                .toList());
    }

    /** A density at the origin that reaches this far in every direction, and so finds what no centre stands for. */
    public static Mixture wide(int size, double beta) {
        return new Mixture(List.of(new Part(1, new double[size], filled(size, Math.sqrt(1 + beta * beta / size)))));
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** This density, with the given share of the samples going to the other. */
    public Mixture blend(double share, Mixture other) {
        return new Mixture(Stream.concat(
                        parts.stream().map(part -> new Part((1 - share) * part.share, part.mean, part.deviation)),
                        other.parts.stream().map(part -> new Part(share * part.share, part.mean, part.deviation)))
                .toList());
    }

    /**
     * A fit made safe to sample from. Its narrow coordinates are widened a little for half of the samples, and for the
     * other half to a variance above one half, below which the variance of the weights can be infinite.
     */
    Mixture cautious() {
        return widened(variance -> Math.max(variance, Math.min(SAFE_VARIANCE, 1.3 * variance)))
                .blend(0.5, widened(variance -> Math.max(variance, SAFE_VARIANCE)));
    }

    private Mixture widened(DoubleUnaryOperator variance) {
        return new Mixture(parts.stream()
                .map(part -> new Part(
                        part.share,
                        part.mean,
                        Arrays.stream(part.deviation)
                                .map(sd -> Math.sqrt(variance.applyAsDouble(sd * sd)))
                                .toArray()))
                .toList());
    }

    public void draw(RandomStream random, double[] u) {
        int index = 0;
        for (double left = random.nextUniform() - parts.get(0).share; left >= 0 && index < parts.size() - 1; ) {
            left -= parts.get(++index).share;
        }
        Part part = parts.get(index);
        for (int i = 0; i < u.length; i++) {
            u[i] = part.mean[i] + part.deviation[i] * random.nextStandardNormal();
        }
    }

    /** The standard normal density over this one. */
    public double weight(double[] u) {
        double half = Coordinates.dot(u, u) / 2;
        double ratio = 0;
        for (Part part : parts) {
            ratio += StrictMath.exp(part.logDensity(u) + half);
        }
        return 1 / ratio;
    }
}
