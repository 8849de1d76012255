package org.fissura.crack.geometry;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fissura.core.Internal;
import org.fissura.core.results.Values;
import org.fissura.crack.Geometry;

/**
 * K at computed sizes, joined smoothly. Y = K / sqrt(pi a), or its logarithm if every Y is positive, is a cubic Hermite
 * spline in ln(a / (1 - a / reach)), along which the powers of a small crack and of a small ligament are straight. SI.
 */
@Internal
public final class IntensityCurve implements Geometry {
    /** Each slope is that of a polynomial through so many rows. */
    private static final int STENCIL = 5;

    private final Values sizes;
    private final double reach;
    private final List<String> doubts;
    private final boolean positive;
    private final double[] places;
    private final double[] heights;
    private final double[] slopes;

    /**
     * @param sizes two or more, above zero and rising
     * @param intensities K for a unit load
     * @param reach the size at which the crack would break through, beyond the last; it may be infinite
     * @param doubts for each size, why K is less sure from there on; empty where it is not
     */
    public IntensityCurve(Values sizes, Values intensities, double reach, List<String> doubts) {
        int count = sizes.size();
        if (count < 2 || intensities.size() != count || doubts.size() != count) {
            throw new IllegalArgumentException("The table needs two or more sizes, each with its K.");
        }
        for (int row = 0; row < count; row++) {
            if (!(sizes.get(row) > (row == 0 ? 0 : sizes.get(row - 1))
                    && sizes.get(row) < reach
                    && Double.isFinite(intensities.get(row)))) {
                throw new IllegalArgumentException(
                        "The sizes must rise from above zero within the reach, and K must be finite.");
            }
        }
        this.sizes = sizes;
        this.reach = reach;
        this.doubts = List.copyOf(doubts);
        positive = intensities.stream().allMatch(k -> k > 0);
        places = sizes.stream().map(this::place).toArray();
        heights = IntStream.range(0, count)
                .mapToDouble(row -> intensities.get(row) / Math.sqrt(Math.PI * sizes.get(row)))
                .map(y -> positive ? StrictMath.log(y) : y)
                .toArray();
        slopes = IntStream.range(0, count).mapToDouble(this::slope).toArray();
    }

    private double place(double a) {
        return StrictMath.log(a / (1 - a / reach));
    }

    private double slope(int row) {
        int first = Math.max(0, Math.min(row - STENCIL / 2, places.length - STENCIL));
        int end = Math.min(places.length, first + STENCIL);
        double slope = 0;
        for (int other = first; other < end; other++) {
            if (other != row) {
                double term = (heights[other] - heights[row]) / (places[other] - places[row]);
                for (int third = first; third < end; third++) {
                    if (third != row && third != other) {
                        term *= (places[row] - places[third]) / (places[other] - places[third]);
                    }
                }
                slope += term;
            }
        }
        return slope;
    }

    public double firstSize() {
        return sizes.get(0);
    }

    public double lastSize() {
        return sizes.get(sizes.size() - 1);
    }

    /** Whether a crack can start to grow from this size. */
    public boolean covers(double a) {
        return a >= Plates.AT_LIMIT * firstSize() && a < lastSize();
    }

    /** Beyond either end, the Y of that end holds. */
    @Override
    public double intensity(int tip, double a, double c) {
        double place = place(Math.max(firstSize(), Math.min(lastSize(), a)));
        int found = Arrays.binarySearch(places, place);
        int row = Math.max(0, Math.min(places.length - 2, found < 0 ? -found - 2 : found));
        double span = places[row + 1] - places[row];
        double t = (place - places[row]) / span;
        double rise = heights[row + 1] - heights[row];
        double height = heights[row]
                + t * rise
                + t * (1 - t) * ((1 - t) * (span * slopes[row] - rise) - t * (span * slopes[row + 1] - rise));
        return (positive ? StrictMath.exp(height) : height) * Math.sqrt(Math.PI * a);
    }

    @Override
    public double validity(double a, double c) {
        return 1 - a / lastSize();
    }

    @Override
    public Optional<String> doubt(double a, double c) {
        Set<String> found = new LinkedHashSet<>();
        for (int row = 0; row < sizes.size() && (row == 0 || Plates.AT_LIMIT * a > sizes.get(row - 1)); row++) {
            found.add(doubts.get(row));
        }
        if (a < Plates.AT_LIMIT * firstSize()) {
            found.add("The crack is smaller than the drawn notch, whose Y is used for it.");
        } else if (a > Plates.AT_LIMIT * lastSize()) {
            found.add("K is known up to the last size of the drawn crack's table.");
        }
        found.remove("");
        return Plates.doubt(!found.isEmpty(), String.join(" ", found));
    }
}
