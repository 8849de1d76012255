package org.fissura.reliability.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.results.Values;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Empirical;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.studies.Sampling;
import org.fissura.model.values.Variable;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.space.Design;
import org.fissura.reliability.internal.space.Logic;
import org.fissura.reliability.internal.space.Subject;

/** What the solvers of the studies read from a model alike. */
final class Studies {
    private Studies() {}

    static OptionalLong count(Scope scope, EObject owner, EAttribute attribute) {
        OptionalDouble value = scope.setting(owner, attribute);
        if (value.isPresent() && Math.abs(value.getAsDouble() - Math.rint(value.getAsDouble())) > 1e-6) {
            throw new InputException(Elements.place(owner, attribute), "This must be a whole number.");
        }
        return value.isPresent() ? OptionalLong.of(Math.round(value.getAsDouble())) : OptionalLong.empty();
    }

    static Design design(Sampling method) {
        return switch (method) {
            case MC -> Design.INDEPENDENT;
            case LHS -> Design.LATIN_HYPERCUBE;
            case SOBOL -> Design.SOBOL;
        };
    }

    /** The variables of a response at their nominal values. */
    static Values nominal(Scope scope, Response response) {
        return Values.of(response.variables(), variable -> scope.parameters().nominal()[variable.slot()]);
    }

    static Settings sampling(Scope scope, long samples, long seed) {
        return Settings.DEFAULT.withSamples(samples).withSeed(seed).withThreads(scope.threads());
    }

    /** The subject of one expression. */
    static Optional<Subject> subject(Scope scope, Response response, EObject owner, EAttribute attribute) {
        String text = Elements.text(owner, attribute).orElseThrow().strip();
        return subject(
                scope, response, Logic.leaf(0), List.of(text), false, Elements.place(owner, attribute), "output");
    }

    /** Empty, with a warning, if the response is constant: the model's other analyses can still run. */
    static Optional<Subject> subject(
            Scope scope,
            Response response,
            Logic logic,
            List<String> components,
            boolean declared,
            Place place,
            String what) {
        List<Variable> variables = response.variables();
        variables.forEach(scope::averagesOver);
        if (variables.isEmpty()) {
            scope.warn(
                    place,
                    "The " + what
                            + " is constant: it depends on no random parameter, so there is nothing to estimate. Give a distribution to a parameter that it uses.");
            return Optional.empty();
        }
        Set<String> used = variables.stream().map(Variable::name).collect(Collectors.toSet());
        for (Parameter parameter : scope.model().getParameters()) {
            if (parameter.getDistribution() instanceof Empirical && used.contains(parameter.getName())) {
                scope.warn(
                        Elements.place(parameter),
                        "An empirical distribution has no values beyond its data, so it leaves out the tails in which rare failures lie.");
            }
        }
        int[] slots = variables.stream().mapToInt(Variable::slot).toArray();
        Subject subject = new Subject(
                scope.parameters().joint(variables),
                variables.stream().map(Variable::unit).toList(),
                logic,
                components,
                declared,
                response.observed(),
                response.isCostly(),
                response.startsCommands(),
                (observing, cancellation) -> new ProbeGauge(response.newProbe(observing, cancellation), slots),
                scope.blocks());
        scope.blocks().share(subject);
        scope.blocks().share(subject.law());
        return Optional.of(subject);
    }
}
