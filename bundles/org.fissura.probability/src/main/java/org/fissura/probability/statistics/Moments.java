package org.fissura.probability.statistics;

/** The running mean and deviation of finite values, by Welford's update and Chan's merge. */
public final class Moments {
    private long count;
    private double mean;
    private double squares;

    public void add(double value) {
        count++;
        double step = value - mean;
        mean += step / count;
        squares += step * (value - mean);
    }

    /** Takes in the other's values. The last bits depend on the order of merging. */
    public void merge(Moments other) {
        if (other.count == 0) {
            return;
        }
        double share = (double) other.count / (count + other.count);
        double step = other.mean - mean;
        squares += other.squares + step * step * count * share;
        mean += step * share;
        count += other.count;
    }

    public long count() {
        return count;
    }

    /** NaN without values. */
    public double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** The sample deviation, with n - 1; NaN below two values. */
    public double standardDeviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }
}
