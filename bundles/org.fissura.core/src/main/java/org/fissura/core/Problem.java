package org.fissura.core;

/** Something wrong or doubtful in the input. The message gives the cause and the way out. */
public record Problem(Severity severity, Place place, String message) {
    private static final int LONGEST = 4000;
    private static final int KEPT_AT_EACH_END = 400;

    /** A message that quotes a huge value loses its middle. */
    public Problem {
        if (message.length() > LONGEST) {
            message = message.substring(0, KEPT_AT_EACH_END) + " [...] "
                    + message.substring(message.length() - KEPT_AT_EACH_END);
        }
    }

    /** An error stops a run; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        String where = place.toString();
        return (isError() ? "error: " : "warning: ") + (where.isEmpty() ? "" : where + ": ") + message;
    }
}
