package org.fissura.fem.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.units.Dimension;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.NodalField;
import org.fissura.fem.StaticSolution;

/** Chooses the fields of a solution that are drawn on the mesh's surface. */
final class FeFields {
    /** Each is three numbers for every node of the surface in the saved run. */
    private static final int MOST_MODES = 30;

    /** A stress below this share of the largest is rounding, whose contours would look like a result. */
    private static final double NOISE = 1e-9;

    /** The share of the rotation times the mesh's size below which a mode's movements count as none. */
    private static final double TWIST = 1e-6;

    private final FeMesh mesh;
    private final double size;
    private final FeSurface surface;
    private final FeUnits units;
    private final Optional<Mesh.Freedom> up;

    /** The stress at an end of a truss or beam. */
    private interface EndStress {
        double[] at(int element, int end);
    }

    FeFields(FeMesh mesh, FeUnits units, Optional<Mesh.Freedom> up) {
        this.mesh = mesh;
        surface = FeSurface.of(mesh, units.length());
        this.units = units;
        this.up = up;
        size = IntStream.range(0, 3 * mesh.nodeCount())
                .mapToDouble(i -> Math.abs(mesh.coordinate(i / 3, i % 3) - mesh.coordinate(0, i % 3)))
                .max()
                .orElse(0);
    }

    /** With all loads multiplied by the factor. */
    MeshResult of(StaticSolution solution, LoadStep loads, double factor) {
        List<MeshResult.Field> fields = new ArrayList<>(List.of(displacement(solution.displacements(), factor)));
        fields.addAll(stresses(solution.stresses(), solution::pointStress, factor));
        Mesh setup = FeSetup.of(mesh, surface, loads.times(factor), up);
        fields.add(MeshResult.Field.setup(setup));
        return statics(setup, ", except that each truss and beam has its own", fields);
    }

    /** Of fields that are known at the nodes only. */
    Optional<MeshResult> of(Optional<NodalField> movement, Optional<NodalField> stress, double factor) {
        List<MeshResult.Field> fields = new ArrayList<>();
        movement.ifPresent(field -> fields.add(displacement(field, factor)));
        stress.ifPresent(field -> fields.addAll(stresses(
                field,
                (element, end) -> IntStream.range(0, 6)
                        .mapToDouble(component -> field.value(mesh.node(element, end), component))
                        .toArray(),
                factor)));
        return fields.isEmpty() ? Optional.empty() : Optional.of(statics(surface.mesh(), "", fields));
    }

    private static MeshResult statics(Mesh drawn, String exception, List<MeshResult.Field> fields) {
        return new MeshResult(
                "surface",
                "Results on the surface",
                "Stresses are in global axes, and averaged at the nodes" + exception
                        + ". Nodes inside a solid are not drawn.",
                drawn,
                MeshResult.Steps.NONE,
                fields);
    }

    private MeshResult.Field displacement(NodalField movement, double factor) {
        return surface.displacement(
                "displacement",
                "Displacement",
                movement,
                factor * units.length(),
                units.of(Dimension.LENGTH).symbol());
    }

    private List<MeshResult.Field> stresses(NodalField stress, EndStress ends, double factor) {
        double noise = NOISE * largest(stress);
        if (Double.isNaN(noise)) {
            return List.of();
        }
        String unit = units.of(Dimension.STRESS).symbol();
        List<MeshResult.Field> fields = new ArrayList<>();
        fields.add(surface.scalar(
                "vonMises",
                "Von Mises stress",
                node -> FeResults.vonMises(stress, node),
                (element, end) -> FeResults.vonMises(new NodalField("", NodalField.STRESS, ends.at(element, end)), 0),
                Math.abs(factor) * units.stress(),
                unit));
        for (String name : NodalField.STRESS) {
            int component = NodalField.STRESS.indexOf(name);
            fields.add(surface.scalar(
                    "s" + name,
                    "Stress " + name,
                    node -> above(noise, stress.value(node, component)),
                    (element, end) -> above(noise, ends.at(element, end)[component]),
                    factor * units.stress(),
                    unit));
        }
        return fields;
    }

    private static double above(double noise, double value) {
        return Math.abs(value) < noise ? 0 : value;
    }

    /** The solution must have a mode. */
    MeshResult of(ModalSolution solution) {
        Mesh loaded = FeSetup.of(mesh, surface, new LoadStep(solution.held(), List.of(), List.of(), List.of()), up);
        Mesh held = new Mesh(loaded.nodes(), loaded.cells(), loaded.supports(), List.of(), loaded.up());
        Stream<MeshResult.Field> shapes =
                IntStream.range(0, Math.min(solution.count(), MOST_MODES)).mapToObj(mode -> mode(solution, mode));
        return modes(
                held,
                solution.count(),
                Stream.concat(shapes, Stream.of(MeshResult.Field.setup(held))).toList());
    }

    /** There must be a mode, and each must have a shape. */
    MeshResult of(List<FeResults.Mode> modes) {
        return modes(
                surface.mesh(),
                modes.size(),
                modes.stream()
                        .limit(MOST_MODES)
                        .map(mode -> surface.mode(
                                "mode" + mode.number(),
                                label(mode.number(), mode.frequency()),
                                mode.shape().orElseThrow()))
                        .toList());
    }

    private static MeshResult modes(Mesh drawn, int count, List<MeshResult.Field> fields) {
        String rest = count > MOST_MODES ? " Only the lowest " + MOST_MODES + " shapes are kept." : "";
        return new MeshResult(
                "modes",
                "Mode shapes",
                "Each is scaled so that its longest movement is 1." + rest,
                drawn,
                MeshResult.Steps.NONE,
                fields);
    }

    private static String label(int number, double frequency) {
        return "Mode " + number + ", " + Numbers.format(frequency, 4) + " Hz";
    }

    /** A straight beam that twists does not move, and scaling up its rounding would draw a shape that is not there. */
    private MeshResult.Field mode(ModalSolution solution, int mode) {
        NodalField shape = solution.shape(mode);
        String label = label(mode + 1, solution.frequency(mode));
        if (largest(shape) < TWIST * size * largest(solution.rotations(mode))) {
            shape = new NodalField(shape.name(), shape.components(), new double[3 * shape.nodeCount()]);
            label += ": the nodes only rotate";
        }
        return surface.mode("mode" + (mode + 1), label, shape);
    }

    /** The largest size of any component, or NaN if no node has one. */
    private static double largest(NodalField field) {
        int width = field.components().size();
        return IntStream.range(0, width * field.nodeCount())
                .mapToDouble(i -> Math.abs(field.value(i / width, i % width)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }
}
