package org.fissura.report;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a model's names into the names within one folder. Each is valid and stays its own on Linux, Windows and macOS. */
final class FileNames {
    private static final Pattern UNFIT = Pattern.compile("[^\\p{L}\\d_.-]|^\\.|\\.\\z");

    /** Windows takes these for devices, whatever extension follows. */
    private static final Pattern DEVICE = Pattern.compile("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|\\z)");

    private static final int MOST_BYTES = 200;

    private final Set<String> taken = new HashSet<>();

    /** A name that an earlier one has taken, in any letter case, gets a number. */
    String take(String name) {
        String fit =
                DEVICE.matcher(UNFIT.matcher(shortened(name)).replaceAll("_")).replaceFirst("$1_");
        String free = fit;
        for (int number = 2; !taken.add(folded(free)); number++) {
            free = fit + "-" + number;
        }
        return free;
    }

    private static String shortened(String name) {
        String kept = name.substring(0, Math.min(name.length(), MOST_BYTES));
        while (kept.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            kept = kept.substring(0, kept.length() - 1);
        }
        return kept.isEmpty() ? "_" : kept;
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
