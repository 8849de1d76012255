package org.fissura.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the Linux archive as someone would who has Java and nothing else, and looks into the other two. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ArchivesTest {
    @TempDir
    static Path scratch;

    private static Path product;
    private static Path job;
    private static Path tools;

    @BeforeAll
    static void unpack() throws Exception {
        Path programs = Files.createDirectory(scratch.resolve("my programs"));
        Finished.well(new ProcessBuilder(
                "tar", "xzf", Built.archive("*linux*x86_64*.tar.gz").toString(), "-C", programs.toString()));
        product = Built.only(programs, "*");
        job = Files.createDirectory(scratch.resolve("a job"));
        Files.copy(product.resolve("examples/frame/two-storey.fissura"), job.resolve("my frame.fissura"));
        tools = Files.createDirectory(scratch.resolve("tools"));
        Files.createSymbolicLink(tools.resolve("java"), Path.of(Finished.JAVA));
        for (String tool : List.of("bash", "basename", "dirname", "readlink", "uname")) {
            String found = Finished.well(new ProcessBuilder("sh", "-c", "command -v " + tool));
            Files.createSymbolicLink(tools.resolve(tool), Path.of(found.strip()));
        }
    }

    private static ProcessBuilder start(Path launcher, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(launcher.toString()).directory(job.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().clear();
        command.environment().put("PATH", tools.toString());
        command.environment().put("HOME", scratch.toString());
        command.environment().put("FISSURA_JAVA_OPTIONS", Finished.QUICK_START);
        return command;
    }

    @Test
    void theCommandLineReadsAndWritesInTheCallersFolder() throws Exception {
        Path link = Files.createSymbolicLink(tools.resolve("fissura"), tools.relativize(product.resolve("fissura")));
        String output =
                Finished.well(start(link, "run", "my frame.fissura", "--analysis", "fatigue", "--out", "my results"));
        assertTrue(output.matches("(?s).*Life +18551\\d cycles.*"), output);
        assertTrue(Files.readString(job.resolve("my results/report.html")).contains("data:image/png"));
        FileTime archived = Files.getLastModifiedTime(product.resolve("lib/quick/classes.jsa"));
        assertTrue(Finished.well(start(link, "check", "my frame.fissura")).contains("no problems"));
        assertEquals(archived, Files.getLastModifiedTime(product.resolve("lib/quick/classes.jsa")));
    }

    @Test
    void theWorkbenchOpensAndRunsAModelOfTheCallersFolder() throws Exception {
        Properties seen = new Installation(product.resolve("workbench"))
                .runsTheFrame(start(product.resolve("fissura"), "open", "my frame.fissura"), scratch);
        assertTrue(seen.getProperty("title").contains("my frame.fissura"), seen.getProperty("title"));
        assertTrue(Files.exists(scratch.resolve("fissura-workspace/Examples/frame/two-storey.fissura")));
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        ProcessBuilder command = start(product.resolve("fissura"), "--help");
        command.environment().put("JAVA_HOME", job.toString());
        Finished refusal = Finished.run(command);
        assertEquals(2, refusal.status());
        assertTrue(refusal.output().contains("Java 17 or newer is needed"), refusal.output());
    }

    @Test
    void eachArchiveHoldsItsLauncherItsSwtTheExamplesAndTheManual() throws Exception {
        assertTrue(Files.exists(product.resolve("manual/docs/install.html")));
        assertHolds(
                Finished.well(new ProcessBuilder(
                                "tar", "tzf", Built.archive("*macos*.tar.gz").toString()))
                        .lines()
                        .toList(),
                "fissura",
                "cocoa");
        try (FileSystem zip = FileSystems.newFileSystem(Built.archive("*windows*.zip"));
                Stream<Path> files = Files.walk(zip.getPath(""))) {
            assertHolds(files.map(Path::toString).toList(), "fissura.cmd", "win32");
            assertTrue(Files.readString(zip.getPath(product.getFileName().toString(), "fissura.cmd"))
                    .startsWith("@echo off\r\n"));
        }
    }

    private static void assertHolds(List<String> files, String launcher, String windowSystem) {
        for (String wanted : List.of(
                launcher,
                "lib/org.fissura.cli-.*",
                "workbench/configuration/config.ini",
                "workbench/plugins/org.eclipse.swt." + windowSystem + ".*",
                "examples/frame/two-storey.fissura",
                "manual/index.html")) {
            assertTrue(files.stream().anyMatch(file -> file.matches("fissura-[^/]*/" + wanted)), wanted);
        }
    }

    @Test
    void theManualGivesALicenceForEveryLibraryAndForNoOther() throws IOException {
        String table =
                Files.readString(Built.CHECKOUT.resolve("docs/install.md")).split("## Libraries and their licences")[1];
        List<String> patterns = Pattern.compile("`([^`]*\\*)`")
                .matcher(table)
                .results()
                .map(match -> match.group(1))
                .toList();
        Set<Path> unlisted = new TreeSet<>(libraries("*"));
        unlisted.removeAll(libraries("{org.fissura.*,*.sh,*.options,quick}"));
        for (String pattern : patterns) {
            assertFalse(libraries(pattern).isEmpty(), pattern + " is no longer shipped");
            unlisted.removeAll(libraries(pattern));
        }
        assertEquals(Set.of(), unlisted, "docs/install.md must list these");
    }

    private static List<Path> libraries(String pattern) throws IOException {
        List<Path> files = new ArrayList<>(Built.all(product.resolve("lib"), pattern));
        files.addAll(Built.all(product.resolve("workbench/plugins"), pattern));
        files.addAll(Built.all(Built.CHECKOUT.resolve("releng/site/target/repository/plugins"), pattern));
        return files;
    }
}
