package org.fissura.model.meta;

import java.util.ArrayList;
import java.util.List;
import org.fissura.core.Numbers;

/** The values that an attribute may take, written as an interval such as {@code (0,1]}. Never infinite or NaN. */
public record Range(double low, boolean withLow, double high, boolean withHigh) {
    public static final Range FINITE = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    static Range parse(String interval) {
        String[] ends = interval.substring(1, interval.length() - 1)
                .replace("inf", "Infinity")
                .split(",", -1);
        return new Range(
                Double.parseDouble(ends[0]),
                interval.startsWith("["),
                Double.parseDouble(ends[1]),
                interval.endsWith("]"));
    }

    public boolean contains(double value) {
        return (withLow ? value >= low : value > low) && (withHigh ? value <= high : value < high);
    }

    /** Words that follow "must be". */
    @Override
    public String toString() {
        List<String> limits = new ArrayList<>();
        if (Double.isFinite(low)) {
            limits.add((withLow ? "at least " : "greater than ") + Numbers.format(low));
        }
        if (Double.isFinite(high)) {
            limits.add((withHigh ? "at most " : "less than ") + Numbers.format(high));
        }
        return limits.isEmpty() ? "a finite number" : String.join(" and ", limits);
    }
}
