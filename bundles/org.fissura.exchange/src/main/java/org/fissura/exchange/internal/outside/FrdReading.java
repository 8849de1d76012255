package org.fissura.exchange.internal.outside;

import java.nio.file.Path;
import java.util.List;
import org.fissura.core.Cancellation;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.exchange.internal.meshes.FrdBlocks;
import org.fissura.exchange.internal.meshes.ResultBlock;

/** Reads a nodal result of a .frd file by its name. */
public record FrdReading(String file, Reduction pick, String block, Selection selection) implements Reading {
    @Override
    public double[] numbers(Path path, Cancellation cancellation) {
        List<ResultBlock> blocks = NumberedLines.read(path, cancellation, lines -> FrdBlocks.named(block, lines));
        if (blocks.isEmpty()) {
            throw new RunFailure("it has no block " + block + ", which *NODE FILE or *EL FILE must ask for");
        }
        return selection.from(blocks);
    }

    @Override
    public List<Object> identity() {
        return List.of("frd", file, pick, block, selection.occurrence(), selection.number(), selection.component());
    }
}
