package org.fissura.report.internal.views;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.DisplayUnits;

/** Contours of a field on the deformed surface of a body, seen from any direction. */
public final class SurfaceScene implements FieldScene {
    private static final double LINE = 4;
    private static final double AXIS = 22;
    private static final int REACH = 6;

    private final SurfaceField surface;
    private final boolean flat;
    private final int step;
    private final Orbit orbit;
    private final double swing;

    private SurfaceScene(SurfaceField surface, boolean flat, int step, Orbit orbit, double swing) {
        this.surface = surface;
        this.flat = flat;
        this.step = Objects.checkIndex(step, surface.result.steps().size());
        this.orbit = orbit;
        this.swing = swing;
    }

    static SurfaceScene of(MeshResult result, MeshResult.Field field) {
        SurfaceField surface = new SurfaceField(result, field);
        boolean flat = surface.isFlat();
        return new SurfaceScene(
                surface,
                flat,
                result.steps().preferred(),
                flat ? Orbit.FRONT : Orbit.oblique(result.mesh().up()),
                1);
    }

    /** The surface alone, with its supports and its first load case. */
    public static SurfaceScene setup(Mesh mesh) {
        MeshResult.Field field = MeshResult.Field.setup(mesh);
        return of(new MeshResult("", "", "", mesh, MeshResult.Steps.NONE, List.of(field)), field);
    }

    @Override
    public SurfaceScene at(int other) {
        return new SurfaceScene(surface, flat, other, orbit, swing);
    }

    /** Whether all of it shows from the front, so that there is no call to turn it. */
    public boolean isFlat() {
        return flat;
    }

    public Orbit orbit() {
        return orbit;
    }

    public SurfaceScene seenFrom(Orbit other) {
        return new SurfaceScene(surface, flat, step, other, swing);
    }

    /** A mode at a phase of its vibration, in radians from its full shape. The colours stay those of the amplitude. */
    public SurfaceScene atPhase(double phase) {
        return new SurfaceScene(surface, flat, step, orbit, surface.isMode() ? Math.cos(phase) : 1);
    }

    @Override
    public String title(DisplayUnits units) {
        return MeshPen.title(surface.field.label(), surface.result.steps(), step, units);
    }

    @Override
    public Table data() {
        return new Table("field", title(), true, surface.columns(step));
    }

    @Override
    public Drawn draw(Graphics2D target, Sheet sheet, Viewport viewport) {
        Optional<ColourScale> legend = surface.isSetup() ? Optional.empty() : Optional.of(surface.scale);
        return MeshPen.picture(target, sheet, title(sheet.units()), legend, (pen, area) -> {
            MeshView view = MeshView.of(surface.bounds(orbit), area, viewport, surface.diagonal, sheet.units());
            Drawn drawn = drawBody(pen, view);
            drawAxes(pen, AXIS + 14, area.getMaxY() - AXIS - 10);
            pen.caption(
                    surface.caption(step, sheet.units()), surface.field.look().closeUp() ? pen.scaleBar(view) : 0);
            return drawn;
        });
    }

    private Drawn drawBody(MeshPen pen, MeshView view) {
        Rectangle2D area = view.area();
        // On a plain screen, four pixels are averaged into each, which smooths the edges.
        double fine = Math.max(2, pen.graphics().getTransform().getScaleX());
        int width = (int) Math.ceil(fine * area.getWidth());
        SurfaceRaster raster = new SurfaceRaster(width, (int) Math.ceil(fine * area.getHeight()), surface.scale, pen);
        double[] seen = orbit.project(surface.points(step, swing));
        Values amounts = surface.amounts(step);
        List<Point2D> spots = new ArrayList<>();
        List<SurfaceRaster.Vertex> vertices = new ArrayList<>();
        for (int place = 0; place < amounts.size(); place++) {
            int node = surface.node(place);
            Point2D spot = view.pixel(new Point2D.Double(seen[3 * node], seen[3 * node + 1]));
            spots.add(spot);
            vertices.add(new SurfaceRaster.Vertex(
                    fine * (spot.getX() - area.getX()),
                    fine * (spot.getY() - area.getY()),
                    fine * view.scale() * seen[3 * node + 2],
                    surface.isSetup() ? SurfaceRaster.UNCOLOURED : surface.scale.position(amounts.get(place))));
        }
        List<Mesh.Cell> cells = surface.result.mesh().cells();
        for (int i = 0; i < cells.size(); i++) {
            raster.paint(
                    i,
                    cells.get(i).kind(),
                    surface.places(i).mapToObj(vertices::get).toList(),
                    fine * LINE);
        }
        pen.graphics().setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.graphics()
                .drawImage(
                        raster.image(pen.grey(), !surface.isSampled()),
                        new AffineTransform(1 / fine, 0, 0, 1 / fine, area.getX(), area.getY()),
                        null);
        drawMarks(pen, view, spots, place -> raster.hides(vertices.get(place), 2 * fine * LINE));
        int[] shown = raster.cells();
        return new Drawn(
                area,
                pointer -> IntStream.rangeClosed(0, area.contains(pointer) ? REACH : -1)
                        .flatMap(reach -> around(
                                shown,
                                width,
                                (int) (fine * (pointer.getX() - area.getX())),
                                (int) (fine * (pointer.getY() - area.getY())),
                                (int) (fine * reach)))
                        .limit(1)
                        .flatMap(surface::places)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                place -> spots.get(place).distanceSq(pointer)))
                        .map(place -> new Reading(
                                spots.get(place), surface.lines(step, place, amounts.get(place), view.units()))));
    }

    /** A mark that something covers is a ring, and the others are discs. */
    private void drawMarks(MeshPen sheetPen, MeshView view, List<Point2D> spots, IntPredicate hidden) {
        Rectangle2D area = view.area();
        MeshPen pen = sheetPen.within(area);
        if (surface.isSetup()) {
            new SurfaceSymbols(pen, orbit, spots, hidden).draw(surface.result.mesh(), surface.field.loadCase());
        }
        MeshLabels labels = new MeshLabels(pen, area);
        new CrackLayer(pen, view, orbit, surface.isSetup() ? 0 : surface.magnification)
                .draw(surface.cracks(step), labels);
        new TraceLayer(pen, view, orbit).draw(surface.field.look().traces(), labels);
        for (FieldLook.Mark mark : surface.field.look().marks()) {
            surface.placeOf(mark.node()).ifPresent(place -> {
                Ellipse2D dot = MeshPen.circle(spots.get(place), 4);
                boolean behind = hidden.test(place);
                pen.stroke(dot, pen.paper(), 3.5);
                pen.stroke(dot, pen.load(), 1.5);
                if (!behind) {
                    pen.fill(dot, pen.load());
                }
                labels.avoid(dot);
                labels.add(
                        MeshLabels.Sort.LOAD,
                        mark.label() + (behind ? " (behind)" : ""),
                        spots.get(place),
                        -Math.PI / 4,
                        7);
            });
        }
        labels.draw();
        pen.graphics().dispose();
    }

    /** The cells that show so many pixels away, in eight directions. */
    private static IntStream around(int[] shown, int width, int x, int y, int reach) {
        return IntStream.range(0, 9)
                .map(way -> {
                    int column = x + reach * (way % 3 - 1);
                    int pixel = (y + reach * (way / 3 - 1)) * width + column;
                    return column >= 0 && column < width && pixel >= 0 && pixel < shown.length
                            ? shown[pixel]
                            : SurfaceRaster.NOTHING;
                })
                .filter(cell -> cell != SurfaceRaster.NOTHING);
    }

    private void drawAxes(MeshPen pen, double x, double y) {
        double[] seen = orbit.project(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
        for (int axis = 0; axis < 3; axis++) {
            double right = seen[3 * axis];
            double down = -seen[3 * axis + 1];
            double length = Math.hypot(right, down);
            if (length > 0.1) {
                pen.stroke(new Line2D.Double(x, y, x + AXIS * right, y + AXIS * down), pen.load(), 1.3);
                double beyond = AXIS + 7 / length;
                pen.write(
                        "xyz".substring(axis, axis + 1),
                        MeshPen.FONT,
                        pen.load(),
                        x + beyond * right - 3,
                        y + beyond * down + 3);
            }
        }
    }
}
