package org.fissura.fem.internal.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Vectors;

/**
 * The factorisation P K P' = L L' of a positive definite matrix K, with the permutation P of a {@link Symbolic}. Several
 * threads may solve with it at once. The bits depend neither on the threads nor on which right sides are solved together.
 */
public final class Cholesky {
    /**
     * A motion x with x' K x below this share of x' diag(K) x is a mechanism. Rounding leaves a true mechanism near
     * 1e-16, and a cantilever of 1000 beam elements has 5e-13.
     */
    static final double LEAST_STIFFNESS = 1e-14;

    private final Symbolic symbolic;
    private final double[][][] panels;
    private final int threads;

    private Cholesky(Symbolic symbolic, double[][][] panels, int threads) {
        this.symbolic = symbolic;
        this.panels = panels;
        this.threads = threads;
    }

    /**
     * Factorises a matrix with the pattern that was analysed.
     *
     * @throws SingularException if it is not positive definite, or so nearly singular that rounding decides
     */
    public static Cholesky of(Symbolic symbolic, SymmetricMatrix matrix, int threads, Progress progress) {
        symbolic.requirePattern(matrix);
        int useful = symbolic.usefulThreads(threads);
        Cholesky factor = new Cholesky(symbolic, Factoriser.factorise(symbolic, matrix, useful, progress), useful);
        factor.refuseMechanism(matrix);
        return factor;
    }

    /**
     * Long levers magnify the rounding in a mechanism's pivot until it looks sound. The response to a random load shows
     * the softest motion itself.
     */
    private void refuseMechanism(SymmetricMatrix matrix) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] loads = new double[2][symbolic.size()];
        for (double[] load : loads) {
            Arrays.setAll(load, i -> random.nextDouble(-1, 1) * Math.sqrt(matrix.diagonal(i)));
        }
        double[][] motions = {loads[0].clone(), loads[1].clone()};
        solve(motions);
        for (int k = 0; k < loads.length; k++) {
            double sum = 0;
            double largest = 0;
            int freest = 0;
            for (int i = 0; i < symbolic.size(); i++) {
                double term = matrix.diagonal(i) * motions[k][i] * motions[k][i];
                sum += term;
                if (term > largest) {
                    largest = term;
                    freest = i;
                }
            }
            if (!(Vectors.dot(loads[k], motions[k]) >= LEAST_STIFFNESS * sum)) {
                throw new SingularException(freest);
            }
        }
    }

    /** Replaces b by the solution of K x = b. */
    public void solve(double[] rightSide) {
        solve(new double[][] {rightSide});
    }

    /** Solves for several right sides in place, which is faster than one after another. */
    public void solve(double[][] rightSides) {
        share(rightSides, some -> {
            forward(some);
            backward(some);
        });
    }

    /** Shares vectors among the threads, each of which gets an even number: a zero vector fills up. */
    void share(double[][] vectors, Consumer<double[][]> work) {
        int pairs = (vectors.length + 1) / 2;
        double[][] even = Arrays.copyOf(vectors, 2 * pairs);
        if (even.length > vectors.length) {
            even[vectors.length] = new double[symbolic.size()];
        }
        int shares = Math.min(threads, pairs);
        Workers.forEach(
                shares,
                shares,
                i -> work.accept(Arrays.copyOfRange(even, 2 * (i * pairs / shares), 2 * ((i + 1) * pairs / shares))));
    }

    /** Replaces each of an even number of vectors b by P' inverse(L) P b. */
    void forward(double[][] vectors) {
        double[] c = new double[symbolic.longestColumn];
        double[] d = new double[symbolic.longestColumn];
        double[][] pair = {c, d};
        for (int panel = 0; panel < panels.length; panel++) {
            double[][] columns = panels[panel];
            int[] rows = symbolic.rows[panel];
            int width = columns.length;
            for (int v = 0; v < vectors.length; v += 2) {
                gather(rows, vectors[v], vectors[v + 1], c, d);
                for (int k = 0; k < width; k++) {
                    c[k] /= columns[k][k];
                    d[k] /= columns[k][k];
                    Kernels.subtractOne(columns[k], c[k], d[k], c, d, k + 1, width);
                }
                Kernels.subtract(columns, width, pair, pair, 2, width, rows.length);
                scatter(rows, rows.length, c, d, vectors[v], vectors[v + 1]);
            }
        }
    }

    /** Replaces each of an even number of vectors y by P' inverse(L') P y. */
    void backward(double[][] vectors) {
        double[] c = new double[symbolic.longestColumn];
        double[] d = new double[symbolic.longestColumn];
        for (int panel = panels.length - 1; panel >= 0; panel--) {
            double[][] columns = panels[panel];
            int[] rows = symbolic.rows[panel];
            int width = columns.length;
            for (int v = 0; v < vectors.length; v += 2) {
                gather(rows, vectors[v], vectors[v + 1], c, d);
                Kernels.subtractProducts(columns, c, d);
                for (int k = width - 1; k >= 0; k--) {
                    Kernels.subtractProduct(columns[k], k, c, d, k + 1, width);
                    c[k] /= columns[k][k];
                    d[k] /= columns[k][k];
                }
                scatter(rows, width, c, d, vectors[v], vectors[v + 1]);
            }
        }
    }

    private void gather(int[] rows, double[] x, double[] y, double[] c, double[] d) {
        for (int i = 0; i < rows.length; i++) {
            int unknown = symbolic.unknownOf[rows[i]];
            c[i] = x[unknown];
            d[i] = y[unknown];
        }
    }

    private void scatter(int[] rows, int count, double[] c, double[] d, double[] x, double[] y) {
        for (int i = 0; i < count; i++) {
            int unknown = symbolic.unknownOf[rows[i]];
            x[unknown] = c[i];
            y[unknown] = d[i];
        }
    }
}
