package org.fissura.model.check;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.expressions.Expression;
import org.fissura.model.base.Analysis;
import org.fissura.model.internal.Limits;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;

/** The rules for names, which the checks and the editors share. */
public final class Names {
    private Names() {}

    /** Why the element cannot have this name, given whether another of its kind has it. */
    public static Optional<String> complaint(EObject element, String name, boolean taken) {
        if (name.isBlank()) {
            return Optional.of("A name is needed.");
        }
        if (name.length() > Limits.NAME_CHARACTERS) {
            return Optional.of("The name has " + Limits.exceeded(Limits.NAME_CHARACTERS, "characters")
                    + ". Put the rest in the description.");
        }
        if (taken) {
            return Optional.of("Another " + Hints.tag(element.eContainmentFeature()) + " is already named '" + name
                    + "'. Give each its own name.");
        }
        if ((element instanceof Parameter || element instanceof Analysis) && !Expression.isName(name)) {
            return Optional.of("'" + name
                    + "' cannot be used in an expression. Use letters, digits and _, and start with a letter.");
        }
        return Optional.empty();
    }
}
