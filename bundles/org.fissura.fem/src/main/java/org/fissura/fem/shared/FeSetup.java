package org.fissura.fem.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fissura.core.results.Mesh;
import org.fissura.fem.ElementType;
import org.fissura.fem.FeMesh;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Vector3;
import org.fissura.fem.internal.Triples;

/** Puts the supports and the directions of the loads of a step on the surface of its mesh. */
final class FeSetup {
    private static final List<Mesh.Freedom> FREEDOMS = List.of(Mesh.Freedom.values());

    private final FeMesh whole;
    private final FeSurface surface;

    /** By node of the surface: forces and then moments. */
    private final Map<Integer, double[]> forces = new TreeMap<>();

    /** By node of the surface: the sum of the unit directions in which pressures push it. */
    private final Map<Integer, double[]> pushes = new TreeMap<>();

    private FeSetup(FeMesh whole, FeSurface surface) {
        this.whole = whole;
        this.surface = surface;
    }

    /** A weight that acts along an axis makes that axis the upward one. */
    static Mesh of(FeMesh whole, FeSurface surface, LoadStep step, Optional<Mesh.Freedom> up) {
        FeSetup setup = new FeSetup(whole, surface);
        for (LoadStep.AtNode force : step.forces()) {
            setup.at(setup.forces, force.node())[force.freedom()] += force.value();
        }
        for (LoadStep.Line line : step.lines()) {
            for (int i = 0; i < 6; i++) {
                setup.at(setup.forces, whole.node(line.element(), i / 3))[i % 3] +=
                        line.perLength().along(i % 3);
            }
        }
        step.pressures().forEach(setup::press);
        List<Mesh.Load> loads = new ArrayList<>();
        addDirections(setup.forces, loads);
        setup.pushes.keySet().removeAll(setup.forces.keySet());
        addDirections(setup.pushes, loads);
        Mesh bare = surface.mesh();
        String meaning = "directions only" + (step.gravities().isEmpty() ? "" : ", and weight acts too");
        return new Mesh(
                bare.nodes(),
                bare.cells(),
                setup.supports(step),
                List.of(new Mesh.LoadCase("loads", meaning, loads)),
                up.or(() -> step.gravities().stream().findFirst().flatMap(on -> against(on.acceleration())))
                        .orElse(bare.up()));
    }

    private static Optional<Mesh.Freedom> against(Vector3 gravity) {
        if (gravity.z() < -Math.hypot(gravity.x(), gravity.y())) {
            return Optional.of(Mesh.Freedom.Z);
        }
        return gravity.y() < -Math.hypot(gravity.x(), gravity.z()) ? Optional.of(Mesh.Freedom.Y) : Optional.empty();
    }

    private List<Mesh.Support> supports(LoadStep step) {
        Map<Integer, Set<Mesh.Freedom>> held = new TreeMap<>();
        for (LoadStep.AtNode at : step.held()) {
            surface.indexOf(at.node())
                    .ifPresent(node -> held.computeIfAbsent(node, key -> EnumSet.noneOf(Mesh.Freedom.class))
                            .add(FREEDOMS.get(at.freedom())));
        }
        return held.entrySet().stream()
                .map(entry -> new Mesh.Support(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    /** What is added for a node inside a solid is dropped. */
    private double[] at(Map<Integer, double[]> sums, int node) {
        OptionalInt index = surface.indexOf(node);
        return index.isEmpty() ? new double[6] : sums.computeIfAbsent(index.getAsInt(), key -> new double[6]);
    }

    private void press(LoadStep.Pressure pressure) {
        ElementType type = whole.type(pressure.element());
        int[] nodes = Arrays.stream(type.face(pressure.face()))
                .map(place -> whole.node(pressure.element(), place))
                .toArray();
        int corners = type.dimension() == 2 ? 2 : nodes.length > 4 ? nodes.length / 2 : nodes.length;
        double[] inward = corners == 2
                ? Triples.cross(new double[] {0, 0, 1}, between(nodes[0], nodes[1]), new double[3])
                : Triples.cross(between(nodes[0], nodes[2]), between(nodes[1], nodes[3 % corners]), new double[3]);
        double length = Triples.length(inward);
        for (int corner = 0; corner < corners && length > 0; corner++) {
            double[] sum = at(pushes, nodes[corner]);
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += Math.signum(pressure.value()) * inward[axis] / length;
            }
        }
    }

    private double[] between(int from, int to) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> whole.coordinate(to, axis) - whole.coordinate(from, axis))
                .toArray();
    }

    private static void addDirections(Map<Integer, double[]> sums, List<Mesh.Load> loads) {
        sums.forEach((node, sum) -> {
            for (int freedom = 0; freedom < 6; freedom++) {
                int first = freedom - freedom % 3;
                double share = sum[freedom] / Triples.length(Arrays.copyOfRange(sum, first, first + 3));
                if (Math.abs(share) > 1e-6) {
                    loads.add(new Mesh.Load(node, FREEDOMS.get(freedom), share));
                }
            }
        });
    }
}
