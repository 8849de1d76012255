package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class EditingTest extends WorkbenchCase {
    @Test
    void elementsAreAddedCopiedDeletedAndRestored() throws Exception {
        String original = example("cantilever");
        IFile file = open(original);
        Screen.select("Nodes");
        Screen.contextMenu("Add Node");
        Screen.enter("Name", "far");
        Screen.select("Members", "beam");
        Screen.command(IWorkbenchCommandConstants.EDIT_COPY);
        Screen.command(IWorkbenchCommandConstants.EDIT_PASTE);
        Combo to = Screen.field(Screen.shell(), "To", Combo.class);
        assertEquals(List.of("root", "tip", "far"), List.of(to.getItems()));
        Screen.choose(to, "far");
        Screen.select("Parameters", "Dc");
        Screen.command(IWorkbenchCommandConstants.EDIT_DELETE);
        Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertTrue(textOf(file).contains("<member name=\"beam2\" from=\"root\" to=\"far\""), textOf(file));
        assertFalse(textOf(file).contains("name=\"Dc\""));
        String edited = textOf(file);

        for (int step = 0; step < 5; step++) {
            Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(original, textOf(file));
        for (int step = 0; step < 5; step++) {
            Screen.command(IWorkbenchCommandConstants.EDIT_REDO);
        }
        Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertEquals(edited, textOf(file));
    }

    @Test
    void aDistributionIsChosenInTheForm() throws Exception {
        open(example("cantilever"));
        Screen.select("Parameters", "L");
        Screen.choose(Screen.field(Screen.shell(), "Distribution", Combo.class), "Normal");
        assertEquals("1 m", Screen.field(Screen.shell(), "Mean", Text.class).getText());
    }

    @Test
    void aTakenNameIsRefusedInTheForm() throws Exception {
        open(example("cantilever"));
        Screen.select("Parameters", "L");
        Screen.enter("Name", "b");
        assertTrue(Screen.selectedRow().startsWith("L "));
        assertTrue(Screen.words().contains("'b'"), Screen.words());
    }

    @Test
    void aProblemLeadsToItsElementAndSavingLosesNothing() throws Exception {
        String faulty = example("cantilever")
                .replace("x=\"L\"", "x=\"3 kN\"")
                .replace("<support ", "<!-- checked on site -->\n  <support colour=\"red\" ");
        IFile file = open(faulty);
        Screen.await("two markers", () -> markers(file).size() == 2);
        IMarker marker = markers(file).stream()
                .filter(one -> one.getAttribute(IMarker.MESSAGE, "").contains("3 kN"))
                .findFirst()
                .orElseThrow();
        assertEquals("node 'tip', x", marker.getAttribute(IMarker.LOCATION, ""));

        IDE.openEditor(Screen.page(), marker);
        assertEquals("3 kN", Screen.field(Screen.shell(), "X", Text.class).getText());
        Screen.enter("X", "2 m");
        Screen.await("one marker less", () -> markers(file).size() == 1);
        Screen.page().saveEditor(editor(), false);
        assertTrue(textOf(file).contains("checked on site")
                && textOf(file).contains("colour=\"red\"")
                && textOf(file).contains("x=\"2 m\""));
    }
}
