package org.fissura.exchange.internal.meshes;

import java.util.ArrayList;
import java.util.List;
import org.fissura.exchange.internal.NumberedLines;

/** Reads any nodal result of a .frd file, without its mesh (Wittig, CalculiX GraphiX user's manual, Result format). */
public final class FrdBlocks {
    private static final int MOST_IN_A_LINE = 6;

    private static final int BYTES_PER_ROW = 100;

    private FrdBlocks() {}

    /** Those of this name, in the order of the file, which must be whole. */
    public static List<ResultBlock> named(String name, NumberedLines lines) {
        List<ResultBlock> blocks = new ArrayList<>();
        for (String line = lines.within("the run"); !line.strip().equals("9999"); line = lines.within("the run")) {
            if (FrdRecords.columns(line, 0, 6).equals("100C")) {
                FrdRecords records = new FrdRecords(lines, line, "the results");
                String title = records.expect(" -4");
                if (FrdRecords.columns(title, 5, 13).equalsIgnoreCase(name)) {
                    blocks.add(block(records, lines.integer(FrdRecords.columns(title, 13, 18)), lines));
                }
            }
        }
        return blocks;
    }

    private static ResultBlock block(FrdRecords records, int announced, NumberedLines lines) {
        List<String> components = new ArrayList<>();
        for (int i = 0; i < announced; i++) {
            components.add(FrdRecords.columns(records.expect(" -5"), 5, 13));
        }
        // The length of a vector is announced, but left to the viewer.
        components.remove("ALL");
        if (components.size() > MOST_IN_A_LINE) {
            throw lines.fault("A result of more than six components cannot be read. Print it to the .dat file.");
        }
        List<Integer> nodes = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        while (records.next()) {
            lines.keep(BYTES_PER_ROW);
            nodes.add(records.number());
            rows.add(records.reals(components.size()));
        }
        return new ResultBlock(components, nodes, rows);
    }
}
