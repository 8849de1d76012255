package org.fissura.fatigue.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.PrincipalStress;

/** Symmetric tensors as six numbers in the order xx, yy, zz, xy, yz, zx, in any one unit. */
public final class Tensors {
    private static final int[][] PLACES = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};
    private static final int MOST_SWEEPS = 30;

    /** A principal value and its direction. */
    record Axis(double value, Vector3 direction) {}

    private Tensors() {}

    /** The normal stress on the plane with this unit normal. */
    static double normal(double[] s, Vector3 n) {
        return s[0] * n.x() * n.x()
                + s[1] * n.y() * n.y()
                + s[2] * n.z() * n.z()
                + 2 * (s[3] * n.x() * n.y() + s[4] * n.y() * n.z() + s[5] * n.z() * n.x());
    }

    static double trace(double[] s) {
        return s[0] + s[1] + s[2];
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5]);
    }

    /** The bilinear form whose value for one tensor with itself is its squared von Mises stress. */
    static double vonMisesProduct(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += (a[i] - a[(i + 1) % 3]) * (b[i] - b[(i + 1) % 3]) / 2 + 3 * a[3 + i] * b[3 + i];
        }
        return sum;
    }

    static double vonMises(double[] s) {
        return Math.sqrt(vonMisesProduct(s, s));
    }

    /** The principal value of largest size; of two that are equal, the tension. */
    static double largestPrincipal(double[] s) {
        double high = PrincipalStress.of(s, 1);
        double low = PrincipalStress.of(s, -1);
        return high >= -low ? high : low;
    }

    /** Adds a multiple of a tensor's square to a sum. */
    static void addSquare(double[] s, double factor, double[] sum) {
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                for (int k = 0; k < 3; k++) {
                    sum[PLACES[i][j]] += factor * s[PLACES[i][k]] * s[PLACES[k][j]];
                }
            }
        }
    }

    /** The principal axes by falling value, from Jacobi's rotations, which stay orthogonal where values repeat. */
    static List<Axis> axes(double[] s) {
        double[][] a = {{s[0], s[3], s[5]}, {s[3], s[1], s[4]}, {s[5], s[4], s[2]}};
        double[][] v = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        double small = 1e-13 * Math.sqrt(dot(s, s));
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < 3; p++) {
                if (Math.abs(a[p][(p + 1) % 3]) > small) {
                    rotate(a, v, p, (p + 1) % 3);
                    turned = true;
                }
            }
        }
        List<Axis> axes = new ArrayList<>(3);
        for (int i = 0; i < 3; i++) {
            axes.add(new Axis(a[i][i], new Vector3(v[0][i], v[1][i], v[2][i])));
        }
        axes.sort(Comparator.comparingDouble(axis -> -axis.value()));
        return axes;
    }

    private static void rotate(double[][] a, double[][] v, int p, int q) {
        double ratio = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        int other = 3 - p - q;
        a[p][p] -= tangent * a[p][q];
        a[q][q] += tangent * a[p][q];
        a[p][q] = 0;
        a[q][p] = 0;
        for (double[] row : new double[][] {a[other], v[0], v[1], v[2]}) {
            double first = row[p];
            row[p] = cosine * first - sine * row[q];
            row[q] = sine * first + cosine * row[q];
        }
        a[p][other] = a[other][p];
        a[q][other] = a[other][q];
    }
}
