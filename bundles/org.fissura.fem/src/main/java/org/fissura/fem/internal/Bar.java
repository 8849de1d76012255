package org.fissura.fem.internal;

import java.util.Arrays;
import java.util.List;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.SectionForces;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/**
 * A straight truss or Euler-Bernoulli beam: linear in extension and twist, cubic in bending, with consistent mass and no
 * rotary inertia in bending (Przemieniecki, Theory of Matrix Structural Analysis, 1968, sections 5.6 and 11.5). Any
 * consistent units. Local directions are along the bar, along axis 1 and along axis 2.
 */
final class Bar implements Element {
    private static final double[][] BENDING_STIFFNESS = {
        {12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}
    };
    private static final double[][] BENDING_MASS = {
        {156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}
    };
    private static final double PARALLEL = 1e-6;

    private final Elastic material;
    private final Profile profile;
    private final Profile.General constants;
    private final boolean beam;
    private final int size;
    private final double length;
    private final double[][] axes = new double[3][];

    private Bar(FeMesh mesh, int element, Elastic material, Profile profile, Vector3 firstAxis) {
        this.material = material;
        this.profile = profile;
        constants = CrossSection.constants(profile);
        beam = mesh.type(element) == ElementType.BEAM;
        size = beam ? 12 : 6;
        double[] span = new double[3];
        Arrays.setAll(
                span,
                axis -> mesh.coordinate(mesh.node(element, 1), axis) - mesh.coordinate(mesh.node(element, 0), axis));
        length = Triples.length(span);
        if (!(length > 0 && Double.isFinite(length))) {
            throw Faults.element(mesh, element, "has no length. Move its two nodes apart.");
        }
        axes[0] = Triples.unit(span);
        double[] second = Triples.cross(axes[0], Triples.unit(Triples.of(firstAxis)), new double[3]);
        if (!(Triples.length(second) > PARALLEL)) {
            if (beam && !(profile instanceof Profile.Tube)) {
                throw Faults.element(
                        mesh,
                        element,
                        "lies along the first axis of its profile. Give that axis a direction across the beam.");
            }
            Triples.cross(
                    axes[0], Math.abs(axes[0][0]) < 0.5 ? new double[] {1, 0, 0} : new double[] {0, 1, 0}, second);
        }
        axes[2] = Triples.unit(second);
        axes[1] = Triples.cross(axes[2], axes[0], new double[3]);
    }

    static Bar of(Structure structure, int element) {
        Section section = structure.sections().get(element);
        if (section instanceof Section.Beam beam) {
            return new Bar(structure.mesh(), element, beam.material(), beam.profile(), beam.firstAxis());
        }
        if (section instanceof Section.Truss truss) {
            Profile profile = new Profile.General(truss.area(), 0, 0, 0);
            return new Bar(structure.mesh(), element, truss.material(), profile, new Vector3(0, 0, 1));
        }
        throw new IllegalArgumentException("Only beams and trusses have section forces.");
    }

    @Override
    public void stiffness(double[] matrix) {
        localStiffness(matrix);
        turn(matrix);
    }

    private void localStiffness(double[] matrix) {
        Arrays.fill(matrix, 0, size * size, 0);
        double modulus = material.youngsModulus();
        linear(matrix, 0, modulus * constants.area() / length, -1);
        if (beam) {
            linear(matrix, 3, modulus / (2 * (1 + material.poissonsRatio())) * constants.torsion() / length, -1);
            double cube = length * length * length;
            cubic(matrix, 1, BENDING_STIFFNESS, modulus * constants.aboutSecond() / cube);
            cubic(matrix, 2, BENDING_STIFFNESS, modulus * constants.aboutFirst() / cube);
        }
    }

    @Override
    public void mass(double[] matrix) {
        Arrays.fill(matrix, 0, size * size, 0);
        double total = material.density() * constants.area() * length;
        linear(matrix, 0, total / 3, 0.5);
        if (beam) {
            linear(
                    matrix,
                    3,
                    material.density() * (constants.aboutFirst() + constants.aboutSecond()) * length / 3,
                    0.5);
            cubic(matrix, 1, BENDING_MASS, total / 420);
            cubic(matrix, 2, BENDING_MASS, total / 420);
        } else {
            linear(matrix, 1, total / 3, 0.5);
            linear(matrix, 2, total / 3, 0.5);
        }
        turn(matrix);
    }

    private void linear(double[] matrix, int near, double diagonal, double coupling) {
        int far = near + size / 2;
        matrix[near * size + near] = diagonal;
        matrix[far * size + far] = diagonal;
        matrix[near * size + far] = coupling * diagonal;
        matrix[far * size + near] = coupling * diagonal;
    }

    /** A slope along axis 1 is a positive turn about axis 2, and one along axis 2 a negative turn about axis 1. */
    private void cubic(double[] matrix, int direction, double[][] pattern, double factor) {
        int[] places = {direction, 6 - direction, 6 + direction, 12 - direction};
        double arm = direction == 1 ? length : -length;
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                matrix[places[i] * size + places[j]] =
                        factor * pattern[i][j] * (i % 2 == 0 ? 1 : arm) * (j % 2 == 0 ? 1 : arm);
            }
        }
    }

    private void turn(double[] matrix) {
        for (int row = 0; row < size; row++) {
            toGlobal(matrix, row * size, 1);
        }
        for (int column = 0; column < size; column++) {
            toGlobal(matrix, column, size);
        }
    }

    private void toGlobal(double[] values, int start, int stride) {
        for (int at = start; at < start + size * stride; at += 3 * stride) {
            double along = values[at];
            double first = values[at + stride];
            double second = values[at + 2 * stride];
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis * stride] = along * axes[0][axis] + first * axes[1][axis] + second * axes[2][axis];
            }
        }
    }

    private double local(double[] global, int place) {
        double[] axis = axes[place % 3];
        int at = place - place % 3;
        return axis[0] * global[at] + axis[1] * global[at + 1] + axis[2] * global[at + 2];
    }

    @Override
    public void weight(Vector3 acceleration, double[] forces) {
        spread(weightPerLength(acceleration), forces);
    }

    Vector3 weightPerLength(Vector3 acceleration) {
        return acceleration.times(material.density() * constants.area());
    }

    /** The consistent forces of an even load. */
    void spread(Vector3 perLength, double[] forces) {
        double half = length / 2;
        double[] along = Triples.of(perLength);
        double[] moment = Triples.cross(axes[0], along, new double[3]);
        for (int axis = 0; axis < 3; axis++) {
            forces[axis] = half * along[axis];
            forces[size / 2 + axis] = half * along[axis];
            if (beam) {
                forces[3 + axis] = half * length / 6 * moment[axis];
                forces[9 + axis] = -forces[3 + axis];
            }
        }
    }

    private void localForces(double[] movements, double[] forces) {
        double[] matrix = new double[size * size];
        localStiffness(matrix);
        Arrays.fill(forces, 0, size, 0);
        for (int column = 0; column < size; column++) {
            double movement = local(movements, column);
            for (int row = 0; row < size; row++) {
                forces[row] += matrix[row * size + column] * movement;
            }
        }
    }

    /** At the first node for end 0, and at the second for end 1. */
    SectionForces sectionForces(double[] movements, Vector3 perLength, int end) {
        double[] forces = new double[size];
        double[] weight = new double[size];
        localForces(movements, forces);
        spread(perLength, weight);
        double[] cut = new double[6];
        for (int direction = 0; direction < (beam ? 6 : 1); direction++) {
            int place = end * size / 2 + direction;
            cut[direction] = (2 * end - 1) * (forces[place] - local(weight, place));
        }
        return new SectionForces(cut[0], cut[1], cut[2], cut[3], cut[4], cut[5]);
    }

    /** A local direction in global axes. */
    Vector3 axis(int local) {
        return new Vector3(axes[local][0], axes[local][1], axes[local][2]);
    }

    /** At each end in turn: the axial stress at the centre, its rise along axis 1 and axis 2, and T/J. */
    double[] sectionStresses(double[] movements) {
        double[] stresses = new double[8];
        for (int end = 0; end < 2; end++) {
            SectionForces forces = sectionForces(movements, Vector3.ZERO, end);
            stresses[4 * end] = forces.axial() / constants.area();
            if (beam) {
                stresses[4 * end + 1] = -forces.aboutSecond() / constants.aboutSecond();
                stresses[4 * end + 2] = forces.aboutFirst() / constants.aboutFirst();
                stresses[4 * end + 3] = forces.torque() / constants.torsion();
            }
        }
        return stresses;
    }

    CrossSection.Fibre extreme(SectionForces forces) {
        return beam
                ? CrossSection.extreme(profile, forces)
                : new CrossSection.Fibre(forces.axial() / constants.area(), 0, 0);
    }

    @Override
    public void respond(double[] movements, Vector3 perLength, double[] forces, double[] stresses, int start) {
        localForces(movements, forces);
        toGlobal(forces, 0, 1);
        for (int end = 0; end < 2; end++) {
            tensor(extreme(sectionForces(movements, perLength, end)), stresses, start + 6 * end);
        }
    }

    double[] fibreStresses(SectionForces forces) {
        List<CrossSection.Fibre> fibres = beam ? CrossSection.fibres(profile, forces) : List.of(extreme(forces));
        double[] stresses = new double[6 * fibres.size()];
        for (int fibre = 0; fibre < fibres.size(); fibre++) {
            tensor(fibres.get(fibre), stresses, 6 * fibre);
        }
        return stresses;
    }

    private void tensor(CrossSection.Fibre fibre, double[] stresses, int start) {
        double[] along = axes[0];
        double[] shear = new double[3];
        Arrays.setAll(shear, axis -> fibre.shearFirst() * axes[1][axis] + fibre.shearSecond() * axes[2][axis]);
        for (int component = 0; component < 6; component++) {
            int i = component % 3;
            int j = (component + component / 3) % 3;
            stresses[start + component] =
                    fibre.axial() * along[i] * along[j] + along[i] * shear[j] + shear[i] * along[j];
        }
    }
}
