package org.fissura.ui.internal.properties;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.fissura.ui.internal.document.ModelDocument;

/** What the rows of the Properties view share. */
interface Form {
    /** The label, the control and the buttons. */
    int COLUMNS = 3;

    Composite body();

    ModelDocument document();

    /** Lays the form out again. */
    void fit();

    /** Selects elements, and unless the attribute is empty puts the cursor into it. */
    void goTo(List<? extends EObject> elements, String attribute);
}
