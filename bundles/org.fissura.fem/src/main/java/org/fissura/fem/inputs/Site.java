package org.fissura.fem.inputs;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.fem.FeMesh;
import org.fissura.model.meta.Elements;

/** A name by which a restraint or a load refers to a place of a body, and where it is written. */
record Site(String name, Place written) {
    static Site of(EObject owner, EAttribute attribute) {
        return new Site(Elements.text(owner, attribute).orElse("").strip(), Elements.place(owner, attribute));
    }

    Spot on(BodyKind body, FeMesh mesh) {
        if (!body.has(mesh, name)) {
            String hint = Spelling.hint(name, body.names(mesh));
            throw fault("The body has no place named '" + name + "'."
                    + (hint.isEmpty() ? " Give that name to an edge, corner, joint or physical group." : hint));
        }
        return body.spot(mesh, name, written);
    }

    InputException fault(String message) {
        return new InputException(written, message);
    }
}
