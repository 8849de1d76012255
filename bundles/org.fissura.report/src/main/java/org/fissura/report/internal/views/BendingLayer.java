package org.fissura.report.internal.views;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Values;
import org.fissura.core.units.Unit;

/** A moment diagram on the stretched side of each beam. The side gives its sign, and the colour its size. */
final class BendingLayer implements MeshLayer {
    /** The largest moment's ordinate, as a share of a typical member. */
    private static final double HEIGHT = 0.28;

    private final MeshOutline outline;
    private final MeshResult.Field field;
    private final ColourScale scale;
    private final double reach;
    private final Rectangle2D bounds;

    BendingLayer(MeshOutline outline, MeshResult.Field field) {
        this.outline = outline;
        this.field = field;
        scale = ColourScale.of(field.steps().stream().mapToDouble(Values::magnitude), field.unit());
        reach = HEIGHT * outline.typicalLength();
        bounds = outline.bounds();
        for (int step = 0; step < field.steps().size(); step++) {
            for (int end = 0; end < 2 * outline.beams(); end++) {
                bounds.add(edge(step, end / 2, end % 2));
            }
        }
    }

    private double moment(int step, int beam, double share) {
        return (1 - share) * field.value(step, outline.place(field.location(), 2 * beam))
                + share * field.value(step, outline.place(field.location(), 2 * beam + 1));
    }

    /** In metres. */
    private Point2D edge(int step, int beam, double share) {
        double ordinate = moment(step, beam, share) / scale.high();
        return outline.point(beam, share, Double.isFinite(ordinate) ? -reach * ordinate : 0);
    }

    @Override
    public Rectangle2D bounds() {
        return bounds;
    }

    @Override
    public Optional<ColourScale> scale() {
        return Optional.of(scale);
    }

    @Override
    public void drawBeneath(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        List<Path2D> strips = ColourScale.paths();
        Path2D edges = new Path2D.Float();
        for (int beam = 0; beam < outline.beams(); beam++) {
            if (view.shows(
                    view.pixel(outline.end(2 * beam)), view.pixel(outline.end(2 * beam + 1)), reach * view.scale())) {
                double first = moment(step, beam, 0);
                double second = moment(step, beam, 1);
                double zero = first * second < 0 ? first / (first - second) : 1;
                addStrips(view, step, beam, 0, zero, strips);
                addStrips(view, step, beam, zero, 1, strips);
                if (view.isRoomy()) {
                    Path2D diagram = diagram(view, step, beam, 0, 1);
                    edges.append(diagram, false);
                    labels.avoid(diagram);
                }
            }
        }
        ColourScale.paint(strips, pen, (path, colour) -> {
            pen.fill(path, colour);
            // Closes the hairline gaps that smoothing leaves between strips, and keeps the thinnest visible.
            pen.stroke(path, colour, 0.7);
        });
        pen.stroke(edges, pen.grey(), 0.8);
    }

    /** For a stretch of one sign. All strips wind the same way, so that those which overlap leave no hole. */
    private void addStrips(MeshView view, int step, int beam, double from, double to, List<Path2D> strips) {
        int shades = Math.abs(
                scale.shade(Math.abs(moment(step, beam, from))) - scale.shade(Math.abs(moment(step, beam, to))));
        double count = Math.min(shades + 1, Math.ceil((to - from) * outline.length(beam) * view.scale() / 4));
        for (int i = 0; i < count; i++) {
            double start = from + (to - from) * i / count;
            double end = from + (to - from) * (i + 1) / count;
            double middle = moment(step, beam, (start + end) / 2);
            if (middle != 0 && Double.isFinite(middle)) {
                strips.get(scale.shade(Math.abs(middle)))
                        .append(
                                middle > 0
                                        ? diagram(view, step, beam, start, end)
                                        : diagram(view, step, beam, end, start),
                                false);
            }
        }
    }

    private Path2D diagram(MeshView view, int step, int beam, double from, double to) {
        Path2D diagram = new Path2D.Float(Path2D.WIND_NON_ZERO, 5);
        MeshPen.line(
                diagram,
                view.pixel(outline.point(beam, from, 0)),
                view.pixel(edge(step, beam, from)),
                view.pixel(edge(step, beam, to)),
                view.pixel(outline.point(beam, to, 0)));
        diagram.closePath();
        return diagram;
    }

    @Override
    public void drawAbove(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        Unit unit = scale.shown(view.units());
        IntToDoubleFunction moment = end -> moment(step, end / 2, end % 2);
        List<Integer> ends = IntStream.range(0, 2 * outline.beams())
                .filter(end -> Math.abs(moment.applyAsDouble(end)) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(end -> -Math.abs(moment.applyAsDouble(end))))
                .limit(view.holdsValues() ? Long.MAX_VALUE : 1)
                .toList();
        for (int end : ends) {
            double value = moment.applyAsDouble(end);
            Point2D point = view.pixel(edge(step, end / 2, end % 2));
            double side = MeshSymbols.angle(outline.direction(end & ~1)) + Math.signum(value) * Math.PI / 2;
            if (end == ends.get(0)) {
                String text = "max " + MeshPen.quantity(Math.abs(value), unit) + ", "
                        + outline.name(Mesh.Location.CELL_ENDS, end);
                labels.add(MeshLabels.Sort.EXTREME, text, point, side, 0);
            } else if (Math.abs(value) > 0.02 * scale.high()) {
                labels.add(MeshLabels.Sort.VALUE, Numbers.format(Math.abs(value) / unit.factor(), 3), point, side, 0);
            }
        }
    }

    @Override
    public List<Point2D> nodes(int step) {
        return outline.nodes();
    }

    @Override
    public List<String> remarks(boolean allLabelled) {
        return List.of(scale.high() > 0 ? "Drawn on the tension side" : "Nothing bends");
    }

    @Override
    public Optional<Scene.Reading> read(MeshView view, int step, Point2D pixel) {
        IntFunction<Line2D> axis =
                beam -> new Line2D.Double(view.pixel(outline.end(2 * beam)), view.pixel(outline.end(2 * beam + 1)));
        IntToDoubleFunction distance = beam -> {
            double away = axis.apply(beam).ptSegDist(pixel);
            boolean inside = away <= reach * view.scale()
                    && diagram(view, step, beam, 0, 1).contains(pixel);
            return inside ? Math.min(away, MeshView.REACH / 2) : away;
        };
        return MeshView.nearest(outline.beams(), distance).stream()
                .mapToObj(beam -> {
                    Line2D line = axis.apply(beam);
                    double share = MeshView.snapped(
                            MeshView.share(line.getP1(), line.getP2(), pixel), outline.length(beam) * view.scale());
                    return new Scene.Reading(
                            view.pixel(edge(step, beam, share)),
                            List.of(
                                    outline.name(beam, share, view.units()),
                                    field.label() + ": "
                                            + scale.shown(view.units()).format(moment(step, beam, share))));
                })
                .findFirst();
    }

    @Override
    public List<Column> columns(int step) {
        return outline.columns(field, step);
    }
}
