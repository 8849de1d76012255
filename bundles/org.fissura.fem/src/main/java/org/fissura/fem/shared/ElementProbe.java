package org.fissura.fem.shared;

import java.util.List;
import org.fissura.fem.NodalField;
import org.fissura.fem.Structure;
import org.fissura.fem.Vector3;
import org.fissura.fem.internal.CrossSection;
import org.fissura.fem.internal.Probing;

/**
 * Reads the stresses of single elements from the movements of the nodes, for many load cases at a time and in the structure's
 * units. No load may act along a beam. Each thread needs its own probe.
 */
public final class ElementProbe {
    private final Probing probing;

    public ElementProbe(Structure structure) {
        probing = new Probing(structure);
    }

    /**
     * By case. A plane or solid element has the six components of {@link NodalField#STRESS} at each integration point. A beam
     * or truss has four numbers at each end: the axial stress at the centre, its rise along axis 1 and along axis 2, and the
     * torque over the torsion constant.
     *
     * @param movements by case, at all six freedoms of each node in turn
     */
    public double[][] stresses(int element, double[][] movements) {
        return probing.stresses(element, movements);
    }

    /** Where those of a plane or solid element lie. */
    public List<Vector3> integrationPoints(int element) {
        return probing.integrationPoints(element);
    }

    /** The unit direction of a beam or truss, and then axis 1 and axis 2 of its profile. */
    public List<Vector3> axes(int element) {
        return probing.axes(element);
    }

    /** The shear stress of torsion in the middle of a rectangle's side, over T/J. It is the largest on that side. */
    public static double shearArm(double side, double across) {
        return CrossSection.shearArm(side, across);
    }
}
