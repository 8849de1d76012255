package org.fissura.ui.internal.editor;

/** Runs the model that is selected in the Project Explorer, or else the one in the active editor. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        IEditorPart editor = page.getActiveEditor();
        if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file
                && ModelFile.EXTENSION.equals(file.getFileExtension())) {
            try {
                editor = page.openEditor(new FileEditorInput(file), Ui.EDITOR, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            } catch (PartInitException e) {
                throw new ExecutionException("The model did not open.", e);
            }
        }
        ModelDocument document = Adapters.adapt(editor, ModelDocument.class);
        if (document == null) {
            MessageDialog.openInformation(page.getWorkbenchWindow().getShell(), "Nothing to Run", "Open a model first.");
        } else {
            run(page, document, List.of());
        }
        return null;
    }

    static void run(IWorkbenchPage page, ModelDocument document, List<String> analyses) {
        document.whenLoaded(() -> document.run().start(analyses));
        try {
            page.showView(Ui.RESULTS, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Ui.log("The Results view did not open.", e);
        }
    }
}
