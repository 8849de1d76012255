package org.fissura.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes files whole or not at all, and explains why a file could not be used. A file that is replaced keeps its
 * permissions, its owner where that is allowed, and any symbolic link that leads to it.
 */
@Internal
public final class SafeFiles {
    private SafeFiles() {}

    /** Replaces the file in one step. Its folder must exist. */
    public static void write(Path file, byte[] content) throws IOException {
        try (Replacement replacement = new Replacement(file)) {
            replacement.prepare(content);
            replacement.commit();
            Replacement.flushFolders(List.of(replacement));
        }
    }

    /**
     * Replaces all of the files or none, and makes their folders. No file is touched until every content is on the disk.
     * Only a kill among the renames that follow can leave some old and some new, and each is whole even then.
     */
    public static void writeAll(Map<Path, Supplier<byte[]>> files) throws IOException {
        Deque<Path> made = new ArrayDeque<>();
        List<Replacement> replacements = new ArrayList<>();
        try {
            for (Map.Entry<Path, Supplier<byte[]>> file : files.entrySet()) {
                makeFolder(file.getKey().toAbsolutePath().getParent(), made);
                Replacement replacement = new Replacement(file.getKey());
                replacements.add(replacement);
                replacement.prepare(file.getValue().get());
                replacement.keepOld();
            }
            commit(replacements);
            made.clear();
            Replacement.flushFolders(replacements);
        } finally {
            replacements.forEach(Replacement::close);
            made.forEach(Replacement::discard);
        }
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent(), made);
            // Unlike createDirectory, this lets another run make the same folder meanwhile.
            made.push(Files.createDirectories(folder));
        }
    }

    /** A rename can still fail, as on Windows while a spreadsheet holds the file open. */
    private static void commit(List<Replacement> replacements) throws IOException {
        for (int next = 0; next < replacements.size(); next++) {
            try {
                replacements.get(next).commit();
            } catch (IOException failure) {
                replacements.subList(0, next).forEach(done -> done.undo(failure));
                throw failure;
            }
        }
    }

    /** Fails as {@link #write} would, but changes nothing. It makes a real trial, since permissions do not tell all. */
    public static void requireWritable(Path file) throws IOException {
        try (Replacement replacement = new Replacement(file)) {
            replacement.rehearse();
        }
    }

    /** The cause in a few plain words. */
    public static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason().toLowerCase(Locale.ROOT);
        }
        return String.valueOf(failure.getMessage());
    }
}
