package org.fissura.model.check;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.Problem;
import org.fissura.model.values.Parameters;

/** One thing that must hold for each element of a model. */
interface Rule {
    void check(EObject element, Parameters parameters, Consumer<Problem> problems);
}
