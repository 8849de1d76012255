package org.fissura.model.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Place;
import org.fissura.data.TableFormat;
import org.fissura.model.data.DataFile;
import org.fissura.model.data.DataPackage;
import org.fissura.model.meta.Elements;

/** Finds the files that a model names, and tells when their content has changed. */
public final class DataFiles {
    private static final int MOST_REMEMBERED = 256;
    /** A file changed this recently could change again within the same tick of its clock. */
    private static final long SETTLED_MILLISECONDS = 3000;

    private static final Pattern URL = Pattern.compile("(?i)(?:[a-z][a-z\\d+.-]++:)++[/\\\\]{2}|file:");
    /** Windows opens a connection as soon as such a path is looked at. */
    private static final Pattern SHARE = Pattern.compile("[/\\\\](?:\\?\\?)?[/\\\\]");

    private static final Map<List<Object>, String> FINGERPRINTS = new ConcurrentHashMap<>();

    private static final class Folder extends AdapterImpl {
        final Path path;

        Folder(Path path) {
            this.path = path;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return Folder.class.equals(type);
        }
    }

    private DataFiles() {}

    /** Relative paths within this element start here. Where no folder is set, they start at the working folder. */
    public static void setFolder(EObject element, Path folder) {
        element.eAdapters().removeIf(Folder.class::isInstance);
        element.eAdapters().add(new Folder(folder));
    }

    public static Path folder(EObject element) {
        for (EObject holder = element; holder != null; holder = holder.eContainer()) {
            Adapter found = EcoreUtil.getAdapter(holder.eAdapters(), Folder.class);
            if (found instanceof Folder folder) {
                return folder.path;
            }
        }
        return Path.of("");
    }

    /** Where the file lies. Throws {@link InputException} unless it is a file that can be read. */
    public static Path path(DataFile file) {
        Place place = Elements.place(file, DataPackage.Literals.DATA_FILE__PATH);
        String written = Objects.requireNonNullElse(file.getPath(), "").strip();
        Path path;
        try {
            if (URL.matcher(written).lookingAt() || isOtherShare(folder(file), written)) {
                throw new InputException(
                        place,
                        "'" + written + "' is a URL or a network share, and a model fetches nothing from the network."
                                + " Copy the file beside the model, and give its path from there.");
            }
            path = resolve(folder(file), written);
        } catch (InvalidPathException e) {
            throw new InputException(place, "This is no path: " + e.getReason() + ".");
        }
        String fault = !Files.exists(path)
                ? "there is no such file"
                : Files.isDirectory(path)
                        ? "it is a folder"
                        : !Files.isRegularFile(path)
                                ? "it is a pipe or a device. Save its data to a file"
                                : !Files.isReadable(path) ? "permission is denied" : "";
        if (!fault.isEmpty()) {
            throw new InputException(place, "Cannot read " + path + ": " + fault + "." + otherCase(path));
        }
        return path;
    }

    /** The share on which the model itself lies is no other. */
    private static boolean isOtherShare(Path folder, String written) {
        if (!SHARE.matcher(written).lookingAt()) {
            return false;
        }
        Path home = folder.toAbsolutePath();
        Path path = home.resolve(written.replace('\\', '/'));
        return !Objects.equals(path.getRoot(), home.getRoot()) || !Files.exists(path);
    }

    /** A sentence, if the file or a folder on the way is missing only by its case, which Windows and macOS ignore. */
    private static String otherCase(Path path) {
        Path missing = null;
        for (Path part = path.toAbsolutePath();
                part.getParent() != null && !Files.exists(part);
                part = part.getParent()) {
            missing = part;
        }
        String[] names = missing == null ? null : missing.getParent().toFile().list();
        for (String name : names == null ? new String[0] : names) {
            String wanted = missing.getFileName().toString();
            if (name.equalsIgnoreCase(wanted) && !name.equals(wanted)) {
                return " Did you mean '" + name + "'? Here upper and lower case differ.";
            }
        }
        return "";
    }

    /** A model written on Windows may part its folders with backslashes. */
    private static Path resolve(Path folder, String written) {
        Path path = folder.resolve(written);
        return Files.exists(path) ? path : folder.resolve(written.replace('\\', '/'));
    }

    public static TableFormat format(DataFile file) {
        return new TableFormat(
                TableFormat.Separator.valueOf(file.getSeparator().name()),
                TableFormat.DecimalMark.valueOf(file.getDecimalMark().name()),
                Objects.requireNonNullElse(file.getSheet(), "").strip());
    }

    /**
     * The file's size and CRC-32C; empty if it cannot be read. A checksum notices an edit as surely as a cryptographic
     * hash, which would take longer than counting the record.
     */
    @Internal
    public static String fingerprint(DataFile file) {
        try {
            return fingerprintOf(path(file));
        } catch (InputException unreadable) {
            return "";
        }
    }

    /** The same for any file. */
    @Internal
    public static String fingerprintOf(Path file) {
        try {
            Path path = file.toAbsolutePath();
            BasicFileAttributes state = Files.readAttributes(path, BasicFileAttributes.class);
            List<Object> key = List.of(path, state.size(), state.lastModifiedTime());
            String known = FINGERPRINTS.get(key);
            if (known != null) {
                return known;
            }
            String found = state.size() + ":" + Long.toHexString(checksum(path));
            if (System.currentTimeMillis() - state.lastModifiedTime().toMillis() > SETTLED_MILLISECONDS) {
                if (FINGERPRINTS.size() >= MOST_REMEMBERED) {
                    FINGERPRINTS.clear();
                }
                FINGERPRINTS.put(key, found);
            }
            return found;
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static long checksum(Path path) throws IOException {
        CRC32C sum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 17);
        try (FileChannel channel = FileChannel.open(path)) {
            while (channel.read(buffer.clear()) >= 0) {
                sum.update(buffer.flip());
            }
        }
        return sum.getValue();
    }
}
