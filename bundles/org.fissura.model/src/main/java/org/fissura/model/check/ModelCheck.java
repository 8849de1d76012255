package org.fissura.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.internal.Limits;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Parameters;

/**
 * What is wrong with a model, as far as that shows without a solver.
 *
 * @param parameters compiled as far as the problems allow
 */
public record ModelCheck(Parameters parameters, List<Problem> problems) {
    private static final List<Rule> RULES = List.of(
            new UnderstoodContent(),
            new RequiredValues(),
            new UsableNames(),
            new KnownTargets(),
            new ValidExpressions(),
            new ReadableFiles(),
            new MembersHaveLength());

    public ModelCheck {
        problems = List.copyOf(problems);
    }

    public static ModelCheck of(Model model) {
        return of(model, Map.of());
    }

    /** With some parameters moved to other nominal values, as {@link Parameters} takes them. */
    public static ModelCheck of(Model model, Map<String, Double> moved) {
        List<Problem> problems = new ArrayList<>();
        int[] errors = {0};
        Consumer<Problem> sink = problem -> {
            errors[0] += problem.isError() ? 1 : 0;
            if (errors[0] <= Limits.ERRORS) {
                problems.add(problem);
            }
        };
        Parameters parameters = Parameters.of(model, moved, sink);
        for (EObject element : Elements.within(model)) {
            if (errors[0] <= Limits.ERRORS) {
                RULES.forEach(rule -> rule.check(element, parameters, sink));
            }
        }
        problems.sort(Comparator.comparingInt(problem -> problem.place().line()));
        if (errors[0] > Limits.ERRORS) {
            problems.add(Problem.error(
                    Elements.place(model),
                    "The check stopped after " + Limits.ERRORS + " errors. Correct these to see the rest."));
        }
        return new ModelCheck(parameters, problems);
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
