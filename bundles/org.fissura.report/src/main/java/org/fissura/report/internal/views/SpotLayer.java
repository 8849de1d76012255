package org.fissura.report.internal.views;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Values;
import org.fissura.core.units.Unit;

/** A coloured disc at each place that has a value. That of an end lies a little way along its beam. */
final class SpotLayer implements MeshLayer {
    private final MeshOutline outline;
    private final MeshResult.Field field;
    private final ColourScale scale;

    SpotLayer(MeshOutline outline, MeshResult.Field field) {
        this.outline = outline;
        this.field = field;
        scale = ColourScale.of(field.steps().stream().flatMapToDouble(Values::stream), field.unit());
    }

    @Override
    public Rectangle2D bounds() {
        return outline.bounds();
    }

    @Override
    public Optional<ColourScale> scale() {
        return Optional.of(scale);
    }

    private Point2D spot(MeshView view, int place) {
        return view.pixel(
                switch (field.location()) {
                    case NODES -> outline.nodes().get(place);
                    case CELLS -> outline.point(place, 0.5, 0);
                    case CELL_ENDS -> {
                        double inset = Math.min(0.27, 1.1 * view.symbol() / (view.scale() * outline.length(place / 2)));
                        yield outline.point(place / 2, place % 2 == 0 ? inset : 1 - inset, 0);
                    }
                });
    }

    @Override
    public void drawAbove(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        Values values = field.steps().get(step);
        double radius = Math.max(1.5, 0.55 * view.symbol());
        List<Path2D> discs = ColourScale.paths();
        List<Integer> places = IntStream.range(0, values.size())
                .filter(place -> !Double.isNaN(values.get(place)))
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -values.get(place)))
                .toList();
        Unit unit = scale.shown(view.units());
        for (int place : places) {
            Point2D spot = spot(view, place);
            if (view.shows(spot, spot, radius)) {
                Shape disc = MeshPen.circle(spot, radius);
                discs.get(scale.shade(values.get(place))).append(radius < 2 ? disc.getBounds2D() : disc, false);
                labels.avoid(disc.getBounds2D());
                if (place == places.get(0) && values.magnitude() > 0) {
                    String text = "max " + MeshPen.quantity(values.get(place), unit) + ", "
                            + outline.name(field.location(), place);
                    labels.add(MeshLabels.Sort.EXTREME, text, spot, -Math.PI / 4, radius);
                } else if (view.holdsValues() && Math.abs(values.get(place)) > 0.005 * (scale.high() - scale.low())) {
                    labels.add(
                            MeshLabels.Sort.VALUE,
                            Numbers.format(values.get(place) / unit.factor(), 3),
                            spot,
                            side(place),
                            radius);
                }
            }
        }
        ColourScale.paint(discs, pen, (path, colour) -> {
            pen.fill(path, colour);
            if (view.isRoomy()) {
                pen.stroke(path, pen.ink(), 0.7);
            }
        });
    }

    /** Beside the beam, on the side that faces up or else left. */
    private double side(int place) {
        if (field.location() != Mesh.Location.CELL_ENDS) {
            return -Math.PI / 2;
        }
        double left = MeshSymbols.angle(outline.direction(place)) - Math.PI / 2;
        return Math.sin(left) + 0.5 * Math.cos(left) < 0 ? left : left + Math.PI;
    }

    @Override
    public List<Point2D> nodes(int step) {
        return outline.nodes();
    }

    @Override
    public List<String> remarks(boolean allLabelled) {
        return List.of();
    }

    @Override
    public Optional<Scene.Reading> read(MeshView view, int step, Point2D pixel) {
        Values values = field.steps().get(step);
        return MeshView.nearest(
                        values.size(),
                        place -> Double.isNaN(values.get(place))
                                ? Double.NaN
                                : spot(view, place).distance(pixel))
                .stream()
                .mapToObj(place -> new Scene.Reading(
                        spot(view, place),
                        List.of(
                                outline.name(field.location(), place),
                                field.label() + ": " + scale.shown(view.units()).format(values.get(place)))))
                .findFirst();
    }

    @Override
    public List<Column> columns(int step) {
        return outline.columns(field, step);
    }
}
