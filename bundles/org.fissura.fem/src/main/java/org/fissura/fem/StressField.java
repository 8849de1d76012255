package org.fissura.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fissura.core.Internal;
import org.fissura.fem.internal.Recovery;

/**
 * The stresses on a mesh, in global axes and the units of their source. They are given at points that do not depend on the
 * load, so the fields of one structure add point by point: the nodes of plane and solid elements, both ends of each truss,
 * and fibres at both ends of each beam. A beam with a general profile has no outline, and so no points.
 */
@Internal
public final class StressField {
    /** Stands for an element that a point does not have. */
    public static final int NONE = -1;

    /**
     * Where a stress is given.
     *
     * @param node its index
     * @param element its index, or {@link #NONE} for the average of the elements at a node
     * @param index of the fibre. Fibres run round the section from axis 1 towards axis 2: 48 round a
     *     tube, and in turn the middles of a rectangle's sides and its corners
     */
    public record Point(int node, int element, int index) {}

    private final FeMesh mesh;
    private final NodalField atNodes;
    private final List<Point> points;
    private final double[] values;

    /** The recovery is null where only the nodal stresses are known. */
    private StressField(FeMesh mesh, NodalField atNodes, Recovery recovery) {
        this.mesh = mesh;
        this.atNodes = atNodes;
        List<Point> found = new ArrayList<>();
        DoubleStream.Builder stresses = DoubleStream.builder();
        BitSet nodes = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            if (recovery != null && type.dimension() == 1) {
                for (int end = 0; end < 2; end++) {
                    double[] fibres = recovery.fibreStresses(element, end);
                    for (int fibre = 0; fibre < fibres.length / 6; fibre++) {
                        found.add(new Point(mesh.node(element, end), element, fibre));
                    }
                    Arrays.stream(fibres).forEach(stresses);
                }
            } else if (type.dimension() > 0) {
                for (int place = 0; place < type.nodes(); place++) {
                    nodes.set(mesh.node(element, place));
                }
            }
        }
        nodes.stream().filter(node -> !Double.isNaN(atNodes.value(node, 0))).forEach(node -> {
            found.add(new Point(node, NONE, 0));
            IntStream.range(0, 6).forEach(component -> stresses.add(atNodes.value(node, component)));
        });
        points = List.copyOf(found);
        values = stresses.build().toArray();
    }

    /** The components are those of {@link NodalField#STRESS}. The points are the nodes of elements that have a stress. */
    public static StressField of(FeMesh mesh, NodalField atNodes) {
        return new StressField(mesh, atNodes, null);
    }

    public static StressField of(Structure structure, StaticSolution solution) {
        return new StressField(structure.mesh(), solution.stresses(), solution.recovery());
    }

    public FeMesh mesh() {
        return mesh;
    }

    /** For pictures. At a node of beams it is the worst fibre's stress, which does not add across fields. */
    public NodalField atNodes() {
        return atNodes;
    }

    public List<Point> points() {
        return points;
    }

    /** The components are those of {@link NodalField#STRESS}. */
    public double stress(int point, int component) {
        return values[6 * point + component];
    }
}
