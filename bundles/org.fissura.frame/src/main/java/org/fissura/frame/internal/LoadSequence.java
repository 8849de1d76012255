package org.fissura.frame.internal;

import java.util.Arrays;

/**
 * Blocks of load ranges in the order of their action. The sequence repeats unless its last block is endless. Loads that
 * vary from cycle to cycle give each block several load vectors, the points of a cubature rule.
 */
public final class LoadSequence {
    final double[][] vectors;
    /** The share of the cycles that each vector from {@link #from} to {@link #to} has in the current selection. */
    final double[] shares;
    /** The sum of the sizes of each vector's forces, and of its moments. */
    final double[] forces;

    final double[] moments;
    int from;
    int to;

    private final Topology topology;
    private final double[] weights;
    private final double[] cycles;

    LoadSequence(Topology topology, int blocks, double[] weights) {
        this.topology = topology;
        this.weights = weights.clone();
        cycles = new double[blocks];
        vectors = new double[blocks * weights.length][topology.equations + 1];
        shares = new double[vectors.length];
        forces = new double[vectors.length];
        moments = new double[vectors.length];
    }

    /** Sets a block's length, which may be infinite, and removes its loads. */
    public void startBlock(int block, double blockCycles) {
        cycles[block] = blockCycles;
        for (int v = block * weights.length; v < (block + 1) * weights.length; v++) {
            Arrays.fill(vectors[v], 0);
            forces[v] = 0;
            moments[v] = 0;
        }
    }

    public void add(int block, int point, int node, double fx, double fy, double moment) {
        int v = block * weights.length + point;
        forces[v] += add(vectors[v], 3 * node, fx) + add(vectors[v], 3 * node + 1, fy);
        moments[v] += add(vectors[v], 3 * node + 2, moment);
    }

    private double add(double[] vector, int freedom, double load) {
        int row = topology.equation[freedom];
        if (row == topology.equations) {
            return 0;
        }
        vector[row] += load;
        return Math.abs(load);
    }

    int blocks() {
        return cycles.length;
    }

    double cycles(int block) {
        return cycles.length == 1 ? Double.POSITIVE_INFINITY : cycles[block];
    }

    /** The cycles of one pass; infinite if the sequence does not repeat. */
    double period() {
        double period = 0;
        for (int block = 0; block < cycles.length; block++) {
            period += cycles(block);
        }
        return period;
    }

    void select(int block) {
        from = block * weights.length;
        to = from + weights.length;
        System.arraycopy(weights, 0, shares, from, weights.length);
    }

    /** Selects all blocks at once, each by its share of a pass. */
    void selectAverage() {
        double period = period();
        from = 0;
        to = vectors.length;
        for (int v = 0; v < to; v++) {
            shares[v] = weights[v % weights.length] * cycles[v / weights.length] / period;
        }
    }

    /** Whether all blocks are multiples of one. */
    boolean isProportional() {
        int largest = 0;
        for (int block = 1; block < cycles.length; block++) {
            largest = dot(block, block) > dot(largest, largest) ? block : largest;
        }
        for (int block = 0; block < cycles.length; block++) {
            double cross = dot(block, largest);
            if (cross * cross < (1 - 1e-13) * dot(block, block) * dot(largest, largest)) {
                return false;
            }
        }
        return true;
    }

    private double dot(int a, int b) {
        double sum = 0;
        for (int point = 0; point < weights.length; point++) {
            double[] first = vectors[a * weights.length + point];
            double[] second = vectors[b * weights.length + point];
            for (int i = 0; i < first.length; i++) {
                sum += first[i] * second[i];
            }
        }
        return sum;
    }
}
