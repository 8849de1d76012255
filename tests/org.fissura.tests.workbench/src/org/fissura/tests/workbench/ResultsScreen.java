package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.function.Executable;

/** Finds the widgets of the Results view and works them as a user does. */
final class ResultsScreen {
    private ResultsScreen() {}

    private static Composite view() {
        Screen.settle();
        return Screen.visible(Screen.shell(), CTabFolder.class).stream()
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals("Results"))
                .map(tab -> (Composite) tab.getControl())
                .findFirst()
                .orElseThrow();
    }

    static <T extends Control> List<T> all(Class<T> type) {
        return Screen.visible(view(), type);
    }

    static Combo runs() {
        return all(Combo.class).get(0);
    }

    static Combo exhibits() {
        return all(Combo.class).stream()
                .filter(list -> Arrays.stream(list.getParent().getChildren())
                        .anyMatch(sibling ->
                                sibling instanceof Composite pages && pages.getLayout() instanceof StackLayout))
                .findFirst()
                .orElseThrow();
    }

    static Canvas picture() {
        List<Canvas> canvases = all(Canvas.class).stream()
                .filter(canvas -> canvas.getClass() == Canvas.class)
                .toList();
        return canvases.get(canvases.size() - 1);
    }

    static Table table() {
        return all(Table.class).get(0);
    }

    /** Waits until the folder of runs has been read and written. */
    static void awaitFiles() {
        Screen.await("the saved runs", () -> !WorkbenchCase.document().runs().isBusy());
    }

    static void turnTo(String kind) {
        ToolItem tab = tool(item -> item.getText().strip().equals(kind));
        tab.setSelection(true);
        tab.notifyListeners(SWT.Selection, new Event());
        Screen.settle();
    }

    /** The button whose tooltip starts so. */
    static ToolItem tool(String tip) {
        return tool(
                item -> item.getToolTipText() != null && item.getToolTipText().startsWith(tip));
    }

    static void click(String tip) {
        ToolItem item = tool(tip);
        assertTrue(item.isEnabled(), tip);
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        Screen.settle();
    }

    private static ToolItem tool(Predicate<ToolItem> wanted) {
        return all(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(wanted)
                .findFirst()
                .orElseThrow();
    }

    static void menu(Control control, String label) {
        Screen.pick(control.getMenu(), label);
    }

    /** Opens a dialog, types into its field unless the text is null, and presses a button. Returns what the dialog said. */
    static String answer(String title, Executable opener, String text, String button) throws Exception {
        StringBuilder said = new StringBuilder();
        Screen.inDialog(title, opener, dialog -> {
            if (text != null) {
                Screen.visible(dialog, Text.class).get(0).setText(text);
            }
            Screen.visible(dialog, Label.class)
                    .forEach(label -> said.append(label.getText()).append('\n'));
            Screen.press(dialog, button);
        });
        return said.toString();
    }

    static void mouse(Canvas canvas, int type, Point at, int count) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = count;
        canvas.notifyListeners(type, event);
    }

    /** All that the pointer reads as it sweeps the picture. */
    static Set<String> readings() {
        Canvas canvas = picture();
        Label box = (Label) canvas.getChildren()[0];
        Set<String> found = new HashSet<>();
        for (int x = 0; x < canvas.getSize().x; x += 6) {
            for (int y = 0; y < canvas.getSize().y; y += 6) {
                mouse(canvas, SWT.MouseMove, new Point(x, y), 0);
                if (box.getVisible()) {
                    found.add(box.getText());
                }
            }
        }
        mouse(canvas, SWT.MouseExit, new Point(0, 0), 0);
        return found;
    }

    static long colours(Canvas canvas) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        canvas.print(gc);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .map(i -> data.getPixel(i % data.width, i / data.width))
                .distinct()
                .count();
    }
}
