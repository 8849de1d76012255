package org.fissura.reliability;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fissura.analysis.Status;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.probability.JointLaw;
import org.fissura.reliability.internal.Methods;
import org.fissura.reliability.internal.space.Gauge;
import org.fissura.reliability.internal.space.Logic;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;

/** The probability that a function of random variables is zero or less, for any Java program. */
public final class FailureProbability {
    private FailureProbability() {}

    /**
     * The results hold {@code pf} and {@code beta} only if they deserve trust, and their warnings should be read. Throws
     * {@link NoAnswerException} if there is nothing to report.
     *
     * @param limitState takes the variables' values in their order, from several threads at once; NaN means unsolved
     */
    public static Results of(JointLaw variables, ToDoubleFunction<double[]> limitState, Settings settings) {
        Status unsolved = Status.unsolved("the limit state is not a number (NaN)");
        Gauge gauge = (x, components) -> {
            components[0] = limitState.applyAsDouble(x);
            return Double.isNaN(components[0]) ? unsolved : Status.SOLVED;
        };
        return Methods.run(
                new Study(Subject.of(variables, Logic.leaf(0), List.of("g"), gauge), settings, Progress.NONE));
    }
}
