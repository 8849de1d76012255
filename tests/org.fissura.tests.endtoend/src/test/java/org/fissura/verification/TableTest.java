package org.fissura.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each marked test checks its own rows. This checks the rest of the verification table. */
class TableTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));
    private static final Pattern MARKED =
            Pattern.compile("@Verifies\\(.*?(\\w+)\\([^()]*\\)[\\w\\s,]*\\{\\R", Pattern.DOTALL);
    private static final Row LIFE = new Row("Life", "Published", "A book", 2e7, 2.0123456e7, 0.03, true);

    @Test
    @Tag("verification")
    void noRowOutlivesItsTest() throws IOException {
        Page page = Page.read();
        Set<String> gone = page.tests();
        for (Path file : testSources()) {
            String prefix = file.getFileName().toString().replace("java", "");
            MARKED.matcher(Files.readString(file)).results().forEach(method -> gone.remove(prefix + method.group(1)));
        }
        if (Page.isRewritten()) {
            page.remove(gone);
        } else {
            assertEquals(Set.of(), gone, Page.ADVICE);
        }
    }

    private static List<Path> testSources() throws IOException {
        try (Stream<Path> modules =
                Stream.concat(Files.list(CHECKOUT.resolve("bundles")), Files.list(CHECKOUT.resolve("tests")))) {
            List<Path> sources = new ArrayList<>();
            for (Path folder : modules.map(module -> module.resolve("src/test/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(file -> file.toString().endsWith("Test.java")).forEach(sources::add);
                }
            }
            return sources;
        }
    }

    @Test
    void aRowHasSixDigitsAndItsDifferenceTwo() {
        assertEquals("| Life | Published | A book | 2e7 | 2.01235e7 | +0.62 % | 3 %", LIFE.line());
        assertEquals(
                "| Pf | Peer | A program | 0.047 | 0.04612 | -0.00088 | 0.002",
                new Row("Pf", "Peer", "A program", 0.047, 0.04612, 0.002, false).line());
    }

    @Test
    void onlyTheLastDigitsOfTheComputedValueMayDiffer() {
        assertTrue(LIFE.agreesWith(LIFE.line().replace("2.01235", "2.01239")));
        assertFalse(LIFE.agreesWith(LIFE.line().replace("2.01235", "2.02").replace("0.62", "1")));
        for (String part : List.of("Life", "Published", "book", "2e7", "2.01235", "0.62", "3 %")) {
            assertFalse(LIFE.agreesWith(LIFE.line().replace(part, "4")), part);
        }
    }
}
