package org.fissura.ui.internal.editor;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.swt.widgets.Control;
import org.fissura.ui.internal.document.ModelDocument;

/** What the pages of one editor share. */
public interface EditorContext {
    ModelDocument document();

    ModelSelection selection();

    /** Gives the control a context menu with the page's own entries, and then those that all pages have. */
    void addMenu(Control control, IMenuListener own);

    /** Shows the Properties view, with the cursor in the field that a file calls by this name, or else the first. */
    void showFields(String attribute);
}
