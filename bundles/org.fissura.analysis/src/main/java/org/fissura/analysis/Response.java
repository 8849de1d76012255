package org.fissura.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fissura.core.Cancellation;
import org.fissura.core.Internal;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Formula;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;

/**
 * An expression over parameters and the outputs of analyses, such as a limit state. It is all that a study knows of
 * the solvers beneath it.
 */
@Internal
public final class Response {
    /** An output of an analysis that the expression names, and its first slot in {@link Probe#values}. */
    public record Observed(String analysis, Output output, int slot) {
        /** As an expression writes it. */
        public String name() {
            return analysis + "." + output.name();
        }
    }

    private final List<Formula> formulas;
    private final Parameters parameters;
    private final List<ResponseSymbols.Named> sources;

    /** The slots that are asked for. */
    private final BitSet read = new BitSet();

    Response(List<Formula> formulas, Parameters parameters, List<ResponseSymbols.Named> sources) {
        formulas.forEach(formula -> read.or(formula.slots()));
        this.formulas = formulas;
        this.parameters = parameters;
        this.sources = sources;
    }

    /** One whose value is zero, and whose probes compute this output of the source. */
    static Response listing(Output output, ResponseSymbols.Named source, Parameters parameters) {
        Response response = new Response(List.of(Formula.constant(0, output.dimension())), parameters, List.of(source));
        response.read.set(source.slotOf(output));
        return response;
    }

    /** Of the first expression. */
    public Dimension dimension() {
        return dimension(0);
    }

    Dimension dimension(int expression) {
        return formulas.get(expression).dimension();
    }

    /** Whether an evaluation runs a solver that says it is costly. */
    public boolean isCostly() {
        return sources.stream()
                .map(ResponseSymbols.Named::prepared)
                .anyMatch(source ->
                        !source.reach().isEmpty() && source.computation().isCostly());
    }

    /** Whether an evaluation runs another program. */
    public boolean startsCommands() {
        return sources.stream()
                .map(ResponseSymbols.Named::prepared)
                .anyMatch(source ->
                        !source.reach().isEmpty() && source.computation().startsCommands());
    }

    /** Whether every analysis that it names is another program, whatever varies. */
    boolean onlyStartsCommands() {
        return !sources.isEmpty()
                && sources.stream()
                        .allMatch(source -> source.prepared().computation().startsCommands());
    }

    /** Runs each analysis in full at the nominal parameters, and works out the expressions, which have these texts. */
    Variation.Reading solve(List<String> texts, Progress progress) {
        double[] values = Arrays.copyOf(parameters.nominal(), slotCount());
        Map<String, Double> outputs = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        long evaluations = 0;
        for (ResponseSymbols.Named source : sources) {
            Prepared prepared = source.prepared();
            Results results = prepared.computation().summary(parameters.nominal(), progress);
            progress.check();
            results.scalars().forEach(scalar -> outputs.put(prepared.name() + "." + scalar.name(), scalar.value()));
            prepared.warningsOfRun(progress).forEach(warning -> warnings.add(Prepared.sentence(warning)));
            results.warnings()
                    .forEach(warning -> warnings.add(sources.size() > 1 ? prepared.name() + ": " + warning : warning));
            evaluations += results.evaluations();
        }
        observed().forEach(output -> values[output.slot()] = outputs.getOrDefault(output.name(), Double.NaN));
        for (int i = 1; i < formulas.size(); i++) {
            double[] further = bounds(formulas.get(i), values, outputs);
            outputs.putIfAbsent(texts.get(i), formulas.get(i).value(values));
            if (!Double.isNaN(further[0])) {
                outputs.putIfAbsent(texts.get(i) + "Lower", further[0]);
            }
            if (!Double.isNaN(further[1])) {
                outputs.putIfAbsent(texts.get(i) + "Upper", further[1]);
            }
        }
        double[] bounds = bounds(formulas.get(0), values, outputs);
        return new Variation.Reading(
                formulas.get(0).value(values), bounds[0], bounds[1], outputs, warnings, Math.max(1, evaluations));
    }

    /**
     * Carries the 95 % bounds of sampled outputs through an expression. Those of several outputs add up, which is
     * on the safe side.
     */
    private double[] bounds(Formula formula, double[] values, Map<String, Double> outputs) {
        List<Observed> sampled = observed().stream()
                .filter(output -> formula.slots().get(output.slot()))
                .filter(output ->
                        outputs.containsKey(output.name() + "Lower") || outputs.containsKey(output.name() + "Upper"))
                .toList();
        double value = formula.value(values);
        double[] bounds = {Double.NaN, Double.NaN};
        for (int i = 0; i < sampled.size(); i++) {
            Observed output = sampled.get(i);
            double[] moved = values.clone();
            moved[output.slot()] = outputs.getOrDefault(output.name() + "Lower", Double.NEGATIVE_INFINITY);
            double one = formula.value(moved);
            moved[output.slot()] = outputs.getOrDefault(output.name() + "Upper", Double.POSITIVE_INFINITY);
            double other = formula.value(moved);
            bounds[0] = Math.min(one, other) + (i == 0 ? 0 : bounds[0] - value);
            bounds[1] = Math.max(one, other) + (i == 0 ? 0 : bounds[1] - value);
        }
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? bound : Double.NaN)
                .toArray();
    }

    private int slotCount() {
        return sources.isEmpty()
                ? parameters.count()
                : sources.get(sources.size() - 1).endSlot();
    }

    /** The random parameters that the value depends on. */
    public List<Variable> variables() {
        BitSet reach = new BitSet();
        formulas.forEach(formula -> reach.or(parameters.reach(formula)));
        sources.forEach(source -> reach.or(source.prepared().reach()));
        return parameters.variables().stream()
                .filter(variable -> reach.get(variable.slot()))
                .toList();
    }

    /** Every output of every analysis that the expression names, but those on request that it does not use. */
    public List<Observed> observed() {
        return sources.stream().flatMap(source -> observed(source).stream()).toList();
    }

    private List<Observed> observed(ResponseSymbols.Named source) {
        Computation computation = source.prepared().computation();
        return source.outputs().stream()
                .filter(output ->
                        (!computation.isOnRequest(output) && output.layout().isEmpty())
                                || read.get(source.slotOf(output)))
                .map(output -> new Observed(source.prepared().name(), output, source.slotOf(output)))
                .toList();
    }

    /**
     * An evaluator for one thread.
     *
     * @param observing whether to compute all {@link #observed} outputs, and not only those that the value needs
     */
    public Probe newProbe(boolean observing, Cancellation cancellation) {

        List<Probe.Step> steps = new ArrayList<>();

        for (ResponseSymbols.Named source : sources) {
            List<Observed> wanted = observed(source).stream()
                    .filter(output -> observing || read.get(output.slot()))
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
        }
        return new Probe(formulas, parameters, Arrays.copyOf(parameters.nominal(), slotCount()), steps);
    }
}
