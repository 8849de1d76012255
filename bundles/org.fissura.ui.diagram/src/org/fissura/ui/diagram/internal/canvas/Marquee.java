package org.fissura.ui.diagram.internal.canvas;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;

/** Selects what lies wholly within a dragged box. With Shift or Ctrl it adds to the selection. */
final class Marquee extends SimpleDragTracker {
    private final Diagram diagram;

    Marquee(Diagram diagram) {
        this.diagram = diagram;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1
                && !getCurrentInput().isShiftKeyDown()
                && !getCurrentInput().isModKeyDown(SWT.MOD1)) {
            getCurrentViewer().deselectAll();
        }
        return super.handleButtonDown(button);
    }

    @Override
    protected void showSourceFeedback() {
        Rectangle box = box();
        diagram.show(new Overlay(
                box.getExpanded(2, 2), pen -> pen.use(Ink.SELECTED, 1).outline(box)));
    }

    @Override
    protected void eraseSourceFeedback() {
        diagram.show(Overlay.NONE);
    }

    @Override
    protected void performDrag() {
        Rectangle box = box();
        diagram.select(diagram.parts().stream()
                .filter(part -> part.getSelected() != EditPart.SELECTED_NONE
                        || part.figure().symbol().points().stream()
                                .map(diagram.camera()::toPixel)
                                .allMatch(box::contains))
                .map(SymbolPart::element)
                .toList());
    }

    private Rectangle box() {
        return new Rectangle(getStartLocation(), getLocation());
    }

    @Override
    protected Cursor calculateCursor() {
        return null;
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }
}
