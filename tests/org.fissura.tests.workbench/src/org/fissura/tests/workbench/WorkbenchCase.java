package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.start.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a project of its own, and fails it if the error log grows. */
abstract class WorkbenchCase {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);
    IProject project;

    @BeforeEach
    void start() throws Exception {
        Screen.await(
                "the first start's example",
                () -> ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .exists(IPath.forPosix("/Examples/frame/two-storey.fissura")));
        Screen.shell().forceActive();
        Screen.settle();
        Screen.page().closeAllEditors(false);
        Platform.addLogListener(listener);
        project = WorkspaceFiles.project("Trial");
    }

    @AfterEach
    void finish() throws Exception {
        Screen.page().closeAllEditors(false);
        project.delete(true, null);
        Screen.settle();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static String example(String name) throws IOException {
        Sample sample = Sample.examples().stream()
                .filter(example -> example.path().endsWith("/" + name + ".fissura"))
                .findFirst()
                .orElseThrow();
        return new String(sample.content(), StandardCharsets.UTF_8);
    }

    IFile open(String text) throws Exception {
        IFile file = project.getFile("trial.fissura");
        WorkspaceFiles.create(file, text.getBytes(StandardCharsets.UTF_8));
        IDE.openEditor(Screen.page(), file);
        awaitLoaded();
        return file;
    }

    static void awaitLoaded() {
        Screen.await(
                "loading",
                () -> document().model().isPresent() || !document().problems().isEmpty());
    }

    static IEditorPart editor() {
        return Screen.page().getActiveEditor();
    }

    static ModelDocument document() {
        return editor().getAdapter(ModelDocument.class);
    }

    static void run() throws Exception {
        Screen.command("org.fissura.ui.run");
        Screen.await("the end of the run", () -> !document().run().isRunning());
    }

    static String textOf(IFile file) throws IOException {
        return Files.readString(file.getLocation().toPath());
    }

    static List<IMarker> markers(IFile file) {
        try {
            return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            return fail(e);
        }
    }
}
