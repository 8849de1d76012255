package org.fissura.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fissura.core.Internal;
import org.fissura.fem.internal.Loads;

/**
 * All that holds and loads a structure at one time.
 *
 * @param held the prescribed freedoms, each with its movement; of two for one freedom the later holds
 * @param forces forces and moments, which add up
 * @param lines loads along beams and trusses
 */
public record LoadStep(
        List<AtNode> held, List<AtNode> forces, List<Pressure> pressures, List<Gravity> gravities, List<Line> lines) {
    public LoadStep {
        held = List.copyOf(held);
        forces = List.copyOf(forces);
        pressures = List.copyOf(pressures);
        gravities = List.copyOf(gravities);
        lines = List.copyOf(lines);
    }

    public LoadStep(List<AtNode> held, List<AtNode> forces, List<Pressure> pressures, List<Gravity> gravities) {
        this(held, forces, pressures, gravities, List.of());
    }

    /** With the loads along beams as forces and moments at their nodes, which give the nodes the same movements. */
    @Internal
    public LoadStep withLinesAtNodes(Structure structure) {
        List<AtNode> all = new ArrayList<>(forces);
        lines.forEach(line -> all.addAll(Loads.atNodes(structure, line)));
        return new LoadStep(held, all, pressures, gravities);
    }

    /** With every load and prescribed movement multiplied. */
    public LoadStep times(double factor) {
        UnaryOperator<AtNode> scaled = at -> new AtNode(at.node(), at.freedom(), factor * at.value());
        return new LoadStep(
                held.stream().map(scaled).toList(),
                forces.stream().map(scaled).toList(),
                pressures.stream()
                        .map(on -> new Pressure(on.element(), on.face(), factor * on.value()))
                        .toList(),
                gravities.stream()
                        .map(on -> new Gravity(on.element(), on.acceleration().times(factor)))
                        .toList(),
                lines.stream()
                        .map(on -> new Line(on.element(), on.perLength().times(factor)))
                        .toList());
    }

    /** A number for one freedom of a node. */
    public record AtNode(int node, int freedom, double value) {}

    /**
     * Pushes into a face of a solid, or an edge of an element in the plane.
     *
     * @param face counted from 0, so that the load P1 of a deck is on face 0
     */
    public record Pressure(int element, int face, double value) {}

    /** An even force on each unit of the length of a beam or truss. */
    public record Line(int element, Vector3 perLength) {}

    /** The weight of one element. */
    public record Gravity(int element, Vector3 acceleration) {}
}
