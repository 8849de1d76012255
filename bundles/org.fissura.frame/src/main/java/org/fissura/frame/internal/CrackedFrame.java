package org.fissura.frame.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Powers;

/**
 * The rate at which the cracks of a frame deepen, by lumped damage mechanics (Bazan 2017, eqs 2-48 and 3-12 to 3-15).
 *
 * <p>With y = a/h and x = 1 - y, a hinge has the damage D = 1 - x^alpha and the stress intensity range
 * dK = |m/(1 - D)| sqrt(E F0 alpha x^(alpha - 1) / 2bh), where m is its moment range. Then
 * dy/dN = (c/h) (dK/Kref)^n. Units are N, m and Pa. Set the nodes first, then each member, then its law and cracks.
 */
public final class CrackedFrame {
    /** Moments below this share of load times length are rounding errors, and grow no crack. */
    private static final double ROUNDING = 1e-11;

    private static final double LEAST_PIVOT = 1e-12;

    final double[] initial;

    private final Topology topology;
    private final Stiffness stiffness;
    private final double[] nodeX;
    private final double[] nodeY;
    private final double[] length;
    private final double[] depth;
    private final double[] alpha;
    private final double[] intensity;
    private final double[] relativeIntensity;
    private final double[] speed;
    private final double[] exponent;
    private final double[] intact;
    private final double[] amplifier;
    private final double[] moments;
    private final double[] displacements;
    private final double[] leastLigament;
    private double longest;

    CrackedFrame(Topology topology) {
        this.topology = topology;
        stiffness = new Stiffness(topology);
        nodeX = new double[topology.nodes()];
        nodeY = new double[topology.nodes()];
        int members = topology.members();
        length = new double[members];
        depth = new double[members];
        alpha = new double[members];
        intensity = new double[members];
        relativeIntensity = new double[members];
        speed = new double[members];
        exponent = new double[members];
        leastLigament = new double[members];
        initial = new double[2 * members];
        intact = new double[2 * members];
        amplifier = new double[2 * members];
        moments = new double[2 * members];
        displacements = new double[topology.equations + 1];
    }

    public void setNode(int node, double x, double y) {
        nodeX[node] = x;
        nodeY[node] = y;
    }

    public void setMember(
            int e,
            double modulus,
            double area,
            double inertia,
            double width,
            double sectionDepth,
            double sectionAlpha) {
        double dx = nodeX[topology.node(2 * e + 1)] - nodeX[topology.node(2 * e)];
        double dy = nodeY[topology.node(2 * e + 1)] - nodeY[topology.node(2 * e)];
        length[e] = Math.sqrt(dx * dx + dy * dy);
        if (!(length[e] > 0)) {
            throw new NoAnswerException("a member has zero length");
        }
        double flexibility = length[e] / (3 * modulus * inertia);
        stiffness.setMember(e, dx, dy, length[e], flexibility, modulus * area / length[e]);
        depth[e] = sectionDepth;
        alpha[e] = sectionAlpha;
        intensity[e] = Math.sqrt(modulus * flexibility * sectionAlpha / (2 * width * sectionDepth));
    }

    /** The crack grows by the coefficient, in m, in a cycle whose stress intensity range is the reference one. */
    public void setLaw(int e, double coefficient, double lawExponent, double referenceIntensity) {
        speed[e] = coefficient / depth[e];
        exponent[e] = lawExponent;
        relativeIntensity[e] = intensity[e] / referenceIntensity;
    }

    public void setInitialCrack(int end, double crackDepth) {
        initial[end] = topology.isReleased(end) ? 0 : Math.min(1, crackDepth / depth[end / 2]);
    }

    public Optional<Mechanism> mechanism() {
        return Mechanism.find(topology, nodeX, nodeY);
    }

    /** Gets ready for a life, and writes the a/h at which each end has the critical damage. */
    void start(double criticalDamage, double[] critical) {
        longest = 0;
        double ligament = 0;
        for (int e = 0; e < alpha.length; e++) {
            if (e == 0 || alpha[e] != alpha[e - 1]) {
                ligament = alpha[e] == 3
                        ? StrictMath.cbrt(1 - criticalDamage)
                        : StrictMath.pow(1 - criticalDamage, 1 / alpha[e]);
            }
            critical[2 * e] = 1 - ligament;
            critical[2 * e + 1] = 1 - ligament;
            // Trial steps may overshoot failure, and must still find a frame that stands.
            leastLigament[e] = ligament / 2;
            longest = Math.max(longest, length[e]);
        }
    }

    /** Writes dy/dN of every end under the selected loads. */
    void rates(double[] y, LoadSequence loads, double[] rates) {
        factorise(y);
        Arrays.fill(rates, 0, intact.length, 0);
        for (int v = loads.from; v < loads.to; v++) {
            double floor = solve(loads, v);
            for (int end = 0; end < intact.length; end++) {
                double moment = Math.abs(moments[end]);
                if (moment > floor) {
                    rates[end] +=
                            loads.shares[v] * speed[end >> 1] * Powers.of(moment * amplifier[end], exponent[end >> 1]);
                }
            }
        }
    }

    /** The size of the mean moment range at every end under the selected loads. */
    double[] momentRanges(double[] y, LoadSequence loads) {
        factorise(y);
        double[] ranges = new double[intact.length];
        for (int v = loads.from; v < loads.to; v++) {
            double floor = solve(loads, v);
            for (int end = 0; end < ranges.length; end++) {
                ranges[end] += Math.abs(moments[end]) > floor ? loads.shares[v] * intact[end] * moments[end] : 0;
            }
        }
        return Arrays.stream(ranges).map(Math::abs).toArray();
    }

    /** The answer of the frame with these cracks to the mean loads of each block. Call {@link #start} after it. */
    List<Deflection> deflections(double[] y, LoadSequence loads, List<Integer> blocks) {
        // These are no trial states, so even a crack that starts far beyond failure counts as it is.
        Arrays.fill(leastLigament, 0);
        factorise(y);
        List<Deflection> deflections = new ArrayList<>();
        for (int block : blocks) {
            loads.select(block);
            deflections.add(meanDeflection(loads));
        }
        return deflections;
    }

    private Deflection meanDeflection(LoadSequence loads) {
        Arrays.fill(displacements, 0);
        double noise = 0;
        for (int v = loads.from; v < loads.to; v++) {
            for (int i = 0; i < displacements.length; i++) {
                displacements[i] += loads.shares[v] * loads.vectors[v][i];
            }
            noise += Math.abs(loads.shares[v]) * ROUNDING * (loads.forces[v] * longest + loads.moments[v]);
        }
        stiffness.matrix.solve(displacements);
        stiffness.effectiveMoments(displacements, intact, moments);
        for (int end = 0; end < moments.length; end++) {
            moments[end] = intact[end] > 0 && Math.abs(moments[end]) > noise ? intact[end] * moments[end] : 0;
        }
        Deflection deflection = new Deflection(intact.length);
        for (int e = 0; e < length.length; e++) {
            stiffness.describe(e, displacements, moments[2 * e], moments[2 * e + 1], deflection);
        }
        return deflection;
    }

    private void factorise(double[] y) {
        for (int end = 0; end < intact.length; end++) {
            if (!topology.isReleased(end)) {
                int e = end >> 1;
                double x = 1 - y[end];
                x = x < leastLigament[e] ? leastLigament[e] : x > 1 ? 1 : x;
                intact[end] = Powers.of(x, alpha[e]);
                amplifier[end] = relativeIntensity[e] * (alpha[e] == 3 ? x : Math.sqrt(intact[end] / x));
            }
        }
        stiffness.assemble(intact);
        int singular = stiffness.matrix.factorise(LEAST_PIVOT);
        if (singular >= 0) {
            throw new NoAnswerException("the frame is too close to a mechanism to be solved, at node '"
                    + topology.nodeName(topology.freedomOf(singular) / 3)
                    + "'; check the sections and lengths of the members near it");
        }
    }

    /** Fills the effective moments for one load vector, and returns the size below which they are noise. */
    private double solve(LoadSequence loads, int v) {
        System.arraycopy(loads.vectors[v], 0, displacements, 0, displacements.length);
        stiffness.matrix.solve(displacements);
        double noise = ROUNDING * (loads.forces[v] * longest + loads.moments[v]);
        if (!Double.isFinite(noise + displacements[0])) {
            throw new NoAnswerException(
                    "the displacements are too large to compute with; check the loads and the stiffness");
        }
        stiffness.effectiveMoments(displacements, intact, moments);
        return noise;
    }

    boolean hasOneExponent() {
        for (double other : exponent) {
            if (other != exponent[0]) {
                return false;
            }
        }
        return true;
    }

    public double damage(int end, double relativeDepth) {
        return 1 - Powers.of(1 - relativeDepth, alpha[end / 2]);
    }

    public double crackDepth(int end, double relativeDepth) {
        return relativeDepth * depth[end / 2];
    }
}
