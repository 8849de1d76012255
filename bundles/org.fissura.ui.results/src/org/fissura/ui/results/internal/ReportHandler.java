package org.fissura.ui.results.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fissura.core.results.Run;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ModelRun;

/** Writes the report of the run that shows, or exports all of it. */
public final class ReportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<ModelRun> model = Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ModelDocument.class))
                .map(ModelDocument::run);
        Optional<Run> run = model.flatMap(ModelRun::results);
        if (run.isEmpty()) {
            String advice = model.isEmpty()
                    ? "Open a model and run it first."
                    : model.get().isRunning() ? "Wait for the run to end, or stop it." : "Run the model first.";
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(), "Nothing to Report", "There are no results yet. " + advice);
            return null;
        }
        try {
            Exports exports = ResultsView.reveal(page).exports();
            if (event.getCommand().getId().equals(Ui.PLUGIN + ".report")) {
                exports.report(run.get());
            } else {
                exports.folder(run.get());
            }
        } catch (PartInitException e) {
            throw new ExecutionException("The Results view did not open.", e);
        }
        return null;
    }
}
