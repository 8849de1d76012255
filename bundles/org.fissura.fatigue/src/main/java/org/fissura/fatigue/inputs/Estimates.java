package org.fissura.fatigue.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.fatigue.spectral.Estimator;

/**
 * A life or a damage by each spectral estimator, and last by the rainflow count of simulated records if there is one.
 *
 * @param counted whether that last one is there
 */
public record Estimates(List<String> names, Values values, boolean counted) {
    public static Estimates of(ToDoubleFunction<Estimator> estimate, OptionalDouble counted) {
        return new Estimates(
                Stream.concat(
                                Arrays.stream(Estimator.values()).map(Estimator::label),
                                counted.stream().mapToObj(found -> "Rainflow, simulated"))
                        .toList(),
                Values.of(DoubleStream.concat(Arrays.stream(Estimator.values()).mapToDouble(estimate), counted.stream())
                        .toArray()),
                counted.isPresent());
    }

    /** What the others are compared with: the count, or else the narrow band's. */
    public double reference() {
        return values.get(counted ? values.size() - 1 : 0);
    }

    /**
     * The table "estimates", with the values in a column of this name, label and unit.
     *
     * @param relativeDamage from a value to its damage over that of the {@link #reference}
     */
    public Table table(String name, String label, String unit, DoubleUnaryOperator relativeDamage) {
        return new Table(
                "estimates",
                "Estimates",
                false,
                List.of(
                        new Column.Words("estimator", "Estimator", names),
                        new Column.Numeric(name, label, unit, values),
                        new Column.Numeric(
                                "relativeDamage",
                                "Damage over that of " + (counted ? "rainflow" : "narrow band"),
                                "",
                                Values.of(values.stream().map(relativeDamage).toArray()))));
    }

    /** For a quantity such as "Life", along this axis. */
    public Chart chart(String quantity, Chart.Axis axis) {
        return new Chart(
                quantity + " by each estimator",
                "",
                Chart.Axis.linear("Estimator", ""),
                axis,
                List.of(new Series.Ranking(quantity, names, values)));
    }
}
