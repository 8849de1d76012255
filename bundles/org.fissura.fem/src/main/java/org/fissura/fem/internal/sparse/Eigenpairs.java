package org.fissura.fem.internal.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fissura.core.Progress;
import org.fissura.core.numerics.Vectors;

/**
 * The lowest solutions of K x = ω² M x, for a positive semidefinite stiffness K and mass M.
 *
 * <p>With K + s M = L L', the operator inverse(L) M inverse(L') has the eigenvalues 1 / (ω² + s): Ericsson and Ruhe,
 * Math. Comp. 35 (1980) 1251. It is symmetric, and a motion without mass merely gives it a zero. The shift s is zero
 * unless the structure can move freely.
 */
public final class Eigenpairs {
    /** The shifts tried for a free structure, as shares of trace(K) / trace(M). */
    private static final double[] SHIFTS = {1e-12, 1e-9, 1e-6};

    /** A motion x with x' M x below this share of x' diag(M) x has no mass. */
    private static final double LEAST_MASS = 1e-10;

    /** A root below so many times its rounding cannot be told from zero. */
    private static final double RESOLVED = 2;

    private final List<Double> roundings = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final List<double[]> vectors = new ArrayList<>();

    private Eigenpairs() {}

    /**
     * Finds so many modes, or all if there are fewer with mass. Both matrices have the pattern that was analysed.
     *
     * @throws SingularException if some motion has neither stiffness nor mass
     */
    public static Eigenpairs lowest(
            SymmetricMatrix stiffness,
            SymmetricMatrix mass,
            Symbolic symbolic,
            int count,
            int threads,
            Progress progress) {
        symbolic.requirePattern(mass);
        double ratio = trace(stiffness) > 0 ? trace(stiffness) / trace(mass) : 1;
        double shift = 0;
        for (int attempt = 0; ; attempt++) {
            SymmetricMatrix shifted = attempt == 0 ? stiffness : stiffness.plus(shift, mass);
            try {
                Cholesky factor = Cholesky.of(symbolic, shifted, threads, progress);
                Eigenpairs pairs =
                        find(factor, mass, shift, Math.min(count, mass.size()), floor(shifted, mass), progress);
                pairs.judge(stiffness, attempt > 0);
                return pairs;
            } catch (SingularException e) {
                if (attempt == SHIFTS.length || !Double.isFinite(ratio)) {
                    throw e;
                }
                shift = SHIFTS[attempt] * ratio;
            }
        }
    }

    /** A root is x' K x, and has its rounding. */
    private void judge(SymmetricMatrix stiffness, boolean free) {
        for (int i = 0; i < values.size(); i++) {
            double noise = stiffness.roundingOfForm(vectors.get(i));
            boolean rigid = free && values.get(i) <= RESOLVED * noise;
            roundings.add(rigid ? 0 : noise / values.get(i));
            if (rigid) {
                values.set(i, 0.0);
            }
        }
    }

    /** The most that rounding may have moved a root, as a share of it; zero for a rigid motion. */
    public double rounding(int index) {
        return roundings.get(index);
    }

    private static double trace(SymmetricMatrix matrix) {
        double sum = 0;
        for (int i = 0; i < matrix.size(); i++) {
            sum += matrix.diagonal(i);
        }
        return sum;
    }

    /** A bound below 1 / ω² of any mode with mass, from the fastest unknown on its own. Infinite without any mass. */
    private static double floor(SymmetricMatrix stiffness, SymmetricMatrix mass) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < mass.size(); i++) {
            if (mass.diagonal(i) > 0) {
                least = Math.min(least, mass.diagonal(i) / stiffness.diagonal(i));
            }
        }
        return LEAST_MASS * least;
    }

    private static Eigenpairs find(
            Cholesky factor, SymmetricMatrix mass, double shift, int count, double floor, Progress progress) {
        Eigenpairs pairs = new Eigenpairs();
        if (Double.isInfinite(floor)) {
            return pairs;
        }
        Consumer<double[][]> operator = block -> factor.share(block, some -> {
            factor.backward(some);
            for (double[] vector : some) {
                mass.multiply(vector.clone(), vector);
            }
            factor.forward(some);
        });
        LargestEigenvalues found = new LargestEigenvalues(mass.size(), operator, count, floor, progress);
        double[][] shapes = found.vectors.stream().limit(count).toArray(double[][]::new);
        factor.share(shapes, factor::backward);
        for (int i = 0; i < shapes.length; i++) {
            progress.check();
            if (pairs.normalise(shapes[i], mass)) {
                pairs.values.add(Math.max(0, 1 / found.values.get(i) - shift));
                pairs.vectors.add(shapes[i]);
            }
        }
        return pairs;
    }

    /**
     * Clears a shape of the lower modes, whose traces the solve has magnified, and scales it to unit mass with its
     * largest entry positive. Says whether it has mass.
     */
    private boolean normalise(double[] shape, SymmetricMatrix mass) {
        double[] momentum = new double[shape.length];
        mass.multiply(shape, momentum);
        for (double[] lower : vectors) {
            Vectors.add(-Vectors.dot(lower, momentum), lower, shape);
        }
        mass.multiply(shape, momentum);
        double modalMass = Vectors.dot(shape, momentum);
        double diagonalMass = 0;
        double largest = 0;
        for (int i = 0; i < shape.length; i++) {
            diagonalMass += mass.diagonal(i) * shape[i] * shape[i];
            largest = Math.abs(shape[i]) > Math.abs(largest) ? shape[i] : largest;
        }
        Kernels.scale(Math.signum(largest) / Math.sqrt(modalMass), shape);
        return modalMass > LEAST_MASS * diagonalMass;
    }

    public int count() {
        return values.size();
    }

    /** The square of a mode's circular frequency, rising with the index. A rigid motion has zero. */
    public double value(int index) {
        return values.get(index);
    }

    /** A mode's shape, with unit modal mass. */
    public double[] vector(int index) {
        return vectors.get(index).clone();
    }
}
