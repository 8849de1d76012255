package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.fissura.model.Model;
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

    /** Presses a small button in the row of this label. */
    private static void pressBeside(String label, String tip) {
        Control field = Screen.field(Screen.shell(), label, Control.class);
        List<Control> siblings = List.of(field.getParent().getChildren());
        Arrays.stream(((ToolBar) siblings.get(siblings.indexOf(field) + 1)).getItems())
                .filter(item -> item.getToolTipText().equals(tip))
                .findFirst()
                .orElseGet(() -> fail(label + " has no button " + tip))
                .notifyListeners(SWT.Selection, new Event());
        Screen.settle();
    }

    private static Text typeInto(String label, String keys) throws Exception {
        Screen.page().showView(IPageLayout.ID_PROP_SHEET);
        Text text = Screen.field(Screen.shell(), label, Text.class);
        text.setFocus();
        text.selectAll();
        Keys.type(keys);
        return text;
    }

    private static Model model() {
        return document().model().orElseThrow();
    }

    private static void select(List<?> elements) {
        editor().getSite().getSelectionProvider().setSelection(new StructuredSelection(elements));
    }

    @Test
    void aButtonMakesANumberRandomAndAsksForItsScatter() throws Exception {
        IFile file = open(example("two-storey"));
        Screen.select("Members", "roof");
        pressBeside("Section", "Go to beam");
        Screen.page().showView(IPageLayout.ID_PROP_SHEET);
        pressBeside("Depth", "Make Random");
        Keys.type("0.02\r");
        Screen.page().saveEditor(editor(), false);
        assertTrue(textOf(file).contains("depth=\"beamDepth\""));
        assertTrue(textOf(file).contains("mean=\"0.6 m\" cov=\"0.02\""), textOf(file));
    }

    @Test
    void enterCompletesAnUnfinishedNameButNeverAValidText() throws Exception {
        open(example("two-storey"));
        Screen.select("Nodes", "n2");
        Text x = typeInto("X", "2 m * D");
        assertTrue(Keys.advice().contains("Dc"), Keys.advice().toString());
        Keys.press(SWT.CR);
        assertEquals("2 m * Dc", x.getText());
        assertEquals(List.of("= 1.8 m"), Keys.advice());
        assertEquals("0.5 m", model().getNodes().get(1).getX());
        typeInto("X", "1 m * m");
        assertTrue(Keys.advice().contains("midLoad"));
        Keys.press(SWT.CR);
        assertEquals("1 m * m", model().getNodes().get(1).getX());
        assertEquals(List.of(), Keys.advice());
        typeInto("X", "3 kN");
        assertTrue(
                Keys.advice().get(0).startsWith("This must be a length"),
                Keys.advice().toString());
    }

    @Test
    void outputsAreOfferedWhileTheLimitStateIsWrong() throws Exception {
        open(example("two-storey").replace("fatigue.life - cycles", "1 +"));
        Screen.await("the check", () -> !document().problems().isEmpty());
        Screen.select("Analyses", "reliability");
        assertEquals("fatigue.life", typeInto("Limit state", "lif\t").getText());
    }

    @Test
    void severalMembersAreEditedInOneStep() throws Exception {
        open(example("two-storey"));
        select(List.copyOf(model().eContents()));
        Screen.press(Screen.shell(), "Member \u00d7 6");
        assertEquals("", Screen.field(Screen.shell(), "From", Combo.class).getText());
        assertEquals(
                "beam", Screen.field(Screen.shell(), "Section", Combo.class).getText());
        Screen.enter("Crack at start", "2 mm");
        assertTrue(model().getMembers().stream().allMatch(member -> "2 mm".equals(member.getFromCrack())));
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(editor().isDirty());
    }

    @Test
    void aTruthIsACheckBox() throws Exception {
        IFile file = open(example("two-storey")
                .replace(
                        "</fissura:Model>",
                        "<analysis xsi:type=\"Scatter\" name=\"scatter\" output=\"c\"/></fissura:Model>"));
        Screen.select("Analyses", "scatter");
        Button box = Screen.field(Screen.shell(), "Keep samples", Button.class);
        box.setSelection(true);
        box.notifyListeners(SWT.Selection, new Event());
        Screen.page().saveEditor(editor(), false);
        assertTrue(textOf(file).contains("keepSamples=\"true\""));
    }

    @Test
    void oneOfManyNodesIsTypedWithCompletion() throws Exception {
        String nodes = IntStream.range(0, 200)
                .mapToObj(i -> "<node name=\"far" + i + "\" x=\"9 m\" y=\"" + i + " m\"/>")
                .collect(Collectors.joining());
        open(example("two-storey").replace("</fissura:Model>", nodes + "</fissura:Model>"));
        select(List.of(model().getMembers().get(0)));
        typeInto("To", "r199\r\r");
        assertEquals("far199", model().getMembers().get(0).getTo().getName());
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
