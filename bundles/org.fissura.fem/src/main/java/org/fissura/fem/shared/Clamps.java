package org.fissura.fem.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;

/**
 * Finds the solids beside a face that is held in all directions. Such a face cannot contract, so the stress at its edge has
 * no finite value, and the wall of a tube bends there: σ ν √(3 / (1 − ν²)) is added at its surface (Timoshenko and
 * Woinowsky-Krieger, Theory of Plates and Shells, 1959, chapter 15).
 */
public final class Clamps {
    /** Follows the words for the place of a stress. */
    public static final String DOUBT =
            "lies beside a clamped face. A rigid clamp stops the material from contracting, which adds a"
                    + " stress that beam theory lacks and that rises as the elements get smaller. Model the real support, or read the stress further away.";

    private static final int ALL_AXES = 0b111;

    private final FeMesh mesh;
    private final BitSet clamped = new BitSet();

    public Clamps(FeMesh mesh, List<LoadStep.AtNode> held) {
        this.mesh = mesh;
        int[] axes = new int[mesh.nodeCount()];
        held.forEach(at -> axes[at.node()] |= (1 << at.freedom()) & ALL_AXES);
        solids().filter(element -> nodes(element).anyMatch(node -> axes[node] == ALL_AXES))
                .forEach(element -> {
                    for (int face = 0; face < mesh.type(element).faceCount(); face++) {
                        int[] nodes = Arrays.stream(mesh.type(element).face(face))
                                .map(place -> mesh.node(element, place))
                                .toArray();
                        if (Arrays.stream(nodes).allMatch(node -> axes[node] == ALL_AXES)) {
                            Arrays.stream(nodes).forEach(clamped::set);
                        }
                    }
                });
    }

    private IntStream solids() {
        return IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).dimension() == 3);
    }

    private IntStream nodes(int element) {
        return IntStream.range(0, mesh.type(element).nodes()).map(place -> mesh.node(element, place));
    }

    /** Whether it is a solid with a node on a clamped face. */
    public boolean touch(int element) {
        return mesh.type(element).dimension() == 3 && nodes(element).anyMatch(clamped::get);
    }

    /** Whether the node belongs to such a solid. */
    public boolean lieBeside(int node) {
        return !clamped.isEmpty()
                && solids().anyMatch(element -> nodes(element).anyMatch(own -> own == node) && touch(element));
    }
}
