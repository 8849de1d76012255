package org.fissura.ui.internal.editor;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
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
    private ModelSelection selection;
    private final EditorContext context = new Context();
    private Composite stack;
    private Pages pages;
    private UnreadablePage unreadable;
    private FieldsPage fields;
    private boolean running;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        document = new ModelDocument(fileOf(input), () -> site.getPage().closeEditor(this, false));
        selection = new ModelSelection(document);
        site.setSelectionProvider(selection);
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
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(new StackLayout());
        pages = new Pages(stack);
        actions = new EditActions(document, selection, pages::active, stack);
        pages.create(context);
        document.whenLoaded(() -> document.model().ifPresent(pages::openAt));
        unreadable = new UnreadablePage(stack, document, getSite().getPage());
        turnPagesWith("org.eclipse.ui.part.nextPage", 1);
        turnPagesWith("org.eclipse.ui.part.previousPage", -1);
        Shell shell = stack.getShell();
        Listener activated = event -> document.disk().refresh();
        shell.addListener(SWT.Activate, activated);
        stack.addDisposeListener(event -> shell.removeListener(SWT.Activate, activated));
        showPage();
    }

    private void turnPagesWith(String command, int steps) {
        getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                pages.turn(steps);
                return null;
            }
        });
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT && pages != null) {
            document.model().ifPresent(pages::follow);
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
        ((StackLayout) stack.getLayout()).topControl = broken ? unreadable.control() : pages.control();
        stack.layout();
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
            selection.select(List.of(element));
            if (!attribute.isEmpty()) {
                Ui.later(() -> context.showFields(attribute));
            }
        }));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == ModelDocument.class) {
            return type.cast(document);
        }
        if (type == IPropertySheetPage.class) {
            fields = new FieldsPage(document, selection, actions::offerHistory);
            return type.cast(fields);
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(context, actions::offerAll));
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
            boolean named = ModelFile.EXTENSION.equalsIgnoreCase(path.getFileExtension());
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
        if (pages.control().getVisible()) {
            pages.setFocus();
        } else {
            unreadable.control().setFocus();
        }
        document.disk().refresh();
    }

    @Override
    public void dispose() {
        if (document != null) {
            document.dispose();
        }
        super.dispose();
    }

    /** This editor, as its pages see it. */
    private final class Context implements EditorContext {
        @Override
        public ModelDocument document() {
            return document;
        }

        @Override
        public ModelSelection selection() {
            return selection;
        }

        @Override
        public void addMenu(Control control, IMenuListener own) {
            MenuManager menu = new MenuManager();
            menu.setRemoveAllWhenShown(true);
            menu.addMenuListener(shown -> {
                own.menuAboutToShow(shown);
                shown.add(new Separator());
                // On a canvas, the palette adds elements where they belong.
                if (!(control instanceof Canvas)) {
                    actions.fillAdditions(shown);
                }
                actions.fill(shown, getSite().getPage());
            });
            control.setMenu(menu.createContextMenu(control));
        }

        @Override
        public void showFields(String attribute) {
            try {
                getSite().getPage().showView(IPageLayout.ID_PROP_SHEET);
            } catch (PartInitException e) {
                Ui.log("The Properties view did not open.", e);
            }
            if (fields != null) {
                fields.focusOn(attribute);
            }
        }
    }
}
