package org.fissura.frame.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Orders a graph's nodes for a narrow matrix: reverse Cuthill-McKee, from a node far out (George and Liu, 1981). */
final class NodeOrder {
    private final List<List<Integer>> neighbours;
    private final int[] level;

    private NodeOrder(List<List<Integer>> neighbours) {
        this.neighbours = neighbours;
        level = new int[neighbours.size()];
        neighbours.forEach(list -> list.sort(Comparator.comparingInt(this::degree)));
    }

    static List<Integer> of(List<List<Integer>> neighbours) {
        NodeOrder graph = new NodeOrder(neighbours);
        List<Integer> order = new ArrayList<>();
        for (int node = 0; node < neighbours.size(); node++) {
            if (graph.level[node] == 0) {
                order.addAll(graph.deepestSweep(node));
            }
        }
        Collections.reverse(order);
        return order;
    }

    private List<Integer> deepestSweep(int start) {
        List<Integer> sweep = sweep(start);
        int depth;
        do {
            depth = depth(sweep);
            int last = depth;
            int farthest = sweep.stream()
                    .filter(node -> level[node] == last)
                    .min(Comparator.comparingInt(this::degree))
                    .orElseThrow();
            sweep.forEach(node -> level[node] = 0);
            sweep = sweep(farthest);
        } while (depth(sweep) > depth);
        return sweep;
    }

    private List<Integer> sweep(int start) {
        List<Integer> sweep = new ArrayList<>(List.of(start));
        level[start] = 1;
        for (int i = 0; i < sweep.size(); i++) {
            for (int next : neighbours.get(sweep.get(i))) {
                if (level[next] == 0) {
                    level[next] = level[sweep.get(i)] + 1;
                    sweep.add(next);
                }
            }
        }
        return sweep;
    }

    private int depth(List<Integer> sweep) {
        return level[sweep.get(sweep.size() - 1)];
    }

    private int degree(int node) {
        return neighbours.get(node).size();
    }
}
