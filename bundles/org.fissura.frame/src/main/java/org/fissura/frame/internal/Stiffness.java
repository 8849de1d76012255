package org.fissura.frame.internal;

import java.util.Arrays;

/**
 * The stiffness of a frame whose hinges are damaged: K = sum of B^T F(D)^-1 B (Bazan 2017, eq. 3-11), in N and m.
 *
 * <p>With s = 1 - D at each end, zero for a release, and F0 = L/3EI, the end moments follow from the end rotations
 * against the chord as m_i = s_i (4 phi_i + 2 s_j phi_j) / (F0 (4 - s_i s_j)). Without the leading s_i this is the
 * effective moment m/(1 - D) that drives the crack.
 */
final class Stiffness {
    final Skyline matrix;

    private final int[] equations;
    private final int[] addresses;
    private final double[] cosine;
    private final double[] sine;
    private final double[] inverseLength;
    private final double[] flexibility;
    private final double[] axial;
    /** 1 / (F0 (4 - s_i s_j)) of the last assembly. */
    private final double[] scale;

    Stiffness(Topology topology) {
        int members = topology.members();
        matrix = new Skyline(topology.firstColumn);
        equations = topology.memberEquations;
        addresses = new int[Topology.ENTRIES * members];
        int next = 0;
        for (int e = 0; e < members; e++) {
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j <= i; j++) {
                    addresses[next++] = matrix.address(equations[6 * e + i], equations[6 * e + j]);
                }
            }
        }
        cosine = new double[members];
        sine = new double[members];
        inverseLength = new double[members];
        flexibility = new double[members];
        axial = new double[members];
        scale = new double[members];
    }

    /** Takes the member's projections and length, F0, and EA/L. */
    void setMember(int e, double dx, double dy, double length, double endFlexibility, double axialStiffness) {
        inverseLength[e] = 1 / length;
        cosine[e] = dx / length;
        sine[e] = dy / length;
        flexibility[e] = endFlexibility;
        axial[e] = axialStiffness;
    }

    /** Fills the matrix for these values of s, by end. */
    void assemble(double[] intact) {
        Arrays.fill(matrix.values, 0);
        for (int e = 0; e < scale.length; e++) {
            addMember(e, intact[2 * e], intact[2 * e + 1]);
        }
    }

    private void addMember(int e, double si, double sj) {
        double g = 1 / (flexibility[e] * (4 - si * sj));
        scale[e] = g;
        double kii = 4 * si * g;
        double kjj = 4 * sj * g;
        double kij = 2 * si * sj * g;
        // Moving the first node by (u, w) turns both ends against the chord by p u + q w.
        double p = -sine[e] * inverseLength[e];
        double q = cosine[e] * inverseLength[e];
        double first = kii + kij;
        double second = kij + kjj;
        double xx = (first + second) * p * p + axial[e] * cosine[e] * cosine[e];
        double xy = (first + second) * p * q + axial[e] * cosine[e] * sine[e];
        double yy = (first + second) * q * q + axial[e] * sine[e] * sine[e];
        double[] k = matrix.values;
        int[] at = addresses;
        int a = Topology.ENTRIES * e;
        k[at[a]] += xx;
        k[at[a + 1]] += xy;
        k[at[a + 2]] += yy;
        k[at[a + 3]] += first * p;
        k[at[a + 4]] += first * q;
        k[at[a + 5]] += kii;
        k[at[a + 6]] -= xx;
        k[at[a + 7]] -= xy;
        k[at[a + 8]] -= first * p;
        k[at[a + 9]] += xx;
        k[at[a + 10]] -= xy;
        k[at[a + 11]] -= yy;
        k[at[a + 12]] -= first * q;
        k[at[a + 13]] += xy;
        k[at[a + 14]] += yy;
        k[at[a + 15]] += second * p;
        k[at[a + 16]] += second * q;
        k[at[a + 17]] += kij;
        k[at[a + 18]] -= second * p;
        k[at[a + 19]] -= second * q;
        k[at[a + 20]] += kjj;
    }

    /** Writes the effective moment at every end, for the displacements u and the s of the last assembly. */
    void effectiveMoments(double[] u, double[] intact, double[] moments) {
        for (int e = 0; e < scale.length; e++) {
            double chord = chordRotation(e, u);
            double first = u[equations[6 * e + 2]] - chord;
            double second = u[equations[6 * e + 5]] - chord;
            moments[2 * e] = (4 * first + 2 * intact[2 * e + 1] * second) * scale[e];
            moments[2 * e + 1] = (4 * second + 2 * intact[2 * e] * first) * scale[e];
        }
    }

    /**
     * Writes a member's part of a deflection, from its anticlockwise end moments. The elastic beam's ends turn against
     * the chord by F0 (m_i - m_j / 2), and the hinges take up the rest of the nodes' rotations.
     */
    void describe(int e, double[] u, double first, double second, Deflection target) {
        double chord = chordRotation(e, u);
        for (int i = 0; i < 6; i++) {
            target.movements[6 * e + i] = u[equations[6 * e + i]];
        }
        target.movements[6 * e + 2] = chord + flexibility[e] * (first - second / 2);
        target.movements[6 * e + 5] = chord + flexibility[e] * (second - first / 2);
        target.bending[2 * e] = 0 - first;
        target.bending[2 * e + 1] = second;
    }

    /** The sum of the squares of a member's strain and end rotations, which is zero only for a rigid movement. */
    double deformation(int e, double[] u, double[] intact) {
        double strain = (cosine[e] * relative(e, 0, u) + sine[e] * relative(e, 1, u)) * inverseLength[e];
        double first = intact[2 * e] * (u[equations[6 * e + 2]] - chordRotation(e, u));
        double second = intact[2 * e + 1] * (u[equations[6 * e + 5]] - chordRotation(e, u));
        return strain * strain + first * first + second * second;
    }

    private double chordRotation(int e, double[] u) {
        return (cosine[e] * relative(e, 1, u) - sine[e] * relative(e, 0, u)) * inverseLength[e];
    }

    private double relative(int e, int axis, double[] u) {
        return u[equations[6 * e + 3 + axis]] - u[equations[6 * e + axis]];
    }
}
