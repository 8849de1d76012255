package org.fissura.exchange;

import java.nio.file.Path;
import org.fissura.core.Cancellation;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.exchange.internal.meshes.GmshParser;
import org.fissura.fem.FeMesh;

/**
 * Reads the text forms 2.2 and 4.1 of Gmsh's .msh files. The elements of the highest dimension make the mesh, with lines
 * as beams. Each physical group gives a node set, and an element set too if it has that dimension.
 */
public final class GmshReader {
    private GmshReader() {}

    /** Throws {@link InputException} with the file and line of a fault. */
    public static FeMesh read(Path file, Cancellation cancellation) {
        return NumberedLines.read(file, cancellation, GmshParser::parse);
    }
}
