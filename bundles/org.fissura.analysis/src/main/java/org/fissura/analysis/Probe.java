package org.fissura.analysis;

import java.util.List;
import org.fissura.core.Internal;
import org.fissura.core.expressions.Formula;
import org.fissura.model.values.Parameters;

/** Evaluates a {@link Response} at one point after another, on one thread and without allocating. */
@Internal
public final class Probe {
    private static final Status NOT_A_NUMBER =
            Status.unsolved("the expression is not a number (NaN), as from the root or logarithm of a negative value");

    /** One analysis, and where its outputs go. One that no random parameter reaches runs only once. */
    static final class Step {
        private final Evaluator evaluator;
        private final int[] targets;
        private final double[] outputs;
        private final boolean varies;
        private Status last;

        Step(Evaluator evaluator, int[] targets, boolean varies) {
            this.evaluator = evaluator;
            this.targets = targets;
            this.varies = varies;
            outputs = new double[targets.length];
        }

        private Status run(double[] values) {
            if (varies || last == null) {
                last = evaluator.evaluate(values, outputs);
                for (int i = 0; i < targets.length; i++) {
                    values[targets[i]] = outputs[i];
                }
            }
            return last;
        }
    }

    private final Formula[] formulas;
    private final Parameters parameters;
    private final double[] values;
    private final Step[] steps;

    Probe(List<Formula> formulas, Parameters parameters, double[] values, List<Step> steps) {
        this.formulas = formulas.toArray(Formula[]::new);
        this.parameters = parameters;
        this.values = values;
        this.steps = steps.toArray(Step[]::new);
    }

    /** The probe's own array, at first nominal: set random parameters in it, and read outputs from it. */
    public double[] values() {
        return values;
    }

    /** Writes each expression's value at the parameters in {@link #values}, unless the status says why it cannot. */
    public Status evaluate(double[] results) {
        parameters.update(values);
        for (Step step : steps) {
            Status status = step.run(values);
            if (!status.solved()) {
                return status;
            }
        }
        for (int i = 0; i < formulas.length; i++) {
            results[i] = formulas[i].value(values);
            if (Double.isNaN(results[i])) {
                return NOT_A_NUMBER;
            }
        }
        return Status.SOLVED;
    }
}
