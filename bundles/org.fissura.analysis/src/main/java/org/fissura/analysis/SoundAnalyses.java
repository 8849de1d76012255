package org.fissura.analysis;

import java.util.HashSet;
import java.util.List;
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
        boolean grown = !faulty.isEmpty();
        while (grown) {
            grown = faulty.addAll(model.getAnalyses().stream()
                    .filter(analysis -> uses(analysis, faulty))
                    .map(Elements::name)
                    .toList());
        }
        return model.getAnalyses().stream()
                .filter(analysis -> !faulty.contains(Elements.name(analysis)))
                .toList();
    }

    private static boolean uses(Analysis analysis, Set<String> others) {
        return Attributes.readableWithin(analysis).stream()
                .flatMap(expression -> expression.names().stream())
                .anyMatch(name -> name.contains(".") && others.contains(name.substring(0, name.indexOf('.'))));
    }
}
