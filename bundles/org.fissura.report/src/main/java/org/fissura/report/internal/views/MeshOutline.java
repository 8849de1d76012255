package org.fissura.report.internal.views;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.core.results.Column;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.units.DisplayUnits;

/** The geometry of a mesh of beams in the x-y plane, in metres. Beam b has the ends 2b and 2b + 1. */
final class MeshOutline {
    private final Mesh mesh;
    private final List<Point2D> nodes;
    private final double typicalLength;

    MeshOutline(Mesh mesh) {
        this.mesh = mesh;
        nodes = mesh.nodes().stream()
                .<Point2D>map(node -> new Point2D.Double(node.x(), node.y()))
                .toList();
        double[] lengths = IntStream.range(0, beams())
                .mapToDouble(this::length)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        typicalLength = lengths.length == 0 ? 1 : lengths[lengths.length / 2];
    }

    Mesh mesh() {
        return mesh;
    }

    List<Point2D> nodes() {
        return nodes;
    }

    int beams() {
        return mesh.cells().size();
    }

    int node(int end) {
        return mesh.cells().get(end / 2).nodes().get(end % 2);
    }

    Point2D end(int end) {
        return nodes.get(node(end));
    }

    double length(int beam) {
        return end(2 * beam).distance(end(2 * beam + 1));
    }

    /** The median. */
    double typicalLength() {
        return typicalLength;
    }

    /** The unit vector from this end towards the other. */
    Point2D direction(int end) {
        double length = Math.max(length(end / 2), Double.MIN_NORMAL);
        return new Point2D.Double(
                (end(end ^ 1).getX() - end(end).getX()) / length, (end(end ^ 1).getY() - end(end).getY()) / length);
    }

    /** The point at a share of the way along a beam, and so many metres to its left. */
    Point2D point(int beam, double share, double left) {
        Point2D start = end(2 * beam);
        Point2D way = direction(2 * beam);
        double along = share * length(beam);
        return new Point2D.Double(
                start.getX() + along * way.getX() - left * way.getY(),
                start.getY() + along * way.getY() + left * way.getX());
    }

    /** The place at this end of a field given at nodes or at ends. */
    int place(Mesh.Location location, int end) {
        return location == Mesh.Location.NODES ? node(end) : end;
    }

    String name(Mesh.Location location, int place) {
        return switch (location) {
            case NODES -> mesh.nodes().get(place).name();
            case CELLS -> mesh.cells().get(place).name();
            case CELL_ENDS -> name(Mesh.Location.CELLS, place / 2) + " at " + name(Mesh.Location.NODES, node(place));
        };
    }

    /** The name of an end, or of the beam and how far along it. */
    String name(int beam, double share, DisplayUnits units) {
        if (share <= 0 || share >= 1) {
            return name(Mesh.Location.CELL_ENDS, 2 * beam + (share <= 0 ? 0 : 1));
        }
        return name(Mesh.Location.CELLS, beam) + ", "
                + MeshPen.quantity(share * length(beam), units.of("m", length(beam))) + " from "
                + name(Mesh.Location.NODES, node(2 * beam));
    }

    Column names(Mesh.Location location) {
        return new Column.Words(
                "place",
                "Where",
                IntStream.range(0, mesh.count(location))
                        .mapToObj(place -> name(location, place))
                        .toList());
    }

    /** A new rectangle around the nodes. */
    Rectangle2D bounds() {
        Point2D first = nodes.isEmpty() ? new Point2D.Double() : nodes.get(0);
        Rectangle2D bounds = new Rectangle2D.Double(first.getX(), first.getY(), 0, 0);
        nodes.forEach(bounds::add);
        return bounds;
    }

    /** The places of a field of plain numbers, and its values at one step. */
    List<Column> columns(MeshResult.Field field, int step) {
        return List.of(
                names(field.location()),
                new Column.Numeric(
                        field.name(), field.label(), field.unit(), field.steps().get(step)));
    }
}
