package org.fissura.core;

/** Something wrong or doubtful in the input. The message gives the cause and the way out. */
public record Problem(Severity severity, Place place, String message) {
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
