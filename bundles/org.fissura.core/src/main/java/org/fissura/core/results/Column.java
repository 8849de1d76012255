package org.fissura.core.results;

import java.util.List;
import org.fissura.core.Numbers;
import org.fissura.core.units.Unit;

/** A column of a table. Its name is for scripts and its label for people. */
public sealed interface Column {
    String name();

    String label();

    int size();

    /** The label with the unit of {@link #display}. */
    String heading();

    /** The cells as people read them. */
    List<String> display();

    /** Numbers in SI; NaN stands for an empty cell. */
    record Numeric(String name, String label, String unit, Values values) implements Column {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String heading() {
            return unit.isEmpty()
                    ? label
                    : label + " (" + Unit.readable(unit, values.magnitude()).symbol() + ")";
        }

        @Override
        public List<String> display() {
            double factor = Unit.readable(unit, values.magnitude()).factor();
            return values.stream()
                    .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.format(value / factor, 5))
                    .toList();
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
        public String heading() {
            return label;
        }

        @Override
        public List<String> display() {
            return values;
        }
    }
}
