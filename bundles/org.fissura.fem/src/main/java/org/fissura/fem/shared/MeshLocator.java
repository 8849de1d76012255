package org.fissura.fem.shared;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;
import org.fissura.fem.Vector3;
import org.fissura.fem.internal.BoxTree;
import org.fissura.fem.internal.InverseMapping;

/**
 * Finds the element that holds a point, among the solids of a mesh or else among its plane elements, where z is ignored.
 * A point outside by less than a hundredth of an element counts as inside, since curved edges only approach the true
 * boundary. Threads may share it.
 */
public final class MeshLocator {
    private static final double SLACK = 0.01;
    private static final double ROUNDING = 1e-9;

    /** A point of an element. */
    public static final class Location {
        private final FeMesh mesh;
        private final int element;
        private final double[] weights;

        private Location(FeMesh mesh, int element, double[] weights) {
            this.mesh = mesh;
            this.element = element;
            this.weights = weights;
        }

        public int element() {
            return element;
        }

        /** The components of a field here, by the element's own shape functions. */
        public double[] values(NodalField field) {
            double[] sums = new double[field.components().size()];
            for (int place = 0; place < weights.length; place++) {
                int node = mesh.node(element, place);
                for (int component = 0; component < sums.length; component++) {
                    sums[component] += weights[place] * field.value(node, component);
                }
            }
            return sums;
        }
    }

    private final FeMesh mesh;
    private final int dimension;
    private final BoxTree tree;

    /** Throws {@link IllegalArgumentException} for a mesh with neither plane nor solid elements. */
    public MeshLocator(FeMesh mesh) {
        this.mesh = mesh;
        dimension = IntStream.range(0, mesh.elementCount())
                .map(element -> mesh.type(element).dimension())
                .max()
                .orElse(0);
        if (dimension < 2) {
            throw new IllegalArgumentException("The mesh has neither plane nor solid elements.");
        }
        tree = new BoxTree(mesh, dimension);
    }

    public FeMesh mesh() {
        return mesh;
    }

    /** 2 for a mesh in the plane, and 3 for solids. */
    public int dimension() {
        return dimension;
    }

    public Optional<Location> find(Vector3 point) {
        Search search = new Search(point);
        tree.visit(point, search);
        return search.best == null
                ? Optional.empty()
                : Optional.of(new Location(mesh, search.element, search.best.weights()));
    }

    /** Keeps the element that the point misses least, and stops at one that holds it. */
    private final class Search implements IntPredicate {
        private final Vector3 point;
        private InverseMapping best;
        private int element;

        Search(Vector3 point) {
            this.point = point;
        }

        @Override
        public boolean test(int candidate) {
            InverseMapping mapping = new InverseMapping(mesh, candidate, point);
            if (mapping.miss() < (best == null ? SLACK : best.miss())) {
                best = mapping;
                element = candidate;
            }
            return mapping.miss() <= ROUNDING;
        }
    }
}
