package org.fissura.ui.internal.start;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.fissura.ui.internal.document.NewModelPath;

/** Makes a model file from one of several offers, and opens it. */
abstract class OfferWizard extends Wizard implements INewWizard {

    private OfferPage page;

    OfferWizard(String title) {
        setWindowTitle(title);
    }

    abstract List<Offer> offers() throws IOException;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        List<Offer> offers = new ArrayList<>();
        try {
            inBackground(() -> offers.addAll(offers()));
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("The plug-in's own models cannot be read.", e.getCause());
        }
        page = new OfferPage(getWindowTitle(), offers, folderOf(selection));
    }

    /** The folder to propose for a new model. */
    static String folderOf(IStructuredSelection selection) {
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        IResource folder = selected instanceof IFile ? selected.getParent() : selected;
        // The workbench starts with an example selected, and the user's own models do not belong among those.
        return folder == null || Sample.PROJECT.equals(folder.getFullPath().segment(0))
                ? NewModelPath.DEFAULT_PROJECT
                : folder.getFullPath().makeRelative().toString();
    }

    /** Work on files. */
    interface Chore {
        void run() throws CoreException, IOException;
    }

    private static void inBackground(Chore chore) throws InvocationTargetException {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    chore.run();
                } catch (CoreException | IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InterruptedException e) {
            throw new InvocationTargetException(e);
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return create(page.file(), page.offer().orElseThrow().writer(), page);
    }

    /** Writes the file and opens it, or else says on the page why not. */
    static boolean create(IFile file, Offer.Writer writer, WizardPage page) {
        AtomicReference<String> first = new AtomicReference<>();
        try {
            inBackground(() -> first.set(writer.write(file)));
        } catch (InvocationTargetException e) {
            page.setErrorMessage(
                    "Cannot create " + file.getName() + ": " + e.getCause().getMessage());
            return false;
        }
        Startup.open(file, first.get());
        return true;
    }
}
