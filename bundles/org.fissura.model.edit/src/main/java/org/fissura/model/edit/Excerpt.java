package org.fissura.model.edit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.meta.Elements;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.values.Attributes;

/** Copies a few parameters, with all that they need, into a model that is quick to compile and free to change. */
final class Excerpt {
    private Excerpt() {}

    static Model of(Model model, Collection<String> names) {
        Model excerpt = ModelFactory.eINSTANCE.createModel();
        Map<String, Parameter> unseen = byName(model);
        Deque<String> wanted = new ArrayDeque<>(names);
        while (!wanted.isEmpty()) {
            Parameter parameter = unseen.remove(wanted.pop());
            if (parameter != null) {
                excerpt.getParameters().add(EcoreUtil.copy(parameter));
                wanted.addAll(needs(parameter));
            }
        }
        return excerpt;
    }

    /** The parameter's copy comes first, even if another has its name. */
    static Model around(Parameter parameter, String... more) {
        List<String> names =
                Stream.concat(needs(parameter).stream(), Stream.of(more)).toList();
        Model excerpt = of((Model) parameter.eContainer(), names);
        excerpt.getParameters().removeIf(other -> Elements.name(other).equals(Elements.name(parameter)));
        excerpt.getParameters().add(0, EcoreUtil.copy(parameter));
        return excerpt;
    }

    /** Expressions mean the first of two parameters that share a name. */
    static Map<String, Parameter> byName(Model model) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        model.getParameters().forEach(parameter -> parameters.putIfAbsent(Elements.name(parameter), parameter));
        return parameters;
    }

    private static List<String> needs(Parameter parameter) {
        return Attributes.readableWithin(parameter).stream()
                .flatMap(expression -> expression.names().stream())
                .toList();
    }
}
