package org.fissura.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.document.ModelDocument;

/** The one selection of an editor's pages, outline and properties. It holds nothing that has left the model. */
public final class ModelSelection implements ISelectionProvider {
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private IStructuredSelection selection = StructuredSelection.EMPTY;
    private Model model;

    ModelSelection(ModelDocument document) {
        document.addListener(change -> {
            if (change == ModelDocument.Change.CONTENT) {
                follow(document.model().orElse(null));
            }
        });
    }

    private void follow(Model now) {
        Model before = model;
        model = now;
        if (now == null) {
            select(List.of());
        } else if (now.equals(before)) {
            select(selection.stream()
                    .filter(row -> !(row instanceof EObject element)
                            || EcoreUtil.getRootContainer(element).equals(now))
                    .toList());
        } else {
            String path = selection.getFirstElement() instanceof EObject element
                    ? Elements.place(element).path()
                    : "";
            select(List.of(Elements.find(now, path)));
        }
    }

    public void select(List<?> rows) {
        setSelection(new StructuredSelection(rows));
    }

    /** The selected elements, without the model itself and the tree's folders. */
    public List<EObject> elements() {
        return selection.stream()
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .filter(element -> element.eContainer() != null)
                .toList();
    }

    @Override
    public IStructuredSelection getSelection() {
        return selection;
    }

    @Override
    public void setSelection(ISelection next) {
        if (next instanceof IStructuredSelection rows && !rows.equals(selection)) {
            selection = rows;
            listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, selection)));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
