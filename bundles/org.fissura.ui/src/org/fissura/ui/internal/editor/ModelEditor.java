package org.fissura.ui.internal.editor;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.fissura.core.SafeFiles;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ProblemMarkers;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.properties.FieldsPage;

/** The editor of a .fissura file. */
public final class ModelEditor extends EditorPart implements IGotoMarker {
    private ModelDocument document;
    private EditActions actions;
    private Composite pages;
    private TreePage tree;
    private UnreadablePage unreadable;
    private FieldsPage fields;
    private boolean running;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        document = new ModelDocument(fileOf(input), () -> site.getPage().closeEditor(this, false));
        document.addListener(this::changed);
        followFile();
    }

    private static IFile fileOf(IEditorInput input) throws PartInitException {
        if (input instanceof IFileEditorInput inWorkspace) {
            return inWorkspace.getFile();
        }
        if (input instanceof IURIEditorInput outside
                && "file".equals(outside.getURI().getScheme())) {
            try {
                return WorkspaceFiles.at(outside.getURI());
            } catch (CoreException e) {
                throw new PartInitException(e.getStatus());
            }
        }
        throw new PartInitException("A model must be a file on this computer. Save a copy of it, and open that.");
    }

    @Override
    public void createPartControl(Composite parent) {
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(new StackLayout());
        tree = new TreePage(pages, document);
        unreadable = new UnreadablePage(pages, document, getSite().getPage());
        getSite().setSelectionProvider(tree.selection());
        actions = new EditActions(document, tree.selection(), pages);
        tree.setMenu(menu -> actions.fill(menu, getSite().getPage()), this::showFields);
        Shell shell = pages.getShell();
        Listener activated = event -> document.disk().refresh();
        shell.addListener(SWT.Activate, activated);
        pages.addDisposeListener(event -> shell.removeListener(SWT.Activate, activated));
        showPage();
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT && pages != null) {
            showPage();
        }
        if (change == ModelDocument.Change.CONTENT || change == ModelDocument.Change.STATE) {
            followFile();
            firePropertyChange(PROP_DIRTY);
        }
        if (running != document.run().isRunning()) {
            running = !running;
            // Makes the toolbar ask again whether Stop applies.
            getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
    }

    private void showPage() {
        boolean broken = document.model().isEmpty() && !document.problems().isEmpty();
        ((StackLayout) pages.getLayout()).topControl = broken ? unreadable.control() : tree.control();
        pages.layout();
    }

    private void followFile() {
        FileEditorInput input = new FileEditorInput(document.file());
        if (!input.equals(getEditorInput())) {
            setInputWithNotify(input);
            setPartName(input.getName());
            firePropertyChange(PROP_TITLE);
        }
    }

    EditActions actions() {
        return actions;
    }

    @Override
    public void gotoMarker(IMarker marker) {
        String path = marker.getAttribute(ProblemMarkers.ELEMENT, "");
        String attribute = marker.getAttribute(ProblemMarkers.ATTRIBUTE, "");
        document.whenLoaded(() -> document.model().ifPresent(model -> {
            EObject element = Elements.find(model, path);
            tree.selection().setSelection(new StructuredSelection(element), true);
            if (!attribute.isEmpty()) {
                Ui.later(() -> showFields(attribute));
            }
        }));
    }

    private void showFields() {
        showFields("");
    }

    private void showFields(String attribute) {
        try {
            getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException e) {
            Ui.log("The Properties view did not open.", e);
        }
        if (fields != null) {
            fields.focusOn(attribute);
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ModelDocument.class) {
            return type.cast(document);
        }
        if (type == IPropertySheetPage.class) {
            fields = new FieldsPage(document, tree.selection(), actions::offerHistory);
            return type.cast(fields);
        }
        return super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        boolean allowed = !document.disk().wasOverwritten()
                || MessageDialog.openQuestion(
                        getSite().getShell(),
                        "File Changed",
                        "Another program has changed " + getPartName()
                                + ". Replace its changes with yours? To keep both, choose No and then File > Save As.");
        if (!allowed || !save(document.file())) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.model().isPresent();
    }

    @Override
    public void doSaveAs() {
        SaveAsDialog dialog = new SaveAsDialog(getSite().getShell());
        dialog.setOriginalFile(document.file());
        if (dialog.open() == Window.OK) {
            IPath path = dialog.getResult();
            boolean named = ModelFile.EXTENSION.equals(path.getFileExtension());
            IFile target = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(named ? path : path.addFileExtension(ModelFile.EXTENSION));
            if (named || !target.exists()) {
                save(target);
            } else {
                Ui.refuse("Not Saved", target.getName() + " exists already. To replace it, give its full name.");
            }
        }
    }

    private boolean save(IFile target) {
        document.finishTyping();
        try {
            document.disk().save(target);
            return true;
        } catch (IOException e) {
            Ui.refuse(
                    "Not Saved",
                    "Cannot save " + target.getName() + ": " + SafeFiles.explain(e)
                            + ". Your changes are still here; File > Save As can put them elsewhere.");
            return false;
        }
    }

    @Override
    public void setFocus() {
        ((StackLayout) pages.getLayout()).topControl.setFocus();
        document.disk().refresh();
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.dispose();
        }
        super.dispose();
    }
}
