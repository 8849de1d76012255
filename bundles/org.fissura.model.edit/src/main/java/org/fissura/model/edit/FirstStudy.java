package org.fissura.model.edit;

import java.util.List;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesFactory;
import org.fissura.model.values.Parameters;

/** Gives a model with a life and no study the reliability analysis that compares that life with the service. */
public final class FirstStudy {
    private static final String SERVICE = "100000";

    private FirstStudy() {}

    /** Within an edit. Any other model stays as it is. */
    public static void addTo(Model model) {
        List<Field> fields = model.getAnalyses().stream()
                .flatMap(analysis -> Field.of(analysis).stream())
                .toList();
        if (fields.stream().noneMatch(field -> Hints.takesOutputs(field.feature()))) {
            fields.stream()
                    .filter(field -> Hints.life(field.feature()).isPresent())
                    .filter(field -> Expression.isName(Elements.name(field.owner())))
                    .findFirst()
                    .ifPresent(service -> add(model, service));
        }
    }

    private static void add(Model model, Field service) {
        Reliability study = StudiesFactory.eINSTANCE.createReliability();
        model.getAnalyses().add(study);
        study.setName(Naming.free(Hints.initialName(study.eClass()), Naming.takenBeside(study)));
        // The damage is then reported after the service, where its scatter means something; at failure it has none.
        service.set(demand(model, service));
        study.setLimitState(Elements.name(service.owner()) + "."
                + Hints.life(service.feature()).orElseThrow() + " - " + service.text());
    }

    /** The name of the parameter that holds the service. */
    private static String demand(Model model, Field service) {
        String own = service.text().strip();
        if (Expression.isName(own)) {
            return own;
        }
        String name = service.feature().getName();
        if (own.isEmpty() && isUsable(model, name, service)) {
            return name;
        }
        Parameter parameter = MakeParameter.add(model, name, own.isEmpty() ? SERVICE : own);
        parameter.setDescription(service.label() + " that the structure must last");

        return parameter.getName();
    }

    private static boolean isUsable(Model model, String name, Field service) {
        try {
            return Parameters.of(model, problem -> {})
                    .find(name)
                    .filter(formula ->
                            formula.fits(Hints.dimension(service.feature()).orElse(Dimension.NONE)))
                    .isPresent();
        } catch (InputException faulty) {
            return false;
        }
    }
}
