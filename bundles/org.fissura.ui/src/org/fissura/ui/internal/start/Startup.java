package org.fissura.ui.internal.start;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.RunMover;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.osgi.service.prefs.BackingStoreException;

/** Starts the stand-alone workbench: examples and a welcome for a new workspace, and the file that the launcher names. */
public final class Startup implements IStartup {
    private static final String OPEN = "-fissura.open";
    private static final String STARTED = "started";
    private static final String FIRST_EXAMPLE = "frame/two-storey.fissura";

    @Override
    public void earlyStartup() {
        RunMover.install();
        // Installed in someone's Eclipse, Fissura adds nothing unasked.
        if (Platform.getProduct() == null
                || !(Ui.PLUGIN + ".product").equals(Platform.getProduct().getId())) {
            return;
        }
        Ui.later(Startup::hideIdleHelp);
        try {
            Optional<IFile> first = addExamplesOnce();
            List<String> arguments = List.of(Platform.getApplicationArgs());
            int option = arguments.indexOf(OPEN);
            first.ifPresent(file -> Ui.later(() -> welcome(file)));
            if (option >= 0 && option + 1 < arguments.size()) {
                IFile wanted =
                        WorkspaceFiles.at(Path.of(arguments.get(option + 1)).toUri());
                Ui.later(() -> open(wanted));
            }
        } catch (CoreException | IOException | BackingStoreException e) {
            Ui.log("The workspace could not be prepared.", e);
            Ui.later(() -> Ui.refuse("Fissura", "The workspace could not be prepared: " + e.getMessage()));
        }
    }

    /** The platform offers these items, and a button in each dialog, even where it has no Help window, and they then do nothing. */
    private static void hideIdleHelp() {
        TrayDialog.setDialogHelpAvailable(false);
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Menu bar = window.getShell().getMenuBar();
            for (MenuItem item : bar == null ? new MenuItem[0] : bar.getItems()) {
                if (item.getData() instanceof IMenuManager menu) {
                    Stream.of(ActionFactory.HELP_CONTENTS, ActionFactory.HELP_SEARCH, ActionFactory.DYNAMIC_HELP)
                            .map(action -> menu.find(action.getId()))
                            .filter(Objects::nonNull)
                            .forEach(idle -> idle.setVisible(false));
                    menu.markDirty();
                }
            }
        }
    }

    /** Returns the example to point at, if the workspace is new. */
    private static Optional<IFile> addExamplesOnce() throws CoreException, IOException, BackingStoreException {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Ui.PLUGIN);
        if (preferences.getBoolean(STARTED, false)) {
            return Optional.empty();
        }
        IProject project = WorkspaceFiles.project(Sample.PROJECT);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        for (Sample example : Sample.examples()) {
            example.inWorkspace();
        }
        preferences.putBoolean(STARTED, true);
        preferences.flush();
        return Optional.of(project.getFile(FIRST_EXAMPLE));
    }

    private static void welcome(IFile example) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        enlarge(window.getShell());
        BasicNewResourceWizard.selectAndReveal(example, window);
        WelcomeHandler.show(window);
    }

    /** The platform's first window is too small for an editor above its charts. */
    private static void enlarge(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, 1600);
        int height = Math.min(screen.height, 1000);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    /** Opens a new model, and selects the element at this path so that its values show. */
    public static void open(IFile file, String path) {
        open(file).ifPresent(editor -> {
            ModelDocument document = editor.getAdapter(ModelDocument.class);
            document.whenLoaded(() -> document.model()
                    .ifPresent(model -> editor.getSite()
                            .getSelectionProvider()
                            .setSelection(new StructuredSelection(Elements.find(model, path)))));
        });
    }

    /** Opens the model's editor, and shows its file in the Project Explorer. */
    public static Optional<IEditorPart> open(IFile file) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
        try {
            BasicNewResourceWizard.selectAndReveal(file, window);
            return Optional.ofNullable(IDE.openEditor(window.getActivePage(), file, Ui.EDITOR));
        } catch (PartInitException e) {
            Ui.refuse("Not Opened", e.getMessage());
            return Optional.empty();
        }
    }
}
