package org.fissura.crack.geometry;

import java.util.Arrays;
import java.util.Optional;
import org.fissura.core.Internal;
import org.fissura.crack.Geometry;

/** Factors against the size, joined by straight lines. Before the first row, the first factor holds. SI. */
public final class FactorTable implements Geometry {
    private final Factor kind;
    private final double[] sizes;
    private final double[] factors;
    private final double length;
    private final double scale;

    private FactorTable(Factor kind, double[] sizes, double[] factors, double length, double scale) {
        this.kind = kind;
        this.sizes = sizes;
        this.factors = factors;
        this.length = length;
        this.scale = scale;
    }

    /** Takes two or more rows, by rising size. */
    public static FactorTable of(Factor kind, double[] sizes, double[] factors) {
        if (sizes.length < 2 || sizes.length != factors.length) {
            throw new IllegalArgumentException("The table needs two or more sizes, each with its factor.");
        }
        for (int row = 0; row < sizes.length; row++) {
            requireRow(row == 0 ? Double.NEGATIVE_INFINITY : sizes[row - 1], sizes[row], factors[row]);
        }
        return new FactorTable(kind, sizes.clone(), factors.clone(), 1, 1);
    }

    /** Throws {@link IllegalArgumentException} if this row cannot follow one of the size before. */
    @Internal
    public static void requireRow(double before, double size, double factor) {
        if (!(size >= 0 && factor >= 0 && Double.isFinite(size + factor))) {
            throw new IllegalArgumentException("The size and the factor must be numbers, and not negative.");
        }
        if (size <= before) {
            throw new IllegalArgumentException(
                    "The sizes must rise, but this one is no larger than the one before. Sort the table, and give each size once.");
        }
    }

    /** With every size and every factor multiplied, as for a table against a/W. */
    public FactorTable scaled(double sizesBy, double factorsBy) {
        Plates.requirePositive(sizesBy, factorsBy);
        return new FactorTable(kind, sizes, factors, length * sizesBy, scale * factorsBy);
    }

    /** The first row above this size, or the number of rows. */
    private int above(double a) {
        int found = Arrays.binarySearch(sizes, a / length);
        return found < 0 ? -found - 1 : found + 1;
    }

    @Override
    public double intensity(int tip, double a, double c) {
        int row = Math.max(1, Math.min(sizes.length - 1, above(a)));
        double along = Math.max(0, Math.min(1, (a / length - sizes[row - 1]) / (sizes[row] - sizes[row - 1])));
        return kind.intensity(scale * (factors[row - 1] + along * (factors[row] - factors[row - 1])), a);
    }

    @Override
    public double validity(double a, double c) {
        return 1 - a / (length * sizes[sizes.length - 1]);
    }

    @Override
    public double nextCorner(double a) {
        int row = above(a);
        // Rounding must not hand back the very corner at which the crack stands.
        while (row < sizes.length && length * sizes[row] <= a) {
            row++;
        }
        return row < sizes.length ? length * sizes[row] : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<String> doubt(double a, double c) {
        return a < Plates.AT_LIMIT * length * sizes[0]
                ? Optional.of(
                        "The crack is smaller than the first size of the geometry's table, whose first factor is used for it.")
                : Plates.doubt(
                        validity(a, c) < 1 - Plates.AT_LIMIT,
                        "K is known up to the last size of the geometry's table.");
    }
}
