package org.fissura.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Imports and solves files with seeded damage. For a longer search, raise the property fissura.mutations. */
class DamagedFilesTest {
    private static final int MUTATIONS = Integer.getInteger("fissura.mutations", 200);
    private static final Pattern NUMBER = Pattern.compile("(?<![A-Za-z\\d.])-?[\\d.]+(?:[eE][+-]?\\d+)?");
    private static final List<String> ODD_NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "9",
            "-0",
            "1e-9",
            "1e9",
            "1e49",
            "-1e49",
            "1e-49",
            "1e308",
            "1e-320",
            "1e999",
            "NaN",
            "Infinity",
            "2147483647",
            "2000000000",
            "-2147483648",
            "99999999999",
            "");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.fissura.exchange.Samples#names")
    void damageGivesFiniteResultsOrARefusalWithItsPlace(String name) throws IOException {
        String whole = Samples.text(name);
        int solved = 0;
        for (int seed = 0; seed < MUTATIONS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String text = whole;
            for (int left = 1 + seed % 5 / 3; left > 0; left--) {
                text = damaged(text, random);
            }
            Path file = Files.writeString(folder.resolve(seed + name), text, StandardCharsets.ISO_8859_1);
            solved += assertDoesNotThrow(() -> isSolved(file), text) ? 1 : 0;
            Files.delete(file);
        }
        assertTrue(solved > 0 && solved < MUTATIONS, solved + " were solved");
    }

    private static boolean isSolved(Path file) {
        try {
            List<Double> numbers = Samples.run(file).numbers();
            assertTrue(numbers.stream().allMatch(Double::isFinite), numbers::toString);
            return true;
        } catch (InputException refusal) {
            Place place = refusal.problems().get(0).place();
            assertTrue(!place.toString().isEmpty(), refusal.getMessage());
            assertFalse(refusal.getMessage().matches("(?s).*(Exception|java\\.|null).*"), refusal.getMessage());
        } catch (NoAnswerException refusal) {
            assertFalse(refusal.getMessage().matches("(?s).*(Exception|java\\.|null).*"), refusal.getMessage());
        }
        return false;
    }

    private static String damaged(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        int at = random.nextInt(text.length());
        return switch (random.nextInt(10)) {
            case 0 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 1 ->
                text.substring(0, at)
                        + ",*=\"$-. \n".charAt(random.nextInt(9))
                        + text.substring(at + random.nextInt(2));
            case 2 -> text.substring(0, at + 1) + text.substring(Math.min(text.length(), at + 2 + random.nextInt(40)));
            case 3 -> edited(lines, all -> all.remove(line));
            case 4 ->
                edited(lines, all -> all.add(random.nextBoolean() ? line : random.nextInt(all.size()), all.get(line)));
            case 5 -> edited(lines, all -> Collections.swap(all, line, random.nextInt(all.size())));
            default -> withOddNumber(text, random);
        };
    }

    private static String edited(List<String> lines, Consumer<List<String>> edit) {
        edit.accept(lines);
        return String.join("\n", lines);
    }

    /** It fills the width of the old one, so that a file of fixed columns keeps them. */
    private static String withOddNumber(String text, SplittableRandom random) {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        MatchResult old = numbers.get(random.nextInt(numbers.size()));
        String odd = ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size()));
        return text.substring(0, old.start())
                + " ".repeat(Math.max(0, old.group().length() - odd.length()))
                + odd
                + text.substring(old.end());
    }

    @Test
    void modesThatOverflowGiveNoAnswer() throws IOException {
        String far = Samples.text("frame.inp").replace("4, 3., 2., 0.", "4, 3., -1e49, 0.");
        assertFalse(isSolved(Files.writeString(folder.resolve("far.inp"), far)));
    }

    /** A deck that stops after a whole step is a deck with fewer steps, and nothing can tell. */
    @ParameterizedTest
    @MethodSource("org.fissura.exchange.Samples#names")
    void aFileThatIsCutShortIsRefused(String name) throws IOException {
        String whole = Samples.text(name).stripTrailing();
        for (int length = whole.length() - 1; length >= 0; length -= 1 + whole.length() / 150) {
            String start = whole.substring(0, length);
            if (!start.matches("(?is).*\\*END STEP\\s*")) {
                Path file = Files.writeString(folder.resolve(name), start);
                assertThrows(InputException.class, () -> Samples.run(file), start);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bricks.inp; *CLOAD|; ''; a time of *STATIC
            bricks.inp; *FREQUENCY|2; *FREQUENCY|2000000000; at most 1000
            bricks.inp; 210000.; 1e-300; too small
            bricks.inp; TOP, 2, 1.5; TOP, 2, 1e200; too large
            bricks.frd; ' -3|    1PSTEP'; '    1PSTEP'; -3
            bricks.frd; '    1PSTEP'; ' 9999|    1PSTEP'; after the closing
            block-41.msh; $Nodes|; $Nodes|2000000000; whole number
            lines-41.msh; $Elements|3 5; $Elements|3 2000000000; announces 2000000000
            plate-22.msh; $Nodes|15; $Nodes|2000000000; $EndNodes
            """)
    void aFaultNamesItsLineAndCause(String name, String old, String changed, String cause) throws IOException {
        String text = Samples.text(name).replace(old.replace('|', '\n'), changed.replace('|', '\n'));
        Path file = Files.writeString(folder.resolve(name), text);
        Problem fault = assertThrows(InputException.class, () -> Samples.run(file))
                .problems()
                .get(0);
        assertTrue(fault.place().line() > 0 && fault.message().contains(cause), fault::toString);
    }
}
