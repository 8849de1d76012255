package org.fissura.reliability.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;

/** A study settles every random parameter itself, so its outputs are the same for any values that it is given. */
record StudyComputation(List<Output> outputs, List<MethodNote> methods, Function<Progress, Results> study)
        implements Computation {
    /** Without a subject, what is studied is constant, and so there is no answer. */
    static StudyComputation of(
            Optional<Subject> subject,
            String what,
            Settings settings,
            List<Output> outputs,
            List<MethodNote> methods,
            Function<Study, Results> method) {
        return new StudyComputation(outputs, subject.isPresent() ? methods : List.of(), progress -> {
            Subject studied = subject.orElseThrow(
                    () -> new NoAnswerException("The " + what + " is constant: it depends on no random parameter."));
            return method.apply(new Study(studied, settings, progress));
        });
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        return evaluator(
                parameters -> {
                    Results results = study.apply(Progress.silent(cancellation));
                    cancellation.check();
                    return results;
                },
                wanted);
    }

    /** Reads the outputs from whole results. */
    static Evaluator evaluator(Function<double[], Results> solver, List<Output> wanted) {
        return (parameters, values) -> {
            try {
                Results results = solver.apply(parameters);
                for (int i = 0; i < wanted.size(); i++) {
                    if (!results.has(wanted.get(i).name())) {
                        return Status.unsolved(
                                "an analysis gave no " + wanted.get(i).name());
                    }
                    values[i] = results.value(wanted.get(i).name());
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
