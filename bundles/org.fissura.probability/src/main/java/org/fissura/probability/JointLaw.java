package org.fissura.probability;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.fissura.probability.internal.Nataf;

/**
 * Named random variables with their correlations, by the {@link Nataf} model. It maps independent standard normal
 * values u to scores z = L u, and each score to its variable. Threads may share it.
 */
public final class JointLaw {
    private static final double SMALLEST_PIVOT = 1e-10;

    /** The linear correlation of two variables, and that of their normal scores. */
    public record Pair(String first, String second, double correlation, double ofScores) {}

    private final List<String> names;
    private final Law[] laws;
    private final List<Pair> pairs;
    /** The lower triangle L; null for independent variables. */
    private final double[][] factor;

    private JointLaw(List<String> names, Law[] laws, List<Pair> pairs) {
        this.names = List.copyOf(names);
        this.laws = laws;
        this.pairs = List.copyOf(pairs);
        factor = pairs.isEmpty() ? null : factorise();
    }

    /** Independent variables, in the order of the map. */
    public static JointLaw of(Map<String, Law> variables) {
        return new JointLaw(List.copyOf(variables.keySet()), variables.values().toArray(Law[]::new), List.of());
    }

    /**
     * These variables with these correlations; a pair that names any other variable is passed over. Throws {@link
     * IllegalArgumentException} if the correlations contradict each other.
     */
    public JointLaw with(List<Pair> correlations) {
        return new JointLaw(
                names,
                laws,
                correlations.stream()
                        .filter(pair -> pair.correlation() != 0
                                && names.contains(pair.first())
                                && names.contains(pair.second()))
                        .toList());
    }

    /** A pair for {@link #with}. Throws {@link IllegalArgumentException} if its laws cannot have the correlation. */
    public Pair pair(String first, String second, double correlation) {
        return new Pair(
                first,
                second,
                correlation,
                new Nataf().scoreCorrelation(laws[names.indexOf(first)], laws[names.indexOf(second)], correlation));
    }

    private double[][] factorise() {
        decompose(
                matrix(Pair::correlation),
                "The correlation matrix is not positive definite: its coefficients contradict each other. Weaken the strongest of them.");
        return decompose(
                matrix(Pair::ofScores),
                "The correlation matrix is not positive definite once it is turned into normal scores, as these distributions need. Weaken its strongest coefficients.");
    }

    private static double[][] decompose(double[][] matrix, String complaint) {
        try {
            return new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix), 0, SMALLEST_PIVOT)
                    .getL()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new IllegalArgumentException(complaint, e);
        }
    }

    private double[][] matrix(ToDoubleFunction<Pair> entry) {
        double[][] matrix = MatrixUtils.createRealIdentityMatrix(size()).getData();
        for (Pair pair : pairs) {
            int i = names.indexOf(pair.first());
            int j = names.indexOf(pair.second());
            matrix[i][j] = entry.applyAsDouble(pair);
            matrix[j][i] = matrix[i][j];
        }
        return matrix;
    }

    public int size() {
        return laws.length;
    }

    public List<String> names() {
        return names;
    }

    public Law law(int index) {
        return laws[index];
    }

    public boolean isIndependent() {
        return factor == null;
    }

    /** The variables' linear correlations. */
    public double[][] correlations() {
        return matrix(Pair::correlation);
    }

    /** Writes the variables' values at a point of standard normal space. */
    public void toValues(double[] u, double[] x) {
        for (int i = 0; i < laws.length; i++) {
            x[i] = laws[i].fromStandardNormal(score(u, i));
        }
    }

    /** The normal score of one variable at a point of standard normal space. */
    public double score(double[] u, int index) {
        if (factor == null) {
            return u[index];
        }
        double sum = 0;
        for (int j = 0; j <= index; j++) {
            sum += factor[index][j] * u[j];
        }
        return sum;
    }

    /** Turns a gradient by u into the gradient by the scores. */
    public double[] gradientByScores(double[] gradient) {
        double[] result = gradient.clone();
        for (int i = result.length - 1; factor != null && i >= 0; i--) {
            for (int j = i + 1; j < result.length; j++) {
                result[i] -= factor[j][i] * result[j];
            }
            result[i] /= factor[i][i];
        }
        return result;
    }
}
