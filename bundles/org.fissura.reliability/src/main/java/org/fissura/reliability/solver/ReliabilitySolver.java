package org.fissura.reliability.solver;

import java.util.ArrayList;
import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.Arrangement;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.Methods;
import org.fissura.reliability.internal.space.Logic;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Reliability} analyses. */
@Component(service = Solver.class)
public final class ReliabilitySolver implements Solver<Reliability> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;
    private static final List<Output> OUTPUTS = List.of(
            Output.scalar("pf", "Failure probability", Dimension.NONE),
            Output.scalar("beta", "Reliability index", Dimension.NONE));

    @Override
    public Class<Reliability> analysisType() {
        return Reliability.class;
    }

    @Override
    public Computation prepare(Reliability analysis, Scope scope, Progress progress) {
        boolean declared = !analysis.getComponents().isEmpty();
        if (declared
                == Elements.text(analysis, STUDIES.getReliability_LimitState()).isPresent()) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getReliability_LimitState()),
                    declared
                            ? "Give either a limit state or components, not both."
                            : "A value is needed here: a limit state such as fatigue.life - cycles, or else the components of a system.");
        }
        Parts parts = new Parts(scope);
        Logic logic = declared
                ? Logic.system(
                        analysis.getSystem() == Arrangement.SERIES,
                        analysis.getComponents().stream()
                                .map(component -> parts.add(
                                        component.getName(), scope.term(component, STUDIES.getComponent_LimitState())))
                                .toList())
                : parts.split(scope.term(analysis, STUDIES.getReliability_LimitState()));
        Settings settings = new Settings(
                Settings.Method.valueOf(analysis.getMethod().name()),
                Studies.count(scope, analysis, STUDIES.getReliability_Samples()),
                scope.setting(analysis, STUDIES.getReliability_TargetCov()),
                scope.setting(analysis, STUDIES.getReliability_Step()),
                analysis.getSeed(),
                scope.threads());
        return StudyComputation.of(
                Studies.subject(
                        scope,
                        scope.response(parts.terms),
                        logic,
                        parts.names,
                        declared,
                        Elements.place(analysis, STUDIES.getReliability_LimitState()),
                        "limit state"),
                "limit state",
                settings,
                OUTPUTS,
                MethodNotes.of(settings.method()),
                Methods::run);
    }

    /** The components of a limit state. */
    private static final class Parts {
        private final Scope scope;
        private final List<Scope.Term> terms = new ArrayList<>();
        private final List<String> names = new ArrayList<>();

        Parts(Scope scope) {
            this.scope = scope;
        }

        Logic add(String name, Scope.Term term) {
            terms.add(term);
            names.add(name);
            return Logic.leaf(terms.size() - 1);
        }

        /** An outer min or max is a system, whose smooth parts the methods handle far better than its kinks. */
        Logic split(Scope.Term whole) {
            // Compiling the whole checks that its parts have one unit.
            scope.response(List.of(whole));
            return split(whole, whole.expression());
        }

        private Logic split(Scope.Term whole, Expression expression) {
            for (String function : List.of("min", "max")) {
                List<Expression> arguments = expression.argumentsOf(function);
                if (!arguments.isEmpty()) {
                    return Logic.system(
                            function.equals("min"),
                            arguments.stream()
                                    .map(argument -> split(whole, argument))
                                    .toList());
                }
            }
            return add(expression.toString().strip(), new Scope.Term(whole.owner(), whole.attribute(), expression));
        }
    }
}
