package org.fissura.ui.diagram.internal.canvas;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.editor.EditorContext;
import org.fissura.ui.internal.editor.EditorPage;

/** An editor page with a palette and a canvas for one subject at a time. While hidden, it does not follow the model. */
public abstract class CanvasPage implements EditorPage {

    /** A long name in the list of drawings is cut short, so that it takes no room from the canvas. */
    private static final int CHOOSER_WIDTH = 125;

    private Composite page;
    private Diagram diagram;
    private Gestures gestures;
    private boolean stale = true;

    /** The first is shown for an empty model. */
    protected abstract List<Subject> subjectsOf(Diagram canvas);

    @Override
    public Control create(Composite parent, EditorContext context) {
        page = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return diagram.canvas().setFocus();
            }
        };
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        StatusRow status = new StatusRow(page);
        diagram = new Diagram(page, context, status, this::subjectsOf);
        Palette palette = new Palette(page, diagram, status);
        Controls controls = new Controls(page, diagram, palette);
        gestures = new Gestures(diagram, palette, controls);
        diagram.chooser().moveAbove(null);
        controls.control().moveBelow(diagram.chooser());
        palette.control().moveBelow(controls.control());
        status.control().moveBelow(null);

        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(CHOOSER_WIDTH, SWT.DEFAULT)
                .applyTo(diagram.chooser());
        GridDataFactory.fillDefaults().applyTo(palette.control());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls.control());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(diagram.canvas());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(status.control());
        context.document().addListener(this::changed);
        page.addListener(SWT.Show, event -> catchUp());
        UnitPreference.follow(page, diagram::refresh);
        catchUp();
        return page;
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT) {
            stale = true;
            if (page.getVisible()) {
                stale = false;
                diagram.refresh();
            }
        } else if (change == ModelDocument.Change.PROBLEMS) {
            diagram.mark();
        }
    }

    private void catchUp() {
        if (stale) {
            stale = false;
            diagram.refresh();
            diagram.mark();
        }
    }

    @Override
    public List<EObject> copied(List<EObject> selected) {
        return diagram.subject().copied(selected);
    }

    @Override
    public List<EObject> paste(String text, EObject target) {
        return diagram.subject().paste(text, target, gestures.pointer());
    }

    @Override
    public List<?> everything() {
        return diagram.parts().stream().map(SymbolPart::element).toList();
    }
}
