package org.fissura.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.results.Column;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every table gets a file of its own within the folder, on any system. */
class ResultFolderTest {
    @TempDir
    Path parent;

    /** Each name is that of an analysis, and of a table in every analysis. */
    private static Run run(String... names) {
        Results.Builder results = Results.builder();
        for (String name : names) {
            results.table(new Table(name, "", false, List.of(new Column.Numeric("x", "x", "", Values.of(1)))));
        }
        return new Run(
                "0.1.0",
                Instant.EPOCH,
                "../title",
                "",
                "",
                Inputs.NONE,
                Stream.of(names)
                        .map(name -> new Outcome(name, results.build(), Optional.empty(), 0))
                        .toList());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(parent)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void namesAreMadeFit() {
        FileNames names = new FileNames();
        assertEquals(
                "__ _._x _etc C__x a_b nul_ Com1_.a console end_ _ life Life-2 LIFE-3 a_b-2 fatigue.life",
                Stream.of(
                                "..",
                                "../x",
                                "/etc",
                                "C:\\x",
                                "a/b",
                                "nul",
                                "Com1.a",
                                "console",
                                "end.",
                                "",
                                "life",
                                "Life",
                                "LIFE",
                                "a b",
                                "fatigue.life")
                        .map(names::take)
                        .collect(Collectors.joining(" ")));
        assertEquals("\u00e3".repeat(100), names.take("\u00e3".repeat(999)));
    }

    @Test
    void noTableLeavesTheFolderOrReplacesAnother() throws IOException {
        String[] names = {
            "..", "../..", parent + "/x", "a", "A", "a/", "a_", "results.json", "x".repeat(300), "x".repeat(301)
        };
        Path folder = parent.resolve("a/b/out");
        ResultFolder.write(run(names), folder);
        files().forEach(file -> assertTrue(file.startsWith(folder), file::toString));
        assertEquals(
                2 + names.length * names.length,
                files().stream()
                        .map(file -> file.toString().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count());
    }

    @Test
    void onlyTheFolderItselfMayBeALinkToElsewhere() throws IOException {
        Path real = Files.createDirectory(parent.resolve("real"));
        Path folder = Files.createSymbolicLink(parent.resolve("out"), real);
        ResultFolder.write(run("a"), folder);
        Path mine = Files.writeString(parent.resolve("mine"), "kept");
        Files.delete(real.resolve("a/a.csv"));
        Files.createSymbolicLink(real.resolve("a/a.csv"), mine);
        assertTrue(assertThrows(IOException.class, () -> ResultFolder.write(run("b", "a"), folder))
                .getMessage()
                .contains("a.csv is a link that leads out"));
        assertEquals("kept", Files.readString(mine));
        assertFalse(Files.exists(real.resolve("b")));
    }

    @Test
    void tablesOfAnEarlierRunAreToldOf() throws IOException {
        assertEquals(List.of(), ResultFolder.write(run("a", "b"), parent));
        assertEquals(List.of(parent.resolve("a/b.csv")), ResultFolder.write(run("a"), parent));
    }
}
