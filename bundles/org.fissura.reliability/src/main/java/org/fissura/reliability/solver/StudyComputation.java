package org.fissura.reliability.solver;

import java.util.List;
import java.util.function.Function;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;

/** A study averages over every random parameter, so its outputs are the same for any values that it is given. */
record StudyComputation(Function<Progress, Results> study) implements Computation {
    @Override
    public List<Output> outputs() {
        return List.of(
                Output.scalar("pf", "Failure probability", Dimension.NONE),
                Output.scalar("beta", "Reliability index", Dimension.NONE));
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        return (parameters, outputs) -> {
            try {
                Results results = study.apply(Progress.silent(cancellation));
                cancellation.check();
                for (int i = 0; i < wanted.size(); i++) {
                    if (!results.has(wanted.get(i).name())) {
                        return Status.unsolved("a reliability analysis gave no "
                                + wanted.get(i).name());
                    }
                    outputs[i] = results.value(wanted.get(i).name());
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        return study.apply(progress);
    }
}
