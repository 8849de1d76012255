package org.fissura.notch.solver;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.core.Cancellation;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.notch.NotchField;

/**
 * An analysis of one notched part, whose outputs are measures of what each sample finds in its stresses.
 *
 * @param <S> what a sample finds
 */
abstract class PartComputation<S> implements Computation {
    final MeasureTable<S> measures = new MeasureTable<>();

    abstract UsedPart part();

    /** Those of the analysis, which the part's follow. */
    abstract List<MethodNote> notes();

    /** For one thread. It throws {@link NoAnswerException} for stresses and parameters that give no answer. */
    abstract BiFunction<NotchField, double[], S> newFinder();

    /** Adds what a person sees beside the measures. */
    abstract void describe(S found, SolvedPart solved, Results.Builder results);

    @Override
    public List<Output> outputs() {
        return measures.outputs();
    }

    @Override
    public List<Problem> samplingWarnings(Cancellation cancellation) {
        return part().inputs.samplingWarnings(cancellation);
    }

    @Override
    public boolean isCostly() {
        return part().inputs.isCostly();
    }

    @Override
    public List<MethodNote> methods() {
        return Stream.concat(notes().stream(), part().inputs.methods().stream()).toList();
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        PartInputs.Sample sample = part().inputs.newSample(cancellation);
        BiFunction<NotchField, double[], S> finder = newFinder();
        return measures.evaluator(wanted, parameters -> {
            sample.moveTo(parameters);
            return finder.apply(sample, parameters);
        });
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        SolvedPart solved = part().at(parameters, progress);
        S found = newFinder().apply(solved.stresses(), parameters);
        Results.Builder results = Results.builder();
        measures.describe(found, results);
        describe(found, solved, results);
        UsedPart.describe(solved, results);
        return results.build();
    }
}
