package org.fissura.core.results;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * Columns of equal length.
 *
 * @param detail whether this is bulk data, which a summary leaves out
 */
public record Table(String name, String title, boolean detail, List<Column> columns) {
    public Table {
        columns = List.copyOf(columns);
        if (columns.stream().mapToInt(Column::size).distinct().count() != 1) {
            throw new IllegalArgumentException("The columns of " + name + " differ in length.");
        }
    }

    public int rows() {
        return columns.get(0).size();
    }

    /** The numbers of the named column. */
    public Values numbers(String column) {
        for (Column candidate : columns) {
            if (candidate instanceof Column.Numeric numeric && numeric.name().equals(column)) {
                return numeric.values();
            }
        }
        throw new NoSuchElementException(name + " has no numeric column " + column);
    }
}
