package org.fissura.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.function.Executable;

/** Finds the workbench's widgets and works them as a user does. */
final class Screen {
    private static final long PATIENCE_NANOSECONDS = 60_000_000_000L;

    private Screen() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    static void settle() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.yield();
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        for (settle(); !condition.getAsBoolean(); settle()) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOSECONDS, "Never came about: " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    static <T extends Control> List<T> visible(Control within, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (within.isVisible()) {
            if (type.isInstance(within)) {
                found.add(type.cast(within));
            }
            if (within instanceof Composite composite) {
                Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(visible(child, type)));
            }
        }
        return found;
    }

    /** All the words that labels and notices show. */
    static String words() {
        settle();
        return Stream.of(
                        visible(shell(), Label.class).stream().map(Label::getText),
                        visible(shell(), CLabel.class).stream().map(CLabel::getText),
                        visible(shell(), StyledText.class).stream().map(StyledText::getText))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    /** The control that follows a label. */
    static <T extends Control> T field(Control within, String label, Class<T> type) {
        settle();
        for (Label candidate : visible(within, Label.class)) {
            List<Control> siblings = List.of(candidate.getParent().getChildren());
            int next = siblings.indexOf(candidate) + 1;
            if (candidate.getText().replace("&", "").equals(label)
                    && next < siblings.size()
                    && type.isInstance(siblings.get(next))) {
                return type.cast(siblings.get(next));
            }
        }
        return fail("No field is labelled " + label);
    }

    static void enter(String label, String value) {
        Text text = field(shell(), label, Text.class);
        text.setText(value);
        text.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    static void choose(Combo list, String item) {
        assertTrue(list.indexOf(item) >= 0, item + " is not among " + List.of(list.getItems()));
        list.select(list.indexOf(item));
        list.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    static void press(Control within, String label) {
        visible(within, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label) && button.isEnabled())
                .findFirst()
                .orElseGet(() -> fail("No button can be pressed that says " + label))
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Opens a modal dialog and works it. The dialog is closed whatever happens, so that a failure cannot hang the tests. */
    static void inDialog(String title, Executable opener, Consumer<Shell> work) throws Exception {
        Display display = Display.getCurrent();
        FutureTask<Void> task = new FutureTask<>(
                () -> {
                    Shell dialog = Arrays.stream(display.getShells())
                            .filter(shell -> shell.getText().equals(title))
                            .findFirst()
                            .orElseThrow();
                    try {
                        work.accept(dialog);
                    } finally {
                        if (!dialog.isDisposed()) {
                            dialog.close();
                        }
                    }
                },
                null);
        Listener shown = event -> {
            if (event.widget instanceof Shell shell && shell.getText().equals(title)) {
                display.timerExec(100, task);
            }
        };
        display.addFilter(SWT.Show, shown);
        try {
            assertDoesNotThrow(opener);
            await("the dialog " + title, task::isDone);
            task.get();
        } finally {
            display.removeFilter(SWT.Show, shown);
        }
    }

    static void command(String id) throws Exception {
        settle();
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        settle();
    }

    private static Tree modelTree() {
        return visible(tab("Tree"), Tree.class).get(0);
    }

    /** Turns the active editor to a page. */
    static Control tab(String title) {
        settle();
        CTabItem tab = visible(shell(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals(title))
                .findFirst()
                .orElseGet(() -> fail("The editor has no page " + title));
        tab.getParent().setSelection(tab);
        settle();
        return tab.getControl();
    }

    /** Clicks a row of the editor's tree, given the first words of the rows that lead to it. */
    static TreeItem select(String... path) {
        page().activate(page().getActiveEditor());
        Tree tree = modelTree();
        TreeItem row = null;
        for (String start : path) {
            if (row != null) {
                notify(tree, SWT.Expand, row);
                row.setExpanded(true);
            }
            row = Arrays.stream(row == null ? tree.getItems() : row.getItems())
                    .filter(item -> item.getText().startsWith(start + " "))
                    .findFirst()
                    .orElseGet(() -> fail("The tree has no row " + start));
        }
        tree.setSelection(row);
        notify(tree, SWT.Selection, row);
        return row;
    }

    static String selectedRow() {
        return modelTree().getSelection()[0].getText();
    }

    private static void notify(Tree tree, int type, TreeItem item) {
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(type, event);
        settle();
    }

    static void contextMenu(String label) {
        pick(modelTree().getMenu(), label);
    }

    static void pick(Menu menu, String label) {
        entries(menu)
                .filter(item -> item.getMenu() == null
                        && item.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseGet(() -> fail("The menu has no " + label))
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Its own, and then those of its submenus. */
    private static Stream<MenuItem> entries(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<MenuItem> own = List.of(menu.getItems());
        return Stream.concat(
                own.stream(),
                own.stream().map(MenuItem::getMenu).filter(Objects::nonNull).flatMap(Screen::entries));
    }

    /** The Results view's summary, by "analysis" and by "analysis/label". */
    static Map<String, String> summary() {
        settle();
        Map<String, String> rows = new LinkedHashMap<>();
        for (Tree tree : visible(shell(), Tree.class)) {
            if (tree.getColumnCount() == 2 && tree.getColumn(0).getText().equals("Result")) {
                for (TreeItem analysis : tree.getItems()) {
                    rows.put(analysis.getText(0), analysis.getText(1));
                    Arrays.stream(analysis.getItems())
                            .forEach(row -> rows.put(analysis.getText(0) + "/" + row.getText(0), row.getText(1)));
                }
            }
        }
        return rows;
    }

    static double number(String row) {
        Map<String, String> summary = summary();
        assertTrue(summary.containsKey(row), row + " is not in " + summary);
        return Double.parseDouble(summary.get(row).split(" ")[0]);
    }
}
