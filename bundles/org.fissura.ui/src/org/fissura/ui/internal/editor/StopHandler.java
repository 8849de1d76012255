package org.fissura.ui.internal.editor;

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
