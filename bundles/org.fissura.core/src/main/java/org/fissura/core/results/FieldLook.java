package org.fissura.core.results;

import java.util.List;
import java.util.Objects;

/**
 * How a number on a surface is coloured, and what is pointed out on it.
 *
 * @param decades the most powers of ten that a logarithmic scale spans from its hot end; 0 for a linear scale. What
 *     lies beyond the other end, as zero damage or an endless life does, has that end's colour
 * @param reversed whether the lowest values are the hot end, as they are for lives
 * @param closeUp whether the cells only sample a small region of a plane field. They are then not drawn, places are named
 *     by their coordinates, and the colours span just the values there
 */
public record FieldLook(int decades, boolean reversed, List<Mark> marks, List<Trace> traces, boolean closeUp) {
    public static final FieldLook PLAIN = new FieldLook(0, false, List.of());

    public FieldLook {
        marks = List.copyOf(marks);
        traces = List.copyOf(traces);
        if (decades < 0) {
            throw new IllegalArgumentException("A scale cannot span " + decades + " decades.");
        }
    }

    /** Of a whole body, with no lines over it. */
    public FieldLook(int decades, boolean reversed, List<Mark> marks) {
        this(decades, reversed, marks, List.of(), false);
    }

    /** A labelled node, by its index in {@link Mesh#nodes}. */
    public record Mark(int node, String label) {}

    /**
     * A line over the field, through points in metres in the plane z = 0. It does not move with the body. A single point is
     * a dot.
     *
     * @param label may be empty
     * @param anchor the index of the point that the label stands by
     */
    public record Trace(String label, Values x, Values y, int anchor, boolean bold) {
        public Trace {
            Objects.checkIndex(anchor, x.size());
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("Each point of a trace needs an x and a y.");
            }
        }
    }

    /** Not by equals, since the first use of a record's would delay a short run by a twentieth. */
    boolean isPlain() {
        return decades == 0 && !reversed && marks.isEmpty() && traces.isEmpty() && !closeUp;
    }

    public static FieldLook logarithmic(int decades) {
        return new FieldLook(decades, false, List.of());
    }

    /** With the lowest values as the hot end. */
    public FieldLook lowIsHot() {
        return new FieldLook(decades, true, marks, traces, closeUp);
    }

    /** The earlier marks choose the places of their labels first. */
    public FieldLook marked(List<Mark> points) {
        return new FieldLook(decades, reversed, points, traces, closeUp);
    }

    public FieldLook traced(List<Trace> lines) {
        return new FieldLook(decades, reversed, marks, lines, closeUp);
    }

    public FieldLook asCloseUp() {
        return new FieldLook(decades, reversed, marks, traces, true);
    }
}
