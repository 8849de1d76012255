package org.fissura.exchange.internal.inp;

import org.fissura.core.Cancellation;
import org.fissura.exchange.internal.Allowance;

/** Bounds what a deck's sets, ranges and steps stand for, which may be far more than its lines. */
final class Expansion {
    private static final long MOST_ENTRIES = 50_000_000;

    private final Allowance allowance;
    private final Cancellation cancellation;
    private long entries;

    Expansion(Allowance allowance, Cancellation cancellation) {
        this.allowance = allowance;
        this.cancellation = cancellation;
    }

    /** Notes entries that a line makes the reader go through. */
    void visit(Line line, long count) {
        cancellation.check();
        entries += count;
        if (entries > MOST_ENTRIES) {
            throw line.error("Up to here, the deck's sets, loads and steps stand for more than 50 million entries. Name"
                    + " large sets less often, or share the steps among several decks.");
        }
    }

    /** The same for entries that are kept, with so many bytes each. */
    void keep(Line line, long count, int bytes) {
        visit(line, count);
        if (!allowance.take(count * bytes)) {
            throw allowance.refusal(line.place(), 1);
        }
    }
}
