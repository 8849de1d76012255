package org.fissura.ui.internal.editor;

/** Binds the Edit menu to the active model editor. */
public final class EditorContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof ModelEditor model) {
            model.actions().offerAll(getActionBars());
        }
    }
}
