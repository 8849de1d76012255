package org.fissura.analysis;

import java.util.List;
import org.fissura.core.units.Dimension;

/**
 * A number, or a vector of them, that an analysis computes.
 *
 * @param entries the labels of a vector's entries; empty for a single number
 */
public record Output(String name, String label, Dimension dimension, Role role, List<String> entries) {
    /** What a study may make of an output, without knowing its solver. */
    public enum Role {
        PLAIN,
        /** Cycles to failure, whose distribution is the failure probability against cycles. */
        LIFE,
        /** Grows until failure, so the largest entry is the one that governs. */
        DAMAGE
    }

    public Output {
        entries = List.copyOf(entries);
    }

    public static Output scalar(String name, String label, Dimension dimension) {
        return new Output(name, label, dimension, Role.PLAIN, List.of());
    }

    public boolean isVector() {
        return !entries.isEmpty();
    }

    /** How many numbers it takes. */
    public int size() {
        return Math.max(1, entries.size());
    }

    public String unit() {
        return role == Role.LIFE && dimension.isNone() ? "cycles" : dimension.symbol();
    }
}
