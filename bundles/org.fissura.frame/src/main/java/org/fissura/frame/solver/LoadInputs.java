package org.fissura.frame.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.results.Mesh;
import org.fissura.frame.internal.LoadSequence;
import org.fissura.model.frames.FrameFatigue;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Input;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.fissura.probability.internal.NormalCubature;

/** The load blocks of an analysis, compiled for the engine, with the parameters that are redrawn in each cycle. */
final class LoadInputs {
    private static final FramesPackage FRAMES = FramesPackage.eINSTANCE;
    private static final Input ZERO = Input.constant(0);

    private record Load(int node, Input fx, Input fy, Input moment) {}

    private final Parameters parameters;
    private final List<Variable> redrawn;
    private final Input[] cycles;
    private final Input[] factors;
    private final Load[][] loads;
    private final List<String> caseNames;

    /** To be made after all other inputs are read, so that it can tell whether a redrawn parameter reaches those. */
    LoadInputs(FrameFatigue analysis, Scope scope, StructureInputs structure) {
        parameters = scope.parameters();
        cycles = analysis.getBlocks().stream()
                .map(block -> scope.optionalInput(block, FRAMES.getLoadBlock_Cycles())
                        .orElse(Input.constant(Double.POSITIVE_INFINITY)))
                .toArray(Input[]::new);
        Place place = Elements.place(analysis, FRAMES.getFrameFatigue_RedrawnEachCycle());
        List<Variable> named = new ArrayList<>();
        for (Parameter parameter : analysis.getRedrawnEachCycle()) {
            Optional<Variable> variable = parameters.variable(parameter.getName());
            if (variable.isEmpty()) {
                requireConstant(parameter.getName(), place);
                scope.warn(place, "'" + parameter.getName() + "' is not random, so it is the same in every cycle.");
            } else if (parameters.isCorrelated(variable.get())) {
                throw new InputException(
                        place,
                        "Loads that are redrawn in each cycle must be independent, but '" + parameter.getName()
                                + "' has a correlation. Remove the correlation, or draw the load once for a life.");
            } else if (scope.hasRead(variable.get())) {
                throw new InputException(
                        place,
                        "Only loads can vary from cycle to cycle, but '" + parameter.getName()
                                + "' also sets something else. Remove it from this list.");
            }
            variable.ifPresent(named::add);
        }
        factors = analysis.getBlocks().stream()
                .map(block -> scope.input(block, FRAMES.getLoadBlock_Factor()))
                .toArray(Input[]::new);
        loads = analysis.getBlocks().stream()
                .map(block -> block.getLoadCase().getLoads().stream()
                        .map(load -> load(load, scope, structure))
                        .toArray(Load[]::new))
                .toArray(Load[][]::new);
        caseNames = analysis.getBlocks().stream()
                .map(block -> block.getLoadCase().getName())
                .toList();
        redrawn = named.stream().filter(scope::hasRead).toList();
        named.stream()
                .filter(variable -> !scope.hasRead(variable))
                .forEach(variable -> scope.warn(
                        place, "No load depends on '" + variable.name() + "', so redrawing it changes nothing."));
        redrawn.forEach(scope::averagesOver);
    }

    /** A formula over random parameters would be drawn once for a life, which is not what naming it asks for. */
    private void requireConstant(String name, Place place) {
        BitSet reach = parameters.reach(parameters.find(name).orElseThrow());
        if (!reach.isEmpty()) {
            String sources = parameters.variables().stream()
                    .filter(variable -> reach.get(variable.slot()))
                    .map(Variable::name)
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    place,
                    "'" + name + "' is a formula, with no distribution of its own. Name instead those of its random"
                            + " parameters that vary from cycle to cycle: " + sources + ".");
        }
    }

    private static Load load(NodalLoad load, Scope scope, StructureInputs structure) {
        return new Load(
                structure.index(load.getNode()),
                scope.optionalInput(load, FRAMES.getNodalLoad_Fx()).orElse(ZERO),
                scope.optionalInput(load, FRAMES.getNodalLoad_Fy()).orElse(ZERO),
                scope.optionalInput(load, FRAMES.getNodalLoad_Moment()).orElse(ZERO));
    }

    /** The nodes at which the analysis may apply a moment. */
    static Set<Node> turnedNodes(FrameFatigue analysis, Parameters parameters) {
        return analysis.getBlocks().stream()
                .flatMap(block -> block.getLoadCase().getLoads().stream())
                .filter(load -> parameters
                        .input(load, FRAMES.getNodalLoad_Moment())
                        .filter(moment -> moment.varies() || moment.nominal() != 0)
                        .isPresent())
                .map(NodalLoad::getNode)
                .collect(Collectors.toSet());
    }

    int blocks() {
        return loads.length;
    }

    List<Variable> redrawn() {
        return redrawn;
    }

    /** The values of the redrawn parameters at each point of a rule. */
    double[][] points(NormalCubature rule) {
        return IntStream.range(0, rule.size())
                .mapToObj(point -> IntStream.range(0, redrawn.size())
                        .mapToDouble(i -> redrawn.get(i).law().fromStandardNormal(rule.coordinate(point, i)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * The loads to draw, by block: for each load case, the mean loads of its largest block. Its other blocks are multiples
     * of that one.
     */
    SortedMap<Integer, Mesh.LoadCase> drawn(double[] parameterValues, NormalCubature rule) {
        double[] values = Arrays.copyOf(parameterValues, parameters.count());
        double[][] points = points(rule);
        double[] meanFactors = new double[loads.length];
        for (int point = 0; point < points.length; point++) {
            redraw(values, points[point]);
            for (int b = 0; b < loads.length; b++) {
                meanFactors[b] += rule.weight(point) * factors[b].value(values);
            }
        }
        Map<String, Integer> largest = new HashMap<>();
        for (int b = 0; b < loads.length; b++) {
            largest.merge(
                    caseNames.get(b),
                    b,
                    (old, next) -> Math.abs(meanFactors[next]) > Math.abs(meanFactors[old]) ? next : old);
        }
        SortedMap<Integer, Mesh.LoadCase> cases = new TreeMap<>();
        largest.forEach((name, b) -> {
            String factor = Numbers.format(meanFactors[b]);
            String label = name
                    + (factor.equals("1") ? "" : " \u00d7 " + factor)
                    + (loads.length == 1 ? "" : " (block " + (b + 1) + ")");
            cases.put(
                    b,
                    new Mesh.LoadCase(
                            label, redrawn.isEmpty() ? "ranges" : "mean ranges", meanLoads(b, values, points, rule)));
        });
        return cases;
    }

    /** Summed for each freedom, without those that only rounding keeps from zero. */
    private List<Mesh.Load> meanLoads(int block, double[] values, double[][] points, NormalCubature rule) {
        SortedMap<Integer, Double> sums = new TreeMap<>();
        Map<Integer, Double> sizes = new HashMap<>();
        for (int point = 0; point < points.length; point++) {
            redraw(values, points[point]);
            double factor = rule.weight(point) * factors[block].value(values);
            for (Load load : loads[block]) {
                int freedom = 3 * load.node();
                for (Input part : List.of(load.fx(), load.fy(), load.moment())) {
                    sums.merge(freedom, factor * part.value(values), Double::sum);
                    sizes.merge(freedom++, Math.abs(factor * part.value(values)), Double::sum);
                }
            }
        }
        return sums.entrySet().stream()
                .filter(sum -> Math.abs(sum.getValue()) > 1e-12 * sizes.get(sum.getKey()))
                .map(sum ->
                        new Mesh.Load(sum.getKey() / 3, StructureInputs.FREEDOMS.get(sum.getKey() % 3), sum.getValue()))
                .toList();
    }

    private void redraw(double[] values, double[] point) {
        if (point.length > 0) {
            for (int i = 0; i < point.length; i++) {
                values[redrawn.get(i).slot()] = point[i];
            }
            parameters.update(values);
        }
    }

    /** Fills the sequence. The values are the caller's scratch copy, and are changed. */
    void apply(double[] values, double[][] points, LoadSequence sequence) {
        for (int b = 0; b < loads.length; b++) {
            sequence.startBlock(b, cycles[b].value(values));
        }
        for (int point = 0; point < points.length; point++) {
            redraw(values, points[point]);
            for (int b = 0; b < loads.length; b++) {
                double factor = factors[b].value(values);
                for (Load load : loads[b]) {
                    sequence.add(
                            b,
                            point,
                            load.node(),
                            factor * load.fx().value(values),
                            factor * load.fy().value(values),
                            factor * load.moment().value(values));
                }
            }
        }
    }
}
