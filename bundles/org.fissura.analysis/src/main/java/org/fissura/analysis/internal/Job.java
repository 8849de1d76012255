package org.fissura.analysis.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fissura.core.Fissura;
import org.fissura.core.SafeFiles;
import org.fissura.model.Model;
import org.fissura.model.data.DataFile;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;

/** A model with its data files, packed into bytes and unpacked into another folder. */
public final class Job {
    private static final long MOST_BYTES = 1L << 30;

    private final byte[] model;
    private final Path folder;

    /** The model's folder at the caller, where a worker with the same disk finds a program that lies beside it. */
    private String home = "";

    /** For each data file of the model, its path within the folder, and as the caller's messages name it. */
    private final List<String> names = new ArrayList<>();

    private final List<String> homes = new ArrayList<>();

    /** Why no block of this job can be computed here; empty if they can. */
    private final String fault;

    /**
     * Each file keeps its place among the others, so that a deck finds the files that it includes.
     *
     * @param terms what {@link #terms} returns at the far end
     */
    public static byte[] pack(Model model, byte[] terms) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(Fissura.version());
        write(terms, out);
        out.writeUTF(DataFiles.folder(model).toAbsolutePath().toString());
        write(ModelFile.of(model).toBytes(), out);
        Set<String> packed = new HashSet<>();
        for (DataFile file : model.getDataFiles()) {
            Path path = DataFiles.path(file);
            Path whole = path.toAbsolutePath().normalize();
            String name = "files/"
                    + whole.toString().replace('\\', '/').replace(":", "").replaceFirst("^/+", "");
            boolean first = packed.add(name);
            if (first && bytes.size() + Files.size(path) > MOST_BYTES) {
                throw new IOException("its data files hold more than 1 GiB.");
            }
            out.writeUTF(name);
            out.writeUTF(path.toString());
            write(first ? Files.readAllBytes(path) : new byte[0], out);
        }
        return bytes.toByteArray();
    }

    private static void write(byte[] content, DataOutputStream out) throws IOException {
        out.writeInt(content.length);
        out.write(content);
    }

    /** Empty for the job of another release. */
    public static byte[] terms(byte[] job) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(job));
        return in.readUTF().equals(Fissura.version()) ? read(in) : new byte[0];
    }

    /** Writes the data files into the folder. */
    public Job(byte[] bytes, Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        byte[] text = {};
        String found = "";
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            String version = in.readUTF();
            if (version.equals(Fissura.version())) {
                in.skipNBytes(in.readInt());
                home = in.readUTF();
                text = read(in);
                unpack(in);
            } else {
                found = "a worker has Fissura " + Fissura.version() + ", and not " + version + ".";
            }
        } catch (IOException e) {
            found = "a worker cannot unpack the model into " + folder + ": " + SafeFiles.explain(e) + ".";
        }
        model = text;
        fault = found;
    }

    private void unpack(DataInputStream in) throws IOException {
        while (in.available() > 0) {
            String name = in.readUTF();
            homes.add(in.readUTF());
            byte[] content = read(in);
            Path path = folder.resolve(name).normalize();
            if (!path.startsWith(folder)) {
                throw new IOException("a file would lie outside it");
            }
            if (!names.contains(name)) {
                Files.createDirectories(path.getParent());
                Files.write(path, content);
            }
            names.add(name);
        }
    }

    private static byte[] read(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new IOException("the job is damaged");
        }
        return in.readNBytes(length);
    }

    /** A copy of its own for each caller, which reads the unpacked files. */
    public Model newModel() throws IOException {
        if (!fault.isEmpty()) {
            throw new IOException(fault);
        }
        Model copy = ModelFile.parse(model, "the model on a worker").model();
        DataFiles.setFolder(copy, new File(home).isDirectory() ? Path.of(home) : folder);
        for (int i = 0; i < names.size(); i++) {
            copy.getDataFiles().get(i).setPath(folder.resolve(names.get(i)).toString());
        }
        return copy;
    }

    /** A message as it would read had the caller made it, with the caller's paths. */
    public String asAtHome(String text) {
        String changed = text;
        for (int i = 0; i < names.size(); i++) {
            changed = changed.replace(folder.resolve(names.get(i)).toString(), homes.get(i));
        }
        return changed;
    }
}
