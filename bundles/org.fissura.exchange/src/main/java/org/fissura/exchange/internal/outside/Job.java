package org.fissura.exchange.internal.outside;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that the runs of one analysis have in common. Files are named by their place in the scratch folder.
 *
 * @param command the program's file, and its arguments
 * @param placeholders their names, in the order of a run's numbers
 */
public record Job(
        String name,
        List<String> command,
        Map<String, Template> templates,
        Map<String, Path> copies,
        Optional<String> standardInput,
        List<String> placeholders,
        Map<String, Reading> readings,
        Optional<Pattern> failurePattern,
        Duration timeLimit,
        boolean cached) {
    public static final String STANDARD_OUTPUT = "fissura-stdout.txt";
    public static final String STANDARD_ERROR = "fissura-stderr.txt";
    public static final String FAILURE = "fissura-failure.txt";

    /** In any folder and with any extension, Windows takes these names for its devices. */
    private static final Pattern DEVICE =
            Pattern.compile("(?i)(CON|PRN|AUX|NUL|COM\\d|LPT\\d|CONIN\\$|CONOUT\\$) *(\\..*)?");

    /** Whether a file of this name lies within any folder, on every system. */
    public static boolean staysInside(String name) {
        return Stream.of(name.split("/", -1))
                .allMatch(part -> !DEVICE.matcher(part).matches()
                        && part.matches("[^\\\\:*?\"<>|\\p{Cntrl}]{0,199}[^\\\\:*?\"<>|\\p{Cntrl}. ]"));
    }
}
