package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.fissura.model.io.ModelFile;
import org.junit.jupiter.api.Test;

/** The tutorial, from the welcome page to the report, on the six-element frame of Bazán (2017), tables 4-10 to 4-14. */
class StoryTest extends WorkbenchCase {
    /** The converged solution of that frame. */
    private static final double LIFE = 185_511;

    private static final double PF = 0.0257;

    @Test
    void aNewUserDrawsAFrameMakesItRandomRunsItAndReports() throws Exception {
        Screen.command("org.fissura.ui.showWelcome");
        Screen.press(Screen.shell(), "Draw a New Frame");
        Screen.await("the new model", () -> document() != null);
        awaitLoaded();
        IFile file = document().file();
        try {
            draw();
            run();
            assertEquals(LIFE, Screen.number("fatigue/Life"), LIFE * 1e-3);
            assertEquals("m1 at n1", Screen.summary().get("fatigue/Critical hinge"));

            scatterTheParisConstant();
            run();
            assertEquals(LIFE, Screen.number("fatigue/Life"), LIFE * 1e-3);
            assertEquals(PF, Screen.number("reliability/Failure probability Pf"), 3 * 0.05 * PF);
            assertEquals(List.of(), document().problems());
            report(file);

            Screen.command(IWorkbenchCommandConstants.FILE_SAVE);
            assertEquals(
                    6,
                    ModelFile.read(file.getLocation().toPath())
                            .model()
                            .getMembers()
                            .size());
        } finally {
            ResultsScreen.awaitFiles();
            Screen.page().closeAllEditors(false);
            file.getProject().delete(true, null);
        }
    }

    private static void draw() {
        Hand hand = new Hand();
        hand.tool("Member")
                .click(0, 0, 0.5, 3, 1, 6, 4, 6, 4.5, 3, 5, 0)
                .key(SWT.ESC)
                .click(0.5, 3, 4.5, 3);
        hand.tool("Fixed").click(0, 0, 5, 0);
        hand.tool("Force in x").click(1, 6).answer("500").click(0.5, 3).answer("600");
        hand.menu(hand.pixel(2.5, 3), "Edit Section 'beam'");
        Screen.enter("Depth", "0.6 m");
        new Hand()
                .menu(hand.pixel(1, 6).translate(-25, 0), "Make Random: Fx range")
                .menu(hand.pixel(0.5, 3).translate(-25, 0), "Make Random: Fx range");
    }

    /** Its logarithm has a mean of -25.86 and a deviation of 0.24. */
    private static void scatterTheParisConstant() {
        Hand hand = new Hand();
        hand.menu(hand.pixel(2.5, 3), "Edit Material 'steel'");
        Text coefficient = Screen.field(Screen.shell(), "Coefficient", Text.class);
        List<Control> form = List.of(coefficient.getParent().getChildren());
        Screen.visible(form.get(form.indexOf(coefficient) + 1), ToolBar.class)
                .get(0)
                .getItem(0)
                .notifyListeners(SWT.Selection, new Event());
        Screen.enter("Value", "exp(-25.86)");
        Screen.enter("Mean", "exp(-25.86 + 0.24^2 / 2)");
        Screen.enter("C.o.v.", "sqrt(exp(0.24^2) - 1)");
    }

    private static void report(IFile model) throws Exception {
        ResultsScreen.answer("Write Report", () -> Screen.command("org.fissura.ui.report"), null, "Write");
        Path report = model.getLocation().toPath().resolveSibling("frame-report.html");
        Screen.await("the report", () -> Files.exists(report));
        String html = Files.readString(report);
        for (String expected : List.of(
                Screen.summary().get("fatigue/Life").replace(" cycles", ""), "loadN3Fx", "0.6 m", "m1 at n1", "Seed")) {
            assertTrue(html.contains(expected), expected);
        }
    }
}
