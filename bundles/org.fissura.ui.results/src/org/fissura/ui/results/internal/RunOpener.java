package org.fissura.ui.results.internal;

import java.time.Instant;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.SavedRun;
import org.fissura.ui.internal.document.WorkspaceFiles;

/** Opens a saved run's file: its model comes to the front, and the Results view shows the run. */
public final class RunOpener implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        IPath model = file.removeLastSegments(1).removeFileExtension().addFileExtension("fissura");
        if (!model.toFile().isFile()) {
            Ui.refuse(
                    "Not Opened",
                    "A saved run is shown with its model, and there is no " + model.toOSString()
                            + ". Put the run into the folder NAME.runs beside a model NAME.fissura.");
            return;
        }
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            IEditorPart editor =
                    IDE.openEditor(page, WorkspaceFiles.at(model.toFile().toURI()), Ui.EDITOR);
            ModelDocument document = Adapters.adapt(editor, ModelDocument.class);
            if (document != null) {
                document.runs()
                        .show(new SavedRun(
                                file.removeFileExtension().lastSegment(), Instant.EPOCH, Optional.empty(), ""));
                ResultsView.reveal(page);
            }
        } catch (CoreException e) {
            Ui.refuse("Not Opened", e.getMessage());
        }
    }
}
