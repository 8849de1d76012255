package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.fissura.model.bodies.PlanePart;
import org.junit.jupiter.api.Test;

class CohesiveTest extends WorkbenchCase {
    private static final String WITH_CONCRETE = """
            <fissura:Model xmlns:fissura="urn:fissura:model" formatVersion="1" name="Trial">
              <material name="concrete" youngsModulus="30 GPa" poissonsRatio="0.15" crackingStrength="3 MPa" fractureEnergy="75 N/m"/>
            </fissura:Model>""";

    /** The beam of the bending example, for which fine finite elements give 77.05 N for each millimetre of thickness. */
    @Test
    void aNotchedBeamIsDrawnRunAndReadAlongItsCurve() throws Exception {
        open(WITH_CONCRETE);
        Hand hand = new Hand();
        Screen.choose(Screen.visible(hand.canvas.getParent(), Combo.class).get(0), "New part");
        Screen.enter("Grid", "50");
        hand.tool("Rectangle");
        Screen.enter("Point", "-10, 0");
        Screen.enter("Point", "810, 200");
        hand.key(SWT.HOME).tool("Notch").click(0.4, 0, 0.4, 0.05);
        hand.tool("Pad").click(0.4, 0.2).answer("10");
        for (String middle : List.of("0, 0", "800, 0")) {
            Screen.enter("Point", middle);
            hand.answer("10");
        }
        hand.tool("Fixed").click(0, 0).tool("Hold y").click(0.8, 0);
        hand.tool("Force in y").click(0.4, 0.2).answer("-1");
        PlanePart part =
                (PlanePart) document().model().orElseThrow().getBodies().get(0);
        hand.tool("Select").drag(0.4, 0.05, 0.4, 0.15);
        assertEquals("150 mm", part.getSlits().get(0).getTipY());
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);

        run();
        assertEquals(770.5, Screen.number("fracture/Peak load"), 0.01 * 770.5);

        ResultsScreen.turnTo("Structure");
        Scale slider = ResultsScreen.all(Scale.class).get(0);
        int peak = slider.getSelection();
        Canvas picture = ResultsScreen.picture();
        Screen.await("the picture", () -> !ResultsScreen.readings().isEmpty());
        Point size = picture.getSize();
        for (int x = 0; x < size.x && slider.getSelection() == peak; x += 20) {
            ResultsScreen.mouse(picture, SWT.MouseDown, new Point(x, size.y - 50), 1);
            ResultsScreen.mouse(picture, SWT.MouseUp, new Point(x, size.y - 50), 1);
        }
        assertTrue(slider.getSelection() < peak, "The foot of the curve lies before its peak.");

        slider.setSelection(peak);
        slider.notifyListeners(SWT.Selection, new Event());
        Combo charts = Screen.visible(slider.getParent(), Combo.class).get(0);
        Screen.choose(charts, "Opening");
        Screen.await(
                "the opening",
                () -> ResultsScreen.readings().stream().anyMatch(reading -> reading.contains("Opening")));
    }
}
