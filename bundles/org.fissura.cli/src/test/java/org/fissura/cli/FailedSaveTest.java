package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be written is told, and what was there stays whole. */
class FailedSaveTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("fissura.checkout"), "examples");

    /** Its name makes the model that refers to it large enough to fail. */
    private static final String DECK = "d".repeat(240) + ".inp";

    @TempDir
    Path folder;

    /** Runs every command that writes a file, where no file may grow beyond 512 bytes. */
    static final class OnAFullDisk {
        private OnAFullDisk() {}

        public static void main(String[] arguments) {
            String model = arguments[0] + "/model.fissura";
            String bar = EXAMPLES + "/fem/bar";
            String tests = EXAMPLES + "/fatigue/weld-tests.csv";
            for (String out : List.of("/out", "/new/out")) {
                Invocation.runCantilever("--analysis", "fatigue", "--out", arguments[0] + out)
                        .assertRefused("Cannot write the results", "file too large", "as it was");
            }
            Stream.of(
                            Invocation.of("materials", "aisi4340", "--add-to", model),
                            Invocation.of("fit", "sn", tests, "--basis", "range", "--add-to", model),
                            Invocation.of("export", bar + ".fissura", "-o", arguments[0] + "/old.inp"),
                            Invocation.of("export", bar + ".fissura", "-o", arguments[0] + "/old.vtu"),
                            Invocation.of("import", arguments[0] + "/" + DECK, "-o", arguments[0] + "/sub/a.fissura"))
                    .forEach(invocation -> invocation.assertRefused("Cannot", "file too large"));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskChangesNothing() throws IOException, InterruptedException {
        Files.copy(Invocation.CANTILEVER, folder.resolve("model.fissura"));
        Files.copy(EXAMPLES.resolve("fem/bar.inp"), folder.resolve(DECK));
        Files.createDirectories(folder.resolve("out/fatigue"));
        for (String name :
                List.of("old.inp", "old.vtu", "out/results.json", "out/report.html", "out/fatigue/hinges.csv")) {
            Files.writeString(folder.resolve(name), "earlier");
        }
        Map<String, String> before = Folders.content(folder);
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
        command.addAll(Child.command(List.of(), OnAFullDisk.class, folder.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Invocation child = Child.finish(builder);
        assertEquals(0, child.status(), child.err());
        assertEquals(before, Folders.content(folder));
    }

    @Test
    void aFullStandardOutputIsNoSuccess() throws IOException, InterruptedException {
        File full = new File("/dev/full");
        assumeTrue(full.exists());
        Child.finish(new ProcessBuilder(Child.command(List.of(), Main.class, "materials")).redirectOutput(full))
                .assertRefused("standard output");
    }

    @Test
    void whatIsInTheWayOfResultsIsFoundBeforeTheRun(@TempDir Path elsewhere) throws IOException {
        Files.createDirectories(folder.resolve("a/report.html"));
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("fatigue"), "mine");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("c")).resolve("fatigue"), elsewhere);
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("d")).resolve("results.json"), elsewhere.resolve("x"));
        Map<String, String> before = Folders.content(folder);
        Map.of(
                        "a",
                        "report.html: a folder of that name is in the way",
                        "b",
                        "fatigue is not a folder",
                        "c",
                        "fatigue is a link that leads out",
                        "d",
                        "results.json is a link that leads out",
                        "e".repeat(300),
                        "too long")
                .forEach((name, cause) -> {
                    Invocation run = Invocation.runCantilever(
                            "--out", folder.resolve(name).toString());
                    run.assertRefused("--out", cause);
                    assertEquals("", run.out());
                });
        assertEquals(before, Folders.content(folder));
        assertEquals(Map.of("", ""), Folders.content(elsewhere));
    }

    @Test
    void anExportSparesTheDeckThatTheModelReads() throws IOException {
        Path deck = Files.copy(EXAMPLES.resolve("fem/bar.inp"), folder.resolve("bar.inp"));
        Path model = Files.copy(EXAMPLES.resolve("fem/bar.fissura"), folder.resolve("bar.fissura"));
        Map<String, String> before = Folders.content(folder);
        Invocation.of("export", model.toString(), "-o", deck.toString()).assertRefused("The model reads this file");
        assertEquals(before, Folders.content(folder));
    }
}
