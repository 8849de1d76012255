package org.fissura.notch.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fissura.core.Progress;
import org.fissura.fem.Elastic;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeProblem;
import org.fissura.fem.LoadStep;
import org.fissura.fem.NodalField;
import org.fissura.fem.Section;
import org.fissura.fem.Structure;
import org.fissura.fem.meshing.PlaneMesh;
import org.fissura.fem.shared.RingBending;

/**
 * The supports and the tractions on the far end that give a specimen a nominal stress of 1 Pa: even for tension, and
 * linear for bending. On the centre line of a plate, tension is symmetric and bending antisymmetric.
 */
public final class UnitLoads {
    private static final double STEEL = 210e9;
    private static final double[] GAUSS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};

    private final Specimen specimen;
    private final Form form;
    private final PlaneMesh plane;
    private final FeMesh mesh;

    UnitLoads(Specimen specimen, PlaneMesh plane) {
        this.specimen = specimen;
        this.plane = plane;
        form = specimen.form();
        mesh = plane.mesh();
    }

    private Elastic material() {
        return new Elastic("steel", STEEL, specimen.poissonsRatio(), 0);
    }

    /** The modulus has no effect on the stresses. */
    public Structure structure(double thickness) {
        Section sheet = new Section.Sheet(
                material(), form.isRound() ? Section.Plane.AXISYMMETRIC : Section.Plane.STRESS, thickness);
        return new Structure(mesh, Collections.nCopies(mesh.elementCount(), sheet), List.of());
    }

    /** For a unit thickness. A round bar in bending has no such step. */
    public LoadStep step(boolean bending) {
        List<LoadStep.AtNode> held = new ArrayList<>();
        Arrays.stream(nodes(Specimen.HELD)).forEach(node -> held.add(new LoadStep.AtNode(node, 1, 0)));
        boolean mirrored = form != Form.EDGE_NOTCH;
        if (mirrored) {
            Arrays.stream(nodes(Specimen.BACK))
                    .forEach(node -> held.add(new LoadStep.AtNode(node, bending ? 1 : 0, 0)));
        }
        if (bending || !mirrored) {
            held.add(new LoadStep.AtNode(nodes(Specimen.HELD)[0], 0, 0));
        }
        double[] forces = forces(bending);
        List<LoadStep.AtNode> loads = Arrays.stream(nodes(Specimen.END))
                .mapToObj(node -> new LoadStep.AtNode(node, 1, forces[node]))
                .toList();
        return new LoadStep(held.stream().distinct().toList(), loads, List.of(), List.of());
    }

    /**
     * @param ordered by whether they bend, problems on a mesh of the same elements, and this one is added. Ordering the
     *     unknowns is most of the work on a plane mesh.
     */
    NodalField stresses(boolean bending, Map<Boolean, FeProblem> ordered, Progress progress) {
        if (bending && form.isRound()) {
            return RingBending.stresses(mesh, material(), nodes(Specimen.HELD), forces(true), progress);
        }
        FeProblem problem = ordered.containsKey(bending)
                ? ordered.get(bending).with(structure(1), step(bending))
                : FeProblem.of(structure(1), step(bending), 1, progress);
        ordered.putIfAbsent(bending, problem);
        return problem.statics(progress).stresses();
    }

    private int[] nodes(String edge) {
        return mesh.nodeSet(edge).orElseThrow();
    }

    private double[] forces(boolean bending) {
        double width = specimen.width();
        double even = 1 / (form.stressPerForce(width, specimen.depth()) * form.area(width));
        double slope = 1 / (form.stressPerMoment(width, specimen.depth()) * form.inertia(width));
        double neutral = form == Form.EDGE_NOTCH ? width / 2 : 0;
        double[] forces = new double[mesh.nodeCount()];
        for (PlaneMesh.Edge edge : plane.edges().get(Specimen.END)) {
            int[] nodes = Arrays.stream(ElementType.TRIANGLE6.face(edge.face()))
                    .map(place -> mesh.node(edge.element(), place))
                    .toArray();
            double half = (mesh.coordinate(nodes[1], 0) - mesh.coordinate(nodes[0], 0)) / 2;
            for (double at : GAUSS) {
                double x = mesh.coordinate(nodes[2], 0) + at * half;
                double force = (at == 0 ? 8 : 5)
                        / 9.0
                        * Math.abs(half)
                        * (form.isRound() ? 2 * Math.PI * x : 1)
                        * (bending ? slope * (x - neutral) : even);
                forces[nodes[0]] += force * at * (at - 1) / 2;
                forces[nodes[1]] += force * at * (at + 1) / 2;
                forces[nodes[2]] += force * (1 - at * at);
            }
        }
        return forces;
    }
}
