package org.fissura.ui.diagram.internal.canvas;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Position;

/** A tool that takes one point after another, clicked or typed, until the user chooses another tool. */
public abstract class PlacingTool extends AbstractTool {
    private static final int RING = 6;

    private final Diagram diagram;

    protected PlacingTool(Diagram diagram) {
        this.diagram = diagram;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    protected final Diagram diagram() {
        return diagram;
    }

    /** The point that the pointer means at this pixel. */
    protected abstract Position positionAt(Point pixel);

    protected abstract void place(Position position);

    /** Gives up what was begun, and says whether there was anything. */
    protected boolean abandon() {
        return false;
    }

    /** What shows while the pointer is at this point. */
    protected Overlay preview(Location location) {
        Point pixel = diagram.camera().toPixel(location);
        return new Overlay(Pen.room(" ", pixel), pen -> pen.use(Ink.SELECTED, 2).circle(false, pixel, RING - 1));
    }

    final void take(Position position) {
        diagram.setLastPoint(position);
        place(position);
        if (isActive()) {
            diagram.show(preview(position.location()));
        }
    }

    /** The point under the pointer now. */
    protected final Position pointed() {
        return positionAt(getLocation());
    }

    @Override
    protected boolean handleMove() {
        Location location = pointed().location();
        diagram.show(preview(location));
        diagram.point(location);
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            take(pointed());
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        // The diagram handles Esc, in steps.
        return false;
    }

    @Override
    protected boolean handleViewerExited() {
        diagram.show(Overlay.NONE);
        return true;
    }

    @Override
    public void deactivate() {
        diagram.show(Overlay.NONE);
        super.deactivate();
    }

    @Override
    protected Cursor calculateCursor() {
        return getDefaultCursor();
    }

    @Override
    protected String getCommandName() {
        return REQ_CREATE;
    }
}
