package org.fissura.ui.results.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.fissura.core.Numbers;
import org.fissura.core.results.Outcome;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.internal.views.Comparison;
import org.fissura.ui.internal.Ui;

/** Lists each analysis with its numbers and findings, of one run or of two side by side. */
final class Summary {
    private static final int MOST_INPUTS = 200;
    private static final int INDENT = 48;

    private final Tree tree;
    private final Composite holder;
    /** Holds the whole of a selected row that its columns cut short. */
    private final StyledText whole;

    /** The last argument hears which analysis a selected row belongs to. */
    Summary(Composite parent, Consumer<String> selected) {
        holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(holder);
        tree = new Tree(holder, SWT.MULTI | SWT.FULL_SELECTION);
        whole = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        whole.setAlwaysShowScrollBars(false);
        whole.setMargins(6, 3, 6, 3);
        whole.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(whole);
        Ui.show(whole, false);
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            tree.setToolTipText(item == null || !isCut(item) ? null : LegacyActionTools.escapeMnemonics(inFull(item)));
        });
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item) {
                spellOut(item);
                selected.accept(
                        Objects.requireNonNullElse(item.getParentItem(), item).getText(0));
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(Actions.push("&Copy", "", this::copy));
        tree.setMenu(menu.createContextMenu(tree));
    }

    void show(List<Outcome> outcomes, DisplayUnits units) {
        start(List.of("Result", "Value"), 64, 36);
        for (Outcome outcome : outcomes) {
            TreeItem heading = heading(
                    outcome.analysis(),
                    Comparison.ending(outcome) + ", " + Numbers.format(outcome.seconds(), 2) + " s");
            outcome.results().scalars().forEach(scalar -> row(heading, scalar.label(), scalar.display(units)));
            outcome.results().texts().forEach(words -> row(heading, words.label(), words.display(units)));
            heading.setExpanded(true);
        }
    }

    void show(Comparison both) {
        start(List.of("Result", "A", "B", "A \u2212 B"), 34, 19, 19, 28);
        List<Comparison.Row> inputs = both.inputs();
        TreeItem differing = heading(inputs.isEmpty() ? "The inputs are the same" : "Inputs that differ");
        inputs.stream().limit(MOST_INPUTS).forEach(input -> row(differing, cells(input)));
        if (inputs.size() > MOST_INPUTS) {
            row(differing, "and " + (inputs.size() - MOST_INPUTS) + " more");
        }
        differing.setExpanded(inputs.size() < 10);
        for (String analysis : both.analyses()) {
            TreeItem heading = heading(cells(both.ending(analysis)));
            both.outputs(analysis).forEach(output -> row(heading, cells(output)));
            heading.setExpanded(true);
        }
    }

    /** Copies the selected rows, or all. */
    void copy() {
        Stream<TreeItem> rows = tree.getSelectionCount() > 0
                ? Arrays.stream(tree.getSelection())
                : Arrays.stream(tree.getItems())
                        .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())));
        Clip.put(rows.map(item ->
                        Clip.line(IntStream.range(0, tree.getColumnCount()).mapToObj(item::getText)))
                .collect(Collectors.joining("\n")));
    }

    private static String[] cells(Comparison.Row row) {
        return new String[] {row.label(), row.a(), row.b(), row.difference()};
    }

    private void start(List<String> headings, int... weights) {
        tree.removeAll();
        Ui.show(whole, false);
        if (tree.getColumnCount() != headings.size()) {
            Arrays.stream(tree.getColumns()).forEach(TreeColumn::dispose);
            TreeColumnLayout layout = new TreeColumnLayout();
            for (int index = 0; index < weights.length; index++) {
                TreeColumn column = new TreeColumn(tree, SWT.NONE);
                column.setText(headings.get(index));
                layout.setColumnData(column, new ColumnWeightData(weights[index]));
            }
            // Two columns explain themselves, and the view is low.
            tree.setHeaderVisible(headings.size() > 2);
            holder.setLayout(layout);
            holder.layout();
        }
    }

    private TreeItem heading(String... cells) {
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setText(cells);
        heading.setFont(0, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return heading;
    }

    private static void row(TreeItem parent, String... cells) {
        new TreeItem(parent, SWT.NONE).setText(cells);
    }

    private boolean isCut(TreeItem item) {
        GC measure = new GC(tree);
        boolean cut = IntStream.range(0, tree.getColumnCount())
                .anyMatch(column -> measure.textExtent(item.getText(column)).x + (column == 0 ? INDENT : 10)
                        > tree.getColumn(column).getWidth());
        measure.dispose();
        return cut;
    }

    private String inFull(TreeItem item) {
        return tree.getColumnCount() == 2
                ? item.getText(0) + ": " + item.getText(1)
                : item.getText(0)
                        + IntStream.range(1, tree.getColumnCount())
                                .filter(column -> !item.getText(column).isEmpty())
                                .mapToObj(column ->
                                        ".  " + tree.getColumn(column).getText() + ": " + item.getText(column))
                                .collect(Collectors.joining());
    }

    private void spellOut(TreeItem item) {
        whole.setText(inFull(item));
        int needed = whole.computeSize(Math.max(100, holder.getSize().x - 30), SWT.DEFAULT).y - 6;
        ((GridData) whole.getLayoutData()).heightHint =
                Math.min(needed, whole.getParent().getSize().y / 4);
        Ui.show(whole, isCut(item));
        whole.getParent().layout();
        tree.showItem(item);
    }
}
