package org.fissura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
    @TempDir
    Path folder;

    @Test
    void keepsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Set<PosixFilePermission> permissions = PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(file, permissions);
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        SafeFiles.write(link, "new".getBytes(StandardCharsets.UTF_8));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals(permissions, Files.getPosixFilePermissions(file));
    }

    @Test
    void aReaderOfTheOldFileNeverSeesTheNewOne() throws IOException {
        Path file = Files.writeString(folder.resolve("model"), "old");
        try (InputStream reader = Files.newInputStream(file)) {
            SafeFiles.write(file, "new".getBytes(StandardCharsets.UTF_8));
            assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void aFailedWriteLeavesNothingBehind() throws IOException {
        Path blocked = Files.createDirectories(folder.resolve("blocked/inner")).getParent();
        assertThrows(IOException.class, () -> SafeFiles.write(blocked, new byte[1]));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(blocked), files.toList());
        }
    }
}
