package org.fissura.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class ExhaustionTest {
    @Test
    void namesTheOptionThatHelpsAlsoThroughAnotherThread() {
        Throwable wrapped = new CompletionException(new OutOfMemoryError());
        assertTrue(Exhaustion.of(wrapped).orElseThrow().message().contains("-Xmx"));
        assertTrue(
                Exhaustion.of(new StackOverflowError()).orElseThrow().message().contains("-Xss"));
        assertTrue(Exhaustion.of(new IllegalStateException()).isEmpty());
    }
}
