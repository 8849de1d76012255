package org.fissura.exchange.internal.inp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Loads of one kind, carried from step to step. Those given for one place within a step add up, and replace what earlier
 * steps put there.
 */
final class Carried<K> {
    private final Map<K, Double> values = new LinkedHashMap<>();
    private final Set<K> given = new HashSet<>();
    private boolean firstCard = true;

    void startStep() {
        given.clear();
        firstCard = true;
    }

    /** OP=NEW counts only on a step's first card of the kind. */
    void startCard(Card card, Outline outline) {
        boolean anew = card.value("OP").equals("NEW");
        if (anew && firstCard) {
            values.clear();
        } else if (anew && given.size() < values.size()) {
            outline.warn(
                    card.head(),
                    "OP=NEW on " + card.title() + " has no effect, as in CalculiX, because an earlier card of the step"
                            + " lacks it. Put it on the first.");
        }
        firstCard = false;
    }

    void add(K key, double value) {
        if (given.add(key)) {
            values.put(key, value);
        } else {
            values.merge(key, value, Double::sum);
        }
    }

    void replace(K key, double value) {
        given.add(key);
        values.put(key, value);
    }

    /** Whether an earlier step left the value. */
    boolean isOld(K key) {
        return !given.contains(key);
    }

    Map<K, Double> values() {
        return values;
    }
}
