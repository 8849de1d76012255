package org.fissura.core;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** The new content of one file, which waits in a hidden file beside it until a rename puts it in its place. */
final class Replacement implements AutoCloseable {
    private static final String PREFIX = ".fissura-";
    private static final String NEW = ".tmp";
    private static final String OLD = ".old";
    private static final int MOST_LINKS = 40;

    /** No save takes this long, so an older hidden file is what a killed one left. */
    private static final Duration ABANDONED = Duration.ofMinutes(10);

    /** Each folder is searched for those only once, since a cache may get thousands of files. */
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

    private interface Step {
        void run() throws IOException;
    }

    private final Path file;
    private final Path target;
    private final Path fresh;
    private final Path old;
    private final boolean existed;

    Replacement(Path file) throws IOException {
        this.file = file;
        existed = Files.exists(file);
        if (existed && !Files.isRegularFile(file)) {
            // A rename would put a plain file in the place of a device or a pipe.
            throw refusal(Files.isDirectory(file) ? "a folder of that name is in the way" : "it is not a plain file");
        }
        if (existed && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        target = behindLinks();
        String name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
        fresh = target.resolveSibling(name + NEW);
        old = target.resolveSibling(name + OLD);
    }

    /** Unlike the real path, this also follows a link to a file that is yet to be made. */
    private Path behindLinks() throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw refusal("its links lead in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    void rehearse() throws IOException {
        naming(() -> Files.write(fresh, new byte[1], StandardOpenOption.CREATE_NEW));
    }

    void prepare(byte[] content) throws IOException {
        if (SWEPT.add(target.getParent())) {
            attempt(this::sweep);
        }
        naming(() -> {
            try (FileChannel channel =
                    FileChannel.open(fresh, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyRights();
                // In pieces, since Java copies all that one call writes into native memory.
                for (int done = 0; done < content.length; ) {
                    done += channel.write(ByteBuffer.wrap(content, done, Math.min(1 << 20, content.length - done)));
                }
                channel.force(true);
            }
        });
    }

    /** Before the content, which may be private. Not every disk has such rights, and not every user may give them. */
    private void copyRights() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (existed && view != null) {
            PosixFileAttributes rights = Files.readAttributes(target, PosixFileAttributes.class);
            attempt(() -> view.setGroup(rights.group()));
            attempt(() -> view.setPermissions(rights.permissions()));
            attempt(() -> view.setOwner(rights.owner()));
        }
    }

    /** Makes {@link #undo} possible. */
    void keepOld() throws IOException {
        if (existed && !attempt(() -> Files.createLink(old, target))) {
            naming(() -> Files.copy(target, old, StandardCopyOption.COPY_ATTRIBUTES));
        }
    }

    void commit() throws IOException {
        naming(() -> Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE));
    }

    void undo(IOException cause) {
        try {
            if (existed) {
                Files.move(old, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(target);
            }
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    /** So that the renames outlast a power cut. Windows cannot open a folder for this. */
    static void flushFolders(List<Replacement> committed) {
        committed.stream()
                .map(replacement -> replacement.target.getParent())
                .distinct()
                .forEach(folder -> attempt(() -> {
                    try (FileChannel channel = FileChannel.open(folder)) {
                        channel.force(true);
                    }
                }));
    }

    @Override
    public void close() {
        discard(old);
        discard(fresh);
    }

    /** Deletes a file or an empty folder, if it can. */
    static void discard(Path path) {
        attempt(() -> Files.deleteIfExists(path));
    }

    /** An old content has the age of its file, so it is spared while its successor waits beside it. */
    private void sweep() throws IOException {
        Instant limit = Instant.now().minus(ABANDONED);
        try (DirectoryStream<Path> hidden = Files.newDirectoryStream(target.getParent(), Replacement::isHidden)) {
            for (Path left : hidden) {
                Path successor =
                        left.resolveSibling(left.getFileName().toString().replace(OLD, NEW));
                Path dated = Files.exists(successor) ? successor : left;
                if (Files.getLastModifiedTime(dated, LinkOption.NOFOLLOW_LINKS)
                        .toInstant()
                        .isBefore(limit)) {
                    discard(left);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
    }

    private static boolean isHidden(Path path) {
        String name = path.getFileName().toString();
        return name.startsWith(PREFIX) && name.substring(PREFIX.length()).matches("[0-9a-f]+\\.(tmp|old)");
    }

    /** A failure names the user's file, and not the hidden one. */
    private void naming(Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            FileSystemException named = refusal(SafeFiles.explain(e));
            named.initCause(e);
            throw named;
        }
    }

    private FileSystemException refusal(String reason) {
        return new FileSystemException(file.toString(), null, reason);
    }

    /** For what a save can do without. */
    private static boolean attempt(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
