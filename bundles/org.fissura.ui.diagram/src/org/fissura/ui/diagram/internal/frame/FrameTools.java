package org.fissura.ui.diagram.internal.frame;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EAttribute;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.model.edit.internal.FrameDrawing;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Position;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.SupportKind;
import org.fissura.ui.diagram.internal.canvas.Diagram;
import org.fissura.ui.diagram.internal.canvas.Ink;
import org.fissura.ui.diagram.internal.canvas.Overlay;
import org.fissura.ui.diagram.internal.canvas.Pen;
import org.fissura.ui.diagram.internal.canvas.PlacingTool;
import org.fissura.ui.diagram.internal.canvas.Symbol;
import org.fissura.ui.diagram.internal.canvas.ToolKind;

/** The palette's tools for a frame. */
final class FrameTools {
    private final Diagram diagram;
    private final FrameSubject frame;

    FrameTools(Diagram diagram, FrameSubject frame) {
        this.diagram = diagram;
        this.frame = frame;
    }

    List<ToolKind> all() {
        return List.of(
                new ToolKind(
                        "Member",
                        'm',
                        "member",
                        "Click from point to point, or type x, y and Enter. Esc or the right button ends the chain.",
                        MemberTool::new),
                tool(
                        "Node",
                        'n',
                        "node",
                        "Click a point, or type x, y and Enter. A node on a member splits it.",
                        at -> diagram.edit("Add Node", model -> List.of(new FrameDrawing(model).node(at)))),
                support("Fixed", 'f', SupportKind.FIXED, "holds both movements and the rotation"),
                support("Pinned", 'p', SupportKind.PINNED, "holds both movements"),
                support("Roller in x", 'r', SupportKind.ROLLER_X, "rolls along x"),
                support("Roller in y", 't', SupportKind.ROLLER_Y, "rolls along y"),
                load("Force in x", 'x', FramesPackage.Literals.NODAL_LOAD__FX),
                load("Force in y", 'y', FramesPackage.Literals.NODAL_LOAD__FY),
                load("Moment", 'z', FramesPackage.Literals.NODAL_LOAD__MOMENT));
    }

    private ToolKind support(String label, char key, SupportKind kind, String effect) {
        return tool(
                label,
                key,
                kind.getLiteral(),
                "Click a node. This support " + effect + ".",
                onFrame(at -> diagram.edit("Add Support", model -> {
                    FrameDrawing drawing = new FrameDrawing(model);
                    return List.of(drawing.support(drawing.node(at), kind));
                })));
    }

    private ToolKind load(String label, char key, EAttribute component) {
        return tool(
                label,
                key,
                component.getName(),
                "Click a node, and type the load's range: its maximum less its minimum.",
                onFrame(at -> LoadEntry.ask(
                        diagram, at.location(), component, frame.rangeAt(at.location(), component), (model, range) -> {
                            FrameDrawing drawing = new FrameDrawing(model);
                            return drawing.load(frame.loadCase(), drawing.node(at), component, range);
                        })));
    }

    /** A click that misses must not leave a node behind. */
    private Consumer<Position> onFrame(Consumer<Position> work) {
        return at -> {
            if (frame.isOnFrame(at.location())) {
                work.accept(at);
            } else {
                diagram.complain(new InputException(
                        Place.in(""),
                        "There is no node or member at " + diagram.grid().format(at.location()) + ". Click one."));
            }
        };
    }

    private ToolKind tool(String label, char key, String icon, String hint, Consumer<Position> work) {
        return new ToolKind(label, key, icon, hint, () -> new FrameTool() {
            @Override
            protected void place(Position position) {
                work.accept(position);
            }
        });
    }

    /** A tool whose points are drawn to the frame. */
    private abstract class FrameTool extends PlacingTool {
        FrameTool() {
            super(FrameTools.this.diagram);
        }

        @Override
        protected Position positionAt(Point pixel) {
            return frame.positionAt(pixel);
        }
    }

    /** Draws a chain of members by clicks, or one by a drag. A second click at the same point ends a chain. */
    private final class MemberTool extends FrameTool {
        private Position start;
        private boolean begun;

        @Override
        protected void place(Position end) {
            Position from = start;
            begun = from == null;
            start = from != null && from.location().coincides(end.location()) ? null : end;
            if (from != null && start != null) {
                diagram().edit("Add Member", model -> new FrameDrawing(model).members(from, end));
            }
        }

        @Override
        protected boolean handleButtonUp(int button) {
            if (button == 1
                    && begun
                    && start != null
                    && getStartLocation().getDistance(getLocation()) > 2 * Symbol.REACH) {
                place(pointed());
                abandon();
            }
            return true;
        }

        @Override
        protected boolean abandon() {
            boolean was = start != null;
            start = null;
            return was;
        }

        @Override
        protected Overlay preview(Location location) {
            Overlay ring = super.preview(location);
            if (start == null) {
                return ring;
            }
            Point from = diagram().camera().toPixel(start.location());
            Point to = diagram().camera().toPixel(location);
            double metres = start.location().distance(location);
            String length = metres == 0 ? "" : diagram().grid().unit().format(metres, 4);
            return new Overlay(
                    new Rectangle(from, to).expand(Symbol.REACH, Symbol.REACH).union(Pen.room(length + "  ", to)),
                    pen -> {
                        pen.use(Ink.SELECTED, 2).line(from, to);
                        pen.text(length, to.getTranslated(10, -4), 1, -1);
                        ring.painter().accept(pen);
                    });
        }
    }
}
