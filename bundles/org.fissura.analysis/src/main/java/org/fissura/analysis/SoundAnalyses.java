package org.fissura.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** None if an error lies outside the analyses; else those with no error that use no analysis that has one. */
    static List<Analysis> of(Model model, ModelCheck check) {
        Set<String> faulty = new HashSet<>();
        for (Problem problem : check.problems()) {
            if (problem.isError()) {
                EObject element = Elements.find(model, problem.place().path());
                while (element != null && !(element instanceof Analysis)) {
                    element = element.eContainer();
                }
                if (element == null) {
                    return List.of();
                }
                faulty.add(Elements.name(element));
            }
        }
        Map<String, List<String>> users = faulty.isEmpty() ? Map.of() : users(model);
        Deque<String> open = new ArrayDeque<>(faulty);
        while (!open.isEmpty()) {
            for (String user : users.getOrDefault(open.pop(), List.of())) {
                if (faulty.add(user)) {
                    open.push(user);
                }
            }
        }
        return model.getAnalyses().stream()
                .filter(analysis -> !faulty.contains(Elements.name(analysis)))
                .toList();
    }

    /** For each analysis, those whose expressions name an output of it. */
    private static Map<String, List<String>> users(Model model) {
        Map<String, List<String>> users = new HashMap<>();
        for (Analysis analysis : model.getAnalyses()) {
            Attributes.readableWithin(analysis).stream()
                    .flatMap(expression -> expression.names().stream())
                    .filter(name -> name.contains("."))
                    .forEach(name -> users.computeIfAbsent(
                                    name.substring(0, name.indexOf('.')), used -> new ArrayList<>())
                            .add(Elements.name(analysis)));
        }
        return users;
    }
}
