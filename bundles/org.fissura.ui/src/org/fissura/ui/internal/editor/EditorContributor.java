package org.fissura.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Binds the Edit menu to the active model editor. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof ModelEditor model) {
            model.actions().offerAll(getActionBars());
        }
    }
}
