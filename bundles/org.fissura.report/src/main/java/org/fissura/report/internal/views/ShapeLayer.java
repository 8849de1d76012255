package org.fissura.report.internal.views;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Values;
import org.fissura.core.units.Unit;

/** The deformed shape, magnified, and coloured by the size of the displacement. */
final class ShapeLayer implements MeshLayer {
    /** The most that the largest displacement is drawn at, as a share of the structure's size. */
    private static final double DRAWN = 0.16;

    private static final int MOST_PIECES = 24;

    /** The largest displacement of a step. */
    private record Peak(int beam, double share, double size) {}

    private final MeshOutline outline;
    private final MeshResult.Field field;
    private final List<Peak> peaks;
    private final ColourScale scale;
    private final double magnification;
    private final Rectangle2D bounds;

    ShapeLayer(MeshOutline outline, MeshResult.Field field) {
        this.outline = outline;
        this.field = field;
        peaks = IntStream.range(0, field.steps().size()).mapToObj(this::peak).toList();
        scale = ColourScale.of(peaks.stream().mapToDouble(Peak::size), field.unit());
        bounds = outline.bounds();
        double wanted = DRAWN * Math.max(bounds.getWidth(), bounds.getHeight()) / scale.high();
        magnification = wanted > 0 && Double.isFinite(wanted) ? MeshPen.roundDown(wanted) : 1;
        for (int step = 0; step < peaks.size(); step++) {
            for (int beam = 0; beam < outline.beams(); beam++) {
                BeamCurve curve = curve(step, beam);
                for (int i = 0; i <= 2; i++) {
                    bounds.add(point(curve, beam, i / 2.0));
                }
            }
        }
    }

    private BeamCurve curve(int step, int beam) {
        return new BeamCurve(outline, field, step, beam);
    }

    private Peak peak(int step) {
        Peak peak = new Peak(0, 0, 0);
        for (int beam = 0; beam < outline.beams(); beam++) {
            BeamCurve curve = curve(step, beam);
            if (curve.bound() > peak.size()) {
                double share = curve.peak();
                peak = curve.size(share) > peak.size() ? new Peak(beam, share, curve.size(share)) : peak;
            }
        }
        return peak;
    }

    /** As drawn, in metres. A place with no value stays where it is. */
    private Point2D point(BeamCurve curve, int beam, double share) {
        Point2D rest = outline.point(beam, share, 0);
        Point2D moved = curve.at(share);
        return Double.isFinite(moved.getX() + moved.getY())
                ? new Point2D.Double(
                        rest.getX() + magnification * moved.getX(), rest.getY() + magnification * moved.getY())
                : rest;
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
    public boolean isMoved() {
        return true;
    }

    private int pieces(MeshView view, int beam) {
        return (int) Math.max(1, Math.min(MOST_PIECES, outline.length(beam) * view.scale() / 4));
    }

    @Override
    public void drawAbove(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        List<Path2D> lines = ColourScale.paths();
        for (int beam = 0; beam < outline.beams(); beam++) {
            BeamCurve curve = curve(step, beam);
            double sway = magnification * curve.bound() * view.scale();
            if (view.shows(view.pixel(outline.end(2 * beam)), view.pixel(outline.end(2 * beam + 1)), sway)) {
                int pieces = pieces(view, beam);
                Point2D last = view.pixel(point(curve, beam, 0));
                for (int i = 1; i <= pieces; i++) {
                    Point2D next = view.pixel(point(curve, beam, (double) i / pieces));
                    MeshPen.line(lines.get(scale.shade(curve.size((i - 0.5) / pieces))), last, next);
                    labels.avoid(new Line2D.Double(last, next));
                    last = next;
                }
            }
        }
        ColourScale.paint(
                lines, pen, (path, colour) -> pen.stroke(path, colour, Math.max(1, Math.min(3.5, view.symbol() / 3))));
        Peak peak = peaks.get(step);
        if (peak.size() > 0) {
            String where = peak.share() % 1 > 0
                    ? "in " + outline.name(Mesh.Location.CELLS, peak.beam())
                    : name(peak.beam(), peak.share(), view);
            String text = "max " + MeshPen.quantity(peak.size(), scale.shown(view.units())) + ", " + where;
            labels.add(
                    MeshLabels.Sort.EXTREME,
                    text,
                    view.pixel(point(curve(step, peak.beam()), peak.beam(), peak.share())),
                    -Math.PI / 2,
                    2);
        }
    }

    private String name(int beam, double share, MeshView view) {
        return share > 0 && share < 1
                ? outline.name(beam, share, view.units())
                : outline.name(Mesh.Location.NODES, outline.node(2 * beam + (int) share));
    }

    @Override
    public List<Point2D> nodes(int step) {
        List<Point2D> nodes = new ArrayList<>(outline.nodes());
        for (int end = 0; end < 2 * outline.beams(); end++) {
            nodes.set(outline.node(end), point(curve(step, end / 2), end / 2, end % 2));
        }
        return nodes;
    }

    @Override
    public List<String> remarks(boolean allLabelled) {
        return List.of(
                scale.high() > 0 ? "Displacements drawn \u00d7 " + Numbers.format(magnification) : "Nothing moves");
    }

    @Override
    public Optional<Scene.Reading> read(MeshView view, int step, Point2D pixel) {
        double[] shares = new double[outline.beams()];
        IntToDoubleFunction distance = beam -> {
            BeamCurve curve = curve(step, beam);
            int pieces = pieces(view, beam);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < pieces; i++) {
                Line2D piece = new Line2D.Double(
                        view.pixel(point(curve, beam, (double) i / pieces)),
                        view.pixel(point(curve, beam, (i + 1.0) / pieces)));
                if (piece.ptSegDist(pixel) < least) {
                    least = piece.ptSegDist(pixel);
                    shares[beam] = (i + MeshView.share(piece.getP1(), piece.getP2(), pixel)) / pieces;
                }
                if (least
                        > MeshView.REACH + (outline.length(beam) + 2 * magnification * curve.bound()) * view.scale()) {
                    break;
                }
            }
            return least;
        };
        return MeshView.nearest(outline.beams(), distance).stream()
                .mapToObj(beam ->
                        reading(view, step, beam, MeshView.snapped(shares[beam], outline.length(beam) * view.scale())))
                .findFirst();
    }

    private Scene.Reading reading(MeshView view, int step, int beam, double share) {
        BeamCurve curve = curve(step, beam);
        Unit unit = scale.shown(view.units());
        return new Scene.Reading(
                view.pixel(point(curve, beam, share)),
                List.of(
                        name(beam, share, view),
                        field.label() + ": " + unit.format(curve.size(share)),
                        "x: " + unit.format(curve.at(share).getX()) + ", y: "
                                + unit.format(curve.at(share).getY())));
    }

    @Override
    public List<Column> columns(int step) {
        List<Column> columns = new ArrayList<>(List.of(outline.names(field.location())));
        for (Mesh.Freedom component : field.components()) {
            String name = component.name().toLowerCase(Locale.ROOT);
            boolean turns = name.startsWith("r");
            columns.add(new Column.Numeric(
                    turns ? name : "u" + name,
                    turns ? "Rotation about " + name.substring(1) : "Along " + name,
                    turns ? "rad" : field.unit(),
                    Values.of(outline.mesh().count(field.location()), place -> field.value(step, place, component))));
        }
        return columns;
    }
}
