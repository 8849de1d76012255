package org.fissura.model.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.values.Parameters;
import org.fissura.model.wind.WindAnalysis;

/**
 * Gives a model that has no study its first: the reliability of a life against the service or of a notch's margin, or else
 * the scatter of its main output, which needs no limit.
 */
public final class FirstStudy {
    private static final String CYCLES = "100000";
    private static final String TIME = "20 year";

    /** Few, because each solves a mesh. */
    private static final String SAMPLES = "100";

    private FirstStudy() {}

    /** Within an edit. Any other model stays as it is. */
    public static void addTo(Model model) {
        boolean studied = model.getAnalyses().stream()
                .flatMap(analysis -> Field.of(analysis).stream())
                .anyMatch(field -> Hints.takesOutputs(field.feature()));
        if (studied) {
            return;
        }
        if (firstLife(model).isPresent() || StartingNotch.firstMargin(model).isPresent()) {
            Addition.of(model, StudiesPackage.Literals.RELIABILITY).add();
        } else if (MainOutput.of(model).isPresent()) {
            EObject scatter =
                    Addition.of(model, StudiesPackage.Literals.SCATTER).add();
            Field.named(scatter, "method").set("lhs");
            Field.named(scatter, "samples").set(SAMPLES);
        }
    }

    /** Gives a study the limit state of the model's first life, whose service becomes a parameter, or else of its first notch. */
    static void limit(Model model, Reliability study) {
        StartingNotch.firstMargin(model).ifPresent(study::setLimitState);
        firstLife(model).ifPresent(life -> {
            String demand = demand(model, life);
            // Damage is then reported after the service. At failure it has no scatter.
            life.service().ifPresent(service -> service.set(demand));
            String output = life.analysis().getName() + "." + life.output();
            if (life.analysis() instanceof WindAnalysis) {
                // Sampling a random structure takes minutes. FORM takes seconds, and needs the logarithm to be near
                // linear.
                study.setLimitState("log(" + output + " / " + demand + ")");
                study.setMethod(Method.FORM);
            } else {
                study.setLimitState(output + " - " + demand);
            }
        });
    }

    /** The output that a study of this model is most likely to be about. */
    static Optional<String> output(Model model) {
        return firstLife(model)
                .map(life -> life.analysis().getName() + "." + life.output())
                .or(() -> StartingNotch.firstMargin(model))
                .or(() -> MainOutput.of(model).map(MainOutput::name));
    }

    private static Optional<Life> firstLife(Model model) {
        return model.getAnalyses().stream()
                .flatMap(analysis -> Life.of(analysis).stream())
                .findFirst();
    }

    /** The name of the parameter that holds the service. */
    private static String demand(Model model, Life life) {
        String own = life.service().map(Field::text).orElse("").strip();
        if (Expression.isName(own)) {
            return own;
        }
        String name = life.service().map(service -> service.feature().getName()).orElse("cycles");
        if (own.isEmpty() && isUsable(model, name, life.dimension())) {
            return name;
        }
        boolean timed = life.dimension().equals(Dimension.TIME);
        Parameter parameter = MakeParameter.add(model, name, !own.isEmpty() ? own : timed ? TIME : CYCLES);
        parameter.setDescription((timed ? "Time" : "Cycles") + " that the structure must last");
        return parameter.getName();
    }

    private static boolean isUsable(Model model, String name, Dimension dimension) {
        try {
            return Parameters.of(model, problem -> {})
                    .find(name)
                    .filter(formula -> formula.fits(dimension))
                    .isPresent();
        } catch (InputException faulty) {
            return false;
        }
    }
}
