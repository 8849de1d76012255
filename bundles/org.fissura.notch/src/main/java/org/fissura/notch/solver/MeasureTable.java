package org.fissura.notch.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;

/** The outputs of an analysis, each as a function of the state that one sample leaves. */
final class MeasureTable<S> {
    static final Status NO_PART = Status.unsolved("the dimensions and loads of the notched part do not fit together");

    private final Map<Output, ToDoubleFunction<S>> measures = new LinkedHashMap<>();

    void add(Output output, ToDoubleFunction<S> measure) {
        measures.put(output, measure);
    }

    void add(String name, String label, Dimension dimension, ToDoubleFunction<S> measure) {
        add(Output.scalar(name, label, dimension), measure);
    }

    List<Output> outputs() {
        return List.copyOf(measures.keySet());
    }

    /** The function throws {@link NoAnswerException} for a sample that has no answer. */
    Evaluator evaluator(List<Output> wanted, Function<double[], S> sample) {
        List<ToDoubleFunction<S>> chosen = wanted.stream().map(measures::get).toList();
        return (parameters, values) -> {
            try {
                S state = sample.apply(parameters);
                for (int i = 0; i < chosen.size(); i++) {
                    values[i] = chosen.get(i).applyAsDouble(state);
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            } catch (InputException e) {
                return NO_PART;
            }
        };
    }

    void describe(S state, Results.Builder results) {
        measures.forEach((output, measure) ->
                results.scalar(output.name(), output.label(), measure.applyAsDouble(state), output.unit()));
    }
}
