package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.fissura.model.Model;
import org.fissura.model.edit.internal.Location;

/** A kind of structure that the diagram draws: its symbols, its tools, and what gestures do to it. */
public interface Subject {
    /** A move of the selection that is under way. */
    interface Drag {
        Overlay ghost(Location way);

        void drop(Location way);
    }

    /** The palette's tools. The first is the one that typed coordinates start. */
    List<ToolKind> tools();

    /** Adds its own controls to the row above the canvas. */
    void addControls(Composite row);

    /** Takes in the model as it is now, and returns its symbols from back to front. */
    Map<EObject, Symbol> symbols(Model model);

    /** Brings the element into the drawing, if a choice of the user's hides it, and says whether it did. */
    boolean reveal(EObject element);

    /** What the drawing leaves out or needs, in a sentence; empty if nothing. */
    String notice();

    /** A point of the structure that is near enough to this pixel to be meant. */
    Optional<Location> magnet(Point pixel);

    Drag drag(List<EObject> selected);

    /** Answers a double click. */
    void open(EObject element, Point pixel);

    void fill(IMenuManager menu, List<EObject> selected);

    List<EObject> copied(List<EObject> selected);

    /** Within an edit; the place is that of the pointer, if it is over the canvas. */
    List<EObject> paste(String text, EObject target, Optional<Location> place);
}
