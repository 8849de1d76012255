package org.fissura.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.frame.Frame.Block;
import org.fissura.frame.Frame.End;
import org.fissura.frame.Frame.Load;
import org.fissura.frame.Frame.Material;
import org.fissura.frame.Frame.Member;
import org.fissura.frame.Frame.Node;
import org.fissura.frame.Frame.Section;

/**
 * A slow second solver that shares only the input records with the product's: the equations of Bazán (2017) as they are
 * written, with clockwise rotations, a full matrix, and small Runge-Kutta steps of the damage over the cycles.
 */
final class PlainSolver {
    private static final double CRITICAL = 0.9;
    private static final double DAMAGE_STEP = 0.01;

    private final Frame frame;

    /** At both ends of each member. */
    private double[] damage;

    private double cycles;

    PlainSolver(Frame frame) {
        this.frame = frame;
        damage = IntStream.range(0, 2 * frame.members().size())
                .mapToDouble(i -> {
                    Section section = frame.members().get(i / 2).section();
                    return 1 - Math.pow(1 - end(i).crackDepth() / section.depth(), section.alpha());
                })
                .toArray();
    }

    private End end(int i) {
        return i % 2 == 0
                ? frame.members().get(i / 2).from()
                : frame.members().get(i / 2).to();
    }

    /** Repeats the blocks until a hinge fails or these cycles have passed, and returns the cycles. */
    double run(List<Block> blocks, double limit) {
        for (int b = 0; cycles < limit && !failed(); b = (b + 1) % blocks.size()) {
            double until = Math.min(limit, cycles + blocks.get(b).cycles());
            while (cycles < until && !failed()) {
                step(blocks.get(b).loads(), until);
            }
        }
        return cycles;
    }

    double[] hingeDamage() {
        return ofHinges(damage);
    }

    double[] hingeMoments(List<Load> loads) {
        return Arrays.stream(ofHinges(moments(damage, loads))).map(Math::abs).toArray();
    }

    private double[] ofHinges(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> !end(i).released())
                .mapToDouble(i -> values[i])
                .toArray();
    }

    private boolean failed() {
        return Arrays.stream(damage).anyMatch(d -> d > CRITICAL - 1e-8);
    }

    private void step(List<Load> loads, double until) {
        double[] first = rates(damage, loads);
        double span = until - cycles;
        for (int i = 0; i < damage.length; i++) {
            span = Math.min(span, Math.min(DAMAGE_STEP * (1 - damage[i]), (CRITICAL - damage[i]) / 2) / first[i]);
        }
        double[] second = rates(plus(damage, span / 2, first), loads);
        double[] third = rates(plus(damage, span / 2, second), loads);
        double[] fourth = rates(plus(damage, span, third), loads);
        damage = plus(damage, span / 6, plus(plus(first, 1, fourth), 2, plus(second, 1, third)));
        cycles = span == until - cycles ? until : cycles + span;
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    /** Eqs 2-48 and 3-12 to 3-15. */
    private double[] rates(double[] d, List<Load> loads) {
        double[] moments = moments(d, loads);
        double[] rates = new double[d.length];
        for (int i = 0; i < d.length; i++) {
            Member member = frame.members().get(i / 2);
            Section section = member.section();
            Material material = member.material();
            double force = flexibility(member) / 2 * Math.pow(moments[i] / (1 - d[i]), 2);
            double slope = section.alpha() / section.depth() * Math.pow(1 - d[i], 1 - 1 / section.alpha());
            double intensity = Math.sqrt(material.youngsModulus() * force / section.width() * slope);
            rates[i] = material.coefficient()
                    * Math.pow(intensity / material.referenceIntensity(), material.exponent())
                    * slope;
        }
        return rates;
    }

    private double[] projections(Member member) {
        Node from = frame.nodes().get(member.from().node());
        Node to = frame.nodes().get(member.to().node());
        return new double[] {to.x() - from.x(), to.y() - from.y(), Math.hypot(to.x() - from.x(), to.y() - from.y())};
    }

    private double flexibility(Member member) {
        return projections(member)[2]
                / (3 * member.material().youngsModulus() * member.section().inertia());
    }

    /** The matrix B, as wide as the whole frame. */
    private double[][] compatibility(Member member) {
        double[] p = projections(member);
        double c = p[0] / p[2];
        double s = p[1] / p[2];
        double[][] own = {
            {s / p[2], -c / p[2], 1, -s / p[2], c / p[2], 0},
            {s / p[2], -c / p[2], 0, -s / p[2], c / p[2], 1},
            {-c, -s, 0, c, s, 0}
        };
        double[][] b = new double[3][3 * frame.nodes().size()];
        for (int row = 0; row < 3; row++) {
            System.arraycopy(own[row], 0, b[row], 3 * member.from().node(), 3);
            System.arraycopy(own[row], 3, b[row], 3 * member.to().node(), 3);
        }
        return b;
    }

    /** The inverse of F(D), times B. */
    private double[][] stresses(int e, double[] d) {
        Member member = frame.members().get(e);
        double[][] b = compatibility(member);
        double[] none = new double[b[0].length];
        double f = flexibility(member);
        double first = f / (1 - d[2 * e]);
        double second = f / (1 - d[2 * e + 1]);
        double[] axial =
                plus(none, member.material().youngsModulus() * member.section().area() / projections(member)[2], b[2]);
        if (member.from().released() || member.to().released()) {
            return new double[][] {
                member.from().released() ? none : plus(none, 1 / first, b[0]),
                member.to().released() ? none : plus(none, 1 / second, b[1]),
                axial
            };
        }
        double determinant = first * second - f * f / 4;
        return new double[][] {
            plus(plus(none, second / determinant, b[0]), f / 2 / determinant, b[1]),
            plus(plus(none, first / determinant, b[1]), f / 2 / determinant, b[0]),
            axial
        };
    }

    private double[] moments(double[] d, List<Load> loads) {
        int size = 3 * frame.nodes().size();
        double[][] matrix = new double[size][size];
        double[][][] stresses = new double[frame.members().size()][][];
        for (int e = 0; e < stresses.length; e++) {
            stresses[e] = stresses(e, d);
            double[][] b = compatibility(frame.members().get(e));
            for (int i = 0; i < 3 * size; i++) {
                if (b[i % 3][i / 3] != 0) {
                    matrix[i / 3] = plus(matrix[i / 3], b[i % 3][i / 3], stresses[e][i % 3]);
                }
            }
        }
        double[] q = new double[size];
        for (Load load : loads) {
            q[3 * load.node()] += load.fx();
            q[3 * load.node() + 1] += load.fy();
            q[3 * load.node() + 2] -= load.moment();
        }
        for (int i = 0; i < size; i++) {
            if (frame.nodes().get(i / 3).support().holds(i % 3) || matrix[i][i] == 0) {
                Arrays.fill(matrix[i], 0);
                matrix[i][i] = 1;
                q[i] = 0;
            }
        }
        eliminate(matrix, q);
        return IntStream.range(0, d.length)
                .mapToDouble(end -> IntStream.range(0, size)
                        .mapToDouble(i -> stresses[end / 2][end % 2][i] * q[i])
                        .sum())
                .toArray();
    }

    /** Gauss-Jordan, which leaves the solution in place of the right side. */
    private static void eliminate(double[][] matrix, double[] right) {
        for (int pivot = 0; pivot < right.length; pivot++) {
            for (int row = 0; row < right.length; row++) {
                double factor = matrix[row][pivot] / matrix[pivot][pivot];
                if (row != pivot && factor != 0) {
                    matrix[row] = plus(matrix[row], -factor, matrix[pivot]);
                    right[row] -= factor * right[pivot];
                }
            }
        }
        Arrays.setAll(right, i -> right[i] / matrix[i][i]);
    }
}
