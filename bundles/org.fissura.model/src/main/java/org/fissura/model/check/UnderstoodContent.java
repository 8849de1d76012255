package org.fissura.model.check;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.Spelling;
import org.fissura.model.internal.Source;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Parameters;

/** The file holds nothing that the reader did not understand. */
final class UnderstoodContent implements Rule {
    @Override
    public void check(EObject element, Parameters parameters, Consumer<Problem> problems) {
        Source source = Source.of(element);
        for (Source.Fault fault : source.faults()) {
            Place place = Elements.place(element, fault.attribute());
            problems.accept(Problem.error(
                    new Place(place.source(), fault.line(), place.element(), place.attribute(), place.path()),
                    fault.message()));
        }
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            source.unreadable(element, attribute)
                    .ifPresent(text -> problems.accept(
                            Problem.error(Elements.place(element, attribute), complaint(text, attribute))));
        }
    }

    private static String complaint(String text, EAttribute attribute) {
        if (attribute.getEType() instanceof EEnum choices) {
            return "'" + text + "' is not one of the choices."
                    + Spelling.hint(
                            text,
                            choices.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .toList());
        }
        boolean truth = attribute.getEType().getInstanceClass() == boolean.class;
        return "'" + text + "' is not " + (truth ? "true or false." : "a whole number.");
    }
}
