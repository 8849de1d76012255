package org.fissura.ui.results.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.fissura.core.Fissura;
import org.fissura.core.Problem;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ModelRun;
import org.fissura.ui.internal.document.RunHistory;
import org.fissura.ui.internal.document.SavedRun;

/** The words above the results: why there are none, that they are out of date, and every warning. */
final class Notices {
    private static final int FEWEST_LINES = 3;
    private static final int MARGIN = 4;

    private enum Tone {
        PLAIN,
        WARNING,
        ERROR
    }

    private record Notice(Tone tone, String text) {}

    private final StyledText text;
    private List<Notice> shown;
    private boolean alone;
    private boolean dark;

    Notices(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(6, MARGIN, 6, MARGIN);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        parent.addListener(SWT.Resize, event -> fit());
        // A new theme sends no event but this.
        text.addPaintListener(event -> {
            if (dark != Ui.isDark(text)) {
                dark = !dark;
                Ui.later(this::write);
            }
        });
    }

    /** The document is null if no model is open. The notices take all the room if nothing else shows. */
    void show(ModelDocument document, boolean nothingElse) {
        List<Notice> notices = document == null
                ? List.of(new Notice(Tone.PLAIN, "Open a model to see its results. File > New has examples."))
                : about(document);

        if (notices.equals(shown) && nothingElse == alone) {
            return;
        }
        shown = notices;
        alone = nothingElse;
        write();
    }

    private void write() {
        if (text.isDisposed() || shown == null) {
            return;
        }
        text.setText("");
        for (Notice notice : shown) {
            int start = text.getCharCount();
            text.append((start == 0 ? "" : "\n") + notice.text());
            if (notice.tone() != Tone.PLAIN) {
                Color colour = notice.tone() == Tone.ERROR ? Ui.errorColour(text) : Ui.warningColour(text);
                text.setStyleRange(new StyleRange(start, text.getCharCount() - start, colour, null));
            }
        }
        fit();
        Ui.show(text, alone || !shown.isEmpty());
    }

    private static List<Notice> about(ModelDocument document) {
        ModelRun run = document.run();
        List<Notice> notices = new ArrayList<>();
        for (Problem problem : run.refusal()) {
            String place = problem.place().withinSource();
            notices.add(
                    new Notice(Tone.ERROR, "Not run: " + (place.isEmpty() ? "" : place + ": ") + problem.message()));
        }
        if (run.preview().isEmpty()) {
            aboutResults(document, notices);
        }
        // Last, so that they never push a warning out of sight.
        String lead = run.isRunning() ? "Note: " : "Note on the last run: ";
        run.notes().forEach(note -> notices.add(new Notice(Tone.PLAIN, lead + note)));
        return notices;
    }

    private static void aboutResults(ModelDocument document, List<Notice> notices) {
        RunHistory runs = document.runs();
        aboutFiles(runs, notices);
        runs.shown()
                .ifPresent(opened ->
                        about(opened, runs.other().isPresent() ? "Run A: " : "", document::outdates, notices));
        runs.other().ifPresent(opened -> about(opened, "Run B: ", results -> false, notices));
        if (notices.isEmpty() && runs.shown().isEmpty() && !document.run().isRunning()) {
            notices.add(new Notice(
                    Tone.PLAIN,
                    "Press Run in the toolbar to analyse " + document.file().getName() + "."));
        }
    }

    private static void aboutFiles(RunHistory runs, List<Notice> notices) {
        if (!runs.trouble().isEmpty()) {
            String advice = runs.entries().stream().anyMatch(runs::isUnsaved)
                    ? " The run stays here until you close the editor, and File > Save As takes it along."
                    : "";
            notices.add(new Notice(Tone.ERROR, runs.trouble() + advice));
        }
        // An older run must not pass for the newest.
        if (runs.shown().flatMap(RunHistory.Opened::run).isPresent()) {
            runs.entries().stream()
                    .takeWhile(entry -> entry.brief().isEmpty())
                    .forEach(entry -> notices.add(unreadable(entry)));
        }
    }

    private static Notice unreadable(SavedRun entry) {
        return new Notice(Tone.ERROR, entry.fileName() + ": " + entry.fault());
    }

    private static void about(RunHistory.Opened opened, String mark, Predicate<Run> stale, List<Notice> notices) {
        if (opened.run().isEmpty()) {
            notices.add(unreadable(opened.entry()));
            return;
        }
        Run results = opened.run().get();
        if (stale.test(results)) {
            notices.add(new Notice(
                    Tone.WARNING,
                    mark + "Out of date: the model or its data have changed since these results. Run it again."));
        }
        if (!results.version().equals(Fissura.version())) {
            notices.add(new Notice(
                    Tone.PLAIN,
                    mark + "These results are from Fissura " + results.version() + ", and this is " + Fissura.version()
                            + "."));
        }
        // A study repeats the warnings of the analyses that it uses.
        Map<String, List<String>> warners = new LinkedHashMap<>();
        for (Outcome outcome : results.outcomes()) {
            outcome.failure()
                    .ifPresent(reason -> notices.add(
                            new Notice(Tone.ERROR, mark + outcome.analysis() + " has no answer: " + reason)));
            outcome.results()
                    .warnings()
                    .forEach(warning -> warners.computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(outcome.analysis()));
        }
        warners.forEach((warning, names) -> notices.add(
                new Notice(Tone.WARNING, mark + "Warning from " + String.join(" and ", names) + ": " + warning)));
    }

    private void fit() {
        GridData data = (GridData) text.getLayoutData();
        int needed = text.computeSize(Math.max(100, text.getParent().getClientArea().width - 30), SWT.DEFAULT).y
                - 2 * MARGIN;
        data.grabExcessVerticalSpace = alone;
        int lines = Math.max(FEWEST_LINES, text.getParent().getSize().y / 4 / text.getLineHeight());
        data.heightHint = Math.min(needed, lines * text.getLineHeight());
        text.requestLayout();
    }
}
