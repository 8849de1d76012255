package org.fissura.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fissura.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as other systems and editors save them. */
class SavedOtherwiseTest {
    @TempDir
    Path folder;

    private Samples.Outcome run(String name, String text, String encoding) throws IOException {
        return Samples.run(Files.write(
                Files.createTempDirectory(folder, "").resolve(name), text.getBytes(Charset.forName(encoding))));
    }

    private void assertAlike(Samples.Outcome clean, Samples.Outcome other, String form) {
        assertEquals(clean.numbers(), other.numbers(), form);
        assertEquals(clean.description(), other.description(), form);
    }

    @ParameterizedTest
    @MethodSource("org.fissura.exchange.Samples#names")
    void encodingsAndLineEndsChangeNothing(String name) throws IOException {
        String text = Samples.text(name);
        Samples.Outcome clean = run(name, text, "UTF-8");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertAlike(clean, run(name, text, encoding), encoding);
            assertAlike(clean, run(name, "\uFEFF" + text, encoding), encoding + " with its mark");
        }
        for (String end : List.of("\r\n", "\r", "\r\r\n", " \t\n")) {
            assertAlike(clean, run(name, text.replace("\n", end) + "\u001a", "windows-1252"), end);
        }
        assertAlike(clean, run(name, text.replace(' ', '\u00a0').replace('-', '\u2212'), "UTF-8"), "typeset");
    }

    @Test
    void linesKeepTheirNumbersWhereALineEndIsSplitBetweenTwoReadings() throws IOException {
        for (int padding = 0; padding < 4; padding++) {
            String text = "**" + "-".repeat(padding) + "\r\n**".repeat(5000) + "\r\n\r\n*PLASTIC";
            InputException refusal = assertThrows(InputException.class, () -> run("a.inp", text, "UTF-8"));
            assertEquals(5003, refusal.problems().get(0).place().line());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bricks.inp; 7.85e-9; 7,85e-9
            bricks.inp; 210000., 0.3; 210000, 0,3
            bricks.inp; 12, 0., 1., 5.; 12, 0, 1, 5,5
            frame.inp; 12.5; 12,5
            frame.inp; 1.5e-4; 1,5e-4
            """)
    void aDecimalCommaThatLeavesAValidLineIsWarnedOf(String name, String old, String changed) throws IOException {
        assertFalse(run(name, Samples.text(name), "UTF-8").warnings().toString().contains("decimal comma"));
        assertTrue(run(name, Samples.text(name).replace(old, changed), "UTF-8")
                .warnings()
                .toString()
                .contains("decimal comma"));
    }

    @Test
    void aCompressedFileIsNamedAsOne() throws IOException {
        Path file = folder.resolve("bricks.inp");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
            packed.write(Samples.text("bricks.inp").getBytes(StandardCharsets.UTF_8));
        }
        MeshChecks.assertRefused(0, "compressed", () -> Samples.run(file));
    }

    @Test
    void theDeckBesideResultsIsFoundInAnyCaseAndEncoding() throws IOException {
        Files.writeString(folder.resolve("JOB.INP"), "** A\n*el file, section forces\n", StandardCharsets.UTF_16);
        Path results = Files.writeString(folder.resolve("JOB.FRD"), Samples.text("bricks.frd"));
        MeshChecks.assertRefused(2, "SECTION FORCES", () -> Samples.run(results));
    }
}
