package org.fissura.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.Deletion;
import org.fissura.model.edit.EditHistory;
import org.fissura.model.edit.Pasting;
import org.fissura.model.meta.Elements;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;

/** What the user can do to a document and its selected elements. */
final class EditActions {
    private final ModelDocument document;
    private final Viewer viewer;
    private final Clipboard clipboard;
    private final IAction undo =
            action(ActionFactory.UNDO, "&Undo", ISharedImages.IMG_TOOL_UNDO, () -> turn(EditHistory::undo));
    private final IAction redo =
            action(ActionFactory.REDO, "&Redo", ISharedImages.IMG_TOOL_REDO, () -> turn(EditHistory::redo));
    private final IAction cut = action(ActionFactory.CUT, "Cu&t", ISharedImages.IMG_TOOL_CUT, this::cut);
    private final IAction copy = action(ActionFactory.COPY, "&Copy", ISharedImages.IMG_TOOL_COPY, this::copy);
    private final IAction paste = action(ActionFactory.PASTE, "&Paste", ISharedImages.IMG_TOOL_PASTE, this::paste);
    private final IAction delete =
            action(ActionFactory.DELETE, "&Delete", ISharedImages.IMG_TOOL_DELETE, () -> remove("Delete"));

    EditActions(ModelDocument document, Viewer viewer, Control owner) {
        this.document = document;
        this.viewer = viewer;
        clipboard = new Clipboard(owner.getDisplay());
        owner.addDisposeListener(event -> clipboard.dispose());
        viewer.addSelectionChangedListener(event -> update());
        document.addListener(change -> update());
        update();
    }

    private static IAction action(ActionFactory kind, String label, String icon, Runnable work) {
        IAction action =
                action(label, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon), work);
        action.setId(kind.getId());
        action.setActionDefinitionId(kind.getCommandId());
        return action;
    }

    private static IAction action(String label, ImageDescriptor icon, Runnable work) {
        return new Action(label, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    void offerAll(IActionBars bars) {
        List.of(cut, copy, paste, delete).forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        offerHistory(bars);
    }

    void offerHistory(IActionBars bars) {
        List.of(undo, redo).forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        bars.updateActionBars();
    }

    /** Fills the context menu. */
    void fill(IMenuManager menu, IWorkbenchPage page) {
        if (document.model().isEmpty()) {
            return;
        }
        Object row = ((IStructuredSelection) viewer.getSelection()).getFirstElement();
        Model model = document.model().get();
        if (row instanceof EObject element && !(row instanceof Model)) {
            offer(menu, Addition.to(element), true);
            if (element.eContainmentFeature().isMany()) {
                offer(menu, Addition.to(element.eContainer(), element.eContainmentFeature()), true);
            }
        } else if (row instanceof Folder folder) {
            offer(menu, Addition.to(model, folder.holder()), true);
        }
        MenuManager all = new MenuManager("&Add to Model");
        offer(all, Addition.to(model), false);
        menu.add(all);
        menu.add(new Separator());
        List.of(undo, redo).forEach(menu::add);
        menu.add(new Separator());
        List.of(cut, copy, paste, delete).forEach(menu::add);
        menu.add(new Separator());
        if (row instanceof Analysis analysis) {
            List<String> names = List.of(Elements.name(analysis));
            menu.add(action(
                    "Run Only '" + names.get(0) + "'",
                    Icons.named("run"),
                    () -> RunHandler.run(page, document, names)));
        }
        menu.add(action("Ru&n", Icons.named("run"), () -> RunHandler.run(page, document, List.of())));
    }

    private void offer(IMenuManager menu, List<Addition> additions, boolean withVerb) {
        for (Addition addition : additions) {
            String label = (addition.holder().isMany() ? "Add " : "Use ") + addition.label();
            menu.add(action(
                    withVerb ? label : addition.label(),
                    Icons.of(addition.type()),
                    () -> select(List.of(document.history().edit(label, addition::add)))));
        }
        menu.add(new Separator());
    }

    private void update() {
        Optional<EditHistory> history = document.model().map(model -> document.history());
        Optional<String> undoable = history.flatMap(EditHistory::undoLabel);
        Optional<String> redoable = history.flatMap(EditHistory::redoLabel);
        undo.setEnabled(undoable.isPresent() || document.isTyping());
        undo.setText(("&Undo " + undoable.orElse("")).strip());
        redo.setEnabled(redoable.isPresent());
        redo.setText(("&Redo " + redoable.orElse("")).strip());
        boolean any = !selected().isEmpty();
        List.of(cut, copy, delete).forEach(action -> action.setEnabled(any));
        paste.setEnabled(history.isPresent());
    }

    private List<EObject> selected() {
        return ((IStructuredSelection) viewer.getSelection())
                .stream()
                        .filter(EObject.class::isInstance)
                        .map(EObject.class::cast)
                        .filter(element -> element.eContainer() != null)
                        .toList();
    }

    private void select(List<?> rows) {
        viewer.setSelection(new StructuredSelection(rows), true);
    }

    private void turn(Consumer<EditHistory> step) {
        document.finishTyping();
        step.accept(document.history());
    }

    private void copy() {
        clipboard.setContents(new Object[] {Pasting.copy(selected())}, new Transfer[] {TextTransfer.getInstance()});
    }

    private void cut() {
        copy();
        remove("Cut");
    }

    private void remove(String label) {
        List<EObject> doomed = selected();
        Object parent = new TreeContent(document).getParent(doomed.get(0));
        document.history().apply(label, () -> Deletion.delete(doomed));
        select(List.of(parent));
    }

    private void paste() {
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        EObject target = selected().stream().findFirst().orElse(document.model().orElseThrow());
        try {
            select(document.history().edit("Paste", () -> Pasting.paste(text, target)));
        } catch (InputException e) {
            Problem problem = e.problems().get(0);
            Ui.refuse(
                    "Not Pasted",
                    problem.place().source().isEmpty()
                            ? problem.message()
                            : "The clipboard holds no model elements. Copy some first.");
        }
    }
}
