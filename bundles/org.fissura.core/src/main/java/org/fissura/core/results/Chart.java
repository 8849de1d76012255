package org.fissura.core.results;

import java.util.List;

/**
 * The data of a chart, with nothing about how it looks.
 *
 * @param group the heading under which many charts of one kind are listed; empty for a main chart
 */
public record Chart(String title, String group, Axis x, Axis y, List<Series> series) {
    public Chart {
        series = List.copyOf(series);
    }

    /** An axis, whose values are in the SI unit. */
    public record Axis(String label, String unit, boolean logarithmic) {
        public static Axis linear(String label, String unit) {
            return new Axis(label, unit, false);
        }
    }
}
