package org.fissura.analysis;

/**
 * Whether a sample was solved.
 *
 * @param reason why not; samples are counted by it, so it holds nothing that differs between them
 */
public record Status(boolean solved, String reason) {
    public static final Status SOLVED = new Status(true, "");

    public static Status unsolved(String reason) {
        return new Status(false, reason);
    }
}
