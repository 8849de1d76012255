package org.fissura.ui.internal.imports;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.edit.internal.data.DataImport;
import org.fissura.model.io.DataFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.start.Startup;

/** Turns a data file into an analysis of the open model or of a new one. */
public final class ImportWizard extends Wizard implements IImportWizard, INewWizard {
    private static final String TITLE = "Import Data";

    private IEditorPart editor;
    private FilePage file;
    private MeaningPage meaning;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(TITLE);
        editor = Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage()
                .getActiveEditor();
        Optional<ModelDocument> open = Optional.ofNullable(Adapters.adapt(editor, ModelDocument.class))
                .filter(document -> document.model().isPresent());
        open.ifPresent(ModelDocument::finishTyping);
        Optional<Path> selected = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IFile.class))
                .filter(chosen -> !String.valueOf(chosen.getFileExtension()).startsWith(ModelFile.EXTENSION))
                .map(IFile::getLocation)
                .map(IPath::toPath);
        Path folder = open.map(document -> WorkspaceFiles.folderOf(document.file()))
                .orElse(Path.of(System.getProperty("user.home")));
        meaning = new MeaningPage(open);
        file = new FilePage(selected, folder, meaning::start);
    }

    @Override
    public void addPages() {
        addPage(file);
        addPage(meaning);
    }

    /** What the data is taken for must have been seen. */
    @Override
    public boolean canFinish() {
        return meaning.equals(getContainer().getCurrentPage()) && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        DataImport plan = meaning.plan();
        Optional<ModelDocument> open = meaning.destination().document();
        if (open.isPresent()) {
            Model model = open.get().model().orElseThrow();
            reveal(editor, open.get().history().edit(TITLE, () -> plan.addTo(model)));
            return true;
        }
        IFile target = meaning.destination().newFile();
        Model model = ModelFactory.eINSTANCE.createModel();
        model.setName(target.getFullPath().removeFileExtension().lastSegment());
        DataFiles.setFolder(model, WorkspaceFiles.folderOf(target));
        String path = Elements.place(plan.addTo(model)).path();
        try {
            WorkspaceFiles.create(target, ModelFile.of(model).toBytes());

        } catch (CoreException e) {
            meaning.setErrorMessage("Cannot create " + target.getName() + ": " + e.getMessage());
            return false;
        }
        Startup.open(target, path);
        return true;
    }

    private static void reveal(IEditorPart editor, EObject element) {
        editor.getSite().getPage().activate(editor);
        editor.getSite().getSelectionProvider().setSelection(new StructuredSelection(element));
    }
}
