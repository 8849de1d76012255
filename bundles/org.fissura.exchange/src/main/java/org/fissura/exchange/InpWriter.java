package org.fissura.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.fissura.core.SafeFiles;
import org.fissura.exchange.internal.inp.DeckText;
import org.fissura.fem.Structure;

/** Writes a structure and its steps as an input deck for CalculiX. */
public final class InpWriter {
    private InpWriter() {}

    /** Each step states all that holds and loads it, and asks for displacements, reactions and stresses. */
    public static void write(Path file, String title, Structure structure, List<Deck.Step> steps) throws IOException {
        List<Deck.Step> nodal = steps.stream()
                .map(step -> new Deck.Step(step.loads().withLinesAtNodes(structure), step.modes()))
                .toList();
        SafeFiles.write(file, DeckText.of(title, structure, nodal).getBytes(StandardCharsets.UTF_8));
    }
}
