package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.fissura.ui.internal.document.WorkspaceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedRunsTest extends WorkbenchCase {
    /** The cantilever's closed form gives 330,760 cycles at 80 kN for c = 5.8502e-12; the life goes as 1/c and as the load to the power -3. */
    private static final double LIFE = 330_760 * 5.8502e-12 / Math.exp(-25.86) * Math.pow(0.8, 3);

    /** The cantilever with its fatigue analysis alone. */
    static String cantilever() throws IOException {
        return example("cantilever").replaceAll("<analysis xsi:type=\"Reliability\"[^>]*>", "");
    }

    static void runAndSave() throws Exception {
        run();
        ResultsScreen.awaitFiles();
    }

    private static void runWithLoad(String load) throws Exception {
        Screen.select("Parameters", "load");
        Screen.enter("Mean", load);
        runAndSave();
    }

    private static void reopen(IFile file) throws Exception {
        Screen.page().closeAllEditors(false);
        IDE.openEditor(Screen.page(), file);
        awaitLoaded();
        ResultsScreen.awaitFiles();
    }

    private Path folder(String name) {
        return project.getLocation().toPath().resolve(name);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void assertLife(double factor) {
        assertEquals(factor * LIFE, Screen.number("fatigue/Life"), factor * LIFE * 1e-3);
    }

    @Test
    void theNewestRunReopensAndIsOutOfDateIfTheFileDiffers() throws Exception {
        IFile file = open(cantilever());
        runAndSave();
        runWithLoad("50 kN");
        assertEquals(2, files(folder("trial.runs")).size());

        reopen(file);
        assertLife(8);
        Screen.await("a notice", () -> Screen.words().contains("Out of date"));
        Screen.choose(ResultsScreen.runs(), ResultsScreen.runs().getItem(1));
        ResultsScreen.awaitFiles();
        assertLife(1);
        assertFalse(Screen.words().contains("Out of date"));
        assertTrue(ResultsScreen.runs().getItem(0).endsWith("(out of date)"));
    }

    @Test
    void aRunsFileOpensWithItsModel() throws Exception {
        open(cantilever());
        runAndSave();
        runWithLoad("50 kN");
        Screen.page().closeAllEditors(false);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        IDE.openEditor(
                Screen.page(),
                project.getFile(
                        "trial.runs/" + files(folder("trial.runs")).get(0).getFileName()));
        awaitLoaded();
        ResultsScreen.awaitFiles();
        assertLife(1);
    }

    @Test
    void runsFollowARenameAMoveAndSaveAs() throws Exception {
        IFile file = open(cantilever());
        runAndSave();
        IFile renamed = project.getFile("renamed.fissura");
        file.move(renamed.getFullPath(), true, null);
        Screen.await("the rename", () -> editor().getTitle().equals("renamed.fissura"));
        ResultsScreen.awaitFiles();
        assertLife(1);
        assertFalse(Files.exists(folder("trial.runs")));

        Screen.page().closeAllEditors(false);
        project.getFolder("old").create(true, true, null);
        IFile moved = project.getFile("old/moved.fissura");
        renamed.move(moved.getFullPath(), true, null);
        reopen(moved);
        assertLife(1);

        document().disk().save(project.getFile("copy.fissura"));
        ResultsScreen.awaitFiles();
        runAndSave();
        assertEquals(1, files(folder("old/moved.runs")).size());
        assertEquals(2, files(folder("copy.runs")).size());
    }

    @Test
    void aFileOutsideTheWorkspaceHasItsRunsBesideIt(@TempDir Path outside) throws Exception {
        IFile link = WorkspaceFiles.at(
                Files.writeString(outside.resolve("far.fissura"), cantilever()).toUri());
        reopen(link);
        runAndSave();
        assertEquals(1, files(outside.resolve("far.runs")).size());
        reopen(link);
        assertLife(1);
        Screen.page().closeAllEditors(false);
        link.delete(true, null);
    }

    @Test
    void onlyRunsWithoutANameAreLimited() throws Exception {
        open(cantilever());
        runAndSave();
        ResultsScreen.answer("Name Run", () -> ResultsScreen.click("Name This Run"), "As built", "OK");
        ResultsScreen.awaitFiles();
        assertTrue(ResultsScreen.runs().getText().startsWith("As built, "));
        Path broken = Files.writeString(folder("trial.runs/2001-01-01 00.00.00.000.fissura-run"), "not a run");
        runAndSave();
        Path oldest = files(folder("trial.runs")).get(2);
        for (int i = 0; i < 20; i++) {
            assertTrue(Files.exists(oldest));
            runAndSave();
        }
        List<Path> kept = files(folder("trial.runs"));
        assertEquals(22, kept.size());
        assertFalse(kept.contains(oldest));
        assertEquals(broken, kept.get(0));
        assertTrue(kept.get(1).toString().endsWith(" As built.fissura-run"));

        ResultsScreen.answer("Delete Run", () -> ResultsScreen.click("Delete This Run"), null, "Delete");
        ResultsScreen.awaitFiles();
        assertEquals(kept.subList(0, 21), files(folder("trial.runs")));
        assertLife(1);
    }

    @Test
    void aDamagedRunIsNamedAndLeftAlone() throws Exception {
        IFile file = open(cantilever());
        runAndSave();
        runWithLoad("50 kN");
        Path newest = files(folder("trial.runs")).get(1);
        byte[] half = Arrays.copyOf(Files.readAllBytes(newest), (int) Files.size(newest) / 2);
        Files.write(newest, half);
        reopen(file);
        assertTrue(Screen.words().contains(newest.getFileName() + ": This saved run is damaged"), Screen.words());
        assertLife(1);
        assertArrayEquals(half, Files.readAllBytes(newest));
    }

    @Test
    void aRunThatCannotBeSavedStaysAndGoesAlongWithSaveAs() throws Exception {
        open(cantilever());
        Files.writeString(folder("trial.runs"), "in the way");
        runAndSave();
        assertTrue(Screen.words().contains("Cannot save the run in " + folder("trial.runs")), Screen.words());
        assertTrue(ResultsScreen.runs().getText().endsWith("not saved)"));
        assertLife(1);

        document().disk().save(project.getFile("copy.fissura"));
        ResultsScreen.awaitFiles();
        assertEquals(1, files(folder("copy.runs")).size());
        assertFalse(Screen.words().contains("Cannot save"));
    }

    @Test
    void twoRunsAreCompared() throws Exception {
        open(cantilever());
        runAndSave();
        runWithLoad("50 kN");
        ResultsScreen.click("Compare");
        ResultsScreen.awaitFiles();
        TreeItem[] groups = ResultsScreen.all(Tree.class).get(0).getItems();
        assertEquals("Inputs that differ", groups[0].getText());
        assertTrue(Arrays.stream(groups[0].getItems())
                .allMatch(input -> input.getText().startsWith("load in ")));
        assertTrue(Arrays.stream(groups[0].getItems())
                .anyMatch(input ->
                        input.getText(1).contains("50 kN") && input.getText(2).contains("100 kN")));
        TreeItem life = groups[1].getItem(0);
        assertEquals(8 * LIFE, Double.parseDouble(life.getText(1).replace(" cycles", "")), 8 * LIFE * 1e-3);
        assertEquals(LIFE, Double.parseDouble(life.getText(2).replace(" cycles", "")), LIFE * 1e-3);
        assertTrue(life.getText(3).endsWith("(+700 %)"), life.getText(3));

        ResultsScreen.turnTo("Charts");
        Screen.await("the curves of both", () -> {
            String read = ResultsScreen.readings().toString();
            return read.contains("(A)") && read.contains("(B)");
        });
        ResultsScreen.click("Compare");
        assertLife(8);
    }
}
