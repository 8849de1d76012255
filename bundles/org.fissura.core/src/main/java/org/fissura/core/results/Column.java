package org.fissura.core.results;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.units.DisplayUnits;

/** A column of a table. Its name is for scripts and its label for people. */
public sealed interface Column {
    String name();

    String label();

    int size();

    /** The label with the unit of {@link #display}. */
    String heading(DisplayUnits units);

    default String heading() {
        return heading(DisplayUnits.SI);
    }

    /** The cells as people read them. */
    List<String> display(DisplayUnits units);

    default List<String> display() {
        return display(DisplayUnits.SI);
    }

    /** Numbers in SI; NaN stands for an empty cell. */
    record Numeric(String name, String label, String unit, Values values) implements Column {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String heading(DisplayUnits units) {
            return unit.isEmpty()
                    ? label
                    : label + " (" + units.of(unit, values.magnitude()).symbol() + ")";
        }

        @Override
        public List<String> display(DisplayUnits units) {
            return IntStream.range(0, size()).mapToObj(cells(units)).toList();
        }

        /** Writes one row's cell at a time, for a column too long to write whole. */
        public IntFunction<String> cells(DisplayUnits units) {
            double factor = units.of(unit, values.magnitude()).factor();
            return row -> Double.isNaN(values.get(row)) ? "" : Numbers.format(values.get(row) / factor, 5);
        }
    }

    /** Words. */
    record Words(String name, String label, List<String> values) implements Column {
        public Words {
            values = List.copyOf(values);
        }

        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String heading(DisplayUnits units) {
            return label;
        }

        @Override
        public List<String> display(DisplayUnits units) {
            return units == DisplayUnits.SI
                    ? values
                    : values.stream().map(units::restate).toList();
        }
    }
}
