package org.fissura.cohesive.elastic;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fissura.core.numerics.Vectors;
import org.fissura.fem.meshing.PlanePoint;

/**
 * The boundary values of a load case with all cracks shut. They are kept in three parts, so that they serve for any
 * modulus and thickness: that of stresses, that of forces on a unit thickness, and that of movements with 2G = 1.
 */
final class Loading {
    final LoadCase loadCase;
    private final BoundaryMesh mesh;
    private final Conditions conditions;
    private final double[] ofStresses;
    private final double[] ofForces;
    private final double[] ofMovements;

    Loading(BoundarySystem system, LoadCase loadCase) {
        this.loadCase = loadCase;
        mesh = system.mesh;
        conditions = system.conditions;
        ofStresses = new double[mesh.values()];
        ofForces = new double[mesh.values()];
        ofMovements = new double[mesh.values()];
        double[] pads = new double[conditions.pads.size()];
        loadCase.loads().forEach(load -> add(load, pads));
        solve(system, ofStresses, new double[pads.length]);
        solve(system, ofForces, new double[pads.length]);
        solve(system, ofMovements, pads);
    }

    private static void solve(BoundarySystem system, double[] values, double[] pads) {
        double sum = DoubleStream.concat(Arrays.stream(values), Arrays.stream(pads))
                .map(Math::abs)
                .sum();
        if (!Double.isFinite(sum)) {
            throw fault("A load is not a finite number. Correct it.");
        }
        if (sum > 0) {
            system.equations.complete(values, pads);
        }
    }

    double[] values(double twiceShearModulus, double thickness) {
        double[] values = ofStresses.clone();
        Vectors.add(1 / thickness, ofForces, values);
        Vectors.add(twiceShearModulus, ofMovements, values);
        return values;
    }

    private void add(LoadCase.Load load, double[] pads) {
        if (load instanceof LoadCase.Force force) {
            addForce(force);
        } else if (load instanceof LoadCase.Pressure pressure) {
            addPressure(pressure);
        } else if (load instanceof LoadCase.Movement movement) {
            move(movement.site(), 0, movement.x(), pads);
            move(movement.site(), 1, movement.y(), pads);
        } else if (load instanceof LoadCase.Weight weight) {
            if (mesh.body.isUnbounded()) {
                throw fault("An unbounded body cannot bear its weight. Give it an outline and supports.");
            }
            ofStresses[mesh.weightAt()] += weight.x();
            ofStresses[mesh.weightAt() + 1] += weight.y();
        } else if (load instanceof LoadCase.RemoteStress remote) {
            if (!mesh.body.isUnbounded()) {
                throw fault("Only an unbounded body has a remote stress. Load the edges instead.");
            }
            ofStresses[mesh.remoteAt()] += remote.xx();
            ofStresses[mesh.remoteAt() + 1] += remote.yy();
            ofStresses[mesh.remoteAt() + 2] += remote.xy();
        }
    }

    /** The moment's traction is that of a rigid turn about the centroid: on a straight edge, that of pure bending. */
    private void addForce(LoadCase.Force force) {
        int[] elements = mesh.elementsOf(force.site());
        double length = mesh.length(elements);
        PlanePoint centre = mesh.centroid(elements);
        double polar = 0;
        for (int e : elements) {
            Panel panel = mesh.panels.get(e);
            double arm = panel.line.at(0).distance(centre);
            polar += 2 * panel.half * (arm * arm + panel.half * panel.half / 3);
        }
        double turn = force.moment() / polar;
        for (int e : elements) {
            for (int node = 0; node < 2; node++) {
                PlanePoint point = mesh.panels.get(e).node(node);
                ofForces[mesh.tractionAt(e, node)] += force.x() / length - turn * (point.y() - centre.y());
                ofForces[mesh.tractionAt(e, node) + 1] += force.y() / length + turn * (point.x() - centre.x());
            }
        }
    }

    private void addPressure(LoadCase.Pressure pressure) {
        for (int e : mesh.elementsOf(pressure.site())) {
            Panel panel = mesh.panels.get(e);
            for (int node = 0; node < 2; node++) {
                PlanePoint point = panel.node(node);
                double value = pressure.atOrigin() + pressure.perX() * point.x() + pressure.perY() * point.y();
                ofStresses[mesh.tractionAt(e, node)] -= value * panel.sin;
                ofStresses[mesh.tractionAt(e, node) + 1] += value * panel.cos;
            }
        }
    }

    private void move(Site site, int direction, double distance, double[] pads) {
        if (distance == 0) {
            return;
        }
        int[] elements = mesh.elementsOf(site);
        int pad = conditions.pads.indexOf(new Conditions.HeldPad(site, direction));
        String axis = direction == 0 ? "x" : "y";
        if (pad >= 0) {
            pads[pad] += distance;
        } else if (site instanceof Site.OnPad named) {
            throw new BodyFault(
                    BodyFault.Part.PAD,
                    named.pad(),
                    "Pad '" + named.pad() + "' cannot be moved along " + axis
                            + ": it must be held that way, and must not lie on an edge that is. Move the edge, or put the pad elsewhere.");
        } else if (Arrays.stream(elements).allMatch(e -> conditions.isHeld(e, direction))) {
            Arrays.stream(elements)
                    .flatMap(e -> IntStream.of(mesh.movementAt(e, 0), mesh.movementAt(e, 1)))
                    .distinct()
                    .forEach(at -> ofMovements[at + direction] += distance);
        } else {
            throw fault("An edge is moved along " + axis + ", but is not held that way. Give the body that support.");
        }
    }

    private static BodyFault fault(String message) {
        return new BodyFault(BodyFault.Part.LOAD, "", message);
    }
}
