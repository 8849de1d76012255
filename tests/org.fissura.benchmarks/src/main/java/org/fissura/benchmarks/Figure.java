package org.fissura.benchmarks;

import org.fissura.core.Numbers;

/**
 * One measured figure against its target.
 *
 * @param origin the measurements that it was worked out from
 */
record Figure(String label, double value, String target, boolean met, String origin) {
    static Figure atLeast(String label, double value, double least, String origin) {
        return new Figure(label, value, "≥ " + Numbers.format(least), value >= least, origin);
    }

    static Figure atMost(String label, double value, double most, String origin) {
        return new Figure(label, value, "≤ " + Numbers.format(most), value <= most, origin);
    }

    static String time(double seconds) {
        double scale = seconds >= 1 ? 1 : seconds >= 1e-3 ? 1e3 : 1e6;
        return Numbers.format(seconds * scale, 3) + (seconds >= 1 ? " s" : seconds >= 1e-3 ? " ms" : " µs");
    }

    @Override
    public String toString() {
        return String.join(" | ", label, Numbers.format(value, 3), target, met ? "yes" : "NO", origin);
    }
}
