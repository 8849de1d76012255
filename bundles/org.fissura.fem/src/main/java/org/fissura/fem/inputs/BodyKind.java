package org.fissura.fem.inputs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Structure;

/** One kind of body, as a function of the parameters in SI. Threads may share it. Faults throw {@link InputException}. */
interface BodyKind {
    Structure at(double[] parameters, Progress progress);

    /** As coarse as it can be while it has every named place, and every fault that is worth a check. */
    Structure draft(double[] parameters, Progress progress);

    default List<String> names(FeMesh mesh) {
        return mesh.nodeSets();
    }

    /** Whether it is among the names, of which there may be thousands. */
    default boolean has(FeMesh mesh, String name) {
        return mesh.nodeSet(name).isPresent();
    }

    /** The place of one of its names, which the user wrote at that place of the model. */
    default Spot spot(FeMesh mesh, String name, Place written) {
        return Spot.ofNodes(mesh, name, face -> true);
    }

    /** Words for a node that follow its number. */
    default String describe(FeMesh mesh, int node) {
        return IntStream.range(0, mesh.type(0).dimension() == 2 ? 2 : 3)
                .mapToObj(axis -> Numbers.format(Math.rint(1e9 * mesh.coordinate(node, axis)) / 1e6))
                .collect(Collectors.joining(", ", "at (", ") mm"));
    }
}
