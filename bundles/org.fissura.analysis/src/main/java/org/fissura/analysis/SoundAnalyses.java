package org.fissura.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Attributes;

/** Finds the analyses that a solver can be given although the model's check found errors. */
final class SoundAnalyses {
    private SoundAnalyses() {}

    /** None if an error lies outside the analyses; else those with no error that rest on no analysis that has one. */
    static List<Analysis> of(Model model, ModelCheck check) {
        Set<EObject> faulty = new HashSet<>();
        for (Problem problem : check.problems()) {
            if (problem.isError()) {
                EObject element = outermost(Elements.find(model, problem.place().path()));
                if (!(element instanceof Analysis)) {
                    return List.of();
                }
                faulty.add(element);
            }
        }
        Map<EObject, List<EObject>> users = faulty.isEmpty() ? Map.of() : users(model);
        Deque<EObject> open = new ArrayDeque<>(faulty);
        while (!open.isEmpty()) {
            for (EObject user : users.getOrDefault(open.pop(), List.of())) {
                if (faulty.add(user)) {
                    open.push(user);
                }
            }
        }
        return model.getAnalyses().stream()
                .filter(analysis -> !faulty.contains(analysis))
                .toList();
    }

    /** The element of the model that is or holds this one. */
    private static EObject outermost(EObject element) {
        EObject parent = element.eContainer();
        return parent == null || parent instanceof Model ? element : outermost(parent);
    }

    /** For each element of the model, those that refer to it or name an output of it. */
    private static Map<EObject, List<EObject>> users(Model model) {
        Map<String, EObject> analyses = new HashMap<>();
        model.getAnalyses().forEach(analysis -> analyses.putIfAbsent(Elements.name(analysis), analysis));
        Map<EObject, List<EObject>> users = new HashMap<>();
        for (EObject user : model.eContents()) {
            Stream<EObject> referred = Elements.within(user).stream().flatMap(part -> part.eCrossReferences().stream());
            Stream<EObject> named = Attributes.readableWithin(user).stream()
                    .flatMap(expression -> expression.names().stream())
                    .filter(name -> name.contains("."))
                    .flatMap(name -> Stream.ofNullable(analyses.get(name.substring(0, name.indexOf('.')))));
            Stream.concat(referred, named)
                    .forEach(used -> users.computeIfAbsent(used, key -> new ArrayList<>())
                            .add(user));
        }
        return users;
    }
}
