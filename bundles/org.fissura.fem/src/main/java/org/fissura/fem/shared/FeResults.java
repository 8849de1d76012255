package org.fissura.fem.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.fem.FeMesh;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.NodalField;
import org.fissura.fem.StaticSolution;

/** Turns solutions into the plain data that views and writers show, in SI. */
public final class FeResults {
    private static final int HOT_SPOTS = 10;

    /** The share of a frequency or a movement from which its rounding is worth a warning. */
    private static final double ROUNDING = 1e-3;

    private final FeMesh mesh;
    private final FeUnits units;

    private final Optional<Mesh.Freedom> up;

    /** A mode that another program has found, with its frequency in Hz. */
    public record Mode(int number, double frequency, Optional<NodalField> shape) {}

    /** Pictures take their upward axis from the weight, or else from the mesh's shape. */
    public FeResults(FeMesh mesh, FeUnits units) {
        this(mesh, units, Optional.empty());
    }

    /** With the upward axis of the pictures of solutions, if it is known. */
    public FeResults(FeMesh mesh, FeUnits units, Optional<Mesh.Freedom> up) {
        this.mesh = mesh;
        this.units = units;
        this.up = up;
    }

    /** The largest length of a node's movement. */
    public double maxDisplacement(StaticSolution solution) {
        return maxDisplacement(solution.displacements());
    }

    public double maxDisplacement(NodalField movement) {
        return units.length()
                * largest(node -> Math.sqrt(square(movement.value(node, 0))
                        + square(movement.value(node, 1))
                        + square(movement.value(node, 2))));
    }

    /** Of the stresses that were averaged at the nodes; zero if no node has one. */
    public double maxVonMises(StaticSolution solution) {
        return maxVonMises(solution.stresses());
    }

    public double maxVonMises(NodalField stress) {
        return units.stress() * largest(node -> vonMises(stress, node));
    }

    private double largest(IntToDoubleFunction atNode) {
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(atNode)
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(0);
    }

    /** The node with the highest von Mises stress; none if no node is stressed. */
    public static OptionalInt mostStressed(NodalField stress) {
        return IntStream.range(0, stress.nodeCount())
                .filter(node -> vonMises(stress, node) > 0)
                .reduce((one, other) -> vonMises(stress, one) >= vonMises(stress, other) ? one : other);
    }

    public static NodalField vonMises(NodalField stress) {
        return new NodalField(
                "vonMises",
                List.of("vonMises"),
                IntStream.range(0, stress.nodeCount())
                        .mapToDouble(node -> vonMises(stress, node))
                        .toArray());
    }

    public static double vonMises(NodalField stress, int node) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += square(stress.value(node, i) - stress.value(node, (i + 1) % 3)) / 2
                    + 3 * square(stress.value(node, 3 + i));
        }
        return Math.sqrt(sum);
    }

    private static double square(double value) {
        return value * value;
    }

    /** Adds the tables and pictures of a solution whose loads are all multiplied by the factor. */
    public void describe(StaticSolution solution, LoadStep loads, double factor, Results.Builder results) {
        if (solution.rounding() > ROUNDING) {
            results.warning(rounded("changed the movements and stresses", solution.rounding()));
        }
        displacements(solution.displacements(), factor, results);
        int[] held =
                byNumber(loads.held().stream().mapToInt(LoadStep.AtNode::node).distinct());
        results.table(table(
                "reactions",
                "Reactions",
                held,
                solution.reactions(),
                List.of("fx", "fy", "fz"),
                factor * units.force(),
                Dimension.FORCE));
        stresses(solution.stresses(), factor, results);
        results.meshResult(new FeFields(mesh, units, up).of(solution, loads, factor));
    }

    /** The same for the fields that another program has found. */
    public void describe(
            Optional<NodalField> movement, Optional<NodalField> stress, double factor, Results.Builder results) {
        movement.ifPresent(field -> displacements(field, factor, results));
        stress.ifPresent(field -> stresses(field, factor, results));
        new FeFields(mesh, units, up).of(movement, stress, factor).ifPresent(results::meshResult);
    }

    private int[] known(NodalField field) {
        return byNumber(IntStream.range(0, mesh.nodeCount()).filter(node -> !Double.isNaN(field.value(node, 0))));
    }

    private void displacements(NodalField movement, double factor, Results.Builder results) {
        results.table(table(
                "displacements",
                "Displacements",
                known(movement),
                movement,
                NodalField.MOVEMENT,
                factor * units.length(),
                Dimension.LENGTH));
    }

    private void stresses(NodalField stress, double factor, Results.Builder results) {
        int[] stressed = known(stress);
        if (stressed.length > 0) {
            results.table(table(
                    "stresses",
                    "Stresses, averaged at the nodes",
                    stressed,
                    stress,
                    NodalField.STRESS.stream().map(component -> "s" + component).toList(),
                    factor * units.stress(),
                    Dimension.STRESS));
            hotSpots(stress, stressed, Math.abs(factor), results);
        }
    }

    private void hotSpots(NodalField stress, int[] stressed, double factor, Results.Builder results) {
        int[] highest = Arrays.stream(stressed)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -vonMises(stress, node)))
                .limit(HOT_SPOTS)
                .mapToInt(Integer::intValue)
                .toArray();
        List<Column> columns = new ArrayList<>(List.of(numbers(highest)));
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            columns.add(column(
                    "xyz".substring(axis, axis + 1),
                    highest,
                    node -> units.length() * mesh.coordinate(node, along),
                    Dimension.LENGTH));
        }
        columns.add(new Column.Numeric(
                "vonMises",
                "Von Mises stress",
                units.of(Dimension.STRESS).symbol(),
                Values.of(highest.length, i -> factor * units.stress() * vonMises(stress, highest[i]))));
        results.table(new Table("highestStresses", "The most stressed nodes", false, columns));
    }

    /** Adds the table of the frequencies, and the shapes. */
    public void describe(ModalSolution solution, Results.Builder results) {
        if (solution.count() > 0) {
            results.meshResult(new FeFields(mesh, units, up).of(solution));
        }
        IntStream.range(0, solution.count())
                .filter(mode -> solution.rounding(mode) > ROUNDING)
                .findFirst()
                .ifPresent(mode ->
                        results.warning(rounded("moved the frequency of mode " + (mode + 1), solution.rounding(mode))));
        if (solution.unexplainedZeros() > 0) {
            results.warning(
                    "More frequencies are given as zero than the supports leave rigid movements. Either the structure has a"
                            + " hinge or a mechanism, or rounding has swamped these frequencies, which then are not zero. Avoid very short or very stiff elements.");
        }
        frequencies(
                Values.of(solution.count(), mode -> mode + 1),
                Values.of(solution.count(), solution::frequency),
                results);
    }

    private static String rounded(String effect, double share) {
        return "Rounding may have " + effect + " by up to " + Numbers.format(100 * share, 2)
                + " %. Avoid very short or very stiff elements.";
    }

    /** The same for the modes that another program has found. */
    public void describe(List<Mode> modes, Results.Builder results) {
        List<Mode> shaped =
                modes.stream().filter(mode -> mode.shape().isPresent()).toList();
        if (!shaped.isEmpty()) {
            results.meshResult(new FeFields(mesh, units, up).of(shaped));
        }
        frequencies(Values.of(modes, Mode::number), Values.of(modes, Mode::frequency), results);
    }

    private static void frequencies(Values numbers, Values frequencies, Results.Builder results) {
        results.table(new Table(
                "frequencies",
                "Natural frequencies",
                true,
                List.of(
                        new Column.Numeric("mode", "Mode", "", numbers),
                        new Column.Numeric(
                                "frequency",
                                "Frequency",
                                Unit.si(Dimension.NONE.over(Dimension.TIME)).symbol(),
                                frequencies))));
    }

    private int[] byNumber(IntStream nodes) {
        return nodes.mapToLong(node -> ((long) mesh.nodeNumber(node) << 32) | node)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private Table table(
            String name,
            String title,
            int[] nodes,
            NodalField field,
            List<String> names,
            double factor,
            Dimension dimension) {
        List<Column> columns = new ArrayList<>(List.of(numbers(nodes)));
        for (int i = 0; i < names.size(); i++) {
            int component = i;
            // Adding zero turns a negative zero into a plain one.
            columns.add(column(names.get(i), nodes, node -> factor * field.value(node, component) + 0.0, dimension));
        }
        return new Table(name, title, true, columns);
    }

    private Column numbers(int[] nodes) {
        return new Column.Numeric("node", "Node", "", Values.of(nodes.length, i -> mesh.nodeNumber(nodes[i])));
    }

    private Column column(String name, int[] nodes, IntToDoubleFunction atNode, Dimension dimension) {
        return new Column.Numeric(
                name, name, units.of(dimension).symbol(), Values.of(nodes.length, i -> atNode.applyAsDouble(nodes[i])));
    }
}
