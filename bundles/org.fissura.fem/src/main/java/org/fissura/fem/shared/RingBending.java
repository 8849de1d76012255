package org.fissura.fem.shared;

import org.fissura.core.Progress;
import org.fissura.fem.Elastic;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;
import org.fissura.fem.internal.HarmonicRings;

/**
 * A body of revolution about the y axis that bends in the plane z = 0, solved on its meridian section with the first
 * harmonic of a Fourier series: u = U cos θ, v = V sin θ and w = W cos θ along the radius x, the hoop and the axis, in any
 * consistent units (Wilson, Structural analysis of axisymmetric solids, AIAA Journal 3, 1965).
 */
public final class RingBending {
    private RingBending() {}

    /**
     * The amplitudes of the stresses, averaged at the nodes, with z for the hoop. The components xx, yy, zz and xy go with
     * cos θ, and yz and zx with sin θ.
     *
     * @param mesh of six-node triangles, with the nodes of the axis at x = 0 exactly
     * @param held the nodes of a cross-section that neither moves along the axis nor turns
     * @param forces by node, the integral of N σ 2πx dx for an axial traction σ cos θ
     */
    public static NodalField stresses(FeMesh mesh, Elastic material, int[] held, double[] forces, Progress progress) {
        return new HarmonicRings(mesh, material, held).stresses(forces, progress);
    }
}
