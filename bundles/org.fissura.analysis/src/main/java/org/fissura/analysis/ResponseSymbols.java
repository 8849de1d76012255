package org.fissura.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.core.Spelling;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.expressions.Symbols;
import org.fissura.model.base.Analysis;

/** Resolves {@code analysis.output} beside the parameters, giving outputs the slots after the last parameter. */
final class ResponseSymbols implements Symbols {
    /** An analysis that the expression names, with the slot of its first output. */
    record Named(Prepared prepared, List<Output> outputs, int firstSlot) {
        int slotOf(Output wanted) {
            return firstSlot
                    + outputs.stream()
                            .takeWhile(output -> !output.equals(wanted))
                            .mapToInt(Output::size)
                            .sum();
        }

        int endSlot() {
            return slotOf(null);
        }
    }

    private final Preparation preparation;
    private final Map<String, Named> sources = new LinkedHashMap<>();
    private final List<Prepared> atNominal = new ArrayList<>();
    private int nextSlot;

    ResponseSymbols(Preparation preparation) {
        this.preparation = preparation;
        nextSlot = preparation.parameters().count();
    }

    @Override
    public Optional<Formula> find(String name) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            return preparation.parameters().find(name);
        }
        Named source = source(name.substring(0, dot), Computation::outputs);
        String outputName = name.substring(dot + 1);
        List<Output> outputs = source.outputs();
        String hint = Spelling.hint(
                outputName,
                outputs.stream()
                        .filter(output -> !output.isVector())
                        .map(Output::name)
                        .toList());
        Output output = outputs.stream()
                .filter(candidate -> candidate.name().equals(outputName))
                .findFirst()
                .orElseThrow(() -> new ExpressionException("Unknown output '" + name + "'." + hint));
        if (output.isVector()) {
            throw new ExpressionException(
                    "'" + name + "' is a list of values, and an expression needs one number." + hint);
        }
        return Optional.of(Formula.slot(source.slotOf(output), output.dimension()));
    }

    /** The response of an output with this kind of layout, which is called so in messages. */
    Response figure(String name, Class<? extends Output.Layout> kind, String called) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            throw new ExpressionException("Name " + called + " of an analysis, as analysis.output.");
        }
        Named source =
                source(name.substring(0, dot), computation -> computation.laidOutOutputs(preparation.cancellation()));
        List<Output> fitting = source.outputs().stream()
                .filter(output -> output.layout().filter(kind::isInstance).isPresent())
                .toList();
        String others = fitting.stream()
                .map(output -> source.prepared().name() + "." + output.name())
                .collect(Collectors.joining(" or "));
        return fitting.stream()
                .filter(output -> output.name().equals(name.substring(dot + 1)))
                .findFirst()
                .map(output -> Response.listing(output, source, preparation.parameters()))
                .orElseThrow(() -> new ExpressionException("'" + name + "' is not " + called + ". "
                        + (fitting.isEmpty() ? "That analysis has none; name another." : "Name " + others + ".")));
    }

    /** By the evaluator that samples use, so that the nominal sample has this very value. */
    @Override
    public Optional<Formula> findNominal(String name) {
        ResponseSymbols own = new ResponseSymbols(preparation);
        return own.find(name).map(formula -> {
            if (!preparation.permits().refused().isEmpty()) {
                // This is a check, or a run that is about to be refused, so only the dimension matters.
                atNominal.addAll(own.used());
                return Formula.constant(1, formula.dimension());
            }
            double[] value = new double[1];
            Status status = new Response(List.of(formula), preparation.parameters(), own.sources())
                    .newProbe(false, preparation.cancellation())
                    .evaluate(value);
            if (!status.solved()) {
                throw new ExpressionException("'" + name + "' has no nominal value: " + status.reason()
                        + ". Run that analysis alone to see more.");
            }
            atNominal.addAll(own.used());
            return Formula.constant(value[0], formula.dimension());
        });
    }

    /** The sources, and the analyses that only give a nominal value. */
    List<Prepared> used() {
        return Stream.concat(sources.values().stream().map(Named::prepared), atNominal.stream())
                .distinct()
                .toList();
    }

    /** The analyses that give a nominal value. */
    List<Prepared> atNominal() {
        return List.copyOf(atNominal);
    }

    private Named source(String name, Function<Computation, List<Output>> outputs) {
        if (!sources.containsKey(name)) {
            Analysis analysis = preparation
                    .analysis(name)
                    .orElseThrow(() -> new ExpressionException(
                            "Unknown analysis '" + name + "'." + Spelling.hint(name, preparation.analysisNames())));
            Prepared prepared = preparation.prepare(analysis);
            Named source = new Named(prepared, outputs.apply(prepared.computation()), nextSlot);
            nextSlot = source.endSlot();
            sources.put(name, source);
        }
        return sources.get(name);
    }

    @Override
    public Collection<String> names() {
        return preparation.parameters().names();
    }

    List<Named> sources() {
        return List.copyOf(sources.values());
    }
}
