package org.fissura.ui.results.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelRun;

/** Shows how far a run has come, with a button that stops it. */
final class ProgressRow {
    private static final int TICKS = 1000;

    private final Composite row;
    private final ProgressBar bar;
    private final Label state;

    ProgressRow(Composite parent, Runnable stop) {
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(10, 0).applyTo(row);
        Button button = new Button(row, SWT.PUSH);
        button.setText("Stop");
        button.setToolTipText("Stop the run and keep what it has found");
        button.addListener(SWT.Selection, event -> stop.run());
        bar = new ProgressBar(row, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        state = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(state);
    }

    void show(Optional<ModelRun> running) {
        running.ifPresent(run -> {
            bar.setSelection((int) (run.fraction() * TICKS));
            state.setText(run.state());
        });
        if (row.getVisible() != running.isPresent()) {
            Ui.show(row, running.isPresent());
        }
    }
}
