package org.fissura.probability.statistics;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Counts finite values in a bounded number of equal bins, without knowing their range beforehand. Bin widths are powers
 * of two and edges are multiples of the width, so bins join exactly, and the order of adding and merging does not matter.
 */
@SuppressWarnings("serial")
public final class Histogram implements Serializable {
    /** Bins stay wider than 2^-40 of the values, which keeps their numbers within a long. */
    private static final int DIGITS = 40;

    private static final int NARROWEST = -1000;

    private final long[] counts;
    private int exponent = NARROWEST;
    private double scale = Math.scalb(1.0, -NARROWEST);
    private long first;
    private long last = -1;
    private long total;

    /** The capacity is a power of two, from 4. */
    public Histogram(int capacity) {
        if (capacity < 4 || Integer.bitCount(capacity) != 1) {
            throw new IllegalArgumentException("The capacity must be a power of two, from 4.");
        }
        counts = new long[capacity];
    }

    public void add(double value) {
        double position = Math.floor(value * scale);
        if (position >= first && position <= last) {
            counts[slot((long) position)]++;
            total++;
        } else {
            int own = Math.max(Math.max(exponent, Math.getExponent(value) - DIGITS), NARROWEST);
            add((long) Math.floor(Math.scalb(value, -own)), own, 1);
        }
    }

    public void merge(Histogram other) {
        if (other.total == 0) {
            return;
        }
        // The end bins are never empty, and once they are in, all between them fit.
        add(other.first, other.exponent, other.counts[other.slot(other.first)]);
        if (other.last > other.first) {
            add(other.last, other.exponent, other.counts[other.slot(other.last)]);
        }
        for (long bin = other.first + 1; bin < other.last; bin++) {
            long count = other.counts[other.slot(bin)];
            counts[slot(shift(bin, exponent - other.exponent))] += count;
            total += count;
        }
    }

    /** The same values in at most this many bins, a power of two. */
    public Histogram coarsened(int capacity) {
        Histogram coarse = new Histogram(capacity);
        coarse.merge(this);
        return coarse;
    }

    private void add(long bin, int binExponent, long count) {
        int needed = Math.max(exponent, binExponent);
        while (total > 0 && span(bin, binExponent, needed) >= counts.length) {
            needed++;
        }
        if (needed > exponent) {
            widen(needed);
        }
        long own = shift(bin, exponent - binExponent);
        first = total == 0 ? own : Math.min(first, own);
        last = total == 0 ? own : Math.max(last, own);
        counts[slot(own)] += count;
        total += count;
    }

    private long span(long bin, int binExponent, int trial) {
        long own = shift(bin, trial - binExponent);
        return Math.max(own, shift(last, trial - exponent)) - Math.min(own, shift(first, trial - exponent));
    }

    private void widen(int wider) {
        if (total > 0) {
            long[] old = counts.clone();
            Arrays.fill(counts, 0);
            for (long bin = first; bin <= last; bin++) {
                counts[slot(shift(bin, wider - exponent))] += old[slot(bin)];
            }
            first = shift(first, wider - exponent);
            last = shift(last, wider - exponent);
        }
        exponent = wider;
        scale = Math.scalb(1.0, -wider);
    }

    private static long shift(long bin, int bits) {
        return bin >> Math.min(bits, Long.SIZE - 1);
    }

    private int slot(long bin) {
        return (int) bin & (counts.length - 1);
    }

    /** The number of bins from the lowest value to the highest. */
    public int bins() {
        return (int) (last - first + 1);
    }

    /** The lower edge of a bin, which belongs to it; {@code edge(bins())} closes the last. */
    public double edge(int bin) {
        return Math.scalb((double) (first + bin), exponent);
    }

    public long count(int bin) {
        return counts[slot(first + bin)];
    }

    public long total() {
        return total;
    }
}
