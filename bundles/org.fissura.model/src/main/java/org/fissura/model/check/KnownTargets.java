package org.fissura.model.check;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.Problem;
import org.fissura.core.Spelling;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.References;
import org.fissura.model.values.Parameters;

/** Every reference names an element of the model. */
final class KnownTargets implements Rule {
    @Override
    public void check(EObject element, Parameters parameters, Consumer<Problem> problems) {
        for (EReference reference : References.of(element.eClass())) {
            for (EObject target : Elements.targets(element, reference)) {
                if (References.isMissing(target)) {
                    String name = Elements.name(target);
                    String hint = Spelling.hint(
                            name,
                            References.choices(element, reference).stream()
                                    .map(Elements::name)
                                    .toList());
                    problems.accept(Problem.error(
                            Elements.place(element, reference),
                            "Unknown " + Hints.label(reference.getEType()).toLowerCase(Locale.ROOT) + " '" + name + "'."
                                    + (hint.isEmpty() ? " Add it, or choose another." : hint)));
                }
            }
        }
    }
}
