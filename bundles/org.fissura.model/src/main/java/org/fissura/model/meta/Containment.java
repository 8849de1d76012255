package org.fissura.model.meta;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Puts elements into their containers through the reflective API. */
public final class Containment {
    private Containment() {}

    /** Adds at a position, or with -1 at the end. A feature that holds one element has it replaced. */
    public static void add(EObject parent, EReference holder, EObject child, int position) {
        if (holder.isMany()) {
            // EMF's reflective eGet is untyped; the list checks each element's class itself.
            @SuppressWarnings("unchecked")
            List<EObject> children = (List<EObject>) parent.eGet(holder);
            children.add(position < 0 ? children.size() : position, child);
        } else {
            parent.eSet(holder, child);
        }
    }
}
