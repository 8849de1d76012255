package org.fissura.exchange.internal.meshes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fissura.exchange.internal.NumberedLines;
import org.fissura.fem.FeMesh;

/** The nodes of a file, found by their numbers. */
final class NumberedNodes {
    private static final int BYTES_PER_NODE = 190;

    private final NumberedLines lines;
    private final Map<Integer, Integer> indices = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    record Node(int number, double x, double y, double z) {}

    NumberedNodes(NumberedLines lines) {
        this.lines = lines;
    }

    void add(int number, double x, double y, double z) {
        lines.keep(BYTES_PER_NODE);
        if (indices.putIfAbsent(number, nodes.size()) != null) {
            throw lines.fault(
                    "Node " + number + " is defined twice. Write the file again with one number for each node.");
        }
        nodes.add(new Node(number, x, y, z));
    }

    int index(int number) {
        Integer index = indices.get(number);
        if (index == null) {
            throw lines.fault("Node " + number + " is not among the nodes of this file. Write the file again.");
        }
        return index;
    }

    Node get(int index) {
        return nodes.get(index);
    }

    int count() {
        return nodes.size();
    }

    /** Starts a mesh with these nodes, in their order. */
    FeMesh.Builder mesh() {
        FeMesh.Builder mesh = FeMesh.builder();
        nodes.forEach(node -> mesh.node(node.number, node.x, node.y, node.z));
        return mesh;
    }
}
