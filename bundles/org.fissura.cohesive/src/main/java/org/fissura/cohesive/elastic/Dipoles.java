package org.fissura.cohesive.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fissura.cohesive.internal.DenseLu;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.core.numerics.Vectors;
import org.fissura.fem.meshing.PlanePoint;

/**
 * Crack elements on a boundary system, with its load cases: traction = Σ factor N + S jumps, in Pa and m (Almeida 2020,
 * (5.39) to (5.41)). With the layer's equilibrium (5.23), a line of dipoles is a jump of the movement.
 *
 * <p>Unknown 4 e + 2 node is the opening of element e at ξ = ∓2/3, and the next one is the slip: the movement of the left
 * face less that of the right, along the left normal and along the element. Their tractions are σnn and σnt. Wherever
 * factors or jumps are passed, missing ones are zero and surplus ones are ignored.
 *
 * <p>One thread uses a set. While it is not changed, any thread may copy it.
 */
public final class Dipoles {
    private final BoundarySystem system;
    private final List<Loading> loadings;
    private final double youngsModulus;
    private final double thickness;

    /** 2G, by which movements and jumps become the system's. */
    final double stiffness;

    /** The boundary values of each load case. */
    final double[][] values;

    /** The elements in use, and after them those that were dropped. */
    private final List<CrackElement> built;

    /** For each element in use, N at 4 load case + traction. */
    private final List<double[]> shut = new ArrayList<>();

    private Dipoles(
            BoundarySystem system,
            List<Loading> loadings,
            double youngsModulus,
            double thickness,
            List<CrackElement> built) {
        if (!(youngsModulus > 0 && thickness > 0 && Double.isFinite(youngsModulus + thickness))) {
            throw new IllegalArgumentException("Young's modulus and the thickness must be finite and above zero.");
        }
        this.system = system;
        this.loadings = loadings;
        this.youngsModulus = youngsModulus;
        this.thickness = thickness;
        this.built = new ArrayList<>(built);
        stiffness = youngsModulus / (1 + system.body().poissonsRatio());
        values = loadings.stream()
                .map(loading -> loading.values(stiffness, thickness))
                .toArray(double[][]::new);
    }

    /** Solves the load cases, and starts with the notches' elements, notch after notch, each from its start to its tip. */
    public static Dipoles of(BoundarySystem system, List<LoadCase> cases, double youngsModulus, double thickness) {
        Dipoles dipoles = new Dipoles(
                system,
                cases.stream().map(loads -> new Loading(system, loads)).toList(),
                youngsModulus,
                thickness,
                List.of());
        system.mesh.notches.forEach(notch -> notch.forEach(line -> dipoles.append(line.from(), line.to())));
        return dipoles;
    }

    /** It shares all that is built, also the dropped elements. */
    @Internal
    public Dipoles copy() {
        return rescaled(youngsModulus, thickness);
    }

    /** A copy with another modulus and thickness, for which nothing is solved. */
    public Dipoles rescaled(double otherModulus, double otherThickness) {
        return copy(loadings, otherModulus, otherThickness);
    }

    /** A copy with other load cases; only those that differ are solved. */
    public Dipoles withLoads(List<LoadCase> cases) {
        List<Loading> solved = cases.stream()
                .map(loads -> loadings.stream()
                        .filter(known -> known.loadCase.equals(loads))
                        .findFirst()
                        .orElseGet(() -> new Loading(system, loads)))
                .toList();
        return copy(solved, youngsModulus, thickness);
    }

    private Dipoles copy(List<Loading> solved, double otherModulus, double otherThickness) {
        Dipoles copy = new Dipoles(system, solved, otherModulus, otherThickness, built);
        if (Arrays.deepEquals(copy.values, values)) {
            copy.shut.addAll(shut);
        }
        while (copy.size() < size()) {
            copy.useNext();
        }
        return copy;
    }

    public BoundarySystem system() {
        return system;
    }

    public List<LoadCase> loadCases() {
        return loadings.stream().map(loading -> loading.loadCase).toList();
    }

    public double youngsModulus() {
        return youngsModulus;
    }

    public double thickness() {
        return thickness;
    }

    /** The number of elements; there are four times as many unknowns. */
    @Internal
    public int size() {
        return shut.size();
    }

    @Internal
    public Line element(int element) {
        return crack(element).panel.line;
    }

    @Internal
    public List<Line> elements() {
        return IntStream.range(0, size()).mapToObj(this::element).toList();
    }

    CrackElement crack(int element) {
        return built.get(Objects.checkIndex(element, size()));
    }

    /** The first element of a notch; for the number of notches, the first element after them. */
    @Internal
    public int firstOf(int notch) {
        return system.mesh.notches.subList(0, notch).stream()
                .mapToInt(List::size)
                .sum();
    }

    /** Gives its number. It costs four back-substitutions, or none if this very element was dropped from this place. */
    @Internal
    public int append(PlanePoint from, PlanePoint to) {
        Line line = new Line(from, to);
        if (!(line.length() > 0 && Double.isFinite(line.length()))) {
            throw new IllegalArgumentException("A crack element from " + from + " to " + to + " has no finite length.");
        }
        int element = size();
        if (element == built.size() || !built.get(element).panel.line.equals(line)) {
            built.subList(element, built.size()).clear();
            built.add(new CrackElement(system, line, built));
        }
        useNext();
        return element;
    }

    private void useNext() {
        double[][] rows = built.get(size()).rows;
        double[] tractions = new double[4 * values.length];
        Arrays.setAll(tractions, i -> Vectors.dot(rows[i % 4], values[i / 4]));
        shut.add(tractions);
    }

    /** Drops all but the first elements. They are remembered until a different one is appended. */
    @Internal
    public void truncate(int size) {
        shut.subList(size, size()).clear();
    }

    /** S in Pa/m: the traction at one unknown for a unit jump at another. Its diagonal is negative. */
    @Internal
    public double influence(int traction, int jump) {
        return stiffness
                * (jump / 4 <= traction / 4
                        ? crack(traction / 4).tractions[traction % 4][jump]
                        : crack(jump / 4).jumps[jump % 4][traction]);
    }

    /** Writes a row of S into the first 4 size() places. */
    @Internal
    public void influenceRow(int traction, double[] row) {
        double[] earlier = crack(traction / 4).tractions[traction % 4];
        for (int jump = 0; jump < earlier.length; jump++) {
            row[jump] = stiffness * earlier[jump];
        }
        for (int jump = earlier.length; jump < 4 * size(); jump++) {
            row[jump] = stiffness * built.get(jump / 4).jumps[jump % 4][traction];
        }
    }

    /** N in Pa: the traction at an unknown under a load case, with all cracks shut. */
    @Internal
    public double traction(int loadCase, int unknown) {
        return shut.get(unknown / 4)[4 * loadCase + unknown % 4];
    }

    /** The jumps that leave all elements free of traction. The faces may overlap. */
    public double[] freeJumps(double... factors) {
        int count = 4 * size();
        double[][] matrix = new double[count][count];
        double[] right = new double[count];
        for (int i = 0; i < count; i++) {
            influenceRow(i, matrix[i]);
            for (int loadCase = 0; loadCase < Math.min(factors.length, values.length); loadCase++) {
                right[i] -= factors[loadCase] * traction(loadCase, i);
            }
        }
        return new DenseLu(matrix, 1, Cancellation.NEVER).solve(right);
    }

    /** It follows this set as it grows and shrinks. Keep it: making one costs a pass over the boundary. */
    @Internal
    public Reading reading(Probe probe) {
        return new Reading(this, probe);
    }

    /** An immutable state, for stresses and movements anywhere. */
    public ElasticState state(double[] factors, double[] jumps) {
        double[] boundary = new double[system.mesh.values()];
        for (int loadCase = 0; loadCase < Math.min(factors.length, values.length); loadCase++) {
            Vectors.add(factors[loadCase], values[loadCase], boundary);
        }
        double[] scaled = new double[4 * size()];
        double[] unknowns = new double[system.unknowns()];
        for (int jump = 0; jump < Math.min(jumps.length, scaled.length); jump++) {
            scaled[jump] = stiffness * jumps[jump];
            Vectors.add(scaled[jump], built.get(jump / 4).response[jump % 4], unknowns);
        }
        system.conditions.scatter(unknowns, boundary);
        return new ElasticState(this, boundary, scaled);
    }
}
