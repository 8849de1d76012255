package org.fissura.reliability.internal.space;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;

/** Makes bar charts of named values. */
public final class Rankings {
    private static final int MOST_BARS = 12;
    private static final int LONGEST_NAME = 32;

    private Rankings() {}

    /** The largest few by the first series come first. The map's order is that of the series. */
    public static Chart chart(String title, String axis, List<String> names, Map<String, Values> series) {
        Values first = series.values().iterator().next();
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(first.get(i))))
                .limit(MOST_BARS)
                .toList();
        List<String> shown = order.stream()
                .map(names::get)
                .map(name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 3) + "..." : name)
                .toList();
        return new Chart(
                order.size() < names.size() ? title + " (the " + MOST_BARS + " largest)" : title,
                "",
                Chart.Axis.linear("", ""),
                Chart.Axis.linear(axis, ""),
                series.entrySet().stream()
                        .<Series>map(entry ->
                                new Series.Ranking(entry.getKey(), shown, Values.of(order, entry.getValue()::get)))
                        .toList());
    }
}
