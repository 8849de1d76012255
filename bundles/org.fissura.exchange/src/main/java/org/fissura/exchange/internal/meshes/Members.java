package org.fissura.exchange.internal.meshes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The indices in a set. It takes memory for its own members only, since a mesh may have thousands of small sets. */
final class Members {
    private final IntStream.Builder indices = IntStream.builder();

    void add(int... more) {
        Arrays.stream(more).forEach(indices);
    }

    /** Rising, and each once. Nothing can be added afterwards. */
    int[] toArray() {
        return indices.build().sorted().distinct().toArray();
    }
}
