package org.fissura.cohesive.elastic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Internal;
import org.fissura.core.numerics.Vectors;
import org.fissura.fem.meshing.PlanePoint;

/** The body under given load factors and jumps. It is immutable. */
public final class ElasticState {
    private final BoundarySystem system;
    private final BoundaryMesh mesh;
    private final double stiffness;
    private final double thickness;
    private final List<Panel> cracks;
    private final double[] boundary;

    /** Times 2G. */
    private final double[] jumps;

    /** The mean movement of both faces at each node of the cracks, once it is known. Threads that race write the same. */
    private final PlanePoint[] means;

    ElasticState(Dipoles dipoles, double[] boundary, double[] jumps) {
        system = dipoles.system();
        mesh = system.mesh;
        stiffness = dipoles.stiffness;
        thickness = dipoles.thickness();
        cracks = IntStream.range(0, dipoles.size())
                .mapToObj(e -> dipoles.crack(e).panel)
                .toList();
        this.boundary = boundary;
        this.jumps = jumps;
        means = new PlanePoint[2 * cracks.size()];
    }

    public BoundarySystem system() {
        return system;
    }

    @Internal
    public List<Line> cracks() {
        return cracks.stream().map(panel -> panel.line).toList();
    }

    /**
     * The integral equation's own stress at a point inside. It is singular at the ends of elements, so keep half an
     * element away from them, or use {@link Fields}.
     */
    public Stress stress(PlanePoint point) {
        return stress(stressRows(point));
    }

    /** The movement (x, y) of a point inside or on the boundary; on a crack, the mean of both faces. */
    public PlanePoint movement(PlanePoint point) {
        return movement(movementRows(point));
    }

    /** The movement at ξ of a boundary element. */
    @Internal
    public PlanePoint boundaryMovement(int element, double xi) {
        return new PlanePoint(movement(element, xi, 0), movement(element, xi, 1));
    }

    private double movement(int element, double xi, int direction) {
        Panel panel = mesh.panels.get(element);
        return (panel.shape(0, xi) * boundary[mesh.movementAt(element, 0) + direction]
                        + panel.shape(1, xi) * boundary[mesh.movementAt(element, 1) + direction])
                / stiffness;
    }

    /** The stress at the middle of a boundary element; along(cos, sin) of its line is the tangential one. */
    @Internal
    public Stress boundaryStress(int element) {
        return BoundaryFields.stress(mesh, element, boundary);
    }

    Stress boundaryStress(int element, double xi) {
        return BoundaryFields.stress(mesh, element, xi, boundary);
    }

    /** The movement at ξ of the left or right face of a crack element. */
    @Internal
    public PlanePoint faceMovement(int element, double xi, boolean left) {
        Panel panel = cracks.get(element);
        double x = 0;
        double y = 0;
        for (int node = 0; node < 2; node++) {
            PlanePoint mean = means[2 * element + node];
            if (mean == null) {
                mean = movement(withCracks(panel.node(node), new Influence(mesh).movement(panel.node(node))));
                means[2 * element + node] = mean;
            }
            double opening = jumps[4 * element + 2 * node] / (left ? 2 : -2) / stiffness;
            double slip = jumps[4 * element + 2 * node + 1] / (left ? 2 : -2) / stiffness;
            x += panel.shape(node, xi) * (mean.x() + slip * panel.cos - opening * panel.sin);
            y += panel.shape(node, xi) * (mean.y() + slip * panel.sin + opening * panel.cos);
        }
        return new PlanePoint(x, y);
    }

    /** ∫ traction · movement over the boundary in J, with this state's tractions and the other's movements. No weight. */
    @Internal
    public double workOn(ElasticState other) {
        double gauss = 1 / Math.sqrt(3);
        double sum = 0;
        for (int e = 0; e < mesh.size(); e++) {
            Panel panel = mesh.panels.get(e);
            for (int i = 0; i < 4; i++) {
                double xi = i < 2 ? -gauss : gauss;
                int direction = i % 2;
                double traction = panel.shape(0, xi) * boundary[mesh.tractionAt(e, 0) + direction]
                        + panel.shape(1, xi) * boundary[mesh.tractionAt(e, 1) + direction];
                sum += panel.half * traction * other.movement(e, xi, direction);
            }
        }
        return sum * thickness;
    }

    /** Rows over the boundary values, then as many over the jumps. They also serve states with fewer cracks. */
    double[][] stressRows(PlanePoint point) {
        return withCracks(point, new Influence(mesh).stress(point));
    }

    double[][] movementRows(PlanePoint point) {
        double[][] rows = {new double[mesh.values()], new double[mesh.values()], {}, {}};
        if (BoundaryFields.addMovement(mesh, point, 1, 0, rows[0])) {
            System.arraycopy(rows[0], 0, rows[1], 1, mesh.values() - 1);
            return rows;
        }
        return withCracks(point, new Influence(mesh).movement(point));
    }

    private double[][] withCracks(PlanePoint point, double[][] ofBoundary) {
        Influence influence = new Influence(mesh);
        double[][] ofJumps = new double[ofBoundary.length][jumps.length];
        for (int e = 0; e < cracks.size(); e++) {
            influence.ofCrack(cracks.get(e), point, ofJumps, 4 * e);
        }
        return Stream.concat(Arrays.stream(ofBoundary), Arrays.stream(ofJumps)).toArray(double[][]::new);
    }

    Stress stress(double[][] rows) {
        return new Stress(apply(rows, 0), apply(rows, 1), apply(rows, 2));
    }

    PlanePoint movement(double[][] rows) {
        return new PlanePoint(apply(rows, 0) / stiffness, apply(rows, 1) / stiffness);
    }

    private double apply(double[][] rows, int component) {
        return Vectors.dot(rows[component], boundary) + Vectors.dot(rows[rows.length / 2 + component], jumps);
    }
}
