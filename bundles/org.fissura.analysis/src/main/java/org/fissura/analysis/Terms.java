package org.fissura.analysis;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fissura.analysis.internal.Job;
import org.fissura.model.io.DataFiles;

/**
 * What a job tells its workers beside the model. It comes from the runner, so nothing in a model can change it.
 *
 * @param consent the user's
 * @param versions of the files that the results rest on, and that the job does not hold
 */
record Terms(Consent consent, Set<String> versions) {
    private static final Terms NONE = new Terms(Consent.NONE, Set.of());

    /** Tells a file from another version of it, in whichever folder it lies. */
    static String version(Path file) {
        String content = DataFiles.fingerprintOf(file);
        // A program may be allowed to run and not to be read.
        return file.getFileName() + " "
                + (content.isEmpty() ? Long.toString(file.toFile().lastModified()) : content);
    }

    /** A job that is damaged, or of another release, allows nothing. */
    static Terms of(byte[] job) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Job.terms(job)));
            boolean toAny = in.readBoolean();
            Set<List<String>> commands = new HashSet<>();
            for (int left = in.readInt(); left > 0; left--) {
                commands.add(read(in));
            }
            return new Terms(new Consent(toAny, commands, in.readUTF()), Set.copyOf(read(in)));
        } catch (IOException unusable) {
            return NONE;
        }
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBoolean(consent.toAny());
        out.writeInt(consent.commands().size());
        for (List<String> command : consent.commands()) {
            write(command, out);
        }
        out.writeUTF(consent.folder());
        write(versions, out);
        return bytes.toByteArray();
    }

    private static void write(Collection<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static List<String> read(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}
