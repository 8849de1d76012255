package org.fissura.exchange.internal.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
    @TempDir
    Path folder;

    private static String key(int number) {
        return HexFormat.of().toHexDigits(number).repeat(8);
    }

    @Test
    void theCacheGivesUpWhatWasUsedLongestAgo() throws IOException {
        Path part = Files.createDirectories(folder.resolve("cache/00"));
        for (int number = 0; number < Scratch.MOST_IN_A_FOLDER; number++) {
            Files.setLastModifiedTime(
                    Files.writeString(part.resolve(key(number).substring(2)), number + "\nend\n"),
                    FileTime.fromMillis(1000L * number));
        }
        Scratch scratch = new Scratch(folder, "tool");
        assertTrue(scratch.recall(key(0), 1).isPresent());
        scratch.remember(key(1000), new double[] {7});
        assertEquals(Scratch.MOST_IN_A_FOLDER, part.toFile().list().length);
        assertEquals(
                List.of(0, 2, 1000),
                Stream.of(0, 1, 2, 1000)
                        .filter(number -> scratch.recall(key(number), 1).isPresent())
                        .toList());
    }

    @Test
    void noNameLeadsOutOfTheFolder() {
        assertEquals(
                folder.resolve("failed"),
                new Scratch(folder, "../../x").failed().getParent());
        assertEquals(
                List.of("a/job.inp", "console.txt"),
                Stream.of(
                                "a/job.inp",
                                "console.txt",
                                "../a",
                                "a/../../b",
                                "/a",
                                "a\\..\\b",
                                "C:a",
                                ".. ",
                                "",
                                "NUL",
                                "a/com1.txt")
                        .filter(Job::staysInside)
                        .toList());
    }
}
