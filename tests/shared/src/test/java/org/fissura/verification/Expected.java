package org.fissura.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** An assertion that is also a row of the verification table. Its test must be marked {@link Verifies}. */
public final class Expected {
    private final String kind;
    private final String source;
    private final String quantity;
    private double unit = 1;
    private boolean listed = true;

    private Expected(String kind, String source, String quantity) {
        this.kind = kind;
        this.source = source;
        this.quantity = quantity;
    }

    /** A number that the source prints as the result of its own computation. */
    public static Expected published(String source, String quantity) {
        return new Expected("Published", source, quantity);
    }

    /** A number that a separate program, written for this project, found for the source's case. */
    public static Expected recomputed(String source, String quantity) {
        return new Expected("Recomputed", source, quantity);
    }

    public static Expected closedForm(String source, String quantity) {
        return new Expected("Closed form", source, quantity);
    }

    /** A published fit or tabulated factor, which has an error of its own. */
    public static Expected handbook(String source, String quantity) {
        return new Expected("Handbook", source, quantity);
    }

    /** The result of somebody else's program. */
    public static Expected peer(String source, String quantity) {
        return new Expected("Peer", source, quantity);
    }

    /** The result of an experiment. */
    public static Expected measured(String source, String quantity) {
        return new Expected("Measured", source, quantity);
    }

    /** The size of the unit that the quantity names, in the unit of the values. */
    public Expected per(double size) {
        unit = size;
        return this;
    }

    /** Picks the cases of a loop that the table shows. All are asserted. */
    public Expected listedIf(boolean shown) {
        listed = shown;
        return this;
    }

    public void within(double share, double expected, double computed) {
        assertEquals(expected, computed, share * Math.abs(expected), quantity);
        list(expected, computed, share, true);
    }

    public void plusMinus(double tolerance, double expected, double computed) {
        assertEquals(expected, computed, tolerance, quantity);
        list(expected, computed, tolerance / unit, false);
    }

    /** Shows a value that Fissura is known to miss. Only the page holds the computed one in place. */
    public void beside(double expected, double computed) {
        list(expected, computed, Row.NO_TOLERANCE, true);
    }

    private void list(double expected, double computed, double tolerance, boolean relative) {
        if (listed) {
            Recorder.add(new Row(quantity, kind, source, expected / unit, computed / unit, tolerance, relative));
        }
    }
}
