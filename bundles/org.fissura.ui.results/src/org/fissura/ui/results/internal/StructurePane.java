package org.fissura.ui.results.internal;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.fissura.core.results.MeshResult;
import org.fissura.report.internal.views.MeshScene;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;

/** Shows a field on its structure, with a slider over its steps. */
final class StructurePane {
    /** GTK cuts a slider's position down to a whole number, which would put the last step almost out of reach. */
    private static final int TICKS_PER_STEP = 20;

    private final Composite pane;
    private final SceneCanvas picture;
    private final Composite row;
    private final Label axis;
    private final Scale slider;
    private final Label position;
    private Exhibit.OnStructure shown;
    private MeshScene scene;

    StructurePane(Composite parent, Runnable whenZoomed) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        picture = new SceneCanvas(pane, false, whenZoomed);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(picture.control());
        row = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 0).applyTo(row);
        axis = new Label(row, SWT.NONE);
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setIncrement(TICKS_PER_STEP);
        slider.setPageIncrement(TICKS_PER_STEP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        position = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(position);
        slider.addListener(SWT.Selection, event -> {
            if (scene != null) {
                picture.update(scene.at(step()));
            }
            describe();
        });
        UnitPreference.follow(pane, this::describe);
    }

    Control control() {
        return pane;
    }

    SceneCanvas picture() {
        return picture;
    }

    /** Another field of the same result keeps the step. */
    void show(Exhibit.OnStructure next) {
        MeshResult.Steps steps = next.result().steps();
        if (shown == null || !shown.result().steps().equals(steps)) {
            slider.setMaximum(TICKS_PER_STEP * Math.max(1, steps.size() - 1));
            slider.setSelection(TICKS_PER_STEP * steps.preferred());
        }
        shown = next;
        scene = null;
        picture.show(null);
        axis.setText(steps.label());
        axis.requestLayout();
        Ui.show(row, steps.size() > 1);
        describe();
        Job.createSystem("Preparing a picture", (ICoreRunnable) monitor -> {
                    MeshScene made = MeshScene.of(next.result(), next.field());
                    Ui.later(() -> {
                        if (!pane.isDisposed() && next.equals(shown)) {
                            scene = made;
                            picture.show(made.at(step()));
                        }
                    });
                })
                .schedule();
    }

    private int step() {
        return Math.min(
                (slider.getSelection() + TICKS_PER_STEP / 2) / TICKS_PER_STEP,
                shown.result().steps().size() - 1);
    }

    private void describe() {
        if (shown != null) {
            position.setText(shown.result().steps().describe(step(), UnitPreference.current()));
        }
    }
}
