package org.fissura.model.edit.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.InputException;
import org.fissura.model.bodies.MeshPart;
import org.fissura.model.io.DataFiles;
import org.fissura.model.meta.References;

/** The names of a Gmsh mesh's physical groups, which stand at the head of its file. */
final class MeshGroups {
    /** Little enough to read as the user types, and room for a thousand names. */
    private static final int HEAD_BYTES = 1 << 15;

    private static final Pattern NAME = Pattern.compile("^\\s*\\d+\\s+\\d+\\s+\"(.+)\"\\s*$");

    private MeshGroups() {}

    /** None if the file cannot be read, which the model's check reports. */
    static List<String> of(MeshPart part) {
        if (part.getFile() == null || References.isMissing(part.getFile())) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(DataFiles.path(part.getFile()))) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .dropWhile(line -> !line.strip().equals("$PhysicalNames"))
                    .takeWhile(line -> !line.strip().equals("$EndPhysicalNames"))
                    .map(NAME::matcher)
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .distinct()
                    .toList();
        } catch (IOException | InputException unreadable) {
            return List.of();
        }
    }
}
