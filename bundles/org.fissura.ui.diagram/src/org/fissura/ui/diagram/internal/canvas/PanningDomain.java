package org.fissura.ui.diagram.internal.canvas;

import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** Pans with the middle button, or with the left one while Space is down or the hand is the tool. All else goes to the tool. */
final class PanningDomain extends EditDomain {
    /** The palette's tool for those with no middle button. */
    static final class Hand extends AbstractTool {
        @Override
        protected Cursor calculateCursor() {
            return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
        }

        @Override
        protected String getCommandName() {
            return "pan";
        }
    }

    private final Consumer<Dimension> pan;
    private boolean space;
    private Point held;

    PanningDomain(Consumer<Dimension> pan) {
        this.pan = pan;
    }

    @Override
    public void keyDown(KeyEvent event, EditPartViewer viewer) {
        if (event.character == ' ') {
            space = true;
        } else {
            super.keyDown(event, viewer);
        }
    }

    @Override
    public void keyUp(KeyEvent event, EditPartViewer viewer) {
        space &= event.character != ' ';
        super.keyUp(event, viewer);
    }

    @Override
    public void focusLost(FocusEvent event, EditPartViewer viewer) {
        space = false;
        super.focusLost(event, viewer);
    }

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 2 || (event.button == 1 && (space || getActiveTool() instanceof Hand))) {
            held = new Point(event.x, event.y);
        } else {
            super.mouseDown(event, viewer);
        }
    }

    @Override
    public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
        if (held == null) {
            super.mouseDrag(event, viewer);
        } else {
            Point now = new Point(event.x, event.y);
            pan.accept(now.getDifference(held));
            held = now;
        }
    }

    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        if (held == null) {
            super.mouseUp(event, viewer);
        }
        held = null;
    }
}
