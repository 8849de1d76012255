package org.fissura.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fissura.ui.internal.document.ModelDocument;
/** Stops the run of the model in the active editor. */
public final class StopHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ModelDocument document = Adapters.adapt(HandlerUtil.getActiveEditor(event), ModelDocument.class);
        if (document != null) {
            document.run().cancel();
        }
        return null;
    }
}
