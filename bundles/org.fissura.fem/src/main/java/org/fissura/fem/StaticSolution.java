package org.fissura.fem;

import java.util.List;
import org.fissura.fem.internal.Recovery;

/** The movements, forces and stresses of a structure under one load step, in global axes and the structure's units. */
public final class StaticSolution {
    static final List<String> ROTATION = List.of("rx", "ry", "rz");
    private static final List<String> FORCE = List.of("fx", "fy", "fz");

    private final Recovery recovery;
    private final NodalField displacements;
    private final NodalField rotations;
    private final NodalField reactions;
    private final NodalField reactionMoments;
    private final NodalField nodalForces;
    private final NodalField stresses;

    private final double rounding;

    StaticSolution(Recovery recovery, double[] supports, double rounding) {
        this.rounding = rounding;
        this.recovery = recovery;
        displacements = Recovery.field("Displacement", NodalField.MOVEMENT, recovery.movements(), 0);
        rotations = Recovery.field("Rotation", ROTATION, recovery.movements(), 3);
        reactions = Recovery.field("Reaction", FORCE, supports, 0);
        reactionMoments = Recovery.field("Reaction moment", List.of("mx", "my", "mz"), supports, 3);
        nodalForces = Recovery.field("Nodal force", FORCE, recovery.forces(), 0);
        stresses = recovery.nodalStresses();
    }

    Recovery recovery() {
        return recovery;
    }

    /** The most that rounding may have changed the movements under the loads, as a share of them. */
    public double rounding() {
        return rounding;
    }

    /** Zero for a freedom that a node lacks. */
    public NodalField displacements() {
        return displacements;
    }

    /** In radians; zero for a freedom that a node lacks. */
    public NodalField rotations() {
        return rotations;
    }

    /** The forces of the supports on the structure; zero where a freedom is not held. */
    public NodalField reactions() {
        return reactions;
    }

    public NodalField reactionMoments() {
        return reactionMoments;
    }

    /** All that acts on the elements at each node: loads, reactions and the forces of equations. CalculiX calls it RF. */
    public NodalField nodalForces() {
        return nodalForces;
    }

    /**
     * Extrapolated from the integration points, and averaged over the plane and solid elements at each node. A node with
     * only beams and trusses has the point stress of the end with the largest von Mises stress, and one with neither NaN.
     */
    public NodalField stresses() {
        return stresses;
    }

    /** The integration points of a plane or solid element, or the two ends of a beam or truss. A mass has none. */
    public int pointCount(int element) {
        return recovery.pointCount(element);
    }

    /** In the order of {@link NodalField#STRESS}. For a beam, it is at the fibre of {@link #extremeAxialStress}. */
    public double[] pointStress(int element, int point) {
        return recovery.pointStress(element, point);
    }

    /** Of a beam or truss, at its first node (end 0) or its second (end 1). */
    public SectionForces sectionForces(int element, int end) {
        return recovery.sectionForces(element, end);
    }

    /** The axial stress of largest size in an end's section, with its sign. NaN for a general profile, which has no outline. */
    public double extremeAxialStress(int element, int end) {
        return recovery.extremeAxialStress(element, end);
    }
}
