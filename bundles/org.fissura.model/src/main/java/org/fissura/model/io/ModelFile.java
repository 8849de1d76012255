package org.fissura.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.Place;
import org.fissura.core.SafeFiles;
import org.fissura.model.Model;
import org.fissura.model.internal.Limits;
import org.fissura.model.internal.ModelReader;
import org.fissura.model.internal.ModelWriter;

/**
 * A model and its file. A model with mistakes still loads, and saves with its comments and all that was not understood.
 * An unchanged model saves to the very bytes that it was read from.
 */
public final class ModelFile {
    public static final String EXTENSION = "fissura";

    private final Model model;
    private final byte[] original;

    private ModelFile(Model model, byte[] original) {
        this.model = model;
        this.original = original;
    }

    /** For a model that was made in memory. */
    public static ModelFile of(Model model) {
        return new ModelFile(model, null);
    }

    /** Throws {@link InputException} if the file is missing, broken XML, no model, or from a newer release. */
    public static ModelFile read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(
                        Place.in(file.toString()), "This is a folder. Name a ." + EXTENSION + " file.");
            }
            ModelFile read = parse(bytesOf(file), file.toString());
            DataFiles.setFolder(read.model, Objects.requireNonNullElse(file.getParent(), Path.of("")));
            return read;
        } catch (IOException e) {
            throw new InputException(Place.in(file.toString()), "Cannot read the model: " + SafeFiles.explain(e) + ".");
        }
    }

    /** For {@link #parse}. Of a file that is too large for a model, only enough to show that. */
    @Internal
    public static byte[] bytesOf(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return input.readNBytes(Limits.BYTES + 1);
        }
    }

    /** As {@link #read}; problems will name the origin as their file. */
    public static ModelFile parse(byte[] bytes, String origin) {
        return new ModelFile(ModelReader.read(bytes, origin), bytes.clone());
    }

    public Model model() {
        return model;
    }

    public byte[] toBytes() {
        String text = ModelWriter.write(model);
        if (original != null && text.equals(ModelWriter.write(ModelReader.read(original, "")))) {
            return original.clone();
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Replaces the file in one step, so a failure leaves the old one whole. */
    public void save(Path file) throws IOException {
        SafeFiles.write(file, toBytes());
    }

    /** SHA-256 of the model's content and the fingerprints of its data files, in hexadecimal. */
    public static String hash(Model model) {
        try {
            String files =
                    model.getDataFiles().stream().map(DataFiles::fingerprint).collect(Collectors.joining("\n"));
            byte[] bytes = (ModelWriter.write(model) + files).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    /** Elements as text for the clipboard. */
    @Internal
    public static String copy(List<? extends EObject> elements) {
        return ModelWriter.write(elements);
    }

    /** New elements from the text of {@link #copy}. Throws {@link InputException} for any other text. */
    @Internal
    public static List<EObject> paste(String text) {
        return ModelReader.readElements(text.getBytes(StandardCharsets.UTF_8), "clipboard");
    }
}
