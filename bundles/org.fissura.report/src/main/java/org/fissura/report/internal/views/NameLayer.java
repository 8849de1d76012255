package org.fissura.report.internal.views;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.Values;

/** The names of nodes and members. */
final class NameLayer implements MeshLayer {
    private final MeshOutline outline;

    NameLayer(MeshOutline outline) {
        this.outline = outline;
    }

    @Override
    public Rectangle2D bounds() {
        return outline.bounds();
    }

    @Override
    public Optional<ColourScale> scale() {
        return Optional.empty();
    }

    @Override
    public void drawAbove(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        if (!view.isRoomy()) {
            labels.leaveOut();
            return;
        }
        Path2D dots = new Path2D.Float();
        for (int node = 0; node < outline.nodes().size(); node++) {
            Point2D point = view.pixel(outline.nodes().get(node));
            dots.append(MeshPen.circle(point, 2.8), false);
            labels.add(MeshLabels.Sort.NODE, outline.name(Mesh.Location.NODES, node), point, -Math.PI / 4, 6);
        }
        pen.fill(dots, pen.ink());
        for (int beam = 0; beam < outline.beams(); beam++) {
            double side = MeshSymbols.angle(outline.direction(2 * beam)) - Math.PI / 2;
            labels.add(
                    MeshLabels.Sort.CELL,
                    outline.name(Mesh.Location.CELLS, beam),
                    view.pixel(outline.point(beam, 0.5, 0)),
                    side,
                    5);
        }
    }

    @Override
    public List<Point2D> nodes(int step) {
        return outline.nodes();
    }

    @Override
    public List<String> remarks(boolean allLabelled) {
        return allLabelled ? List.of() : List.of("Labels are left out where there is no room");
    }

    @Override
    public Optional<Scene.Reading> read(MeshView view, int step, Point2D pixel) {
        return MeshView.nearest(
                        outline.nodes().size(),
                        node -> view.pixel(outline.nodes().get(node)).distance(pixel))
                .stream()
                .mapToObj(node -> {
                    Mesh.Node found = outline.mesh().nodes().get(node);
                    return new Scene.Reading(
                            view.pixel(outline.nodes().get(node)),
                            List.of(
                                    found.name(),
                                    "x: " + view.units().format(found.x(), "m"),
                                    "y: " + view.units().format(found.y(), "m")));
                })
                .findFirst();
    }

    @Override
    public List<Column> columns(int step) {
        return List.of(
                outline.names(Mesh.Location.NODES),
                new Column.Numeric("x", "x", "m", Values.of(outline.nodes(), Point2D::getX)),
                new Column.Numeric("y", "y", "m", Values.of(outline.nodes(), Point2D::getY)));
    }
}
