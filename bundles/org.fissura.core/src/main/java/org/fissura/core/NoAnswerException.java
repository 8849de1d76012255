package org.fissura.core;

/** An analysis could not give an answer that deserves trust. The message says why. */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoAnswerException(String reason) {
        // A study may meet millions of these, so none records a stack.
        super(reason, null, false, false);
    }
}
