package org.fissura.analysis;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;

/**
 * An expression over the outputs of analyses, as a function of one parameter. The analyses are prepared anew for each
 * value, so any parameter can be varied. A random one is scaled: it keeps its c.o.v. and takes the value as its nominal.
 */
@Internal
public final class Variation {
    /**
     * The expression at one value of the parameter.
     *
     * @param value NaN if an analysis left out an output that it needs, as sampling leaves out beta when nothing fails
     * @param lower with upper, the 95 % interval that sampled outputs give the value; NaN where there is no such bound
     * @param outputs every number that the analyses gave, by {@code analysis.output}, and each further expression by its
     *     text, with its bounds by that text and {@code Lower} or {@code Upper}
     */
    public record Reading(
            double value,
            double lower,
            double upper,
            Map<String, Double> outputs,
            List<String> warnings,
            long evaluations)
            implements Serializable {}

    private final Preparation preparation;
    private final String parameter;
    private final List<Scope.Term> terms;
    private final Response nominal;

    Variation(Preparation preparation, String parameter, List<Scope.Term> terms, Response nominal) {
        this.preparation = preparation;
        this.parameter = parameter;
        this.terms = List.copyOf(terms);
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
        return expressions().get(0);
    }

    /** The expression, and then the further ones that are read from the same runs. */
    public List<String> expressions() {
        return terms.stream().map(term -> term.expression().toString().strip()).toList();
    }

    /** That of one of the {@link #expressions}. */
    public Dimension dimension(int expression) {
        return nominal.dimension(expression);
    }

    public Dimension dimension() {
        return nominal.dimension();
    }

    /** How many values to read at once: one, unless other programs do the work, which leave the threads idle. */
    public int threads() {
        return nominal.onlyStartsCommands() ? preparation.threads() : 1;
    }

    /** The outputs that the expression's analyses declare. */
    public List<Response.Observed> observed() {
        return nominal.observed();
    }

    /** Throws {@link NoAnswerException} if the model is faulty at this value, or an analysis has no answer. */
    public Reading at(double value, Progress progress) {
        return at(value, Map.of(), progress);
    }

    /** The same with other parameters moved too, to these values in SI. */
    public Reading at(double value, Map<String, Double> others, Progress progress) {
        Map<String, Double> values = new HashMap<>(others);
        values.put(parameter, value);
        try {
            Response response;
            // EMF makes a model's lists as they are first read, so only one thread may read it at a time.
            synchronized (preparation) {
                response = new Scope(preparation.with(values, progress), Blocks.LOCAL).response(terms);
            }
            return response.solve(expressions(), progress);
        } catch (InputException e) {
            throw new NoAnswerException(e.problems().stream()
                    .filter(Problem::isError)
                    .map(Prepared::sentence)
                    .collect(Collectors.joining(" ")));
        }
    }
}
