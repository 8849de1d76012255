package org.fissura.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ModelRun;

/** Stops the run of the model in the active editor. */
public final class StopHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        running(HandlerUtil.getActiveEditor(event)).ifPresent(ModelRun::cancel);
        return null;
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(running(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME))
                .isPresent());
    }

    private static Optional<ModelRun> running(Object editor) {
        return Optional.ofNullable(Adapters.adapt(editor, ModelDocument.class))
                .map(ModelDocument::run)
                .filter(ModelRun::isRunning);
    }
}
