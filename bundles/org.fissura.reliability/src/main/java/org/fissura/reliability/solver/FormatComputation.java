package org.fissura.reliability.solver;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.model.base.Analysis;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Variable;
import org.fissura.reliability.ClosedForms;

/** A closed form, as a function of the parameters. */
record FormatComputation(List<Output> outputs, List<MethodNote> methods, Formula formula) implements Computation {
    static final int CHART_POINTS = 41;
    static final String NO_DAMAGE = "The stresses do no damage, so the limit state cannot fail and there is no beta.";

    /** Adds the scalars, and with true the charts and tables as well. */
    @FunctionalInterface
    interface Formula {
        void describe(double[] parameters, boolean whole, Results.Builder results);
    }

    /** To be called once all inputs are read. Its outputs are pf, beta and the plain numbers named here. */
    static FormatComputation of(Analysis analysis, Scope scope, MethodNote method, List<String> more, Formula formula) {
        String random = scope.variables().stream()
                .filter(scope::hasRead)
                .map(Variable::name)
                .collect(Collectors.joining(", "));
        if (!random.isEmpty()) {
            scope.warn(
                    Elements.place(analysis),
                    "This closed form takes the nominal value of " + random
                            + ", and no scatter but that of its own attributes.");
        }
        return new FormatComputation(
                Stream.concat(Stream.of("pf", "beta"), more.stream())
                        .map(name -> Output.scalar(name, name, Dimension.NONE))
                        .toList(),
                List.of(method),
                formula);
    }

    static void margin(ClosedForms.Margin margin, Results.Builder results) {
        if (margin.sd() == 0) {
            throw new NoAnswerException("Nothing scatters, so the limit state is constant and there is no beta.");
        }
        if (!Double.isFinite(margin.beta())) {
            throw new NoAnswerException(
                    margin.mean() > 0
                            ? NO_DAMAGE
                            : "The damage is too large to compute with. Check the S-N curve and its unit.");
        }
        results.scalar("pf", "Failure probability Pf", margin.pf(), "")
                .scalar("beta", "Reliability index beta", margin.beta(), "");
    }

    /** The function takes a multiple of the service. */
    static Chart betaAgainstCycles(double cycles, DoubleFunction<ClosedForms.Margin> margin) {
        Values multiples = Values.of(CHART_POINTS, i -> StrictMath.pow(10, -1 + 2.0 * i / (CHART_POINTS - 1)));
        return new Chart(
                "Beta against cycles",
                "",
                new Chart.Axis("Cycles", "", true),
                Chart.Axis.linear("Reliability index beta", ""),
                List.of(new Series.Line(
                        "Beta",
                        Values.of(CHART_POINTS, i -> cycles * multiples.get(i)),
                        Values.of(
                                CHART_POINTS,
                                i -> margin.apply(multiples.get(i)).beta()))));
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        return StudyComputation.evaluator(parameters -> results(parameters, false), wanted);
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        return results(parameters, true);
    }

    private Results results(double[] parameters, boolean whole) {
        Results.Builder results = Results.builder();
        formula.describe(parameters, whole, results);
        return results.build();
    }
}
