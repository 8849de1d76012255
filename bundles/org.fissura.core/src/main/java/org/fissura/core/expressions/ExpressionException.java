package org.fissura.core.expressions;

/** An expression that cannot be read or makes no sense. The message is for the user. */
public final class ExpressionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ExpressionException(String message) {
        super(message);
    }
}
