package org.fissura.fatigue.counting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fissura.core.Internal;

/**
 * The cycles of a record in bounded memory. Up to {@link #CAPACITY} are kept as they came. Beyond that, neighbours are
 * merged into their weighted average, first those whose ranges agree within 0.1 %.
 */
public final class CycleList implements CycleSink {
    public static final int CAPACITY = 100_000;
    /** The finest cells that {@link #condensed} takes: ranges then agree within 0.012 %. */
    public static final int MOST_BITS = 13;

    /** Cells for each doubling of the range, as a power of two. */
    private static final int FINEST = 10;

    private final boolean meansMatter;
    private double[] ranges = new double[256];
    private double[] means = new double[256];
    private double[] counts = new double[256];
    private int size;
    private int bits = FINEST;
    private boolean merged;
    private double total;
    private double largest;

    /** Where the means do not matter, cycles are merged by their ranges alone. */
    public CycleList(boolean meansMatter) {
        this.meansMatter = meansMatter;
    }

    @Override
    public void cycle(double range, double mean, double count) {
        if (size == CAPACITY) {
            merge();
            while (size > CAPACITY / 2) {
                bits--;
                merge();
            }
        } else if (size == ranges.length) {
            int length = Math.min(CAPACITY, 2 * size);
            ranges = Arrays.copyOf(ranges, length);
            means = Arrays.copyOf(means, length);
            counts = Arrays.copyOf(counts, length);
        }
        ranges[size] = range;
        means[size] = mean;
        counts[size++] = count;
        total += count;
        largest = range > largest ? range : largest;
    }

    /** In a list that had to merge cycles, merges the latest too, so that all later work on it is short. */
    @Internal
    public void settle() {
        if (merged) {
            merge();
        }
    }

    /** A copy with this many cells for each doubling of the range, as a power of two. */
    @Internal
    public CycleList condensed(int cellBits) {
        CycleList copy = new CycleList(meansMatter);
        forEach(copy);
        copy.largest = largest;
        copy.bits = cellBits;
        copy.merge();
        return copy;
    }

    private void merge() {
        // Means matter less than ranges, and are told apart by a share of the largest range.
        double perMean = Math.scalb(1.0, bits - 1 - Math.getExponent(largest));
        int slotBits = 33 - Integer.numberOfLeadingZeros(size);
        // The keys stand by their entries, where they fill few lines of the processor's cache.
        long[] keys = new long[size];
        int[] cells = new int[1 << slotBits];
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long rangeCell = Double.doubleToRawLongBits(ranges[i]) >>> (52 - bits);
            long meanCell = meansMatter ? (long) Math.floor(means[i] * perMean) & ((1L << 40) - 1) : 0;
            long key = (rangeCell << 40) ^ meanCell;
            int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - slotBits));
            while (cells[slot] != 0 && keys[cells[slot] - 1] != key) {
                slot = (slot + 1) & (cells.length - 1);
            }
            if (cells[slot] == 0) {
                keys[kept] = key;
                ranges[kept] = ranges[i];
                means[kept] = means[i];
                counts[kept] = counts[i];
                cells[slot] = ++kept;
            } else {
                join(i, cells[slot] - 1);
            }
        }
        size = kept;
        merged = true;
    }

    private void join(int from, int into) {
        counts[into] += counts[from];
        double share = counts[from] / counts[into];
        ranges[into] += share * (ranges[from] - ranges[into]);
        means[into] += share * (means[from] - means[into]);
    }

    public void forEach(CycleSink sink) {
        for (int i = 0; i < size; i++) {
            sink.cycle(ranges[i], means[i], counts[i]);
        }
    }

    /** The entries by falling range. */
    @Internal
    public int[] byFallingRange() {
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -ranges[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public int size() {
        return size;
    }

    public double range(int entry) {
        return ranges[entry];
    }

    public double mean(int entry) {
        return means[entry];
    }

    public double count(int entry) {
        return counts[entry];
    }

    /** Whether an entry may stand for several cycles. */
    public boolean isMerged() {
        return merged;
    }

    /** The number of cycles. */
    public double total() {
        return total;
    }

    public double largestRange() {
        return largest;
    }
}
