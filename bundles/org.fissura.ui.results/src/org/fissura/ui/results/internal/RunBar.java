package org.fissura.ui.results.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.fissura.core.results.Run;
import org.fissura.report.internal.views.Comparison;
import org.fissura.report.internal.views.Headline;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.RunHistory;
import org.fissura.ui.internal.document.SavedRun;

/** Chooses among a model's runs, and names, deletes and compares them. */
final class RunBar {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final Combo shown;
    private final Combo other;
    private final Label markA;
    private final Label markB;
    private final Action compare = Actions.toggle("Compare with Another Run", "compare", this::compare);
    private final Action name = Actions.push("Name This Run...", "name-run", this::name);
    private final Action delete = Actions.push("Delete This Run...", "delete-run", this::delete);
    private ModelDocument document;
    private List<SavedRun> entries = List.of();
    private List<SavedRun> others = List.of();

    RunBar(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(4, 2)
                .extendedMargins(4, 0, 0, 0)
                .applyTo(row);
        markA = new Label(row, SWT.NONE);
        shown = list(row, index -> document.runs().show(entries.get(index)));
        shown.setToolTipText(
                "The saved runs: all that have a name, and the newest " + RunHistory.MOST_UNNAMED + " others");
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        List.of(compare, name, delete).forEach(bar::add);
        bar.createControl(row);
        markB = new Label(row, SWT.NONE);
        markB.setText("B");
        GridDataFactory.swtDefaults().applyTo(markB);
        other = list(row, index -> document.runs().compareWith(others.get(index)));
        other.setToolTipText("The run to compare with");
    }

    static Combo list(Composite row, IntConsumer choice) {
        Combo list = new Combo(row, SWT.READ_ONLY);
        list.setVisibleItemCount(20);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(list);
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                choice.accept(list.getSelectionIndex());
            }
        });
        return list;
    }

    void show(ModelDocument next) {
        document = next;
        RunHistory runs = document.runs();
        Optional<SavedRun> first = runs.shown().map(RunHistory.Opened::entry);
        Optional<SavedRun> second = runs.other().map(RunHistory.Opened::entry);
        entries = runs.entries().isEmpty() ? first.stream().toList() : runs.entries();
        others = entries.stream()
                .filter(entry -> entry.brief().isPresent() && !first.equals(Optional.of(entry)))
                .toList();
        fill(shown, entries, first);
        fill(other, others, second);
        compare.setChecked(second.isPresent());
        compare.setEnabled(second.isPresent()
                || (!others.isEmpty() && document.run().results().isPresent()));
        name.setEnabled(document.run().results().isPresent());
        delete.setEnabled(first.isPresent());
        if (other.getVisible() != second.isPresent()) {
            markA.setText(second.isPresent() ? "A" : "");
            markA.requestLayout();
            Ui.show(markB, second.isPresent());
            Ui.show(other, second.isPresent());
        }
    }

    private void fill(Combo list, List<SavedRun> runs, Optional<SavedRun> chosen) {
        String[] items = runs.stream().map(this::describe).toArray(String[]::new);
        if (!Arrays.equals(items, list.getItems())) {
            list.setItems(items);
        }
        chosen.ifPresent(
                entry -> list.select(runs.stream().map(SavedRun::stem).toList().indexOf(entry.stem())));
    }

    private String describe(SavedRun entry) {
        if (entry.brief().isEmpty()) {
            return entry.stem() + " (cannot be read)";
        }
        Run brief = entry.brief().get();
        String numbers = Headline.of(brief, UnitPreference.current()).stream()
                .limit(2)
                .map(headline -> headline.label() + " " + headline.value())
                .collect(Collectors.joining(", "));
        List<String> cautions = new ArrayList<>(brief.outcomes().stream()
                .filter(outcome ->
                        outcome.failure().isPresent() || outcome.results().partial())
                .map(Comparison::ending)
                .distinct()
                .toList());
        if (document.outdates(brief)) {
            cautions.add("out of date");
        }
        if (document.runs().isUnsaved(entry)) {
            cautions.add("not saved");
        }
        return title(entry)
                + (numbers.isEmpty() ? "" : "  \u00b7  " + numbers)
                + (cautions.isEmpty() ? "" : "  (" + String.join(", ", cautions) + ")");
    }

    private static String title(SavedRun entry) {
        ZonedDateTime time = entry.started().atZone(ZoneId.systemDefault());
        boolean today = time.toLocalDate().equals(LocalDate.now(ZoneId.systemDefault()));
        return (entry.name().isEmpty() ? "" : entry.name() + ", ") + (today ? TIME : DAY_AND_TIME).format(time);
    }

    private SavedRun current() {
        return document.runs().shown().orElseThrow().entry();
    }

    /** Starts with the run before the one that shows. */
    private void compare() {
        if (compare.isChecked()) {
            document.runs()
                    .compareWith(others.stream()
                            .filter(entry -> entry.started().isBefore(current().started()))
                            .findFirst()
                            .orElse(others.get(others.size() - 1)));
        } else {
            document.runs().stopComparing();
        }
    }

    private void name() {
        SavedRun entry = current();
        RunHistory runs = document.runs();
        InputDialog dialog = new InputDialog(
                shown.getShell(),
                "Name Run",
                "A run with a name is kept until you delete it. Of the others, the newest " + RunHistory.MOST_UNNAMED
                        + " are kept.",
                entry.name(),
                text -> SavedRun.objection(text).orElse(null));
        if (dialog.open() == Window.OK) {
            runs.rename(entry, dialog.getValue());
        }
    }

    private void delete() {
        SavedRun entry = current();
        RunHistory runs = document.runs();
        String question = "Delete the run " + (entry.brief().isEmpty() ? entry.stem() : title(entry))
                + "? This cannot be undone.";
        if (MessageDialog.open(
                        MessageDialog.QUESTION,
                        shown.getShell(),
                        "Delete Run",
                        LegacyActionTools.escapeMnemonics(question),
                        SWT.NONE,
                        "&Delete",
                        "Cancel")
                == 0) {
            runs.delete(entry);
        }
    }
}
