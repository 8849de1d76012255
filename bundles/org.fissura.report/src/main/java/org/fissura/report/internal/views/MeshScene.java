package org.fissura.report.internal.views;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Table;
import org.fissura.core.units.DisplayUnits;

/**
 * A structure with its supports and loads, and on it one field at one step. The colours, the size of diagrams and the
 * magnification of shapes are the same at every step, so that steps can be compared. It is seen along the z axis.
 */
public final class MeshScene implements FieldScene {

    private final MeshOutline outline;
    private final MeshLayer layer;
    private final String subject;
    private final int loadCase;
    private final MeshResult.Steps steps;
    private final int step;

    private MeshScene(
            MeshOutline outline, MeshLayer layer, String subject, int loadCase, MeshResult.Steps steps, int step) {
        this.outline = outline;
        this.layer = layer;
        this.subject = subject;
        this.loadCase = loadCase;
        this.steps = steps;
        this.step = Objects.checkIndex(step, steps.size());
    }

    /** One of the result's fields, at its preferred step. This reads every step, so keep the scene and use {@link #at}. */
    public static MeshScene of(MeshResult result, MeshResult.Field field) {
        MeshOutline outline = new MeshOutline(result.mesh());
        MeshLayer layer =
                switch (field.form()) {
                    case SCALAR -> new SpotLayer(outline, field);
                    case BENDING -> new BendingLayer(outline, field);
                    case DISPLACEMENT, MODE -> new ShapeLayer(outline, field);
                    case SETUP -> new NameLayer(outline);
                };
        return new MeshScene(
                outline,
                layer,
                field.label(),
                field.loadCase(),
                result.steps(),
                result.steps().preferred());
    }

    /** The structure alone, with its names and the loads of one case, or {@link MeshResult.Field#NO_LOADS}. */
    public static MeshScene of(Mesh mesh, int loadCase) {
        MeshOutline outline = new MeshOutline(mesh);
        String under =
                loadCase < 0 ? "" : " under " + mesh.loadCases().get(loadCase).name();
        return new MeshScene(outline, new NameLayer(outline), "Structure" + under, loadCase, MeshResult.Steps.NONE, 0);
    }

    @Override
    public MeshScene at(int other) {
        return new MeshScene(outline, layer, subject, loadCase, steps, other);
    }

    @Override
    public String title(DisplayUnits units) {
        return MeshPen.title(subject, steps, step, units);
    }

    @Override
    public Table data() {
        return new Table("field", title(), true, layer.columns(step));
    }

    @Override
    public Drawn draw(Graphics2D target, Sheet sheet, Viewport viewport) {
        return MeshPen.picture(target, sheet, title(sheet.units()), layer.scale(), (pen, area) -> {
            MeshView view = MeshView.of(layer.bounds(), area, viewport, outline.typicalLength(), sheet.units());
            boolean allNamed = drawStructure(pen, view);
            pen.caption(caption(allNamed), pen.scaleBar(view));
            return new Drawn(area, point -> area.contains(point) ? layer.read(view, step, point) : Optional.empty());
        });
    }

    private boolean drawStructure(MeshPen sheetPen, MeshView view) {
        MeshPen pen = sheetPen.within(view.area());
        MeshLabels labels = new MeshLabels(pen, view.area());
        MeshSymbols symbols = new MeshSymbols(outline, view, pen, labels);
        if (view.isRoomy()) {
            layer.drawBeneath(pen, view, step, labels);
            symbols.members(layer.isMoved());
        } else {
            // Thousands of members would hide what lies beneath them.
            symbols.members(layer.scale().isPresent());
            layer.drawBeneath(pen, view, step, labels);
        }
        symbols.supports();
        if (loadCase >= 0) {
            symbols.loads(outline.mesh().loadCases().get(loadCase).loads(), layer.nodes(step));
        }
        layer.drawAbove(pen, view, step, labels);
        boolean all = labels.draw();
        pen.graphics().dispose();
        return all;
    }

    private String caption(boolean allNamed) {
        List<String> parts = new ArrayList<>(layer.remarks(allNamed));
        if (loadCase >= 0) {
            Mesh.LoadCase loads = outline.mesh().loadCases().get(loadCase);
            parts.add("Loads are " + loads.meaning());
        }
        return String.join(". ", parts);
    }
}
