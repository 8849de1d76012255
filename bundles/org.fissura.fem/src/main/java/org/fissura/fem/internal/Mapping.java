package org.fissura.fem.internal;

import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;

/**
 * The map from natural to real coordinates at the integration points of one plane or solid element: grad N = J⁻¹ ∂N/∂ξ and
 * dV = det J dξ (Bathe, Finite Element Procedures, 1996, section 5.3). One thread uses it for element after element.
 */
final class Mapping {
    /** The most points that an element has. */
    static final int POINTS = 27;

    private static final int NODES = 20;
    private static final double FLAT = 1e-12;

    /** By axis and node, from the first node, so that a distant origin costs no digits. */
    final double[][] positions = new double[3][NODES];
    /** By node, and then three for each point. In the plane the third is N/r for a ring, and else zero. */
    final double[][] gradients = new double[NODES][3 * POINTS];
    /** By node and point. */
    final double[][] values = new double[NODES][POINTS];

    final double[] volumes = new double[POINTS];

    private final double[][] tangents = new double[3][3];
    private final double[][] normals = new double[3][3];

    /** The thickness is 1 for a solid, and has no effect on a ring. */
    void place(FeMesh mesh, int element, ParentElement parent, boolean ring, double thickness) {
        ElementType type = mesh.type(element);
        int nodes = type.nodes();
        int first = mesh.node(element, 0);
        for (int node = 0; node < nodes; node++) {
            for (int axis = 0; axis < 3; axis++) {
                positions[axis][node] = mesh.coordinate(mesh.node(element, node), axis) - mesh.coordinate(first, axis);
            }
        }
        if (type.dimension() == 2) {
            checkPlane(mesh, element, ring);
        }
        Samples samples = parent.samples;
        for (int point = 0; point < samples.weights.length; point++) {
            double determinant = differentiate(samples, point, type);
            if (Double.isNaN(determinant)) {
                throw Faults.element(
                        mesh,
                        element,
                        "is inverted, flat or too distorted. Check the positions of its nodes and their order"
                                + (type.dimension() == 2 ? ", which must run anticlockwise." : "."));
            }
            double depth = ring ? revolve(point, nodes, mesh.coordinate(first, 0)) : thickness;
            if (!(depth > 0)) {
                throw Faults.element(
                        mesh, element, "is axisymmetric, and curves across the axis. Keep it where x is positive.");
            }
            volumes[point] = determinant * samples.weights[point] * depth;
        }
        if (parent.points < samples.weights.length) {
            average(nodes, samples.weights.length);
        }
    }

    private void checkPlane(FeMesh mesh, int element, boolean ring) {
        int nodes = mesh.type(element).nodes();
        double slack = 0;
        for (int node = 0; node < nodes; node++) {
            slack = Math.max(slack, 1e-6 * (Math.abs(positions[0][node]) + Math.abs(positions[1][node])));
        }
        for (int node = 0; node < nodes; node++) {
            if (Math.abs(positions[2][node]) > slack) {
                throw Faults.element(
                        mesh, element, "is a plane element, but its nodes differ in z. Lay it in the plane z = 0.");
            }
            if (ring && mesh.coordinate(mesh.node(element, node), 0) < -slack) {
                throw Faults.element(
                        mesh,
                        element,
                        "is axisymmetric, but has a node at a negative radius. Keep it where x is positive.");
            }
            positions[2][node] = 0;
        }
    }

    /** Returns det J, or NaN if that is not clearly positive. */
    private double differentiate(Samples samples, int point, ElementType type) {
        int nodes = type.nodes();
        double[][] slopes = samples.slopes[point];
        for (int along = 0; along < 3; along++) {
            double[] slope = slopes[along];
            double x = 0;
            double y = 0;
            double z = along < type.dimension() ? 0 : 1;
            for (int node = 0; node < nodes; node++) {
                x += slope[node] * positions[0][node];
                y += slope[node] * positions[1][node];
                z += slope[node] * positions[2][node];
            }
            tangents[along][0] = x;
            tangents[along][1] = y;
            tangents[along][2] = z;
        }
        double box = 1;
        for (int along = 0; along < 3; along++) {
            Triples.cross(tangents[(along + 1) % 3], tangents[(along + 2) % 3], normals[along]);
            box *= Triples.length(tangents[along]);
        }
        double determinant = Triples.dot(tangents[0], normals[0]);
        for (int axis = 0; axis < 3; axis++) {
            double first = normals[0][axis] / determinant;
            double second = normals[1][axis] / determinant;
            double third = normals[2][axis] / determinant;
            for (int node = 0; node < nodes; node++) {
                gradients[node][3 * point + axis] =
                        first * slopes[0][node] + second * slopes[1][node] + third * slopes[2][node];
            }
        }
        for (int node = 0; node < nodes; node++) {
            values[node][point] = samples.values[point][node];
        }
        return determinant > FLAT * box ? determinant : Double.NaN;
    }

    /** Sets the hoop terms, and returns the circumference. */
    private double revolve(int point, int nodes, double firstRadius) {
        double radius = firstRadius;
        for (int node = 0; node < nodes; node++) {
            radius += values[node][point] * positions[0][node];
        }
        for (int node = 0; node < nodes; node++) {
            gradients[node][3 * point + 2] = values[node][point] / radius;
        }
        return 2 * Math.PI * radius;
    }

    /** Makes the first point the mean over the volume, which passes the patch test where the centre alone would not. */
    private void average(int nodes, int points) {
        double volume = 0;
        for (int point = 0; point < points; point++) {
            volume += volumes[point];
        }
        for (int node = 0; node < nodes; node++) {
            values[node][0] = integral(values[node], 0, 1, points) / volume;
            for (int axis = 0; axis < 3; axis++) {
                gradients[node][axis] = integral(gradients[node], axis, 3, points) / volume;
            }
        }
        volumes[0] = volume;
    }

    /** The integral over the volume of what an array holds for each point. */
    double integral(double[] samples, int start, int stride, int points) {
        double sum = 0;
        for (int point = 0; point < points; point++) {
            sum += samples[start + stride * point] * volumes[point];
        }
        return sum;
    }
}
