package org.fissura.ui.diagram.internal.canvas;

import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The edit part of one element. */
final class SymbolPart extends AbstractGraphicalEditPart {
    private final Diagram diagram;
    private final SymbolFigure symbol;

    SymbolPart(Diagram diagram, EObject element, Symbol first) {
        this.diagram = diagram;
        symbol = new SymbolFigure(diagram.camera(), first);
        setModel(element);
    }

    EObject element() {
        return (EObject) getModel();
    }

    SymbolFigure figure() {
        return symbol;
    }

    @Override
    protected IFigure createFigure() {
        return symbol;
    }

    @Override
    protected void createEditPolicies() {
        // Tools edit through the document's history, which all pages share.
    }

    @Override
    protected void fireSelectionChanged() {
        symbol.setSelected(getSelected() != SELECTED_NONE);
        super.fireSelectionChanged();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Mover(diagram, this);
    }
}
