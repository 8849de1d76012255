package org.fissura.frame.internal;

import org.fissura.core.results.Values;

/**
 * How a cracked frame answers one set of loads, by member end, in m, rad and N m.
 */
public final class Deflection {
    /** Three for each end: the movements along x and y, and the rotation of the elastic beam inside the hinge. */
    final double[] movements;

    /** Positive where the right-hand side is stretched, as one goes from a member's first node to its second. */
    final double[] bending;

    Deflection(int ends) {
        movements = new double[3 * ends];
        bending = new double[ends];
    }

    public Values movements() {
        return Values.of(movements);
    }

    public Values bending() {
        return Values.of(bending);
    }
}
