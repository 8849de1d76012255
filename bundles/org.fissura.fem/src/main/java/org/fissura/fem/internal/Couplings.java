package org.fissura.fem.internal;

import java.util.Arrays;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.fem.FeMesh;
import org.fissura.fem.internal.sparse.SymmetricMatrix;

/** Which unknowns share an element: the pattern of the lower triangle of the stiffness and the mass, by columns. */
public final class Couplings {
    private static final int ENTRIES_BETWEEN_CHECKS = 1 << 22;

    /** Its row here, and what the ordering takes for it. */
    private static final int BYTES_PER_ENTRY = 18;

    private static final int BYTES_PER_UNKNOWN = 120;

    final int[] starts;
    final int[] rows;

    public Couplings(FeMesh mesh, Freedoms freedoms, Cancellation cancellation) {
        int size = freedoms.unknownCount();
        int[][] unknowns = unknownsOfElements(mesh, freedoms);
        int[][] elements = transpose(unknowns, size);
        int[] seen = new int[size];
        int[] found = new int[size];
        // The unknowns of one node mostly share their elements, and then each column is the tail of the one before.
        int[][] shared = new int[size][];
        int[] lengths = new int[size];
        long entries = 0;
        for (int column = 0; column < size; column++) {
            if (column > 0 && elements[column].length > 0 && Arrays.equals(elements[column], elements[column - 1])) {
                shared[column] = shared[column - 1];
                lengths[column] = lengths[column - 1] - 1;
            } else {
                cancellation.check();
                lengths[column] = gather(column, elements[column], unknowns, seen, found);
                shared[column] = Arrays.copyOf(found, lengths[column]);
            }
            entries += lengths[column];
            if (entries / ENTRIES_BETWEEN_CHECKS > (entries - lengths[column]) / ENTRIES_BETWEEN_CHECKS) {
                Heap.requireToPrepare(Integer.BYTES * entries, mesh.nodeCount());
            }
        }
        Heap.requireToPrepare(BYTES_PER_ENTRY * entries + (long) BYTES_PER_UNKNOWN * size, mesh.nodeCount());
        if (entries > Integer.MAX_VALUE - 8) {
            throw new NoAnswerException(
                    "This model of " + size + " unknowns is too large to solve. Use a coarser mesh.");
        }
        starts = new int[size + 1];
        rows = new int[(int) entries];
        for (int column = 0; column < size; column++) {
            System.arraycopy(
                    shared[column], shared[column].length - lengths[column], rows, starts[column], lengths[column]);
            starts[column + 1] = starts[column] + lengths[column];
        }
    }

    /** Puts a column's rows into found, rising, and returns their count. */
    private static int gather(int column, int[] elements, int[][] unknowns, int[] seen, int[] found) {
        int count = 0;
        found[count++] = column;
        for (int element : elements) {
            for (int row : unknowns[element]) {
                if (row > column && seen[row] != column + 1) {
                    seen[row] = column + 1;
                    found[count++] = row;
                }
            }
        }
        Arrays.sort(found, 0, count);
        return count;
    }

    private static int[][] unknownsOfElements(FeMesh mesh, Freedoms freedoms) {
        int[][] unknowns = new int[mesh.elementCount()][];
        int[] own = new int[Element.LARGEST];
        int[] seen = new int[freedoms.unknownCount()];
        int[] found = new int[freedoms.unknownCount()];
        for (int element = 0; element < unknowns.length; element++) {
            int size = Element.freedoms(mesh, element, own);
            int count = 0;
            for (int place = 0; place < size; place++) {
                for (int term = freedoms.starts[own[place]]; term < freedoms.starts[own[place] + 1]; term++) {
                    int unknown = freedoms.unknowns[term];
                    if (seen[unknown] != element + 1) {
                        seen[unknown] = element + 1;
                        found[count++] = unknown;
                    }
                }
            }
            unknowns[element] = Arrays.copyOf(found, count);
        }
        return unknowns;
    }

    private static int[][] transpose(int[][] lists, int size) {
        int[] counts = new int[size];
        for (int[] list : lists) {
            for (int member : list) {
                counts[member]++;
            }
        }
        int[][] owners = new int[size][];
        Arrays.setAll(owners, member -> new int[counts[member]]);
        for (int owner = 0; owner < lists.length; owner++) {
            for (int member : lists[owner]) {
                owners[member][--counts[member]] = owner;
            }
        }
        return owners;
    }

    public int entries() {
        return rows.length;
    }

    /** Takes one value for each entry. */
    public SymmetricMatrix matrix(double[] values) {
        return new SymmetricMatrix(starts, rows, values);
    }
}
