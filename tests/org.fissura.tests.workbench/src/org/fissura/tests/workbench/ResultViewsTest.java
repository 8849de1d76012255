package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.ide.IDE;
import org.fissura.core.units.DisplayUnits;
import org.fissura.ui.internal.UnitPreference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ResultViewsTest extends WorkbenchCase {
    @AfterEach
    void restoreUnits() {
        UnitPreference.choose(DisplayUnits.SI);
    }

    private IFile runCantilever() throws Exception {
        IFile file = open(SavedRunsTest.cantilever());
        SavedRunsTest.runAndSave();
        return file;
    }

    private static void show(String kind, String title) {
        ResultsScreen.turnTo(kind);
        Screen.choose(
                ResultsScreen.exhibits(),
                Arrays.stream(ResultsScreen.exhibits().getItems())
                        .filter(item -> item.startsWith(title))
                        .findFirst()
                        .orElse(title));
    }

    private static void awaitReading(String pattern) {
        Screen.await(
                "a reading like " + pattern,
                () -> ResultsScreen.readings().stream().anyMatch(read -> read.matches("(?s).*" + pattern + ".*")));
    }

    private static void slideTo(int position) {
        Scale slider = ResultsScreen.all(Scale.class).get(0);
        slider.setSelection(position);
        slider.notifyListeners(SWT.Selection, new Event());
    }

    private Path written(String name) {
        Path path = project.getLocation().toPath().resolve(name);
        Screen.await(
                "word of " + name,
                () -> ResultsScreen.all(Link.class).stream()
                        .anyMatch(link -> link.getText().startsWith("Wrote " + path + " ")));
        return path;
    }

    @Test
    void theSliderGoesFromAnIntactHingeToTheCriticalDamage() throws Exception {
        runCantilever();
        show("Structure", "fatigue: Damage");
        slideTo(0);
        assertTrue(Screen.words().contains("0 cycles (start)"));
        awaitReading("at root.*Damage: 0(?![.\\d])");
        slideTo(ResultsScreen.all(Scale.class).get(0).getMaximum());
        assertTrue(Screen.words().contains("cycles (failure)"));
        awaitReading("at root.*Damage: 0\\.9(?!\\d)");
    }

    /** 100 kN at 1 m is 100 kN*m, and a kip*ft is 1355.818 N*m. */
    @Test
    void everythingFollowsTheDisplayUnits() throws Exception {
        runCantilever();
        show("Structure", "fatigue: Moment range");
        awaitReading("100 kN\\*m");
        UnitPreference.choose(DisplayUnits.US);
        awaitReading("73\\.7[56]\\d* kip\\*ft");
        assertEquals("73.7562 kip*ft", Screen.summary().get("fatigue/Largest initial moment range"));
        ResultsScreen.turnTo("Tables");
        Supplier<String> headings = () -> Arrays.stream(ResultsScreen.table().getColumns())
                .map(TableColumn::getText)
                .toList()
                .toString();
        assertTrue(headings.get().contains("(in)"), headings.get());
        UnitPreference.choose(DisplayUnits.MM_MPA);
        Screen.await("millimetres", () -> headings.get().contains("(mm)"));

        ResultsScreen.menu(ResultsScreen.table(), "Copy");
        Clipboard clipboard = new Clipboard(Screen.shell().getDisplay());
        Screen.await(
                "the copy",
                () -> String.valueOf(clipboard.getContents(TextTransfer.getInstance()))
                        .contains("(mm)"));
        clipboard.dispose();
    }

    @Test
    void aChartIsZoomedAndRescaled() throws Exception {
        runCantilever();
        show("Charts", "fatigue: Damage");
        awaitReading("Cycles: 0\n");
        Canvas canvas = ResultsScreen.picture();
        Point size = canvas.getSize();
        assertFalse(ResultsScreen.tool("Show the whole").isEnabled());
        ResultsScreen.mouse(canvas, SWT.MouseDown, new Point(size.x / 2, 0), 1);
        ResultsScreen.mouse(canvas, SWT.MouseMove, size, 0);
        ResultsScreen.mouse(canvas, SWT.MouseUp, size, 1);
        BooleanSupplier startIsHidden = () -> {
            Set<String> read = ResultsScreen.readings();
            return !read.isEmpty() && read.stream().noneMatch(words -> words.contains("Cycles: 0\n"));
        };
        Screen.await("the later half", startIsHidden);
        ResultsScreen.click("Show the whole");
        awaitReading("Cycles: 0\n");
        ResultsScreen.click("Logarithmic X");
        Screen.await("an axis without zero", startIsHidden);
    }

    @Test
    void picturesAndNumbersAreExported() throws Exception {
        runCantilever();
        show("Charts", "fatigue: Damage");
        ResultsScreen.answer(
                "Export Picture",
                () -> ResultsScreen.menu(ResultsScreen.picture(), "Export as PNG..."),
                "chart",
                "Write");
        assertEquals(1800, new ImageData(written("chart.png").toString()).width);
        ResultsScreen.answer(
                "Export Numbers",
                () -> ResultsScreen.menu(ResultsScreen.picture(), "Export as CSV..."),
                "chart.csv",
                "Write");
        assertTrue(Files.readString(written("chart.csv")).startsWith("Series,Cycles,Damage\n"));

        show("Structure", "fatigue: Moment range");
        awaitReading("100 kN\\*m");
        ResultsScreen.answer(
                "Export Picture",
                () -> ResultsScreen.menu(ResultsScreen.picture(), "Export as SVG..."),
                "moments",
                "Write");
        assertTrue(Files.readString(written("moments.svg")).matches("(?s).*<svg.*>Moment range at .*"));
    }

    @Test
    void aSavedRunsReportIsWrittenWithoutRunningAgain() throws Exception {
        IFile file = runCantilever();
        String life = Screen.summary().get("fatigue/Life");
        Screen.page().closeAllEditors(false);
        IDE.openEditor(Screen.page(), file);
        awaitLoaded();
        ResultsScreen.awaitFiles();
        Screen.select("Parameters", "load");
        Screen.enter("Mean", "50 kN");
        Screen.await("a notice", () -> Screen.words().contains("Out of date"));

        String said =
                ResultsScreen.answer("Write Report", () -> Screen.command("org.fissura.ui.report"), null, "Write");
        assertTrue(said.contains("The model has changed"), said);
        assertTrue(Files.readString(written("trial-report.html")).contains(life.replace(" cycles", "")));
        assertTrue(ResultsScreen.answer("Write Report", () -> Screen.command("org.fissura.ui.report"), null, "Cancel")
                .contains("will be replaced"));

        ResultsScreen.answer("Export Results", () -> Screen.command("org.fissura.ui.exportResults"), null, "Write");
        assertTrue(Files.exists(written("trial-results").resolve("results.json")));
    }
}
