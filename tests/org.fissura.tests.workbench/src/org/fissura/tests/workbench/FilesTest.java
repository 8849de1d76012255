package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.fissura.core.results.Run;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.fissura.ui.internal.start.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest extends WorkbenchCase {
    @Test
    void brokenXmlSaysWhereAndOpensOnceItIsMended() throws Exception {
        IFile file = open(example("cantilever").replace("<node name=\"tip\"", "<node name=tip"));
        assertTrue(Screen.words().contains("trial.fissura:25"), Screen.words());
        Screen.await("a marker", () -> markers(file).size() == 1);
        file.setContents(example("cantilever").getBytes(StandardCharsets.UTF_8), true, false, null);
        Screen.await(
                "the model",
                () -> document().model().isPresent() && markers(file).isEmpty());
        assertTrue(Screen.select("Nodes", "tip").getText().contains("x = L"));
    }

    @Test
    void theEditorFollowsARenameAndClosesWithItsFile() throws Exception {
        open(example("cantilever")).move(project.getFullPath().append("moved.fissura"), true, null);
        Screen.await("the new name", () -> editor().getTitle().equals("moved.fissura"));
        project.getFile("moved.fissura").delete(true, null);
        Screen.await("closing", () -> editor() == null);
    }

    @Test
    void aChangeOnDiskLeavesUnsavedEditsAlone() throws Exception {
        IFile file = open(example("cantilever"));
        Screen.select("Parameters", "L");
        Screen.enter("Value", "7 m");
        file.setContents(example("two-storey").getBytes(StandardCharsets.UTF_8), true, false, null);
        file.setLocalTimeStamp(System.currentTimeMillis() + 5000);
        Screen.settle();
        Screen.await(
                "the read",
                () -> Arrays.stream(Job.getJobManager().find(null))
                        .noneMatch(job -> job.getName().startsWith("Reading")));
        assertTrue(Screen.select("Parameters", "L").getText().contains("7 m"));
        assertTrue(document().disk().wasOverwritten());
    }

    @Test
    void aFileOutsideTheWorkspaceIsSavedWhereItIs(@TempDir Path folder) throws Exception {
        Path outside = Files.writeString(folder.resolve("my bridge.fissura"), example("cantilever"));
        IEditorPart first = IDE.openEditorOnFileStore(Screen.page(), EFS.getStore(outside.toUri()));
        awaitLoaded();
        Screen.await("the title", () -> Screen.shell().getText().contains("my bridge.fissura"));
        Screen.select("Parameters", "L");
        Screen.enter("Value", "7 m");
        Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertTrue(Files.readString(outside).contains("value=\"7 m\""));
        assertSame(first, IDE.openEditorOnFileStore(Screen.page(), EFS.getStore(outside.toUri())));
    }

    @Test
    void aLinkThatAKilledWorkbenchLeftIsTakenUp(@TempDir Path folder) throws Exception {
        Path outside = Files.writeString(folder.resolve("left.fissura"), example("cantilever"));
        IFile link = WorkspaceFiles.at(outside.toUri());
        Path description = link.getProject().getFile(".project").getLocation().toPath();
        byte[] withLink = Files.readAllBytes(description);
        link.delete(true, null);
        // As after a kill: the description has the link, the tree lacks it, and a refresh is under way.
        Files.write(description, withLink);
        Files.setLastModifiedTime(description, FileTime.fromMillis(System.currentTimeMillis() + 5000));
        Job refresh = Job.create("Refreshing", monitor -> {
            while (!Job.getJobManager().currentJob().isBlocking() && !monitor.isCanceled()) {
                Thread.onSpinWait();
            }
            link.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
        });
        refresh.setRule(link.getWorkspace().getRoot());
        refresh.schedule();
        try {
            Screen.await("the refresh", () -> refresh.getState() == Job.RUNNING || refresh.getResult() != null);
            assertEquals(link, WorkspaceFiles.at(outside.toUri()));
        } finally {
            refresh.cancel();
        }
        assertEquals(link, WorkspaceFiles.at(outside.toUri()));
        link.delete(true, null);
    }

    @Test
    void theNewModelWizardMakesAModelThatRuns() throws Exception {
        finishWizard("org.fissura.ui.newModel", "Growing Crack", "shed");
        Screen.await("the crack's values", () -> Screen.words().contains("Half length"));
        assertEquals("shed", document().model().orElseThrow().getName());
        run();
        assertEquals(Optional.of(true), document().run().results().map(Run::isComplete));
        assertEquals(List.of(), document().problems());
    }

    @Test
    void theExampleWizardCopiesAnExample() throws Exception {
        finishWizard("org.fissura.ui.newExample", "Cantilever", "copy.fissura");
        assertEquals(
                new String(Sample.examples().get(0).content(), StandardCharsets.UTF_8),
                textOf(project.getFile("copy.fissura")));
    }

    private void finishWizard(String id, String offer, String name) throws CoreException {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        WizardDialog dialog = new WizardDialog(Screen.shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        Tree offers = Screen.visible(dialog.getShell(), Tree.class).get(0);
        offers.setSelection(Arrays.stream(offers.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(row -> row.getText().equals(offer))
                .toArray(TreeItem[]::new));
        offers.notifyListeners(SWT.Selection, new Event());
        Screen.field(dialog.getShell(), "File name:", Text.class).setText(name);
        Screen.press(dialog.getShell(), "Finish");
        awaitLoaded();
    }
}
