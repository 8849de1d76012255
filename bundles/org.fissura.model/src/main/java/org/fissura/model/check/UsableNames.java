package org.fissura.model.check;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.Problem;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Parameters;

/** Names are unique within their kind, and those that expressions use can be written in one. */
final class UsableNames implements Rule {
    @Override
    public void check(EObject element, Parameters parameters, Consumer<Problem> problems) {
        for (EReference holder : element.eClass().getEAllContainments()) {
            Set<String> taken = new HashSet<>();
            for (EObject child : Elements.targets(element, holder)) {
                String name = Elements.name(child);
                if (!name.isBlank()) {
                    Names.complaint(child, name, !taken.add(name))
                            .ifPresent(
                                    message -> problems.accept(Problem.error(Elements.place(child, "name"), message)));
                }
            }
        }
    }
}
