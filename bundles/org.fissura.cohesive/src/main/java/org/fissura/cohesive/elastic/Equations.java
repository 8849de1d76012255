package org.fissura.cohesive.elastic;

import java.util.List;
import java.util.stream.IntStream;
import org.fissura.cohesive.internal.DenseLu;
import org.fissura.cohesive.internal.Ranges;
import org.fissura.core.Cancellation;
import org.fissura.core.numerics.Memory;
import org.fissura.core.numerics.Vectors;

/**
 * The collocation equations c u + ∫ P u = ∫ U p + ∫ G q at each node (Almeida 2020, (5.24) and (5.36)), and the mean
 * movement of each held pad, factorised. A node's own block follows from a rigid translation.
 */
final class Equations {

    private final BoundaryMesh mesh;
    private final Conditions conditions;
    private final double[][] ownBlocks;
    private final DenseLu factors;

    Equations(BoundaryMesh mesh, Conditions conditions, int threads, Cancellation cancellation) {
        this.mesh = mesh;
        this.conditions = conditions;
        // The notches' rows over the boundary, and two copies of their own matrix, come later.
        long jumps = 4L * mesh.notches.stream().mapToInt(List::size).sum();
        long unknowns = conditions.unknowns();
        Memory.require(
                Double.BYTES * (unknowns * unknowns * 6 / 5 + jumps * (2 * unknowns + mesh.values() + 2 * jumps)),
                "These " + (mesh.size() + jumps / 4) + " boundary elements need",
                "give a larger element size");
        int first = 2 * mesh.nodes.size();
        ownBlocks = new double[first][2];
        double[][] matrix = new double[conditions.unknowns()][];
        Ranges.run(threads, mesh.nodes.size(), (from, to) -> assemble(from, to, matrix, cancellation));
        for (int i = 0; i < conditions.pads.size(); i++) {
            Conditions.HeldPad pad = conditions.pads.get(i);
            double[] row = new double[mesh.values()];
            mesh.addMean(mesh.elementsOf(pad.site()), 1 - pad.direction(), pad.direction(), row);
            matrix[first + i] = conditions.gather(row);
        }
        factors = new DenseLu(matrix, threads, cancellation);
    }

    private void assemble(int from, int to, double[][] matrix, Cancellation cancellation) {
        Influence influence = new Influence(mesh);
        double[][] rows = new double[2][mesh.values()];
        for (int node = from; node < to; node++) {
            cancellation.check();
            Vectors.clear(rows);
            for (int e = 0; e < mesh.size(); e++) {
                influence.addMovement(e, mesh.nodes.get(node), conditions.hasReaction(e), rows);
            }
            for (int i = 0; i < 2; i++) {
                for (int j = 0; j < 2; j++) {
                    double sum = mesh.body.isUnbounded() && i == j ? 1 : 0;
                    for (int other = j; other < ownBlocks.length; other += 2) {
                        sum += rows[i][other];
                    }
                    rows[i][2 * node + j] -= sum;
                    ownBlocks[2 * node + i][j] = rows[i][2 * node + j];
                }
                matrix[2 * node + i] = conditions.gather(rows[i]);
            }
        }
    }

    /** Completes the known boundary values in their place, given the mean movements (times 2G) of the held pads. */
    void complete(double[] values, double[] padMovements) {
        boolean weighs = values[mesh.weightAt()] != 0 || values[mesh.weightAt() + 1] != 0;
        int[] loaded = IntStream.range(0, mesh.size())
                .filter(e -> weighs || isLoaded(e, values))
                .toArray();
        double[] right = new double[conditions.unknowns()];
        Influence influence = new Influence(mesh);
        double[][] rows = new double[2][mesh.values()];
        for (int node = 0; node < mesh.nodes.size(); node++) {
            Vectors.clear(rows);
            for (int e : loaded) {
                influence.addMovement(e, mesh.nodes.get(node), true, rows);
            }
            influence.addRemoteMovement(mesh.nodes.get(node), rows);
            for (int i = 0; i < 2; i++) {
                System.arraycopy(ownBlocks[2 * node + i], 0, rows[i], 2 * node, 2);
                right[2 * node + i] = -Vectors.dot(rows[i], values);
            }
        }
        System.arraycopy(padMovements, 0, right, ownBlocks.length, padMovements.length);
        conditions.scatter(factors.solve(right), values);
    }

    private boolean isLoaded(int element, double[] values) {
        return IntStream.range(0, 4)
                .anyMatch(i -> values[mesh.movementAt(element, i / 2) + i % 2] != 0
                        || values[mesh.tractionAt(element, 0) + i] != 0);
    }

    /** The unknowns for a unit of each of a crack element's four jumps: columns of R = A⁻¹ K. */
    double[][] response(Panel crack, Influence influence) {
        double[][] right = new double[4][conditions.unknowns()];
        double[][] rows = new double[2][4];
        for (int node = 0; node < mesh.nodes.size(); node++) {
            influence.ofCrack(crack, mesh.nodes.get(node), rows, 0);
            for (int jump = 0; jump < 4; jump++) {
                right[jump][2 * node] = -rows[0][jump];
                right[jump][2 * node + 1] = -rows[1][jump];
            }
        }
        return factors.solveFour(right);
    }
}
