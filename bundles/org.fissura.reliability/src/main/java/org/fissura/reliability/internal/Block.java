package org.fissura.reliability.internal;

/**
 * A run of samples with random streams of its own. Blocks start small, so that a study can stop or be cancelled early,
 * and grow with the work done. Their bounds depend on nothing else, so a longer study repeats a shorter one's samples.
 */
record Block(long index, long start, int size) {
    private static final int SMALLEST = 8;
    private static final int LARGEST = 16_384;

    static Block first(long samples) {
        return at(0, 0, samples);
    }

    /** The block after this one in a study of so many samples; it is empty after the last. */
    Block next(long samples) {
        return at(index + 1, start + size, samples);
    }

    private static Block at(long index, long start, long samples) {
        return new Block(index, start, (int)
                Math.min(samples - start, Math.max(SMALLEST, Math.min(LARGEST, start / 64))));
    }
}
