package org.fissura.cohesive.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.Internal;
import org.fissura.core.numerics.Vectors;
import org.fissura.fem.meshing.PlanePoint;

/** A probe on a set of dipoles: value = Σ factor perLoad + Σ jump perJump. It belongs to the thread of that set. */
@Internal
public final class Reading {
    /** A point at which the cracks add to the reading directly, with the weights of 2G u or of the stress. */
    private record Inside(PlanePoint point, List<Double> weights) {}

    private final Dipoles dipoles;
    private final BoundaryMesh mesh;
    private final Influence influence;
    private final double[] row;
    private final double[] gathered;
    private final List<Inside> inside = new ArrayList<>();
    private final double[] perLoad;
    private final List<CrackElement> known = new ArrayList<>();
    private final List<double[]> perJump = new ArrayList<>();

    Reading(Dipoles dipoles, Probe probe) {
        this.dipoles = dipoles;
        mesh = dipoles.system().mesh;
        influence = new Influence(mesh);
        row = new double[mesh.values()];
        add(probe);
        gathered = dipoles.system().conditions.gather(row);
        perLoad = Arrays.stream(dipoles.values)
                .mapToDouble(values -> Vectors.dot(row, values))
                .toArray();
    }

    private void add(Probe probe) {
        double stiffness = dipoles.stiffness;
        if (probe instanceof Probe.Movement movement) {
            addMovement(movement.point(), movement.x() / stiffness, movement.y() / stiffness);
        } else if (probe instanceof Probe.MeanMovement mean) {
            mesh.addMean(mesh.elementsOf(mean.site()), mean.x() / stiffness, mean.y() / stiffness, row);
        } else if (probe instanceof Probe.Force force) {
            for (int e : mesh.elementsOf(force.site())) {
                for (int node = 0; node < 2; node++) {
                    double area = mesh.panels.get(e).weight(node) * dipoles.thickness();
                    row[mesh.tractionAt(e, node)] += force.x() * area;
                    row[mesh.tractionAt(e, node) + 1] += force.y() * area;
                }
            }
        } else if (probe instanceof Probe.MouthOpening opening) {
            addOpening(opening.mouth());
        } else if (probe instanceof Probe.StressAt stress) {
            addInside(stress.point(), influence.stress(stress.point()), List.of(stress.xx(), stress.yy(), stress.xy()));
        } else if (probe instanceof Probe.Sum sum) {
            sum.terms().forEach(this::add);
        }
    }

    private void addMovement(PlanePoint point, double x, double y) {
        if (!mesh.contains(point) && !isNearBoundary(point)) {
            throw new BodyFault(
                    BodyFault.Part.PROBE,
                    "",
                    "The point " + point + " m lies outside the body. Move it onto the boundary or inside.");
        }
        if (!BoundaryFields.addMovement(mesh, point, x, y, row)) {
            addInside(point, influence.movement(point), List.of(x, y));
        }
    }

    /** An arc bulges beyond its elements. */
    private boolean isNearBoundary(PlanePoint point) {
        Line line = mesh.lines.get(BoundaryMesh.nearest(mesh.lines, point));
        return line.distance(point) < line.length() / 10 || BoundarySystem.isOnBoundary(mesh.body, point);
    }

    private void addInside(PlanePoint point, double[][] rows, List<Double> weights) {
        for (int component = 0; component < rows.length; component++) {
            Vectors.add(weights.get(component), rows[component], row);
        }
        inside.add(new Inside(point, weights));
    }

    private void addOpening(PlanePoint given) {
        PlanePoint mouth = dipoles.system()
                .mouthAt(given)
                .orElseThrow(
                        () -> new BodyFault(BodyFault.Part.PROBE, "", "The body has no mouth at " + given + " m."));
        int after = IntStream.range(0, mesh.size())
                .filter(e -> mesh.lines.get(e).from().equals(mouth))
                .findFirst()
                .orElseThrow();
        int before = mesh.previous(after);
        Line across = mesh.notches.stream()
                .map(notch -> notch.get(0))
                .filter(first -> first.from().distance(mouth) == 0)
                .map(first -> new Line(new PlanePoint(0, 0), new PlanePoint(first.sin(), -first.cos())))
                .findFirst()
                .orElseGet(() -> new Line(
                        new PlanePoint(-mesh.panels.get(before).cos, -mesh.panels.get(before).sin),
                        new PlanePoint(mesh.panels.get(after).cos, mesh.panels.get(after).sin)));
        double x = across.cos() / dipoles.stiffness;
        double y = across.sin() / dipoles.stiffness;
        mesh.addMovement(after, -1, x, y, row);
        mesh.addMovement(before, 1, -x, -y, row);
    }

    public double perLoad(int loadCase) {
        return perLoad[loadCase];
    }

    public double perJump(int unknown) {
        return ofElement(unknown / 4)[unknown % 4];
    }

    public double value(double[] factors, double[] jumps) {
        double sum = Vectors.dot(perLoad, factors);
        for (int jump = 0; jump < Math.min(jumps.length, 4 * dipoles.size()); jump++) {
            sum += jumps[jump] * perJump(jump);
        }
        return sum;
    }

    private double[] ofElement(int element) {
        while (known.size() <= element) {
            known.add(dipoles.crack(known.size()));
            perJump.add(of(known.get(known.size() - 1)));
        }
        CrackElement crack = dipoles.crack(element);
        if (!known.get(element).equals(crack)) {
            known.set(element, crack);
            perJump.set(element, of(crack));
        }
        return perJump.get(element);
    }

    private double[] of(CrackElement crack) {
        double[] sums = new double[4];
        Vectors.dotFour(gathered, crack.response, 0, gathered.length, sums);
        for (Inside term : inside) {
            double[][] rows = new double[term.weights().size()][4];
            influence.ofCrack(crack.panel, term.point(), rows, 0);
            for (int component = 0; component < rows.length; component++) {
                Vectors.add(term.weights().get(component), rows[component], sums);
            }
        }
        Arrays.setAll(sums, jump -> sums[jump] * dipoles.stiffness);
        return sums;
    }
}
