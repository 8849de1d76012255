package org.fissura.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
    void aLinkToAFileYetToBeMadeIsKept() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        SafeFiles.write(link, new byte[3]);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(3, Files.size(folder.resolve("real")));
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThrows(IOException.class, () -> SafeFiles.write(circle, new byte[3]));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aPipeIsNotReplaced() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        IOException refusal = assertThrows(IOException.class, () -> SafeFiles.write(pipe, new byte[1]));
        assertEquals("it is not a plain file", SafeFiles.explain(refusal));
    }

    @Test
    void aRenameThatFailsTakesBackThoseBeforeIt() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path blocked = folder.resolve("blocked");
        Map<Path, Supplier<byte[]>> files = new LinkedHashMap<>();
        files.put(first, () -> new byte[1]);
        files.put(folder.resolve("new/folder/second"), () -> new byte[1]);
        files.put(blocked, () -> new byte[] {(byte) (blocked.toFile().mkdir() ? 1 : 0)});
        assertThrows(IOException.class, () -> SafeFiles.writeAll(files));
        assertEquals("old", Files.readString(first));
        assertEquals(List.of(blocked, first), listed());
    }

    /** Dies while the second file is being written, with no chance to tidy up. */
    public static void main(String[] arguments) throws IOException {
        Map<Path, Supplier<byte[]>> files = new LinkedHashMap<>();
        files.put(Path.of(arguments[0]), () -> new byte[1]);
        files.put(Path.of(arguments[0] + 2), () -> {
            Runtime.getRuntime().halt(137);
            return new byte[1];
        });
        SafeFiles.writeAll(files);
    }

    @Test
    void aKillLeavesTheOldFilesAndALaterSaveTidiesUp() throws IOException, InterruptedException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder child = new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), SafeFilesTest.class.getName(), first.toString());
        assertEquals(137, child.start().waitFor());
        assertEquals("old", Files.readString(first));
        assertEquals(3, listed().size());
        for (Path left : listed()) {
            Files.setLastModifiedTime(left, FileTime.fromMillis(0));
        }
        Path ofAnotherSave = Files.writeString(folder.resolve(".fissura-1f.tmp"), "going on");
        SafeFiles.write(first, new byte[1]);
        assertEquals(List.of(ofAnotherSave, first), listed());
    }

    private List<Path> listed() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void aFailedWriteLeavesNothingBehind() throws IOException {
        Path blocked = Files.createDirectories(folder.resolve("blocked/inner")).getParent();
        assertThrows(IOException.class, () -> SafeFiles.write(blocked, new byte[1]));
        assertEquals(List.of(blocked), listed());
    }
}
