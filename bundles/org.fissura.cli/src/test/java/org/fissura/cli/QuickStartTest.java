package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.fissura.core.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes the start quick changes nothing else. */
class QuickStartTest {
    private static final Terminal SILENT = new Terminal(
            new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, Cancellation.NEVER);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run|a b.fissura",
                "run|m|--json",
                "run|@m|--set|L=1.5 m|--analysis|a,b|--json|--set|\"x\"|--analysis|run",
                "run|check|--analysis|"
            })
    void aPlainRunIsReadAsPicocliReadsIt(String line) {
        List<String> arguments = List.of(line.split("\\|", -1));
        RunCommand quick = PlainRun.of(arguments, SILENT).orElseThrow();
        RunCommand full = (RunCommand) Commands.of(arguments, SILENT)
                .parseArgs(arguments.toArray(String[]::new))
                .subcommand()
                .commandSpec()
                .userObject();
        assertEquals(full.input.file, quick.input.file);
        assertEquals(full.input.assignments, quick.input.assignments);
        assertEquals(full.input.json.json, quick.input.json.json);
        assertEquals(full.analyses, quick.analyses);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "check m",
                "run -h",
                "run m n",
                "run m --set",
                "run m --set --json",
                "run m --json --json",
                "run m --seed 1",
                "run m\0n"
            })
    void anyOtherLineIsLeftToPicocli(String line) {
        assertTrue(PlainRun.of(List.of(line.split(" ", -1)), SILENT).isEmpty());
    }

    @Test
    void theOneJarOffersTheServicesOfAllAndHasNoSignature(@TempDir Path folder) throws IOException {
        Path merged = folder.resolve("all.jar");
        QuickStart.merge(
                List.of(
                        jar(folder.resolve("a.jar"), "a", "a/A.class", "META-INF/services/S", "META-INF/A.SF"),
                        jar(folder.resolve("b.jar"), "b", "b/B.class", "META-INF/services/S", "META-INF/MANIFEST.MF")),
                merged);
        try (ZipFile zip = new ZipFile(merged.toFile())) {
            assertEquals(
                    List.of("a/A.class", "META-INF/services/S", "b/B.class"),
                    zip.stream().map(ZipEntry::getName).toList());
            byte[] services =
                    zip.getInputStream(zip.getEntry("META-INF/services/S")).readAllBytes();
            assertEquals("a\nb", new String(services, StandardCharsets.UTF_8));
        }
    }

    private static Path jar(Path file, String content, String... names) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void everyCommandOfTheTrainingWorks(@TempDir Path folder) throws IOException {
        for (List<String> command :
                Training.commands(Invocation.CANTILEVER.getParent().getParent(), folder)) {
            Invocation done = Invocation.of(command, Cancellation.NEVER);
            assertEquals(0, done.status(), command + done.err());
        }
    }
}
