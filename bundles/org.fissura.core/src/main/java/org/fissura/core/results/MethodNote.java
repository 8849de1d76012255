package org.fissura.core.results;

import java.util.List;

/**
 * How a result was computed, for the reader who must judge it.
 *
 * @param assumptions what must hold for the result to be right, a sentence or two each
 * @param source where the method was published; empty for one that is common knowledge
 */
public record MethodNote(String title, String summary, List<String> assumptions, String source) {
    public MethodNote {
        assumptions = List.copyOf(assumptions);
    }

    /** Written out, as is {@link #hashCode}: Java would generate them at every start, which delays a short run. */
    @Override
    public boolean equals(Object other) {
        return other instanceof MethodNote note
                && title.equals(note.title)
                && summary.equals(note.summary)
                && assumptions.equals(note.assumptions)
                && source.equals(note.source);
    }

    @Override
    public int hashCode() {
        return title.hashCode();
    }
}
