package org.fissura.analysis;

import java.util.List;
import java.util.Optional;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;

/**
 * A prepared analysis: a function from the parameters to named outputs. In the arrays that it is given, only varying
 * parameters differ from their nominal values, and other numbers may follow the last parameter.
 */
public interface Computation {
    List<Output> outputs();

    /** The hot path: one for each thread, with its own scratch arrays. It computes only what is wanted. */
    Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation);

    /**
     * The same outputs, for a study of a curve or of polylines. A solver that needs a run to know their layouts makes it
     * here, and gives provisional ones in {@link #outputs}. Its evaluators follow the layouts that they are asked for.
     */
    default List<Output> laidOutOutputs(Cancellation cancellation) {
        return outputs();
    }

    /**
     * The warnings for a study that samples it, where they cost more than a check should, as those of a nominal run do. A
     * study asks for them as it starts.
     */
    default List<Problem> samplingWarnings(Cancellation cancellation) {
        return List.of();
    }

    /** Whether a study computes this output only if its expression names it, as for one of several rival estimates. */
    default boolean isOnRequest(Output output) {
        return false;
    }

    /** Whether one evaluation takes more than about a hundredth of a second, so that studies should spare them. */
    default boolean isCostly() {
        return false;
    }

    /** Whether an evaluation runs another program, so that studies hand samples to their threads one at a time. */
    default boolean startsCommands() {
        return false;
    }

    /** How it computes and what it assumes, as far as that is known before it runs. Its results may add more. */
    default List<MethodNote> methods() {
        return List.of();
    }

    /** The structure that it analyses, at the nominal parameters. */
    default Optional<Mesh> mesh() {
        return outputs().stream()
                .flatMap(output -> output.places().stream())
                .map(Output.Places::mesh)
                .findFirst();
    }

    /** The files that it can write for other programs. */
    default List<Export> exports() {
        return List.of();
    }

    /** One run with everything that a person looks at. Throws {@link NoAnswerException} if it has none. */
    Results solve(double[] parameters, Progress progress);

    /** At least the scalars and warnings of {@link #solve}, for a sweep or a calibration, which shows nothing else. */
    default Results summary(double[] parameters, Progress progress) {
        return solve(parameters, progress);
    }
}
