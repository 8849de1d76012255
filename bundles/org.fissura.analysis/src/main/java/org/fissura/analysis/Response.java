package org.fissura.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;

/**
 * An expression over parameters and the outputs of analyses, such as a limit state. It is all that a study knows of
 * the solvers beneath it.
 */
public final class Response {
    /** An output of an analysis that the expression names, and its first slot in {@link Probe#values}. */
    public record Observed(String analysis, Output output, int slot) {
        /** As an expression writes it. */
        public String name() {
            return analysis + "." + output.name();
        }
    }

    private final Formula formula;
    private final Parameters parameters;
    private final List<ResponseSymbols.Named> sources;

    Response(Formula formula, Parameters parameters, List<ResponseSymbols.Named> sources) {
        this.formula = formula;
        this.parameters = parameters;
        this.sources = sources;
    }

    public Dimension dimension() {
        return formula.dimension();
    }

    /** The random parameters that the value depends on. */
    public List<Variable> variables() {
        BitSet reach = parameters.reach(formula);
        sources.forEach(source -> reach.or(source.prepared().reach()));
        return parameters.variables().stream()
                .filter(variable -> reach.get(variable.slot()))
                .toList();
    }

    /** Every output of every analysis that the expression names. */
    public List<Observed> observed() {
        return sources.stream().flatMap(source -> observed(source).stream()).toList();
    }

    private static List<Observed> observed(ResponseSymbols.Named source) {
        return source.prepared().computation().outputs().stream()
                .map(output -> new Observed(source.prepared().name(), output, source.slotOf(output)))
                .toList();
    }

    /**
     * An evaluator for one thread.
     *
     * @param observing whether to compute all {@link #observed} outputs, and not only those that the value needs
     */
    public Probe newProbe(boolean observing, Cancellation cancellation) {
        BitSet needed = formula.slots();
        List<Probe.Step> steps = new ArrayList<>();
        int slots = parameters.count();
        for (ResponseSymbols.Named source : sources) {
            List<Observed> wanted = observed(source).stream()
                    .filter(output -> observing || needed.get(output.slot()))
                    .toList();
            Evaluator evaluator = source.prepared()
                    .computation()
                    .newEvaluator(wanted.stream().map(Observed::output).toList(), cancellation);
            int[] targets = wanted.stream()
                    .flatMapToInt(output -> IntStream.range(
                            output.slot(), output.slot() + output.output().size()))
                    .toArray();
            steps.add(new Probe.Step(
                    evaluator, targets, !source.prepared().reach().isEmpty()));
            slots = source.endSlot();
        }
        return new Probe(formula, parameters, Arrays.copyOf(parameters.nominal(), slots), steps);
    }
}
