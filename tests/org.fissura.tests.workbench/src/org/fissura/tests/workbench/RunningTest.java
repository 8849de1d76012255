package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class RunningTest extends WorkbenchCase {
    /** The converged solution for the six-element frame of Bazán (2017), tables 4-10 to 4-14. */
    private static final double LIFE = 185_511;

    @Test
    void anExampleIsEditedUndoneAndRun() throws Exception {
        open(example("two-storey"));
        Screen.select("Parameters", "topLoad");
        Screen.enter("Mean", "900 kN");
        assertTrue(editor().isDirty());
        assertTrue(Screen.selectedRow().contains("900 kN"));
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(editor().isDirty());
        assertEquals("500 kN", Screen.field(Screen.shell(), "Mean", Text.class).getText());

        run();

        assertEquals(LIFE, Screen.number("fatigue/Life"), LIFE * 1e-3);
        assertEquals("lowerLeft at n1", Screen.summary().get("fatigue/Critical hinge"));
        assertEquals(0.0257, Screen.number("reliability/Failure probability Pf"), 0.002);
        assertFalse(Screen.words().contains("Out of date"));
        Canvas structure = ResultsScreen.picture();
        Screen.await("a drawn structure", () -> ResultsScreen.colours(structure) > 50);
        ResultsScreen.turnTo("Charts");
        assertTrue(List.of(ResultsScreen.exhibits().getItems())
                .contains("reliability: Pf against cycles, from fatigue.life"));
        for (String item : ResultsScreen.exhibits().getItems()) {
            Screen.choose(ResultsScreen.exhibits(), item);
            Screen.await(item, () -> ResultsScreen.colours(ResultsScreen.picture()) > 50);
        }
        ResultsScreen.turnTo("Tables");
        for (String item : ResultsScreen.exhibits().getItems()) {
            Screen.choose(ResultsScreen.exhibits(), item);
            assertTrue(ResultsScreen.table().getItemCount() > 0, item);
        }
    }

    @Test
    void aRunUsesWhatIsStillBeingTypedAndAnEditOutdatesIt() throws Exception {
        open(example("cantilever"));
        Screen.select("Parameters", "load");
        Screen.field(Screen.shell(), "Mean", Text.class).setText("80 kN");
        run();
        // The closed form gives 330,760 cycles at 80 kN for c = 5.8502e-12, and the life goes as 1/c.
        assertEquals(330_760 * 5.8502e-12 / Math.exp(-25.86), Screen.number("fatigue/Life"), 330);

        Screen.enter("Mean", "90 kN");
        Screen.await("a notice", () -> Screen.words().contains("Out of date"));
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Screen.await("the notice to go", () -> !Screen.words().contains("Out of date"));
    }

    @Test
    void everyKindOfStudyRunsAndHasAChart() throws Exception {
        open(example("studies"));
        run();
        assertEquals(1.675, Screen.number("reliability/Reliability index beta"), 5e-4);
        // The logarithm of the life has a deviation of 0.38361, and the life goes as the load to the power -3.
        assertEquals(100 * Math.exp(-(3 - 1.675) * 0.38361 / 3), Screen.number("allowable/load"), 0.01);
        ResultsScreen.turnTo("Charts");
        List<String> items = List.of(ResultsScreen.exhibits().getItems());
        for (String study : List.of("reliability", "service", "allowable", "paris", "scatter", "sensitivity")) {
            assertTrue(items.stream().anyMatch(item -> item.startsWith(study + ": ")), study);
        }
    }

    @Test
    void stoppingKeepsWhatWasSampled() throws Exception {
        open(example("two-storey").replace("samples=\"100000\"", "samples=\"1000000000\""));
        Screen.command("org.fissura.ui.run");
        Screen.await("progress", () -> Screen.words().contains("Pf about"));
        Screen.await("the convergence", () -> document().run().preview().isPresent());
        assertEquals(
                "reliability: Convergence of Pf",
                document().run().preview().orElseThrow().title());
        Screen.await("its picture", () -> ResultsScreen.colours(ResultsScreen.picture()) > 50);
        stop();
        assertTrue(Screen.summary().get("reliability").startsWith("partial"));
        assertEquals(LIFE, Screen.number("fatigue/Life"), LIFE * 1e-3);
    }

    @Test
    void aRunThatResumesSaysSo() throws Exception {
        open(example("cantilever").replaceFirst("samples=\"\\d+\"", "samples=\"2000000000\""));
        Screen.command("org.fissura.ui.run");
        Screen.await("progress", () -> Screen.words().contains("Pf about"));
        // A run saves only once it has lasted two seconds.
        long start = System.nanoTime();
        Screen.await("a long run", () -> System.nanoTime() - start > 2.5e9);
        stop();
        assertTrue(Screen.words().contains("Note on the last run: The work so far is saved"), Screen.words());

        Screen.command("org.fissura.ui.run");
        Screen.await("the note", () -> Screen.words().contains("Note: Resuming from the checkpoint"));
        assertFalse(Screen.words().contains("The work so far"));
        stop();
    }

    private static void stop() throws Exception {
        Screen.command("org.fissura.ui.stop");
        Screen.await("the stop", () -> !document().run().isRunning());
    }

    @Test
    void aMechanismIsRefusedWithItsNode() throws Exception {
        open(example("cantilever").replace("kind=\"fixed\"", "kind=\"pinned\""));
        run();
        assertTrue(Screen.words().matches("(?s).*Not run: .*'tip'.*"), Screen.words());
        assertEquals(Map.of(), Screen.summary());
    }
}
