package org.fissura.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;

/**
 * An expression over the outputs of analyses, as a function of one parameter. The analyses are prepared anew for each
 * value, so any parameter can be varied. A random one is scaled: it keeps its c.o.v. and takes the value as its nominal.
 */
public final class Variation {
    /**
     * The expression at one value of the parameter.
     *
     * @param value NaN if an analysis left out an output that it needs, as sampling leaves out beta when nothing fails
     * @param lower with upper, the 95 % interval that sampled outputs give the value; NaN where there is no such bound
     * @param outputs every number that the analyses gave, by {@code analysis.output}
     */
    public record Reading(
            double value,
            double lower,
            double upper,
            Map<String, Double> outputs,
            List<String> warnings,
            long evaluations) {}

    private final Preparation preparation;
    private final String parameter;
    private final Scope.Term term;
    private final Response nominal;

    Variation(Preparation preparation, String parameter, Scope.Term term, Response nominal) {
        this.preparation = preparation;
        this.parameter = parameter;
        this.term = term;
        this.nominal = nominal;
    }

    public String parameter() {
        return parameter;
    }

    public Dimension parameterDimension() {
        return reference().dimension();
    }

    /** The parameter's value in the model. */
    public double nominal() {
        return reference().value(preparation.parameters().nominal());
    }

    private Formula reference() {
        return preparation.parameters().find(parameter).orElseThrow();
    }

    public boolean isRandom() {
        return preparation.parameters().variable(parameter).isPresent();
    }

    /** The expression as it was written. */
    public String expression() {
        return term.expression().toString().strip();
    }

    public Dimension dimension() {
        return nominal.dimension();
    }

    /** The outputs that the expression's analyses declare. */
    public List<Response.Observed> observed() {
        return nominal.observed();
    }

    /** Throws {@link NoAnswerException} if the model is faulty at this value, or an analysis has no answer. */
    public Reading at(double value, Progress progress) {
        try {
            return new Scope(preparation.with(parameter, value, progress))
                    .response(List.of(term))
                    .solve(progress);
        } catch (InputException e) {
            throw new NoAnswerException(e.problems().stream()
                    .filter(Problem::isError)
                    .map(problem -> problem.place().withinSource() + ": " + problem.message())
                    .collect(Collectors.joining(" ")));
        }
    }
}
