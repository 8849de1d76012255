package org.fissura.fem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/**
 * Finds a connected piece of a structure that its supports leave free to move as a whole, with no factorisation: the held
 * freedoms must span its rigid movements u = a + ω × r. It does not see hinges within a piece, and ignores equations.
 */
public final class RigidMovements {
    /** A support whose lever is below this share of the piece's size holds nothing. */
    private static final double LEVER = 1e-7;

    private final FeMesh mesh;
    private final List<Integer> nodes;
    private final int[] freedoms;
    private final Vector3 origin;
    private final double size;
    private final List<double[]> stopped = new ArrayList<>();

    private RigidMovements(FeMesh mesh, List<Integer> nodes, int[] freedoms) {
        this.mesh = mesh;
        this.nodes = nodes;
        this.freedoms = freedoms;
        origin = mesh.position(nodes.get(0));
        size = nodes.stream()
                .mapToDouble(node -> mesh.position(node).minus(origin).length())
                .max()
                .orElseThrow();
    }

    /** For each node, how many freedoms it has: 2 in the plane, 6 on a beam, else 3, and none if no element has it. */
    public static int[] freedoms(FeMesh mesh) {
        int[] freedoms = new int[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int place = 0; place < mesh.type(element).nodes(); place++) {
                int node = mesh.node(element, place);
                freedoms[node] = Math.max(freedoms[node], Element.freedomsPerNode(mesh.type(element)));
            }
        }
        return freedoms;
    }

    /** Throws {@link StructureException} with a node and a direction that are free. */
    public static void check(Structure structure, List<LoadStep.AtNode> held) {
        boolean ring = structure.sections().stream()
                .anyMatch(section ->
                        section instanceof Section.Sheet sheet && sheet.plane() == Section.Plane.AXISYMMETRIC);
        pieces(structure.mesh(), held).forEach(piece -> piece.requireHeld(ring));
    }

    /** How many independent movements the supports leave to all pieces. Equations and rings may have fewer. */
    public static int count(FeMesh mesh, List<LoadStep.AtNode> held) {
        return pieces(mesh, held).stream().mapToInt(RigidMovements::holdAll).sum();
    }

    /** Returns how many movements that stops. */
    private int holdAll() {
        int before = stopped.size();
        for (int node : nodes) {
            for (int freedom = 0; freedom < freedoms[node] && stopped.size() < 6; freedom++) {
                hold(node, freedom);
            }
        }
        return stopped.size() - before;
    }

    private static Collection<RigidMovements> pieces(FeMesh mesh, List<LoadStep.AtNode> held) {
        int[] freedoms = freedoms(mesh);
        int[] parents = IntStream.range(0, mesh.nodeCount()).toArray();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int place = 1; place < mesh.type(element).nodes(); place++) {
                int first = root(parents, mesh.node(element, 0));
                parents[root(parents, mesh.node(element, place))] = first;
            }
        }
        Map<Integer, RigidMovements> pieces = new TreeMap<>();
        IntStream.range(0, parents.length)
                .filter(node -> freedoms[node] > 0)
                .boxed()
                .collect(Collectors.groupingBy(node -> root(parents, node)))
                .forEach((root, nodes) -> pieces.put(root, new RigidMovements(mesh, nodes, freedoms)));
        for (LoadStep.AtNode support : held) {
            if (support.freedom() < freedoms[support.node()]) {
                pieces.get(root(parents, support.node())).hold(support.node(), support.freedom());
            }
        }
        return pieces.values();
    }

    private static int root(int[] parents, int node) {
        int at = node;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** What each of the six rigid movements gives to a freedom. */
    private double[] row(int node, int freedom) {
        double[] row = new double[6];
        row[freedom] = 1;
        if (freedom < 3 && size > 0) {
            Vector3 lever = mesh.position(node).minus(origin).times(1 / size);
            row[3 + (freedom + 1) % 3] = lever.along((freedom + 2) % 3);
            row[3 + (freedom + 2) % 3] = -lever.along((freedom + 1) % 3);
        }
        return row;
    }

    /** Takes off the part that the supports stop; twice, against rounding. */
    private double[] unstopped(double[] row) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : stopped) {
                double part = dot(row, known);
                Arrays.setAll(row, i -> row[i] - part * known[i]);
            }
        }
        return row;
    }

    private void hold(int node, int freedom) {
        double[] rest = unstopped(row(node, freedom));
        double length = Math.sqrt(dot(rest, rest));
        if (length > LEVER) {
            stopped.add(Arrays.stream(rest).map(value -> value / length).toArray());
        }
    }

    /** A ring can only slide along its axis. */
    private void requireHeld(boolean ring) {
        if (ring) {
            if (stopped.stream().allMatch(known -> known[1] == 0)) {
                throw Faults.unsupported(mesh, 6 * nodes.get(0) + 1);
            }
            return;
        }
        int freest = -1;
        double most = 100 * LEVER * LEVER;
        for (int node : stopped.size() == 6 ? List.<Integer>of() : nodes) {
            for (int freedom = 0; freedom < freedoms[node]; freedom++) {
                double[] rest = unstopped(row(node, freedom));
                if (dot(rest, rest) > 1.001 * most) {
                    most = dot(rest, rest);
                    freest = 6 * node + freedom;
                }
            }
        }
        if (freest >= 0) {
            throw Faults.unsupported(mesh, freest);
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
