package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

class ParametersTest extends WorkbenchCase {
    private static final int VALUE = 1;
    private static final int DISTRIBUTION = 2;
    private static final int SD = 4;

    private static Control page() {
        return Screen.tab("Parameters");
    }

    private static Table table() {
        return Screen.visible(page(), Table.class).get(0);
    }

    private static TableItem row(String name) {
        return Arrays.stream(table().getItems())
                .filter(item -> item.getText(0).equals(name))
                .findFirst()
                .orElseGet(() -> fail("The table has no row " + name));
    }

    private static void click(String name, int column) {
        Screen.page().activate(editor());
        TableItem item = row(name);
        Table table = table();
        table.setFocus();
        table.setSelection(item);
        Screen.settle();
        Rectangle cell = item.getBounds(column);
        for (int type : List.of(SWT.MouseDown, SWT.Selection, SWT.MouseUp)) {
            Event event = new Event();
            event.item = item;
            event.button = 1;
            event.x = cell.x + cell.width / 2;
            event.y = cell.y + cell.height / 2;
            table.notifyListeners(type, event);
        }
        Screen.settle();
    }

    private static void press(String button) {
        ToolItem item = Arrays.stream(
                        Screen.visible(page(), ToolBar.class).get(0).getItems())
                .filter(candidate -> candidate.getText().equals(button) && candidate.isEnabled())
                .findFirst()
                .orElseThrow();
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        Screen.settle();
    }

    private static String saved(IFile file) throws Exception {
        Screen.page().saveEditor(editor(), false);
        return textOf(file);
    }

    @Test
    void aParameterIsAddedTypedMadeRandomAndUndone() throws Exception {
        String original = example("cantilever");
        IFile file = open(original);
        press("Add");
        Keys.type("wind\t40 kN\r");
        press("Make Random");
        Keys.type("25 %\r");
        assertEquals("10 kN", row("wind").getText(SD));
        // The quantiles of a lognormal law are 40 exp(-zeta^2/2 -+ 1.645 zeta), with zeta^2 = ln 1.0625.
        assertTrue(Screen.words().matches("(?s).*25\\.88 kN.*40 kN.*58\\.18 kN.*"), Screen.words());
        click("wind", VALUE);
        Keys.type("50 kN\r");
        assertTrue(saved(file).contains("mean=\"50 kN\" cov=\"25 %\""), textOf(file));
        for (int step = 0; step < 6; step++) {
            Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertEquals(original, saved(file));
    }

    @Test
    void aDistributionIsChosenFromTheCellsMenu() throws Exception {
        open(example("cantilever"));
        List<Menu> shown = new ArrayList<>();
        Listener watcher = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        Display.getCurrent().addFilter(SWT.Show, watcher);
        try {
            click("L", DISTRIBUTION);
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, watcher);
        }
        MenuItem gumbel = Arrays.stream(shown.get(0).getItems())
                .filter(item -> item.getText().equals("Gumbel"))
                .findFirst()
                .orElseThrow();
        shown.get(0).setVisible(false);
        gumbel.setSelection(true);
        gumbel.notifyListeners(SWT.Selection, new Event());
        assertEquals("Gumbel", row("L").getText(DISTRIBUTION));
        assertEquals("1 m", Screen.field(Screen.shell(), "Mean", Text.class).getText());
    }

    @Test
    void aNewNameReachesTheModelAndATakenOneIsRefused() throws Exception {
        IFile file = open(example("cantilever"));
        click("L", 0);
        Keys.type("b\r");
        assertTrue(Screen.words().contains("already named 'b'"), Screen.words());
        Keys.type("eamLength\r");
        assertTrue(saved(file).contains("x=\"beamLength\""), textOf(file));
    }

    @Test
    void anErrorIsToldBelowTheTable() throws Exception {
        open(example("cantilever"));
        click("L", VALUE);
        Keys.type("2 * L\r");
        Screen.await(
                "the error",
                () -> Screen.visible(page(), Label.class).stream()
                        .anyMatch(label -> label.getText().contains("cycle: L -> L")));
    }

    @Test
    void aCorrelationIsTypedIntoTheMatrixAndDeletedAlone() throws Exception {
        String original = example("two-storey");
        IFile file = open(original);
        press("Correlations");
        click("midLoad", 1);
        Keys.type("0.6\r");
        assertEquals("0.6", row("topLoad").getText(2));
        assertTrue(saved(file).contains("<correlation first=\"topLoad\" second=\"midLoad\" coefficient=\"0.6\"/>"));
        Screen.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(original, saved(file));
    }

    @Test
    void rowsComeFromASpreadsheetAndGoBack() throws Exception {
        open(example("cantilever"));
        click("L", 0);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(
                    new Object[] {"Name\tMean\tUnit\tCoV\r\nL\t1,5\tm\t\r\nsnow\t2,4\tkPa\t20 %\r\n"},
                    new Transfer[] {TextTransfer.getInstance()});
            Screen.command(IWorkbenchCommandConstants.EDIT_PASTE);
            assertEquals("1.5 m", row("L").getText(VALUE));
            Screen.command(IWorkbenchCommandConstants.EDIT_COPY);
            assertEquals(
                    "snow\t\tNormal\t2.4 kPa\t\t20 %\t\t",
                    ((String) clipboard.getContents(TextTransfer.getInstance()))
                            .lines()
                            .toList()
                            .get(2));
        } finally {
            clipboard.dispose();
        }
        int rows = table().getItemCount();
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(rows - 1, table().getItemCount());
        assertEquals("1 m", row("L").getText(VALUE));
    }

    @Test
    void aModelWithNoNodesOpensOnItsParameters() throws Exception {
        open(example("cantilever").replaceAll("(?s)<material .*</fissura:Model>", "</fissura:Model>"));
        Screen.settle();
        assertTrue(Screen.words().contains("paste rows from a spreadsheet"), Screen.words());
    }

    @Test
    void theSelectionIsSharedAndAHiddenPageCatchesUp() throws Exception {
        open(example("cantilever"));
        page();
        Screen.select("Parameters", "h");
        Screen.enter("Value", "77 mm");
        assertEquals("77 mm", table().getSelection()[0].getText(VALUE));
        click("b", 0);
        assertTrue(Screen.selectedRow().startsWith("b "));
    }
}
