package org.fissura.frame.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A movement of a frame that deforms no member.
 *
 * <p>Small pivots cannot tell one from a slender frame, so the search ignores the sections: it finds the softest mode of
 * the bare geometry by inverse iteration, and measures that mode's deformations directly.
 *
 * @param axis 0 for x, 1 for y and 2 for a rotation
 */
public record Mechanism(int node, int axis) {
    private static final double SHIFT = 1e-13;
    private static final double RIGID = 1e-16;
    private static final int ITERATIONS = 12;

    /** Finds a mechanism by the node that moves most in it. */
    public static Optional<Mechanism> find(Topology topology, double[] x, double[] y) {
        int size = topology.equations;
        Stiffness stiffness = new Stiffness(topology);
        double[] weights = new double[size + 1];
        for (int end = 0; end < topology.ends(); end++) {
            double dx = x[topology.node(end | 1)] - x[topology.node(end & ~1)];
            double dy = y[topology.node(end | 1)] - y[topology.node(end & ~1)];
            double square = dx * dx + dy * dy;
            stiffness.setMember(end / 2, dx, dy, Math.sqrt(square), 1, 1 / square);
            for (int axis = 0; axis < 3; axis++) {
                weights[topology.memberEquations[3 * end + axis]] += axis < 2 ? 1 / square : 1;
            }
        }
        double[] intact = IntStream.range(0, topology.ends())
                .mapToDouble(end -> topology.isReleased(end) ? 0 : 1)
                .toArray();
        stiffness.assemble(intact);
        for (int i = 0; i < size; i++) {
            stiffness.matrix.values[stiffness.matrix.address(i, i)] += SHIFT * weights[i];
        }
        int singular = stiffness.matrix.factorise(0);
        if (singular >= 0) {
            return Optional.of(of(topology.freedomOf(singular)));
        }
        double[] mode = softestMode(stiffness.matrix, weights);
        double deformation = IntStream.range(0, topology.members())
                .mapToDouble(e -> stiffness.deformation(e, mode, intact))
                .sum();
        return size == 0 || deformation > RIGID
                ? Optional.empty()
                : Optional.of(largestMovement(topology, mode, weights));
    }

    private static double[] softestMode(Skyline matrix, double[] weights) {
        int size = weights.length - 1;
        double[] mode = new double[size + 1];
        // An irregular start, which no symmetric mode is orthogonal to.
        Arrays.setAll(mode, i -> i < size ? (0.3 + (i * 0.6180339887) % 1) / Math.sqrt(weights[i]) : 0);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Arrays.setAll(mode, i -> mode[i] * weights[i]);
            matrix.solve(mode);
            double norm = Math.sqrt(IntStream.range(0, size)
                    .mapToDouble(i -> weights[i] * mode[i] * mode[i])
                    .sum());
            Arrays.setAll(mode, i -> mode[i] / norm);
        }
        return mode;
    }

    private static Mechanism largestMovement(Topology topology, double[] mode, double[] weights) {
        int[] equation = topology.equation;
        boolean translates = IntStream.range(0, equation.length)
                .anyMatch(f -> f % 3 < 2 && Math.abs(mode[equation[f]]) * Math.sqrt(weights[equation[f]]) > 1e-6);
        return of(IntStream.range(0, equation.length)
                .filter(f -> translates == (f % 3 < 2))
                .boxed()
                .max(Comparator.comparingDouble(f -> Math.abs(mode[equation[f]])))
                .orElseThrow());
    }

    private static Mechanism of(int freedom) {
        return new Mechanism(freedom / 3, freedom % 3);
    }

    /** The cause and the way out. */
    public String describe(Topology topology) {
        return "The frame is a mechanism: node '" + topology.nodeName(node) + "' is free to "
                + List.of("move along x", "move along y", "rotate").get(axis)
                + ". Add a support or a member, or remove a release.";
    }
}
