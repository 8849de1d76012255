package org.fissura.ui.results.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** Shows one field, chart or table of a run, chosen by its kind and then from a list. */
final class Details {
    private final Map<Exhibit.Kind, ToolItem> tabs = new EnumMap<>(Exhibit.Kind.class);
    /** What the user last chose of each kind, which another run shows again. */
    private final Map<Exhibit.Kind, String> chosen = new EnumMap<>(Exhibit.Kind.class);

    private final Combo list;
    private final Composite pages;
    private final SceneCanvas chart;
    private final StructurePane structure;
    private final TablePane table;
    private final DetailTools tools;
    private List<Exhibit> exhibits = List.of();
    private List<Exhibit> listed = List.of();
    private Exhibit.Kind wanted = Exhibit.Kind.STRUCTURE;
    private Exhibit shown;

    Details(Composite parent, Exports exports) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 2).applyTo(holder);
        ToolBar kinds = new ToolBar(holder, SWT.FLAT | SWT.RIGHT);
        for (Exhibit.Kind kind : Exhibit.Kind.values()) {
            ToolItem tab = new ToolItem(kinds, SWT.RADIO);
            tab.setText(" " + kind.label + " ");
            tab.addListener(SWT.Selection, event -> {
                if (tab.getSelection()) {
                    wanted = kind;
                    turnTo(kind);
                }
            });
            tabs.put(kind, tab);
        }
        list = RunBar.list(holder, index -> choose(listed.get(index)));
        tools = new DetailTools(holder, exports);
        pages = new Composite(holder, SWT.NONE);
        pages.setLayout(new StackLayout());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(100, 100)
                .applyTo(pages);
        chart = new SceneCanvas(pages, false, tools::refresh);
        structure = new StructurePane(pages, tools::refresh);
        table = new TablePane(pages);
        List.of(chart.control(), structure.picture().control(), table.control()).forEach(tools::addMenu);
    }

    void show(List<Exhibit> all) {
        exhibits = all;
        tabs.forEach((kind, tab) -> tab.setEnabled(!of(kind).isEmpty()));
        turnTo(
                of(wanted).isEmpty()
                        ? all.stream()
                                .map(Exhibit::kind)
                                .min(Comparator.naturalOrder())
                                .orElse(wanted)
                        : wanted);
    }

    /** Shows something of this analysis, of the present kind if it has that, unless something of its own shows already. */
    void turnTo(String analysis) {
        String prefix = analysis + ": ";
        if (shown != null && !shown.title().startsWith(prefix)) {
            Stream.concat(listed.stream(), exhibits.stream())
                    .filter(exhibit -> exhibit.title().startsWith(prefix))
                    .findFirst()
                    .ifPresent(exhibit -> {
                        chosen.put(exhibit.kind(), exhibit.title());
                        turnTo(exhibit.kind());
                    });
        }
    }

    /** Copies the picture or the table if it has the focus, and says whether it did. */
    boolean copyIfFocused() {
        boolean focused = Stream.of(chart.control(), structure.picture().control(), table.control())
                .anyMatch(Control::isFocusControl);
        if (focused) {
            tools.copy();
        }
        return focused;
    }

    private List<Exhibit> of(Exhibit.Kind kind) {
        return exhibits.stream().filter(exhibit -> exhibit.kind() == kind).toList();
    }

    private void turnTo(Exhibit.Kind kind) {
        tabs.forEach((own, tab) -> tab.setSelection(own == kind));
        listed = of(kind);
        list.setItems(listed.stream().map(Exhibit::title).toArray(String[]::new));
        list.setEnabled(!listed.isEmpty());
        String title = unmarked(chosen.getOrDefault(kind, ""));
        present(listed.stream()
                .filter(exhibit -> exhibit.title().equals(chosen.get(kind)))
                .findFirst()
                .or(() -> listed.stream()
                        .filter(exhibit -> unmarked(exhibit.title()).equals(title))
                        .findFirst())
                .or(() -> firstChoice(kind))
                .orElse(null));
    }

    private static String unmarked(String title) {
        return title.replaceFirst(" \\([AB]\\)$", "");
    }

    /**
     * Among fields a map of fatigue, before the stresses that it comes from. Among charts that of the last analysis, which as
     * a rule is the one that the others serve.
     */
    private Optional<Exhibit> firstChoice(Exhibit.Kind kind) {
        Optional<Exhibit> fatigue = listed.stream()
                .filter(exhibit -> exhibit instanceof Exhibit.OnStructure map
                        && map.field().name().matches("(damage|life).*"))
                .findFirst();
        if (fatigue.isPresent()) {
            return fatigue;
        }
        String prefix = listed.stream()
                .filter(exhibit -> exhibit instanceof Exhibit.Charted charted
                        && charted.scene().chart().group().isEmpty())
                .map(exhibit -> exhibit.title().substring(0, exhibit.title().indexOf(": ") + 1))
                .reduce("", (earlier, later) -> later);
        return of(kind).stream()
                .filter(exhibit -> exhibit.title().startsWith(prefix))
                .findFirst();
    }

    private void choose(Exhibit exhibit) {
        wanted = exhibit.kind();
        chosen.put(wanted, exhibit.title());
        present(exhibit);
    }

    private void present(Exhibit exhibit) {
        shown = exhibit;
        Control page = null;
        String hint = exhibit == null ? "" : exhibit.title();
        tools.serve(null, null, null);
        if (exhibit instanceof Exhibit.OnStructure field) {
            structure.show(field);
            tools.serve(exhibit, structure.picture(), null);
            hint = (hint + "\n" + (field.field().note() + " " + field.result().note()).strip()).strip();
            page = structure.control();
        } else if (exhibit instanceof Exhibit.Charted charted) {
            chart.show(charted.scene());
            tools.serve(exhibit, chart, null);
            page = chart.control();
        } else if (exhibit instanceof Exhibit.Tabled tabled) {
            table.show(tabled.table());
            tools.serve(exhibit, null, table);
            page = table.control();
        }
        if (exhibit != null) {
            list.select(listed.indexOf(exhibit));
        }
        list.setToolTipText(LegacyActionTools.escapeMnemonics(hint));
        ((StackLayout) pages.getLayout()).topControl = page;
        pages.layout();
    }
}
