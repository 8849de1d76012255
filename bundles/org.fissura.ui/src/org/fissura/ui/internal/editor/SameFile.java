package org.fissura.ui.internal.editor;

import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;

/** Finds the editor that has a file open, whether the file is named by its link or by its place on disk. */
public final class SameFile implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            return editor.getEditorInput() instanceof IURIEditorInput open
                    && input instanceof IURIEditorInput wanted
                    && (open.equals(wanted)
                            || (open.getURI() != null && open.getURI().equals(wanted.getURI())));
        } catch (PartInitException gone) {
            return false;
        }
    }
}
