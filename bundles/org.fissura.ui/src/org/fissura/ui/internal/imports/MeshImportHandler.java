package org.fissura.ui.internal.imports;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that imports a deck, a mesh or a file of results. */
public final class MeshImportHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        open(HandlerUtil.getActiveWorkbenchWindowChecked(event), HandlerUtil.getCurrentStructuredSelection(event));
        return null;
    }

    public static void open(IWorkbenchWindow window, IStructuredSelection selection) {
        MeshImportWizard wizard = new MeshImportWizard();
        wizard.init(window.getWorkbench(), selection);
        new WizardDialog(window.getShell(), wizard).open();
    }
}
