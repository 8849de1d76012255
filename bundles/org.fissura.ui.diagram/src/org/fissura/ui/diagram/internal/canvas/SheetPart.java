package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** The edit part of the whole drawing, with a child for each symbol. */
final class SheetPart extends AbstractGraphicalEditPart {
    private final Diagram diagram;
    private final SheetFigure sheet;
    private Map<EObject, Symbol> symbols = Map.of();

    SheetPart(Diagram diagram, SheetFigure sheet) {
        this.diagram = diagram;
        this.sheet = sheet;
        setModel(diagram);
    }

    void show(Map<EObject, Symbol> next) {
        symbols = next;
        // GEF would move every part that follows a removed one, one at a time.
        parts().stream()
                .filter(part -> !next.containsKey(part.element()))
                .toList()
                .forEach(this::removeChild);
        refreshChildren();
        parts().forEach(part -> part.figure().show(next.get(part.element())));
        sheet.repaint();
    }

    List<SymbolPart> parts() {
        List<?> all = getChildren();
        return all.stream().map(SymbolPart.class::cast).toList();
    }

    @Override
    protected List<EObject> getModelChildren() {
        return List.copyOf(symbols.keySet());
    }

    @Override
    protected EditPart createChild(Object element) {
        return new SymbolPart(diagram, (EObject) element, symbols.get(element));
    }

    @Override
    protected IFigure createFigure() {
        return sheet;
    }

    @Override
    protected void createEditPolicies() {
        // Tools edit through the document's history, which all pages share.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Marquee(diagram);
    }
}
