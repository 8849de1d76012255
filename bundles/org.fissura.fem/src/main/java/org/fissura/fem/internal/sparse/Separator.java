package org.fissura.fem.internal.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Splits a connected graph into two sides A and B and a separator S between them, so that |S| / (|A| |B|) is small.
 *
 * <p>The graph is coarsened, split, and refined on the way back by moving vertices out of the separator: Karypis and
 * Kumar, SIAM J. Sci. Comput. 20 (1998) 359; Hendrickson and Rothberg, SIAM J. Sci. Comput. 20 (1998) 468.
 */
final class Separator {
    /** The part of the separator's vertices. The sides are 0 and 1. */
    static final int BETWEEN = 2;

    private static final int COARSEST = 60;
    private static final int SEEDS = 4;
    private static final double LARGEST_SIDE = 0.7;

    /**
     * The work to factorise a separator goes as its size cubed. Below this much for each vertex, as in plane meshes, another
     * try costs more than it could save.
     */
    private static final double WORTH_A_TRY = 25_000;

    private final Graph graph;
    private final int[] parts;
    private final int[] weights = new int[3];

    private Separator(Graph graph, int[] parts) {
        this.graph = graph;
        this.parts = parts;
        for (int vertex = 0; vertex < parts.length; vertex++) {
            weights[parts[vertex]] += graph.weights[vertex];
        }
    }

    /** The best of up to so many tries, as three groups. A side is empty if the graph is too dense to split. */
    static Groups of(Graph graph, int tries, SplittableRandom random) {
        Separator best = multilevel(graph, random);
        double size = best.weights[BETWEEN];
        for (int i = 1; i < tries && size * size * size > WORTH_A_TRY * graph.size(); i++) {
            best = best.orBetter(multilevel(graph, random));
        }
        return new Groups(best.parts, 3);
    }

    private static Separator multilevel(Graph graph, SplittableRandom random) {
        if (graph.size() > COARSEST) {
            Groups pairs = graph.matching(random, 2 * graph.totalWeight() / COARSEST);
            if (pairs.count() < 0.9 * graph.size()) {
                Separator coarse = multilevel(graph.contracted(pairs), random);
                if (Double.isFinite(coarse.cost())) {
                    int[] parts = new int[graph.size()];
                    Arrays.setAll(parts, vertex -> coarse.parts[pairs.groupOf[vertex]]);
                    return new Separator(graph, parts).refined();
                }
            }
        }
        Separator best = grown(graph, random);
        for (int i = 1; i < SEEDS; i++) {
            best = best.orBetter(grown(graph, random));
        }
        return best;
    }

    /** Grows one side from a random vertex. */
    private static Separator grown(Graph graph, SplittableRandom random) {
        int[] parts = Ints.filled(graph.size(), 1);
        parts[random.nextInt(parts.length)] = BETWEEN;
        return new Separator(graph, parts).refined();
    }

    private Separator orBetter(Separator other) {
        return other.cost() < cost() ? other : this;
    }

    private double cost() {
        double product = (double) weights[0] * weights[1];
        return product == 0 ? Double.POSITIVE_INFINITY : weights[BETWEEN] / product;
    }

    private Separator refined() {
        int[] gains = new int[parts.length];
        int side = weights[0] <= weights[1] ? 0 : 1;
        int idle = 0;
        for (int pass = 0; pass < 20 && idle < 2; pass++) {
            idle = push(side, gains) ? 0 : idle + 1;
            side = 1 - side;
        }
        return this;
    }

    /** Moves the separator away from one side, uphill too, and goes back to the best state met. */
    private boolean push(int side, int[] gains) {
        GainQueue queue = new GainQueue();
        for (int vertex = 0; vertex < parts.length; vertex++) {
            if (parts[vertex] == BETWEEN) {
                gains[vertex] = graph.weights[vertex] - weightBeside(vertex, 1 - side);
                queue.add(vertex, gains[vertex]);
            }
        }
        int patience = Math.max(20, 2 * queue.size());
        double limit = LARGEST_SIDE * (weights[0] + weights[1] + weights[BETWEEN]);
        double best = cost();
        Ints moves = new Ints();
        int kept = 0;
        int idle = 0;
        while (queue.size() > 0 && idle < patience && weights[side] < limit) {
            int vertex = queue.poll();
            // Gains only rise during a pass, so a vertex's older entries come after it has left.
            if (parts[vertex] == BETWEEN) {
                release(vertex, side, gains, queue, moves);
                idle++;
                if (cost() < best) {
                    best = cost();
                    kept = moves.size();
                    idle = 0;
                }
            }
        }
        while (moves.size() > kept) {
            int vertex = moves.removeLast();
            move(vertex, parts[vertex] == side ? BETWEEN : 1 - side);
        }
        return kept > 0;
    }

    /** Gives a vertex of the separator to a side; its neighbours on the other side take its place. */
    private void release(int vertex, int side, int[] gains, GainQueue queue, Ints moves) {
        move(vertex, side);
        moves.add(vertex);
        for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
            int pulled = graph.neighbours[edge];
            if (parts[pulled] != 1 - side) {
                continue;
            }
            move(pulled, BETWEEN);
            moves.add(pulled);
            int gain = graph.weights[pulled];
            for (int next = graph.starts[pulled]; next < graph.starts[pulled + 1]; next++) {
                int other = graph.neighbours[next];
                if (parts[other] == 1 - side) {
                    gain -= graph.weights[other];
                } else if (parts[other] == BETWEEN) {
                    gains[other] += graph.weights[pulled];
                    queue.add(other, gains[other]);
                }
            }
            gains[pulled] = gain;
            queue.add(pulled, gain);
        }
    }

    private int weightBeside(int vertex, int part) {
        int sum = 0;
        for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
            if (parts[graph.neighbours[edge]] == part) {
                sum += graph.weights[graph.neighbours[edge]];
            }
        }
        return sum;
    }

    private void move(int vertex, int part) {
        weights[parts[vertex]] -= graph.weights[vertex];
        weights[part] += graph.weights[vertex];
        parts[vertex] = part;
    }
}
