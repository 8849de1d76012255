package org.fissura.ui.internal.editor;

import java.util.function.Consumer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Outline view's page. */
final class OutlinePage extends Page implements IContentOutlinePage {
    private final EditorContext context;
    private final Consumer<IActionBars> actions;
    private Control control;

    /** The last argument gives the view the editor's actions. */
    OutlinePage(EditorContext context, Consumer<IActionBars> actions) {
        this.context = context;
        this.actions = actions;
    }

    @Override
    public void createControl(Composite parent) {
        control = new ModelTree(false).create(parent, context);
        actions.accept(getSite().getActionBars());
    }

    @Override
    public Control getControl() {
        return control;
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }

    @Override
    public ISelection getSelection() {
        return context.selection().getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        context.selection().setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        context.selection().addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        context.selection().removeSelectionChangedListener(listener);
    }
}
