package org.fissura.probability;

import java.util.Arrays;

/**
 * The law of measured values. The i-th smallest of n stands at the probability (i - 1/2)/n, with straight lines between
 * them and nothing beyond the extremes, which keeps the mean of the data.
 */
final class EmpiricalLaw implements Law {
    private final double[] sorted;
    private final double mean;
    private final double deviation;

    EmpiricalLaw(double[] values) {
        sorted = values.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        mean = Arrays.stream(sorted).sum() / n;
        double squares = 0;
        for (int i = -1; i < n; i++) {
            double from = sorted[Math.max(i, 0)] - mean;
            double to = sorted[Math.min(i + 1, n - 1)] - mean;
            squares += (from * from + from * to + to * to) / (i < 0 || i == n - 1 ? 6 : 3);
        }
        deviation = Math.sqrt(squares / n);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return deviation;
    }

    @Override
    public double density(double x) {
        int count = upTo(x);
        return count == 0 || count == sorted.length ? 0 : 1 / (sorted.length * (sorted[count] - sorted[count - 1]));
    }

    @Override
    public double cumulative(double x) {
        int count = upTo(x);
        if (count == 0 || count == sorted.length) {
            return count == 0 ? 0 : 1;
        }
        return (count - 0.5 + (x - sorted[count - 1]) / (sorted[count] - sorted[count - 1])) / sorted.length;
    }

    @Override
    public double survival(double x) {
        return 1 - cumulative(x);
    }

    @Override
    public double fromStandardNormal(double z) {
        double position = Math.max(0, StandardNormal.cumulative(z) * sorted.length - 0.5);
        int index = (int) position;
        return index >= sorted.length - 1
                ? sorted[sorted.length - 1]
                : sorted[index] + (position - index) * (sorted[index + 1] - sorted[index]);
    }

    /** How many values are no larger. */
    private int upTo(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
