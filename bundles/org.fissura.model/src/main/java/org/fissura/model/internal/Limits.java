package org.fissura.model.internal;

import java.util.Locale;

/** How large a model may be. Within these it loads and is checked in a heap of 512 MB. See docs/limits.md. */
public final class Limits {
    public static final int BYTES = 10_000_000;
    public static final int DEPTH = 64;
    /** Comments count too. */
    public static final int ELEMENTS = 100_000;

    public static final int ATTRIBUTES = 500_000;
    /** Attributes, elements and text that the reader does not understand. */
    public static final int FAULTS = 10_000;

    public static final int NAME_CHARACTERS = 200;
    /** Of an attribute that names several elements. */
    public static final int LIST_CHARACTERS = 20_000;

    public static final int PARAMETERS = 20_000;
    /** Their matrix is dense. */
    public static final int CORRELATED = 1000;

    public static final int ANALYSES = 1000;
    /** A check stops after so many, since each may search the whole model for a hint. */
    public static final int ERRORS = 500;

    private Limits() {}

    /** Words such as "more than 20,000 parameters, which is the limit". */
    public static String exceeded(int limit, String things) {
        return String.format(Locale.ROOT, "more than %,d %s, which is the limit", limit, things);
    }
}
