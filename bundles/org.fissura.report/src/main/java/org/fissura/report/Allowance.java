package org.fissura.report;

import org.fissura.core.InputException;
import org.fissura.core.Place;

/**
 * The memory that reading one saved run may take. Each part is charged before it is made, so that a wrong count or a
 * file that unpacks without end is refused before it fills the heap.
 */
final class Allowance {
    /** What a run takes beyond its file's size has stayed far below this multiple. */
    private static final int MOST_GROWTH = 200;

    private static final long FREE_BYTES = 128L << 20;

    private final Place place;
    private final long ofHeap = Runtime.getRuntime().maxMemory() / 3;
    private final long ofFile;
    private long spent;

    Allowance(Place place, long fileSize) {
        this.place = place;
        ofFile = FREE_BYTES + MOST_GROWTH * fileSize;
    }

    void spend(long bytes) {
        spent += bytes;
        if (spent > ofFile) {
            throw new InputException(
                    place,
                    "This file would unpack to more than " + (FREE_BYTES >> 20) + " MB plus " + MOST_GROWTH
                            + " times its size, so it is damaged or no saved run. Restore it from a copy, or run the model again.");
        }
        if (spent > ofHeap) {
            throw tooLarge(place);
        }
    }

    static InputException tooLarge(Place place) {
        return new InputException(
                place,
                "This saved run is too large: one may take a third of Java's "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory. Give Java more, for example with FISSURA_JAVA_OPTIONS=-Xmx8g.");
    }
}
