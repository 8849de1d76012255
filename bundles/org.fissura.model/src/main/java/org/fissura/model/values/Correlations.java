package org.fissura.model.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.model.internal.Limits;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.Correlation;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.probability.internal.Nataf;

/** Compiles a model's correlations, whose parameters are already compiled. */
final class Correlations {
    private final Parameters parameters;
    private final Consumer<Problem> problems;
    private final Nataf nataf = new Nataf();
    private final Set<Set<String>> seen = new HashSet<>();
    private final Set<String> named = new HashSet<>();
    private final List<JointLaw.Pair> pairs = new ArrayList<>();

    private Correlations(Parameters parameters, Consumer<Problem> problems) {
        this.parameters = parameters;
        this.problems = problems;
    }

    /** The pairs that can be used; none if they contradict each other. */
    static List<JointLaw.Pair> of(List<Correlation> elements, Parameters parameters, Consumer<Problem> problems) {
        Correlations compiled = new Correlations(parameters, problems);
        int errors = 0;
        for (Correlation element : elements) {
            if (errors > Limits.ERRORS) {
                return List.of();
            }
            if (compiled.isOneTooMany(element)) {
                problems.accept(Problem.error(
                        Elements.place(element),
                        "The model has " + Limits.exceeded(Limits.CORRELATED, "correlated parameters")
                                + ". Write them as formulas over fewer, independent ones."));
                return List.of();
            }
            try {
                compiled.add(element);
            } catch (InputException e) {
                e.problems().forEach(problems);
                errors += e.problems().size();
            }
        }
        try {

            Parameters.joint(
                    parameters.variables().stream()
                            .filter(variable -> compiled.named.contains(variable.name()))
                            .toList(),
                    compiled.pairs);
            return compiled.pairs;
        } catch (IllegalArgumentException e) {
            problems.accept(Problem.error(Elements.place(elements.get(elements.size() - 1)), e.getMessage()));
            return List.of();
        }
    }

    private boolean isOneTooMany(Correlation element) {
        named.add(Elements.name(element.getFirst()));
        named.add(Elements.name(element.getSecond()));
        return named.size() > Limits.CORRELATED;
    }

    private void add(Correlation element) {
        Optional<Input> coefficient = parameters.input(element, ParametersPackage.Literals.CORRELATION__COEFFICIENT);
        if (coefficient.isEmpty()
                || Stream.of(element.getFirst(), element.getSecond())
                        .anyMatch(end -> end == null || References.isMissing(end))) {
            // Other rules report what is missing.
            return;
        }
        String first = Elements.name(element.getFirst());
        String second = Elements.name(element.getSecond());
        Place place = Elements.place(element);
        if (first.equals(second)) {
            throw new InputException(place, "A correlation needs two different parameters.");
        }
        if (!seen.add(Set.of(first, second))) {
            throw new InputException(
                    place, "The correlation of '" + first + "' and '" + second + "' is given twice. Remove one.");
        }
        if (coefficient.get().varies()) {
            throw new InputException(place, "A correlation cannot depend on a random parameter. Give it a number.");
        }
        Optional<Law> a = law(first, place);
        Optional<Law> b = law(second, place);
        if (a.isPresent() && b.isPresent()) {
            double value = coefficient.get().nominal();
            pairs.add(Attributes.at(
                    element,
                    ParametersPackage.Literals.CORRELATION__COEFFICIENT,
                    () -> new JointLaw.Pair(first, second, value, nataf.scoreCorrelation(a.get(), b.get(), value))));
        }
    }

    private Optional<Law> law(String name, Place place) {
        Optional<Law> law = parameters.variable(name).map(Variable::law);
        if (law.isEmpty()) {
            if (!parameters.reach(parameters.find(name).orElseThrow()).isEmpty()) {
                throw new InputException(
                        place,
                        "'" + name
                                + "' is a formula, so its correlations follow from it. Correlate parameters that have a distribution.");
            }
            problems.accept(Problem.warning(place, "'" + name + "' is not random, so this correlation has no effect."));
        }
        return law;
    }
}
