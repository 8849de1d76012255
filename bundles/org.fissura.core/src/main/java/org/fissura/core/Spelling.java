package org.fissura.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Helps a message show the way out of a misspelt name. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** A sentence, with a leading space, that offers the nearest name or lists a few; or nothing. */
    public static String hint(String name, Collection<String> known) {
        String nearest = null;
        int least = name.length() > LONGEST_COMPARED ? 0 : name.length() / 3 + 1;
        String lower = least == 0 ? "" : name.toLowerCase(Locale.ROOT);
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < least) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT), least);
                if (distance < least) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        if (nearest != null) {
            return " Did you mean '" + nearest + "'?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED ? "" : " Choose from: " + String.join(", ", known) + ".";
    }

    /** Levenshtein's distance, or the bound as soon as it cannot be less. */
    private static int distance(String a, String b, int bound) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
                least = Math.min(least, row[j]);
            }
            if (least >= bound) {
                return bound;
            }
        }
        return row[b.length()];
    }
}
