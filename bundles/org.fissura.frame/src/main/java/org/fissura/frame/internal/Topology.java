package org.fissura.frame.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How a frame's members join and which movements are unknown; threads share it. Member e has the ends 2e and 2e + 1.
 * Node n has the freedoms 3n (x), 3n + 1 (y) and 3n + 2 (rotation, anticlockwise). A freedom that is not unknown has
 * the equation number {@link #equations}, a spare slot, so that the kernels need no test for it.
 */
public final class Topology {
    /** The lower triangle of a member's 6 by 6 matrix. */
    static final int ENTRIES = 21;

    final int equations;
    /** By freedom. */
    final int[] equation;
    /** Six for each member. */
    final int[] memberEquations;
    /** The first column of each row of the stiffness matrix. */
    final int[] firstColumn;

    private final List<String> nodeNames;
    private final int[] endNodes;
    private final boolean[] released;

    /**
     * Numbers the equations.
     *
     * @param held by freedom
     * @param turned the nodes that carry a moment; elsewhere a rotation that no member resists is left out
     */
    public Topology(List<String> nodeNames, int[] endNodes, IntPredicate isReleased, IntPredicate held, BitSet turned) {
        this.nodeNames = List.copyOf(nodeNames);
        this.endNodes = endNodes.clone();
        released = new boolean[endNodes.length];
        for (int end = 0; end < released.length; end++) {
            released[end] = isReleased.test(end);
        }
        BitSet rotates = (BitSet) turned.clone();
        IntStream.range(0, ends()).filter(end -> !released[end]).forEach(end -> rotates.set(endNodes[end]));
        IntPredicate unknown = freedom -> !held.test(freedom) && (freedom % 3 < 2 || rotates.get(freedom / 3));
        int[] freedoms = order(unknown).stream()
                .flatMapToInt(node -> IntStream.range(3 * node, 3 * node + 3))
                .filter(unknown)
                .toArray();
        equations = freedoms.length;
        equation = new int[3 * nodeNames.size()];
        Arrays.fill(equation, equations);
        for (int i = 0; i < equations; i++) {
            equation[freedoms[i]] = i;
        }
        memberEquations = IntStream.range(0, 3 * ends())
                .map(i -> equation[3 * endNodes[i / 3] + i % 3])
                .toArray();
        firstColumn = IntStream.range(0, equations).toArray();
        for (int start = 0; start < memberEquations.length; start += 6) {
            int[] rows = Arrays.stream(memberEquations, start, start + 6)
                    .filter(row -> row < equations)
                    .sorted()
                    .toArray();
            for (int row : rows) {
                firstColumn[row] = Math.min(firstColumn[row], rows[0]);
            }
        }
    }

    private List<Integer> order(IntPredicate unknown) {
        IntPredicate moves = node -> IntStream.range(3 * node, 3 * node + 3).anyMatch(unknown);
        List<List<Integer>> neighbours = new ArrayList<>();
        nodeNames.forEach(name -> neighbours.add(new ArrayList<>()));
        for (int end = 0; end < endNodes.length; end++) {
            if (moves.test(endNodes[end]) && moves.test(endNodes[end ^ 1])) {
                neighbours.get(endNodes[end]).add(endNodes[end ^ 1]);
            }
        }
        return NodeOrder.of(neighbours);
    }

    public int nodes() {
        return nodeNames.size();
    }

    public int members() {
        return endNodes.length / 2;
    }

    public int ends() {
        return endNodes.length;
    }

    public int node(int end) {
        return endNodes[end];
    }

    public String nodeName(int node) {
        return nodeNames.get(node);
    }

    public boolean isReleased(int end) {
        return released[end];
    }

    /** The ends that carry a moment, and so can crack. */
    public int[] hinges() {
        return IntStream.range(0, ends()).filter(end -> !released[end]).toArray();
    }

    int freedomOf(int row) {
        return IntStream.range(0, equation.length)
                .filter(freedom -> equation[freedom] == row)
                .findFirst()
                .orElseThrow();
    }
}
