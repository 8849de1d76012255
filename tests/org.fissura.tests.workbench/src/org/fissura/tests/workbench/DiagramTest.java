package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.edit.Labels;
import org.fissura.ui.internal.UnitPreference;
import org.junit.jupiter.api.Test;

class DiagramTest extends WorkbenchCase {
    private static final String EMPTY =
            "<fissura:Model xmlns:fissura=\"urn:fissura:model\" formatVersion=\"1\" name=\"Trial\"/>";

    private static Model model() {
        return document().model().orElseThrow();
    }

    private static List<String> nodes() {
        return model().getNodes().stream()
                .map(node -> node.getX() + ", " + node.getY())
                .toList();
    }

    private static List<String> selected() {
        return ((IStructuredSelection) editor().getSite().getSelectionProvider().getSelection())
                .stream()
                        .map(element -> Labels.title((EObject) element))
                        .sorted()
                        .toList();
    }

    @Test
    void aDraggedExpressionKeepsItsParameter() throws Exception {
        IFile file = open(example("cantilever"));
        Hand hand = new Hand();
        Screen.enter("Grid", "0.25");
        hand.drag(1, 0, 0.76, 0);
        assertEquals(List.of("0 m, 0 m", "L - 0.25 m, 0 m"), nodes());
        assertTrue(Screen.words().contains("x of tip is an expression, and is now L - 0.25 m."), Screen.words());
        hand.key(SWT.ARROW_RIGHT);
        assertEquals("L", model().getNodes().get(1).getX());
        hand.press(1, 0).pull(0.7, 0).pull(0.5, 0).key(SWT.ESC).release(0.5, 0);
        editor().doSave(new NullProgressMonitor());
        assertEquals(example("cantilever"), textOf(file));
    }

    @Test
    void pagesOutlineAndPropertiesShareTheSelectionAndTheHistory() throws Exception {
        open(example("two-storey"));
        new Hand().click(2.5, 6);
        assertEquals("roof", Screen.field(Screen.shell(), "Name", Text.class).getText());
        assertTrue(Screen.selectedRow().startsWith("roof"));
        assertEquals(
                2,
                Screen.visible(Screen.shell(), Tree.class).stream()
                        .filter(tree -> tree.getSelectionCount() == 1
                                && tree.getSelection()[0].getText().startsWith("roof"))
                        .count());
        Screen.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        Screen.page().showView(IPageLayout.ID_OUTLINE);
        assertEquals("roof", Screen.field(Screen.shell(), "Name", Text.class).getText());
        Screen.select("Nodes", "n4");
        Screen.enter("X", "5 m");
        new Hand().click(5, 6);
        assertEquals(List.of("n4"), selected());
        Screen.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(4, model().getMembers().size());
        Screen.tab("Tree");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(editor().isDirty());
        new Hand().click(4, 6);
        assertEquals(List.of("n4"), selected());
    }

    @Test
    void aMarqueeIsCopiedAndPastedUnderThePointer() throws Exception {
        open(EMPTY);
        Hand hand = new Hand().tool("Member").click(0, 0, 0, 2, 4, 2, 4, 0).tool("Select");
        hand.drag(-1, 3, 5, 1);
        assertEquals(List.of("m2", "n2", "n3"), selected());
        Screen.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
        Screen.command(IWorkbenchCommandConstants.EDIT_COPY);
        hand.hover(0, 2);
        Screen.command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertEquals(List.of("0 m, 0 m", "0 m, 2 m", "4 m, 2 m", "4 m, 0 m", "0 m, 4 m", "4 m, 4 m"), nodes());
        assertEquals(6, model().getMembers().size());
    }

    @Test
    void typedPointsDrawInTheDisplayUnits() throws Exception {
        open(EMPTY);
        Hand hand = new Hand();
        try {
            UnitPreference.choose(DisplayUnits.US);
            List.of("0, 0", "@0, 100", "6 m; 100").forEach(point -> Screen.enter("Point", point));
            Screen.enter("Point", "3 kN, 1");
            assertTrue(Screen.words().contains("a length (m) is needed"), Screen.words());
            assertEquals(List.of("0 ft, 0 ft", "0 ft, 100 ft", "6 m, 100 ft"), nodes());
            assertTrue(hand.pixel(0, 30.48).y > 0 && hand.pixel(0, 30.48).y < hand.pixel(0, 0).y);
            hand.tool("Force in y").click(6, 30.48).answer("-2");
            assertEquals(
                    "-2 kip", model().getLoadCases().get(0).getLoads().get(0).getFy());
        } finally {
            UnitPreference.choose(DisplayUnits.SI);
        }
    }

    @Test
    void aMissedClickOrAWrongLoadChangesNothing() throws Exception {
        open(example("two-storey"));
        Hand hand = new Hand().tool("Pinned").click(2.5, 1);
        assertTrue(Screen.words().contains("no node or member"), Screen.words());
        hand.tool("Moment").click(4, 6).answer("3 kN");
        assertTrue(Screen.words().contains("a moment (N*m) is needed"), Screen.words());
        assertEquals(Optional.empty(), document().history().undoLabel());
        hand.answer("3");
        assertEquals("3 kN*m", model().getLoadCases().get(0).getLoads().get(2).getMoment());
    }

    @Test
    void aSaveTakesTheLoadThatIsStillBeingTyped() throws Exception {
        IFile file = open(example("two-storey"));
        Hand hand = new Hand().tool("Force in y").click(4, 6);
        Screen.visible(hand.canvas, Text.class).get(0).setText("-40");
        Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
        assertTrue(textOf(file).contains("<load node=\"n4\" fy=\"-40 kN\"/>"));
        assertFalse(editor().isDirty());
    }

    @Test
    void theWheelZoomsAtThePointerAndHomeFits() throws Exception {
        open(example("two-storey"));
        Hand hand = new Hand();
        Point foot = hand.pixel(0, 0);
        Point corner = hand.pixel(4, 6);
        hand.wheel(corner, 3).wheel(corner, 3);
        assertEquals(0, hand.pixel(4, 6).getDistance(corner), 1.5);
        assertEquals(1.25 * 1.25, hand.pixel(0, 0).getDistance(corner) / foot.getDistance(corner), 0.02);
        hand.tool("Pan").press(4, 6).pull(3, 5).release(4, 6);
        assertTrue(hand.pixel(4, 6).x < corner.x - 10);
        assertEquals(foot, hand.key(SWT.HOME).pixel(0, 0));
    }

    @Test
    void theGeneratorMakesAFrameThatRuns() throws Exception {
        open(EMPTY);
        Screen.inDialog("Generate Frame", () -> Screen.press(Screen.tab("Diagram"), "Generate Frame..."), dialog -> {
            Screen.field(dialog, "Bays", Text.class).setText("3");
            Screen.field(dialog, "Side load range", Text.class).setText("200");
            Screen.press(dialog, "Generate");
        });
        assertEquals(14, model().getMembers().size());
        assertEquals("3 * bay, 2 * storey", nodes().get(11));
        run();
        assertTrue(Screen.number("fatigue/Life") > 0);
    }

    @Test
    void aFaultyNodeStaysInPlaceWithItsError() throws Exception {
        open(example("two-storey"));
        Hand hand = new Hand().click(4, 6);
        Screen.enter("X", "4 kN");
        Screen.await("the error", () -> !document().problems().isEmpty());
        hand.hover(4, 6);
        assertTrue(hand.canvas.getToolTipText().contains("must be a length"), hand.canvas.getToolTipText());
    }

    @Test
    void theDiagramFollowsTheFileOnDisk() throws Exception {
        IFile file = open(example("two-storey"));
        Hand hand = new Hand();
        file.setContents(
                new ByteArrayInputStream(example("two-storey")
                        .replace("x=\"4 m\" y=\"6 m\"", "x=\"5 m\" y=\"5 m\"")
                        .getBytes(StandardCharsets.UTF_8)),
                true,
                false,
                null);
        Screen.await("the new content", () -> nodes().contains("5 m, 5 m"));
        hand.click(5, 5);
        assertEquals(List.of("n4"), selected());
    }
}
