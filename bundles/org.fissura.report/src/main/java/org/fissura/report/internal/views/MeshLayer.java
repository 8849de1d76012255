package org.fissura.report.internal.views;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.fissura.core.results.Column;

/** What a picture shows on a structure. It holds nothing that changes, so any thread may draw it. */
interface MeshLayer {
    /** In metres: all that it draws at any step. */
    Rectangle2D bounds();

    Optional<ColourScale> scale();

    /** Before the members, supports and loads are drawn. */
    default void drawBeneath(MeshPen pen, MeshView view, int step, MeshLabels labels) {
        // Most layers lie on top.
    }

    void drawAbove(MeshPen pen, MeshView view, int step, MeshLabels labels);

    /** Whether it draws the members elsewhere, so that those at rest should be faint. */
    default boolean isMoved() {
        return false;
    }

    /** Where each node is drawn, in metres. */
    List<Point2D> nodes(int step);

    /** What a reader must know to read it. */
    List<String> remarks(boolean allLabelled);

    Optional<Scene.Reading> read(MeshView view, int step, Point2D pixel);

    List<Column> columns(int step);
}
