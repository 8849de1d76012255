package org.fissura.exchange;

import java.nio.file.Path;
import org.fissura.core.Cancellation;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.exchange.internal.meshes.FrdParser;

/** Reads the mesh, displacements and stresses of a CalculiX .frd file in its text form. */
public final class FrdReader {
    private FrdReader() {}

    /** Throws {@link InputException} with the file and line of a fault. */
    public static FrdResults read(Path file, Cancellation cancellation) {
        return NumberedLines.read(file, cancellation, FrdParser::parse);
    }
}
