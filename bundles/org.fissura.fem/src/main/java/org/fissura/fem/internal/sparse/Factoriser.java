package org.fissura.fem.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Vectors;

/**
 * One left-looking supernodal factorisation: Ng and Peyton, SIAM J. Sci. Comput. 14 (1993) 761.
 *
 * <p>One thread computes a whole panel, and takes its updates in a fixed order, waiting for any that is not ready. So
 * the bits do not depend on the threads.
 */
final class Factoriser {
    /** Rows updated at a time, so that this part of a panel stays in the cache. */
    private static final int CHUNK = 1024;

    /** Columns updated at a time, so that what is read for the first is still at hand for the last. */
    private static final int GROUP = 6;

    /** Stands for a panel that could not be computed. */
    private static final double[][] FAILED = new double[0][];

    private final Symbolic symbolic;
    private final SymmetricMatrix matrix;
    private final Progress progress;
    private final List<CompletableFuture<double[][]>> panels = new ArrayList<>();
    private final AtomicInteger next = new AtomicInteger();

    /** For each panel the unknown of its bad pivot, or -1. */
    private final int[] badPivots;

    /** The work done before each place in the schedule, and then all of it. */
    private final double[] work;

    private Factoriser(Symbolic symbolic, SymmetricMatrix matrix, Progress progress) {
        this.symbolic = symbolic;
        this.matrix = matrix;
        this.progress = progress;
        int count = symbolic.schedule.length;
        badPivots = Ints.filled(count, -1);
        work = new double[count + 1];
        for (int i = 0; i < count; i++) {
            panels.add(new CompletableFuture<>());
            double length = symbolic.rows[symbolic.schedule[i]].length;
            work[i + 1] = work[i] + length * length * symbolic.width(symbolic.schedule[i]);
        }
    }

    /** The factor by panel, column and row. */
    static double[][][] factorise(Symbolic symbolic, SymmetricMatrix matrix, int threads, Progress progress) {
        Factoriser job = new Factoriser(symbolic, matrix, progress);
        Workers.run(threads, thread -> job.new Worker().run(thread == 0));
        for (int panel : symbolic.schedule) {
            if (job.badPivots[panel] >= 0) {
                throw new SingularException(job.badPivots[panel]);
            }
        }
        return job.panels.stream().map(CompletableFuture::join).toArray(double[][][]::new);
    }

    /** One thread's scratch arrays and work. */
    private final class Worker {
        private final int[] placeOfRow = new int[symbolic.size()];
        private final int[] places = new int[symbolic.longestColumn];
        private final double[][] sums = new double[GROUP][symbolic.longestColumn];
        private final double[][] factors = new double[GROUP][Symbolic.WIDTH];

        void run(boolean reports) {
            int count = panels.size();
            double reported = -1;
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                int panel = symbolic.schedule[i];
                double[][] columns = FAILED;
                try {
                    progress.check();
                    double fraction = work[i] / work[count];
                    if (reports && fraction >= reported + 0.01) {
                        progress.report("Factorising", fraction);
                        reported = fraction;
                    }
                    columns = compute(panel);
                } finally {
                    if (columns.length == 0) {
                        // Earlier panels are all under way and will finish, so the first bad pivot is always met.
                        next.set(count);
                    }
                    panels.get(panel).complete(columns);
                }
            }
        }

        private double[][] compute(int panel) {
            int[] rows = symbolic.rows[panel];
            for (int i = 0; i < rows.length; i++) {
                placeOfRow[rows[i]] = i;
            }
            double[][] columns = new double[symbolic.width(panel)][rows.length];
            for (int j = 0; j < columns.length; j++) {
                for (int e = symbolic.entryStarts[rows[j]]; e < symbolic.entryStarts[rows[j] + 1]; e++) {
                    columns[j][placeOfRow[symbolic.entryRows[e]]] += matrix.values[symbolic.entries[e]];
                }
            }
            for (int source : symbolic.sources[panel]) {
                double[][] sourceColumns = panels.get(source).join();
                if (sourceColumns.length == 0) {
                    return FAILED;
                }
                update(columns, rows[0], sourceColumns, symbolic.rows[source]);
            }
            badPivots[panel] = eliminate(columns, rows);
            return badPivots[panel] < 0 ? columns : FAILED;
        }

        private void update(double[][] target, int firstColumn, double[][] source, int[] rows) {
            int from = firstAtLeast(rows, firstColumn);
            int to = firstAtLeast(rows, firstColumn + target.length);
            for (int i = from; i < rows.length; i++) {
                places[i] = placeOfRow[rows[i]];
            }
            int chunks = (rows.length - from + CHUNK - 1) / CHUNK;
            int chunk = (rows.length - from + chunks - 1) / chunks;
            for (int start = from; start < rows.length; start += chunk) {
                int end = Math.min(rows.length, start + chunk);
                for (int j = from; j < Math.min(to, end); j += GROUP) {
                    int top = Math.max(start, j);
                    int count = Math.min(GROUP, to - j);
                    takeRows(source, source.length, j, count);
                    Kernels.subtract(source, source.length, factors, sums, count, top, end);
                    for (int i = 0; i < count; i++) {
                        scatter(sums[i], target[places[j + i]], top, end);
                    }
                }
            }
        }

        /** Copies some rows of the first columns into the factors. */
        private void takeRows(double[][] columns, int width, int firstRow, int count) {
            for (int k = 0; k < width; k++) {
                for (int i = 0; i < count; i++) {
                    factors[i][k] = columns[k][firstRow + i];
                }
            }
        }

        /** Adds a sum to a column, and leaves the sum zero. */
        private void scatter(double[] sum, double[] column, int from, int to) {
            for (int i = from; i < to; i++) {
                column[places[i]] += sum[i];
            }
            Arrays.fill(sum, from, to, 0);
        }

        /** Factorises an updated panel, a group of columns at a time. Returns the unknown of a bad pivot, or -1. */
        private int eliminate(double[][] columns, int[] rows) {
            for (int j = 0; j < columns.length; j++) {
                double[] column = columns[j];
                if (j % GROUP == 0) {
                    int count = Math.min(GROUP, columns.length - j);
                    takeRows(columns, j, j, count);
                    Kernels.subtract(
                            columns, j, factors, Arrays.copyOfRange(columns, j, j + count), count, j, rows.length);
                }
                for (int k = j - j % GROUP; k < j; k++) {
                    Vectors.add(-columns[k][j], columns[k], column);
                }
                int unknown = symbolic.unknownOf[rows[j]];
                if (!(column[j] > Cholesky.LEAST_STIFFNESS * Math.abs(matrix.diagonal(unknown)))) {
                    return unknown;
                }
                Arrays.fill(column, 0, j, 0);
                Kernels.scale(1 / Math.sqrt(column[j]), column);
            }
            return -1;
        }
    }

    private static int firstAtLeast(int[] rows, int row) {
        int place = Arrays.binarySearch(rows, row);
        return place >= 0 ? place : -place - 1;
    }
}
