package org.fissura.core.results;

/** One set of data in a chart. */
public sealed interface Series {
    String label();

    Values x();

    /** The values; for a band, its upper edge. */
    Values y();

    /** A line through points. */
    record Line(String label, Values x, Values y) implements Series {}

    /** The area between two lines. */
    record Band(String label, Values x, Values lower, Values y) implements Series {}

    /** Bars that touch: x holds their edges, one more than the heights in y. */
    record Bars(String label, Values x, Values y) implements Series {}
}
