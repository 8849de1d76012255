package org.fissura.fem.internal.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.fissura.core.NoAnswerException;
import org.fissura.core.numerics.Vectors;

/**
 * Block Lanczos on a symmetric operator, with full reorthogonalisation and thick restarts, at right angles to the
 * eigenvectors that are already known. Ruhe, Math. Comp. 33 (1979) 680; Wu and Simon, SIAM J. Matrix Anal. Appl. 22 (2000)
 * 602.
 */
final class KrylovSpace {
    static final int BLOCK = 4;

    /** An estimate of an eigenpair: its vector's coordinates in the basis, and the length of its residual. */
    static final class Ritz {
        final double value;
        final double residual;
        private final double[] coordinates;
        private final double[] coupling;

        private Ritz(double value, double[] coordinates, double[] coupling) {
            this.value = value;
            this.coordinates = coordinates;
            this.coupling = coupling;
            residual = Math.sqrt(Vectors.dot(coupling, coupling));
        }
    }

    private final int size;
    private final Consumer<double[][]> operator;
    private final List<double[]> known;
    private final List<double[]> basis = new ArrayList<>();

    /** The coordinates of the operator's image of each basis vector but the newest block. */
    private final List<double[]> images = new ArrayList<>();

    private double longestImage;

    /** Starts from a random block. The operator works in place. */
    KrylovSpace(int size, Consumer<double[][]> operator, List<double[]> known, SplittableRandom random) {
        this.size = size;
        this.operator = operator;
        this.known = known;
        for (int i = 0; i < BLOCK; i++) {
            append(random.doubles(size, -1, 1).toArray());
        }
        longestImage = 0;
    }

    int dimension() {
        return images.size();
    }

    /** Whether the operator leads to nothing new, so that the estimates are exact. */
    boolean isExhausted() {
        return images.size() == basis.size();
    }

    void expand() {
        double[][] block = basis.subList(images.size(), basis.size()).stream()
                .map(double[]::clone)
                .toArray(double[][]::new);
        operator.accept(block);
        for (double[] image : block) {
            images.add(append(image));
        }
    }

    /** Adds to the basis what is new in a vector, and returns the vector's coordinates. */
    private double[] append(double[] vector) {
        double[] coordinates = new double[basis.size() + 1];
        double length = Math.sqrt(Vectors.dot(vector, vector));
        boolean settled = false;
        for (int pass = 0; pass < 4 && !settled; pass++) {
            for (double[] other : known) {
                Vectors.add(-Vectors.dot(other, vector), other, vector);
            }
            for (int i = 0; i < basis.size(); i++) {
                double share = Vectors.dot(basis.get(i), vector);
                Vectors.add(-share, basis.get(i), vector);
                coordinates[i] += share;
            }
            double before = length;
            length = Math.sqrt(Vectors.dot(vector, vector));
            settled = length > 0.7 * before;
        }
        longestImage = Math.max(longestImage, Math.sqrt(Vectors.dot(coordinates, coordinates) + length * length));
        if (settled && length > 1e-15 * longestImage && known.size() + basis.size() < size) {
            coordinates[basis.size()] = length;
            Kernels.scale(1 / length, vector);
            basis.add(vector);
        }
        return coordinates;
    }

    /** The estimates of this space, the largest value first. */
    List<Ritz> estimates() {
        int count = images.size();
        double[][] projection = new double[count][count];
        for (int j = 0; j < count; j++) {
            for (int i = j; i < Math.min(count, images.get(j).length); i++) {
                projection[i][j] = images.get(j)[i];
                projection[j][i] = images.get(j)[i];
            }
        }
        EigenDecomposition eigen = decomposed(projection);
        return IntStream.range(0, count)
                .mapToObj(i -> estimate(
                        eigen.getRealEigenvalue(i), eigen.getEigenvector(i).toArray()))
                .sorted(Comparator.comparingDouble(ritz -> -ritz.value))
                .toList();
    }

    /** That of a symmetric matrix fails only once its numbers have overflowed. */
    private static EigenDecomposition decomposed(double[][] projection) {
        try {
            return new EigenDecomposition(new Array2DRowRealMatrix(projection, false));
        } catch (MaxCountExceededException overflow) {
            throw new NoAnswerException(
                    "The stiffnesses and masses are too far apart to compute with. Check the coordinates, the sections and their units.");
        }
    }

    private Ritz estimate(double value, double[] coordinates) {
        int count = images.size();
        double[] coupling = new double[basis.size() - count];
        for (int j = 0; j < count; j++) {
            for (int i = count; i < Math.min(basis.size(), images.get(j).length); i++) {
                coupling[i - count] += images.get(j)[i] * coordinates[j];
            }
        }
        return new Ritz(value, coordinates, coupling);
    }

    double[] vector(Ritz ritz) {
        double[] vector = new double[size];
        for (int i = 0; i < images.size(); i++) {
            Vectors.add(ritz.coordinates[i], basis.get(i), vector);
        }
        return vector;
    }

    /** Shrinks the space to some of its latest estimates and the newest block. */
    void restart(List<Ritz> kept) {
        List<double[]> vectors = kept.stream().map(this::vector).toList();
        basis.subList(0, images.size()).clear();
        basis.addAll(0, vectors);
        images.clear();
        for (Ritz ritz : kept) {
            double[] image = new double[basis.size()];
            image[images.size()] = ritz.value;
            System.arraycopy(ritz.coupling, 0, image, kept.size(), ritz.coupling.length);
            images.add(image);
        }
    }
}
