package org.fissura.ui.results.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.fissura.core.Numbers;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;

/** Lists each analysis with its numbers and findings. */
final class Summary {
    private final Tree tree;

    /** The last argument hears which analysis a selected row belongs to. */
    Summary(Composite parent, IActionBars bars, Consumer<String> selected) {
        Composite holder = new Composite(parent, SWT.NONE);
        tree = new Tree(holder, SWT.MULTI | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        TreeColumnLayout layout = new TreeColumnLayout();
        holder.setLayout(layout);
        column("Result", layout, 62);
        column("Value", layout, 38);
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            tree.setToolTipText(item == null ? null : item.getText(0) + ": " + item.getText(1));
        });
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                selected.accept(
                        Objects.requireNonNullElse(item.getParentItem(), item).getText(0));
            }
        });
        Action copy = new Action("&Copy") {
            @Override
            public void run() {
                copy();
            }
        };
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        MenuManager menu = new MenuManager();
        menu.add(copy);
        tree.setMenu(menu.createContextMenu(tree));
    }

    private void column(String heading, TreeColumnLayout layout, int weight) {
        TreeColumn column = new TreeColumn(tree, SWT.NONE);
        column.setText(heading);
        layout.setColumnData(column, new ColumnWeightData(weight));
    }

    void show(Run run) {
        tree.removeAll();
        for (Outcome outcome : run.outcomes()) {
            Results results = outcome.results();
            TreeItem heading = new TreeItem(tree, SWT.NONE);
            String ending = outcome.failure().isPresent() ? "no answer" : results.partial() ? "partial" : "done";
            heading.setText(
                    new String[] {outcome.analysis(), ending + ", " + Numbers.format(outcome.seconds(), 2) + " s"});
            heading.setFont(0, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            results.scalars().forEach(scalar -> row(heading, scalar.label(), scalar.display()));
            results.texts().forEach(words -> row(heading, words.label(), words.value()));
            heading.setExpanded(true);
        }
    }

    private static void row(TreeItem parent, String label, String value) {
        new TreeItem(parent, SWT.NONE).setText(new String[] {label, value});
    }

    /** Copies the selected rows, or all, as lines that a spreadsheet takes. */
    private void copy() {
        Stream<TreeItem> rows = tree.getSelectionCount() > 0
                ? Arrays.stream(tree.getSelection())
                : Arrays.stream(tree.getItems())
                        .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())));
        String text = rows.map(item -> item.getText(0) + "\t" + item.getText(1)).collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(tree.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
