package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.fissura.core.Problem;

/** The figure of a symbol. Its bounds follow the camera when they are asked for, so zooming visits no figure. */
final class SymbolFigure extends Figure {
    private static final int BADGE = 7;

    private final Camera camera;
    private Symbol symbol;
    private int revision;
    private boolean selected;
    private List<Problem> problems = List.of();

    SymbolFigure(Camera camera, Symbol symbol) {
        this.camera = camera;
        show(symbol);
    }

    void show(Symbol next) {
        symbol = next;
        revision = camera.revision() - 1;
    }

    Symbol symbol() {
        return symbol;
    }

    void setSelected(boolean now) {
        selected = now;
        repaint();
    }

    List<Problem> problems() {
        return problems;
    }

    void mark(List<Problem> found) {
        problems = found;
    }

    @Override
    public Rectangle getBounds() {
        if (revision != camera.revision()) {
            revision = camera.revision();
            bounds = symbol.bounds(camera).expand(4 * BADGE, 4 * BADGE);
        }
        return bounds;
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return getBounds().contains(x, y)
                && (symbol.isHit(camera, new Point(x, y))
                        || (!problems.isEmpty() && badge().getDistance(new Point(x, y)) <= BADGE));
    }

    void draw(Pen pen) {
        pen.setSelected(selected);
        symbol.draw(pen, camera);
        pen.setSelected(false);
    }

    /** An error is a disc with a cross, and a warning a triangle with a bar. */
    void drawMark(Pen pen) {
        if (problems.isEmpty()) {
            return;
        }
        Point at = badge();
        if (problems.stream().anyMatch(Problem::isError)) {
            pen.use(Ink.ERROR, 1).circle(true, at, BADGE);
            pen.use(Ink.PAPER, 2).line(at.getTranslated(-3, -3), at.getTranslated(3, 3));
            pen.line(at.getTranslated(-3, 3), at.getTranslated(3, -3));
        } else {
            pen.use(Ink.WARNING, 1)
                    .polygon(
                            true,
                            at.getTranslated(0, -BADGE),
                            at.getTranslated(BADGE, BADGE - 1),
                            at.getTranslated(-BADGE, BADGE - 1));
            pen.use(Ink.PAPER, 2).line(at.getTranslated(0, -3), at.getTranslated(0, 1));
            pen.line(at.getTranslated(0, 3), at.getTranslated(0, 5));
        }
    }

    private Point badge() {
        return symbol.anchor(camera).getTranslated(BADGE + 4, BADGE + 4);
    }
}
