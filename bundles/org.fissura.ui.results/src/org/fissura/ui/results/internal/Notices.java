package org.fissura.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.fissura.core.Problem;
import org.fissura.core.results.Outcome;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.document.ModelRun;

/** The words above the results: why there are none, that they are out of date, and every warning. */
final class Notices {
    private static final int MOST_LINES = 5;
    private static final int MARGIN = 6;

    private enum Tone {
        PLAIN,
        WARNING,
        ERROR
    }

    private record Notice(Tone tone, String text) {}

    private final StyledText text;
    private List<Notice> shown;
    private boolean alone;

    Notices(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        parent.addListener(SWT.Resize, event -> fit());
    }

    /** The document is null if no model is open. */
    void show(ModelDocument document) {
        List<Notice> notices = document == null
                ? List.of(new Notice(Tone.PLAIN, "Open a model to see its results. File > New has examples."))
                : about(document);
        boolean nothingElse = document == null || document.run().results().isEmpty();
        if (notices.equals(shown) && nothingElse == alone) {
            return;
        }
        shown = notices;
        alone = nothingElse;
        text.setText("");
        for (Notice notice : notices) {
            int start = text.getCharCount();
            text.append((start == 0 ? "" : "\n") + notice.text());
            if (notice.tone() != Tone.PLAIN) {
                Color colour = notice.tone() == Tone.ERROR ? Ui.errorColour(text) : Ui.warningColour(text);
                text.setStyleRange(new StyleRange(start, text.getCharCount() - start, colour, null));
            }
        }
        fit();
        Ui.show(text, alone || !notices.isEmpty());
    }

    private static List<Notice> about(ModelDocument document) {
        ModelRun run = document.run();
        List<Notice> notices = new ArrayList<>();
        for (Problem problem : run.refusal()) {
            String place = problem.place().withinSource();
            notices.add(
                    new Notice(Tone.ERROR, "Not run: " + (place.isEmpty() ? "" : place + ": ") + problem.message()));
        }
        run.results().ifPresent(results -> {
            if (document.outdates(results)) {
                notices.add(new Notice(
                        Tone.WARNING, "Out of date: the model has changed since these results. Run it again."));
            }
            for (Outcome outcome : results.outcomes()) {
                outcome.failure()
                        .ifPresent(reason ->
                                notices.add(new Notice(Tone.ERROR, outcome.analysis() + " has no answer: " + reason)));
                outcome.results()
                        .warnings()
                        .forEach(warning -> notices.add(
                                new Notice(Tone.WARNING, "Warning from " + outcome.analysis() + ": " + warning)));
            }
        });
        if (notices.isEmpty() && run.results().isEmpty() && !run.isRunning()) {
            notices.add(new Notice(
                    Tone.PLAIN,
                    "Press Run in the toolbar to analyse " + document.file().getName() + "."));
        }
        return notices;
    }

    private void fit() {
        GridData data = (GridData) text.getLayoutData();
        int needed = text.computeSize(Math.max(100, text.getParent().getClientArea().width - 30), SWT.DEFAULT).y
                - 2 * MARGIN;
        data.grabExcessVerticalSpace = alone;
        data.heightHint = Math.min(needed, MOST_LINES * text.getLineHeight());
        text.requestLayout();
    }
}
