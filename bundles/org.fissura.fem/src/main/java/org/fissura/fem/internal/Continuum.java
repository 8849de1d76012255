package org.fissura.fem.internal;

import java.util.Arrays;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Section;
import org.fissura.fem.Vector3;

/**
 * Isoparametric plane, axisymmetric and solid elements: K = ∫BᵀDB dV, M = ∫ρNᵀN dV and σ = λ tr(ε) I + 2με, in any
 * consistent units (Bathe, Finite Element Procedures, 1996, chapter 5). Quadrilaterals and bricks with one point have the
 * mean strain and the orthogonal hourglass stiffness of Flanagan and Belytschko (Int. J. Numer. Meth. Engng 17, 1981).
 */
final class Continuum implements Element {
    /** The hourglass stiffness over E V Σ|grad N|², as CalculiX has it. */
    private static final double HOURGLASS = 0.0005;

    private final Mapping mapping = new Mapping();
    private final double[] weighted = new double[3 * Mapping.POINTS];
    private final double[] products = new double[9];
    private final double[] gradient = new double[9];
    private final double[] stress = new double[9];
    private final double[] mode = new double[8];
    private double[][] hourglass = new double[0][];
    private int nodes;
    private int points;
    private int dimension;
    private boolean planeStress;
    private double modulus;
    private double lambda;
    private double mu;
    private double density;

    Continuum solid(FeMesh mesh, int element, Section.Solid section) {
        mapping.place(mesh, element, take(mesh.type(element), section.material(), false), false, 1);
        return this;
    }

    Continuum sheet(FeMesh mesh, int element, Section.Sheet section) {
        ParentElement parent = take(mesh.type(element), section.material(), section.plane() == Section.Plane.STRESS);
        mapping.place(mesh, element, parent, section.plane() == Section.Plane.AXISYMMETRIC, section.thickness());
        return this;
    }

    private ParentElement take(ElementType type, Elastic material, boolean thin) {
        ParentElement parent = ParentElement.of(type);
        double ratio = material.poissonsRatio();
        nodes = type.nodes();
        dimension = type.dimension();
        points = parent.points;
        hourglass = parent.hourglass;
        planeStress = thin;
        modulus = material.youngsModulus();
        mu = modulus / (2 * (1 + ratio));
        lambda = 2 * mu * ratio / (thin ? 1 - ratio : 1 - 2 * ratio);
        density = material.density();
        return parent;
    }

    @Override
    public void stiffness(double[] matrix) {
        int size = nodes * dimension;
        for (int a = 0; a < nodes; a++) {
            for (int entry = 0; entry < 3 * points; entry++) {
                weighted[entry] = mapping.gradients[a][entry] * mapping.volumes[entry / 3];
            }
            for (int b = 0; b <= a; b++) {
                integrateProducts(mapping.gradients[b]);
                block(matrix, dimension * a, dimension * b, size);
            }
        }
        for (double[] base : hourglass) {
            double stiffness = hourglassMode(base);
            for (int row = 0; row < size; row++) {
                for (int b = 0; b < nodes; b++) {
                    matrix[row * size + dimension * b + row % dimension] += stiffness * mode[row / dimension] * mode[b];
                }
            }
        }
    }

    /** The nine integrals of one node's gradient times another's, from which an isotropic block follows. */
    private void integrateProducts(double[] other) {
        for (int i = 0; i < 3; i++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int entry = 0; entry < 3 * points; entry += 3) {
                double factor = weighted[entry + i];
                x += factor * other[entry];
                y += factor * other[entry + 1];
                z += factor * other[entry + 2];
            }
            products[3 * i] = x;
            products[3 * i + 1] = y;
            products[3 * i + 2] = z;
        }
    }

    private void block(double[] matrix, int row, int column, int size) {
        double trace = products[0] + products[4] + (dimension == 3 ? products[8] : 0);
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                double value = lambda * products[3 * i + j] + mu * (products[3 * j + i] + (i == j ? trace : 0));
                if (dimension == 2) {
                    value += hoop(i, j);
                }
                matrix[(row + i) * size + column + j] = value;
                matrix[(column + j) * size + row + i] = value;
            }
        }
    }

    /** What the hoop strain u/r adds to the stiffness between two directions. */
    private double hoop(int i, int j) {
        double coupling = (i == 0 ? products[6 + j] : 0) + (j == 0 ? products[3 * i + 2] : 0);
        return lambda * coupling + (i + j == 0 ? (lambda + 2 * mu) * products[8] : 0);
    }

    /** Sets the mode to the part of a base vector that no linear movement excites, and returns its stiffness. */
    private double hourglassMode(double[] base) {
        System.arraycopy(base, 0, mode, 0, nodes);
        double squares = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double moment = 0;
            for (int node = 0; node < nodes; node++) {
                moment += base[node] * mapping.positions[axis][node];
            }
            for (int node = 0; node < nodes; node++) {
                double slope = mapping.gradients[node][axis];
                mode[node] -= moment * slope;
                squares += slope * slope;
            }
        }
        return HOURGLASS * modulus * mapping.volumes[0] * squares;
    }

    @Override
    public void mass(double[] matrix) {
        int size = nodes * dimension;
        Arrays.fill(matrix, 0, size * size, 0);
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int point = 0; point < points; point++) {
                    sum += mapping.values[a][point] * mapping.values[b][point] * mapping.volumes[point];
                }
                for (int axis = 0; axis < dimension; axis++) {
                    matrix[(dimension * a + axis) * size + dimension * b + axis] = density * sum;
                    matrix[(dimension * b + axis) * size + dimension * a + axis] = density * sum;
                }
            }
        }
    }

    @Override
    public void weight(Vector3 acceleration, double[] forces) {
        double[] along = Triples.of(acceleration);
        for (int node = 0; node < nodes; node++) {
            double share = density * mapping.integral(mapping.values[node], 0, 1, points);
            for (int axis = 0; axis < dimension; axis++) {
                forces[dimension * node + axis] = share * along[axis];
            }
        }
    }

    @Override
    public void respond(double[] movements, Vector3 perLength, double[] forces, double[] stresses, int start) {
        Arrays.fill(forces, 0, nodes * dimension, 0);
        for (int point = 0; point < points; point++) {
            stressAt(point, movements);
            copyStress(stresses, start + 6 * point);
            if (dimension == 2) {
                // The third slope is then N/r, through which the hoop stress pulls along the radius.
                stress[2] = stress[8];
            }
            for (int node = 0; node < nodes; node++) {
                double[] slopes = mapping.gradients[node];
                for (int i = 0; i < dimension; i++) {
                    forces[dimension * node + i] += mapping.volumes[point]
                            * (stress[3 * i] * slopes[3 * point]
                                    + stress[3 * i + 1] * slopes[3 * point + 1]
                                    + stress[3 * i + 2] * slopes[3 * point + 2]);
                }
            }
        }
        for (double[] base : hourglass) {
            resistHourglass(base, movements, forces);
        }
    }

    /** Six for each integration point. */
    double[] stresses(double[] movements) {
        double[] stresses = new double[6 * points];
        for (int point = 0; point < points; point++) {
            stressAt(point, movements);
            copyStress(stresses, 6 * point);
        }
        return stresses;
    }

    private void copyStress(double[] stresses, int start) {
        for (int axis = 0; axis < 3; axis++) {
            stresses[start + axis] = stress[4 * axis];
            stresses[start + 3 + axis] = stress[3 * axis + (axis + 1) % 3];
        }
    }

    /** Of an integration point, from the element's first node. */
    Vector3 offset(int point) {
        double[] sum = new double[3];
        for (int node = 0; node < nodes; node++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += mapping.values[node][point] * mapping.positions[axis][node];
            }
        }
        return new Vector3(sum[0], sum[1], sum[2]);
    }

    private void resistHourglass(double[] base, double[] movements, double[] forces) {
        double stiffness = hourglassMode(base);
        for (int axis = 0; axis < dimension; axis++) {
            double amplitude = 0;
            for (int node = 0; node < nodes; node++) {
                amplitude += mode[node] * movements[dimension * node + axis];
            }
            for (int node = 0; node < nodes; node++) {
                forces[dimension * node + axis] += stiffness * amplitude * mode[node];
            }
        }
    }

    private void stressAt(int point, double[] movements) {
        Arrays.fill(gradient, 0);
        for (int node = 0; node < nodes; node++) {
            double[] slopes = mapping.gradients[node];
            for (int i = 0; i < dimension; i++) {
                double movement = movements[dimension * node + i];
                gradient[3 * i] += movement * slopes[3 * point];
                gradient[3 * i + 1] += movement * slopes[3 * point + 1];
                gradient[3 * i + 2] += movement * slopes[3 * point + 2];
            }
        }
        if (dimension == 2) {
            gradient[8] = gradient[2];
            gradient[2] = 0;
            gradient[5] = 0;
        }
        double mean = lambda * (gradient[0] + gradient[4] + gradient[8]);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                stress[3 * i + j] = mu * (gradient[3 * i + j] + gradient[3 * j + i]) + (i == j ? mean : 0);
            }
        }
        if (planeStress) {
            stress[8] = 0;
        }
    }
}
