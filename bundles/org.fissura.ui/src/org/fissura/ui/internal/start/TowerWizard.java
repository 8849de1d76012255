package org.fissura.ui.internal.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.fissura.model.io.ModelFile;
import org.fissura.ui.internal.document.WorkspaceFiles;

/** Makes the model of a chimney or a mast in the wind, and opens it. */
public final class TowerWizard extends Wizard implements INewWizard {
    private TowerPage page;

    static void open(IWorkbenchWindow window) {
        TowerWizard wizard = new TowerWizard();
        wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(window.getShell(), wizard).open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Chimney or Mast");
        page = new TowerPage(getWindowTitle(), OfferWizard.folderOf(selection));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.path().file();
        byte[] content = ModelFile.of(page.tower()
                        .model(file.getFullPath().removeFileExtension().lastSegment()))
                .toBytes();
        return OfferWizard.create(
                file,
                target -> {
                    WorkspaceFiles.create(target, content);
                    return "";
                },
                page);
    }
}
