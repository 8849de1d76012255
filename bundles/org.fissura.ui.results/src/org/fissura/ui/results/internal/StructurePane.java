package org.fissura.ui.results.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.report.internal.views.FieldScene;
import org.fissura.report.internal.views.Orbit;
import org.fissura.report.internal.views.ProgressionScene;
import org.fissura.report.internal.views.SurfaceScene;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;

/** Shows a field on its structure, with a slider over its steps, and sets modes in motion. */
final class StructurePane {
    /** GTK cuts a slider's position down to a whole number, which would put the last step almost out of reach. */
    private static final int TICKS_PER_STEP = 20;

    private static final List<Mesh.Freedom> AXES = List.of(Mesh.Freedom.X, Mesh.Freedom.Y, Mesh.Freedom.Z);
    private static final int FRAME_MILLIS = 60;
    private static final int FRAMES_PER_CYCLE = 24;

    private final Composite pane;
    private final SceneCanvas picture;
    private final Composite row;
    private final Label axis;
    private final Scale slider;
    private final Label position;
    private final Combo leading;
    private final Composite tools;
    private final Combo up;
    private final Button animate;
    /** One object, so that setting the timer again replaces the earlier setting. */
    private final Runnable nextFrame = this::swing;

    private Exhibit.OnStructure shown;
    private int frame;

    /** Whether the button went down on the curve, and is still held. */
    private boolean picking;
    /** From where the present mesh was last seen; null if it is new. */
    private Orbit orbit;

    StructurePane(Composite parent, Runnable whenZoomed) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        picture = new SceneCanvas(pane, false, whenZoomed);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(picture.control());
        row = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).applyTo(row);
        axis = new Label(row, SWT.NONE);
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setIncrement(TICKS_PER_STEP);
        slider.setPageIncrement(TICKS_PER_STEP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        position = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(position);
        leading = new Combo(row, SWT.READ_ONLY);
        leading.setToolTipText("The chart beside the body. A larger view shows all of them");
        GridDataFactory.swtDefaults().applyTo(leading);
        leading.addListener(SWT.Selection, event -> {
            if (picture.scene() instanceof ProgressionScene scene) {
                picture.update(scene.ledBy(leading.getSelectionIndex()));
            }
        });
        slider.addListener(SWT.Selection, event -> follow());
        picture.control().addListener(SWT.MouseDown, event -> {
            picking = event.button == 1 && picture.stepAt(event.x, event.y).isPresent();
            pick(event);
        });
        picture.control().addListener(SWT.MouseMove, this::pick);
        picture.control().addListener(SWT.MouseUp, event -> picking = false);
        tools = new Composite(pane, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(tools);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 0).applyTo(tools);
        new Label(tools, SWT.NONE).setText("Up");
        up = new Combo(tools, SWT.READ_ONLY);
        up.setItems("x", "y", "z");
        up.addListener(SWT.Selection, event -> {
            if (picture.scene() instanceof SurfaceScene body && !body.isFlat()) {
                picture.update(body.seenFrom(Orbit.oblique(AXES.get(up.getSelectionIndex()))));
            }
        });
        animate = Ui.toggle(tools, SWT.CHECK);
        animate.setText("Animate");
        GridDataFactory.swtDefaults().indent(8, 0).applyTo(animate);
        animate.addListener(SWT.Selection, event -> swing());
        Ui.show(tools, false);
        Ui.show(leading, false);
        UnitPreference.follow(pane, () -> {
            if (shown != null) {
                fitPosition();
                describe();
            }
        });
    }

    private void follow() {
        if (picture.scene() instanceof FieldScene scene) {
            picture.update(scene.at(step()));
        }
        describe();
    }

    private void pick(Event event) {
        picture.stepAt(event.x, event.y)
                .filter(wanted -> picking && wanted != step())
                .ifPresent(wanted -> {
                    slider.setSelection(TICKS_PER_STEP * wanted);
                    follow();
                });
    }

    /** Draws the next frame of a mode, or its full shape once the box is cleared. */
    private void swing() {
        if (pane.isDisposed()
                || shown.field().form() != MeshResult.Form.MODE
                || !(picture.scene() instanceof SurfaceScene mode)) {
            return;
        }
        if (!animate.getSelection()) {
            frame = 0;
            picture.update(mode.atPhase(0));
            return;
        }
        if (pane.isVisible()) {
            frame = (frame + 1) % FRAMES_PER_CYCLE;
            picture.update(mode.atPhase(2 * Math.PI * frame / FRAMES_PER_CYCLE));
        }
        pane.getDisplay().timerExec(FRAME_MILLIS, nextFrame);
    }

    Control control() {
        return pane;
    }

    SceneCanvas picture() {
        return picture;
    }

    /** Another field of the same result keeps the step, and the direction of view. */
    void show(Exhibit.OnStructure next) {
        MeshResult.Steps steps = next.result().steps();
        if (shown == null || !shown.result().steps().equals(steps)) {
            slider.setMaximum(TICKS_PER_STEP * Math.max(1, steps.size() - 1));
            slider.setSelection(TICKS_PER_STEP * steps.preferred());
        }
        if (shown == null || !shown.result().mesh().equals(next.result().mesh())) {
            orbit = null;
        } else if (picture.scene() instanceof SurfaceScene body && !body.isFlat()) {
            orbit = body.orbit();
        }
        shown = next;
        picture.show(null);
        axis.setText(steps.label());
        axis.requestLayout();
        Ui.show(row, steps.size() > 1);
        fitPosition();
        describe();
        Job.createSystem("Preparing a picture", (ICoreRunnable) monitor -> {
                    FieldScene made = FieldScene.of(next.result(), next.field());
                    Ui.later(() -> {
                        if (!pane.isDisposed() && next.equals(shown)) {
                            FieldScene seen = orbit != null && made instanceof SurfaceScene body && !body.isFlat()
                                    ? body.seenFrom(orbit)
                                    : made;
                            offerTools(seen);
                            picture.show((seen instanceof ProgressionScene states
                                            ? states.ledBy(leading.getSelectionIndex())
                                            : seen)
                                    .at(step()));
                            swing();
                        }
                    });
                })
                .schedule();
    }

    /** Only those that can do something with this scene. */
    private void offerTools(FieldScene scene) {
        boolean mode = shown.field().form() == MeshResult.Form.MODE;
        Ui.show(tools, scene instanceof SurfaceScene body && (mode || !body.isFlat()));
        Ui.show(animate, mode);
        if (scene instanceof SurfaceScene body) {
            up.select(AXES.indexOf(body.orbit().up()));
            up.setEnabled(!body.isFlat());
        }
        List<String> charts = scene instanceof ProgressionScene states ? states.charts() : List.of();
        if (!charts.equals(List.of(leading.getItems()))) {
            leading.setItems(charts.toArray(String[]::new));
            leading.select(0);
        }
        Ui.show(leading, charts.size() > 1);
    }

    /** Room for the longest words, so that the slider keeps its length while it is dragged. */
    private void fitPosition() {
        MeshResult.Steps steps = shown.result().steps();
        GC measure = new GC(position);
        ((GridData) position.getLayoutData()).widthHint = IntStream.range(0, steps.size())
                .map(step -> measure.stringExtent(steps.describe(step, UnitPreference.current())).x + 4)
                .max()
                .orElse(0);
        measure.dispose();
        position.requestLayout();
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
