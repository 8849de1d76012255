package org.fissura.core;

import java.util.Optional;

/** Words for the user when Java has run out of memory or of stack. */
@Internal
public final class Exhaustion {
    private static final int MOST_CAUSES = 20;

    private Exhaustion() {}

    /** The cause and the way out, if that is what the failure is. Another thread may have wrapped it. */
    public static Optional<Problem> of(Throwable failure) {
        Throwable cause = failure;
        for (int i = 0; cause != null && i < MOST_CAUSES; i++) {
            if (cause instanceof OutOfMemoryError) {
                return problem("Java ran out of memory. Give it more, for example with FISSURA_JAVA_OPTIONS=-Xmx8g.");
            }
            if (cause instanceof StackOverflowError) {
                return problem("The input is nested too deeply for Java's stack. Move parts of long expressions into"
                        + " parameters, or give Java more with FISSURA_JAVA_OPTIONS=-Xss64m.");
            }
            cause = cause.getCause();
        }
        return Optional.empty();
    }

    private static Optional<Problem> problem(String message) {
        return Optional.of(Problem.error(Place.in(""), message));
    }
}
