package org.fissura.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fissura.core.results.Table;

/** Assertions that several tests share. */
final class Expect {
    private Expect() {}

    static void assertWithin(double share, double expected, double actual) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    /** Within the share, or within the floor where that is wider. */
    static void assertWithin(double share, double floor, double expected, double actual) {
        assertEquals(expected, actual, Math.max(floor, share * Math.abs(expected)));
    }

    static void assertMentions(Object messages, String... parts) {
        for (String part : parts) {
            assertTrue(messages.toString().contains(part), () -> "No '" + part + "' in: " + messages);
        }
    }

    /** The row of a table whose first column holds these words. */
    static int row(Table table, String words) {
        int row = table.columns().get(0).display().indexOf(words);
        assertTrue(row >= 0, () -> table.name() + " has no row " + words);
        return row;
    }
}
