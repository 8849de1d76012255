package org.fissura.ui.internal.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.fissura.ui.internal.document.WorkspaceFiles;

/** Makes a model file from one that ships with the plug-in, and opens it. */
abstract class SampleWizard extends Wizard implements INewWizard {
    static final String DEFAULT_PROJECT = "Models";

    private SamplePage page;

    SampleWizard(String title) {
        setWindowTitle(title);
    }

    abstract List<Sample> samples() throws IOException;

    /** The file name to propose, without its extension. */
    abstract String fileName(Sample sample);

    abstract byte[] content(Sample sample, IFile file) throws IOException;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        IResource folder = selected instanceof IFile ? selected.getParent() : selected;
        try {
            page = new SamplePage(
                    getWindowTitle(),
                    samples(),
                    folder == null
                            ? DEFAULT_PROJECT
                            : folder.getFullPath().makeRelative().toString(),
                    this::fileName);
        } catch (IOException e) {
            throw new UncheckedIOException("The plug-in's own models cannot be read.", e);
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.file();
        try {
            WorkspaceFiles.create(file, content(page.sample(), file));
        } catch (CoreException | IOException e) {
            page.setErrorMessage("Cannot create " + file.getName() + ": " + e.getMessage());
            return false;
        }
        Startup.open(file);
        return true;
    }
}
