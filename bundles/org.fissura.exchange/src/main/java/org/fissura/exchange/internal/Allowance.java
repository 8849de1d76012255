package org.fissura.exchange.internal;

import org.fissura.core.InputException;
import org.fissura.core.Place;

/** Adds up the memory that a reader's data will take, so that a file is refused before it has filled the heap. */
public final class Allowance {
    private static final long MEGABYTE = 1 << 20;

    /** The rest of the heap is left to the model and the collector. */
    private static final double SHARE = 0.75;

    private final long heap;
    private long spent;

    public Allowance() {
        this(Runtime.getRuntime().maxMemory());
    }

    public Allowance(long heap) {
        this.heap = heap;
    }

    /** Says whether the heap holds so many more bytes. */
    public boolean take(long bytes) {
        spent += bytes;
        return spent <= SHARE * heap;
    }

    /** Takes the share of the file that has been read, from which the need of the whole follows. */
    public InputException refusal(Place place, double read) {
        long megabytes = (long) (spent / read / SHARE / MEGABYTE) + 1;
        return new InputException(
                place,
                "Reading this file needs " + (read < 1 ? "about " : "more than ") + megabytes
                        + " MB of memory, and Java may use " + heap / MEGABYTE + " MB. Give Java more, as with -Xmx"
                        + 2 * megabytes + "m, or use a file with less in it.");
    }
}
