package org.fissura.fem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;

/**
 * The consistent forces of a load step at every freedom: f = F + ∫ρNᵀg dV − ∫pNᵀn dA, with n the outward normal (Bathe,
 * Finite Element Procedures, 1996, section 4.2).
 */
public final class Loads {

    private final Structure structure;
    private final FeMesh mesh;
    private final double[] forces;
    private final Vector3[] perLength;

    /** No load at all. */
    public Loads(Structure structure) {
        this.structure = structure;
        mesh = structure.mesh();
        forces = new double[6 * mesh.nodeCount()];
        perLength = new Vector3[mesh.elementCount()];
        Arrays.fill(perLength, Vector3.ZERO);
    }

    public static Loads of(Structure structure, LoadStep step, Freedoms freedoms) {
        Loads loads = new Loads(structure);
        loads.weigh(step.gravities());
        step.pressures().forEach(loads::press);
        for (LoadStep.Line line : step.lines()) {
            loads.perLength[line.element()] = loads.perLength[line.element()].plus(line.perLength());
        }
        for (LoadStep.AtNode force : step.withLinesAtNodes(structure).forces()) {
            loads.forces[Freedoms.index(force.node(), force.freedom())] += force.value();
        }
        for (int freedom = 0; freedom < loads.forces.length; freedom++) {
            if (!Double.isFinite(loads.forces[freedom])) {
                throw Faults.node(loads.mesh, freedom / 6, "has a load that is not a number. Correct it.");
            }
            if (loads.forces[freedom] != 0 && !freedoms.exists(freedom)) {
                throw Faults.node(
                        loads.mesh,
                        freedom / 6,
                        "is loaded " + Faults.direction(freedom) + ", but no element or equation gives it that freedom."
                                + " Move the load, or join the node to an element that can carry it.");
            }
        }
        return loads;
    }

    /** The consistent forces and moments of a load along a beam or truss. */
    public static List<LoadStep.AtNode> atNodes(Structure structure, LoadStep.Line line) {
        int[] own = new int[Element.LARGEST];
        double[] shares = new double[Element.LARGEST];
        Bar.of(structure, line.element()).spread(line.perLength(), shares);
        return IntStream.range(0, Element.freedoms(structure.mesh(), line.element(), own))
                .filter(place -> shares[place] != 0)
                .mapToObj(place -> new LoadStep.AtNode(own[place] / 6, own[place] % 6, shares[place]))
                .toList();
    }

    /** Takes the loads off forces at every freedom, and returns the rest. */
    public double[] subtractFrom(double[] internal) {
        double[] rest = new double[forces.length];
        Arrays.setAll(rest, freedom -> internal[freedom] - forces[freedom]);
        return rest;
    }

    /** The force on each unit of a bar's length, its weight included. */
    Vector3 perLength(int element) {
        return perLength[element];
    }

    private void weigh(List<LoadStep.Gravity> loads) {
        Elements elements = new Elements(structure);
        int[] own = new int[Element.LARGEST];
        double[] weight = new double[Element.LARGEST];
        boolean pulled = false;
        boolean heavy = false;
        for (LoadStep.Gravity load : loads) {
            int element = load.element();
            Vector3 more = load.acceleration();
            double size = Triples.length(Triples.of(more));
            if (mesh.type(element).dimension() == 2 && Math.abs(more.z()) > 1e-9 * size) {
                throw Faults.element(
                        mesh, element, "is a plane element, and cannot carry gravity along z. Turn it into the plane.");
            }
            Element weighed = elements.at(element);
            if (weighed instanceof Bar bar) {
                perLength[element] = perLength[element].plus(bar.weightPerLength(more));
            }
            weighed.weight(more, weight);
            int count = Element.freedoms(mesh, element, own);
            for (int place = 0; place < count; place++) {
                forces[own[place]] += weight[place];
                heavy |= weight[place] != 0;
            }
            pulled |= size > 0;
        }
        if (pulled && !heavy) {
            throw Faults.element(
                    mesh, loads.get(0).element(), "is under gravity, but has no mass. Give its material a density.");
        }
    }

    private void press(LoadStep.Pressure pressure) {
        int element = pressure.element();
        ElementType type = mesh.type(element);
        if (pressure.face() < 0 || pressure.face() >= type.faceCount()) {
            throw Faults.element(
                    mesh,
                    element,
                    "has " + type.faceCount() + " faces, but a pressure on face " + (pressure.face() + 1)
                            + ". Move the pressure.");
        }
        int[] nodes = Arrays.stream(type.face(pressure.face()))
                .map(place -> mesh.node(element, place))
                .toArray();
        Samples samples = ParentElement.of(type).faces[pressure.face()];
        for (int point = 0; point < samples.weights.length; point++) {
            double[] along = offset(nodes, samples.slopes[point][0]);
            double[] inward;
            if (structure.sections().get(element) instanceof Section.Sheet sheet) {
                double radius = mesh.coordinate(nodes[0], 0) + offset(nodes, samples.values[point])[0];
                double depth = sheet.plane() == Section.Plane.AXISYMMETRIC ? 2 * Math.PI * radius : sheet.thickness();
                inward = new double[] {-along[1] * depth, along[0] * depth, 0};
            } else {
                inward = Triples.cross(along, offset(nodes, samples.slopes[point][1]), new double[3]);
            }
            for (int place = 0; place < nodes.length; place++) {
                double share = pressure.value() * samples.weights[point] * samples.values[point][place];
                for (int axis = 0; axis < 3; axis++) {
                    forces[6 * nodes[place] + axis] += share * inward[axis];
                }
            }
        }
    }

    /** The weighted sum of the nodes' positions, measured from the first. */
    private double[] offset(int[] nodes, double[] weights) {
        double[] sum = new double[3];
        for (int place = 1; place < nodes.length; place++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += weights[place] * (mesh.coordinate(nodes[place], axis) - mesh.coordinate(nodes[0], axis));
            }
        }
        return sum;
    }
}
