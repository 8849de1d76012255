package org.fissura.ui.internal.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.document.ModelDocument;

/** Shows a document as a tree. */
final class TreePage {
    private static final int MOST_ROWS_OF_AN_OPEN_FOLDER = 12;

    private final ModelDocument document;
    private final TreeViewer viewer;
    private final TreeContent content;
    private final TreeLabels labels;
    private Model shown;

    TreePage(Composite parent, ModelDocument document) {
        this.document = document;
        content = new TreeContent(document);
        labels = new TreeLabels(content);
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(labels));
        viewer.setInput(document);
        document.addListener(change -> {
            if (change == ModelDocument.Change.CONTENT) {
                refresh();
            } else if (change == ModelDocument.Change.PROBLEMS && shown != null) {
                viewer.update(labels.mark(shown, document.problems()), null);
            }
        });
        refresh();
    }

    Control control() {
        return viewer.getControl();
    }

    Viewer selection() {
        return viewer;
    }

    /** Gives the tree its context menu, and what a double click on an element does. */
    void setMenu(IMenuListener filler, Runnable open) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        viewer.addDoubleClickListener(event -> {
            Object row = viewer.getStructuredSelection().getFirstElement();
            if (row instanceof Folder) {
                viewer.setExpandedState(row, !viewer.getExpandedState(row));
            } else {
                open.run();
            }
        });
    }

    private void refresh() {
        Model before = shown;
        shown = document.model().orElse(null);
        Object selected = viewer.getStructuredSelection().getFirstElement();
        viewer.refresh();
        if (shown == null || shown.equals(before)) {
            return;
        }
        if (before == null) {
            for (Object row : content.getElements(document)) {
                viewer.setExpandedState(row, content.getChildren(row).length <= MOST_ROWS_OF_AN_OPEN_FOLDER);
            }
        }
        String path =
                selected instanceof EObject element ? Elements.place(element).path() : "";
        viewer.setSelection(new StructuredSelection(Elements.find(shown, path)), true);
    }
}
