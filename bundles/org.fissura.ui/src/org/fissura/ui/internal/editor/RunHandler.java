package org.fissura.ui.internal.editor;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;

/** Runs the model that is selected in the Project Explorer, or else the one in the active editor. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        IEditorPart editor = page.getActiveEditor();
        if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file
                && ModelFile.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
            try {
                editor = page.openEditor(
                        new FileEditorInput(file),
                        Ui.EDITOR,
                        true,
                        IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            } catch (PartInitException e) {
                throw new ExecutionException("The model did not open.", e);
            }
        }
        ModelDocument document = Adapters.adapt(editor, ModelDocument.class);
        if (document == null) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(), "Nothing to Run", "Open a model first.");
        } else {
            run(page, document, List.of());
        }
        return null;
    }

    static void run(IWorkbenchPage page, ModelDocument document, List<String> analyses) {
        document.whenLoaded(() -> document.run().start(analyses));
        try {
            IViewPart results = page.showView(Ui.RESULTS, null, IWorkbenchPage.VIEW_VISIBLE);
            // A view in the same stack stays on top for as long as it is active.
            if (!page.isPartVisible(results)) {
                page.activate(results);
            }
        } catch (PartInitException e) {
            Ui.log("The Results view did not open.", e);
        }
    }
}
