package org.fissura.model.check;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fissura.core.Problem;
import org.fissura.model.internal.Source;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.values.Parameters;

/** Every required attribute and reference has a value. */
final class RequiredValues implements Rule {
    @Override
    public void check(EObject element, Parameters parameters, Consumer<Problem> problems) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && isMissing(element, feature)) {
                problems.accept(Problem.error(
                        Elements.place(element, feature), "A value is needed here. " + Hints.documentation(feature)));
            }
        }
    }

    private static boolean isMissing(EObject element, EStructuralFeature feature) {
        if (feature instanceof EAttribute attribute
                && Source.of(element).unreadable(element, attribute).isPresent()) {
            return false;
        }
        return !element.eIsSet(feature) || (element.eGet(feature) instanceof String text && text.isBlank());
    }
}
