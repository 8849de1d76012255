package org.fissura.ui.internal.editor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.fissura.core.InputException;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.ModelPackage;
import org.fissura.model.base.Analysis;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.Deletion;
import org.fissura.model.edit.Discipline;
import org.fissura.model.edit.EditHistory;
import org.fissura.model.edit.LibraryMaterial;
import org.fissura.model.fits.FitsPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.FitOffer;
import org.fissura.ui.internal.document.ModelDocument;
import org.fissura.ui.internal.imports.ImportHandler;

/** What the user can do to a document and its selected elements. */
final class EditActions {
    private final ModelDocument document;
    private final ModelSelection selection;
    private final Supplier<EditorPage> page;
    private final Clipboard clipboard;
    private final IAction undo =
            action(ActionFactory.UNDO, "&Undo", ISharedImages.IMG_TOOL_UNDO, () -> turn(EditHistory::undo));
    private final IAction redo =
            action(ActionFactory.REDO, "&Redo", ISharedImages.IMG_TOOL_REDO, () -> turn(EditHistory::redo));
    private final IAction cut =
            action(ActionFactory.CUT, "Cu&t", ISharedImages.IMG_TOOL_CUT, unlessTyping(Text::cut, this::cut));
    private final IAction copy =
            action(ActionFactory.COPY, "&Copy", ISharedImages.IMG_TOOL_COPY, unlessTyping(Text::copy, this::copy));
    private final IAction paste =
            action(ActionFactory.PASTE, "&Paste", ISharedImages.IMG_TOOL_PASTE, unlessTyping(Text::paste, this::paste));
    private final IAction delete = action(
            ActionFactory.DELETE,
            "&Delete",
            ISharedImages.IMG_TOOL_DELETE,
            unlessTyping(text -> text.insert(""), () -> remove("Delete")));
    private final IAction selectAll =
            action(ActionFactory.SELECT_ALL, "Select &All", "", unlessTyping(Text::selectAll, this::selectAll));

    /** The supplier gives the page that shows. */
    EditActions(ModelDocument document, ModelSelection selection, Supplier<EditorPage> page, Control owner) {
        this.document = document;
        this.selection = selection;
        this.page = page;
        Display display = owner.getDisplay();
        clipboard = new Clipboard(display);
        Listener focused = event -> update();
        display.addFilter(SWT.FocusIn, focused);
        owner.addDisposeListener(event -> {
            display.removeFilter(SWT.FocusIn, focused);
            clipboard.dispose();
        });
        selection.addSelectionChangedListener(event -> update());
        document.addListener(change -> update());
        update();
    }

    /** The workbench takes these keys from a text field within an editor, so they are handed back. */
    private static Runnable unlessTyping(Consumer<Text> inText, Runnable otherwise) {
        return () -> typedIn().ifPresentOrElse(inText, otherwise);
    }

    private static Optional<Text> typedIn() {
        return Display.getCurrent().getFocusControl() instanceof Text text ? Optional.of(text) : Optional.empty();
    }

    private static IAction action(ActionFactory kind, String label, String icon, Runnable work) {
        IAction action =
                Ui.action(label, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon), work);
        action.setId(kind.getId());
        action.setActionDefinitionId(kind.getCommandId());
        return action;
    }

    void offerAll(IActionBars bars) {
        List.of(cut, copy, paste, delete, selectAll)
                .forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        offerHistory(bars);
    }

    void offerHistory(IActionBars bars) {
        List.of(undo, redo).forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
        bars.updateActionBars();
    }

    /** Offers new elements within and beside the selected one. */
    void fillAdditions(IMenuManager menu) {
        Object row = selection.getSelection().getFirstElement();
        if (row instanceof EObject element && !(row instanceof Model)) {
            offer(menu, Addition.to(element));
            // The kinds of analysis would fill the screen, and Add to Model has them.
            if (element.eContainmentFeature().isMany() && !(element instanceof Analysis)) {
                offer(menu, Addition.to(element.eContainer(), element.eContainmentFeature()));
            }
        } else if (row instanceof Folder folder) {
            document.model().ifPresent(model -> offer(menu, Addition.to(model, folder.holder())));
        }
    }

    /** Adds what every context menu has. */
    void fill(IMenuManager menu, IWorkbenchPage workbench) {
        if (document.model().isEmpty()) {
            return;
        }
        Object row = selection.getSelection().getFirstElement();
        Model model = document.model().get();
        MenuManager all = new MenuManager("&Add to Model");
        for (EReference holder : model.eClass().getEAllContainments()) {
            List<Addition> kinds = Addition.to(model, holder);
            if (kinds.size() == 1) {
                all.add(entry(kinds.get(0), false));
            } else {
                MenuManager group =
                        new MenuManager(Hints.label(holder.getEType()), Icons.of(holder.getEReferenceType()), null);
                list(group, kinds, false);
                all.add(group);
            }
            offerLibrary(all, model, holder);
        }
        menu.add(all);
        menu.add(Ui.action(
                "&Import Data...",
                Icons.named("import"),
                () -> ImportHandler.open(workbench.getWorkbenchWindow(), StructuredSelection.EMPTY)));
        menu.add(new Separator());
        List.of(undo, redo).forEach(menu::add);
        menu.add(new Separator());
        List.of(cut, copy, paste, delete).forEach(menu::add);
        menu.add(new Separator());
        if (row instanceof Analysis analysis) {
            offerFit(menu, analysis, workbench);
            List<String> names = List.of(Elements.name(analysis));
            menu.add(Ui.action(
                    "Run Only '" + names.get(0) + "'",
                    Icons.named("run"),
                    () -> RunHandler.run(workbench, document, names)));
        }
        menu.add(Ui.action("Ru&n", Icons.named("run"), () -> RunHandler.run(workbench, document, List.of())));
    }

    private void offerFit(IMenuManager menu, Analysis analysis, IWorkbenchPage workbench) {
        if (FitsPackage.Literals.DATA_FIT.isInstance(analysis)) {
            Optional<FitOffer> fit = FitOffer.of(document).stream()
                    .filter(offer -> offer.analysis().equals(analysis) && !offer.isStale())
                    .findFirst();
            IAction add = Ui.action(
                    FitOffer.LABEL + (fit.isPresent() ? "" : " (run it first)"),
                    Icons.named("add-fit"),
                    () -> fit.orElseThrow().accept(workbench.getActiveEditor()));
            add.setEnabled(fit.isPresent());
            menu.add(add);
        }
    }

    /** The built-in analyses are too many for one menu, and stand under their disciplines. */
    private void list(IMenuManager menu, List<Addition> additions, boolean withVerb) {
        Map<Discipline, MenuManager> groups = new EnumMap<>(Discipline.class);
        List<IAction> others = new ArrayList<>();
        for (Addition addition : additions) {
            IAction entry = entry(addition, withVerb);
            Discipline.of(addition.type())
                    .map(own -> groups.computeIfAbsent(own, key -> new MenuManager(key.title(), Icons.of(key), null)))
                    .ifPresentOrElse(group -> group.add(entry), () -> others.add(entry));
        }
        groups.values().forEach(menu::add);
        others.forEach(menu::add);
    }

    private void offer(IMenuManager menu, List<Addition> additions) {
        list(menu, additions, true);
        if (!additions.isEmpty() && additions.get(0).parent() instanceof Model model) {
            offerLibrary(menu, model, additions.get(0).holder());
        }
        menu.add(new Separator());
    }

    private void offerLibrary(IMenuManager menu, Model model, EReference holder) {
        if (holder.equals(ModelPackage.Literals.MODEL__MATERIALS)) {
            MenuManager library = new MenuManager("Material from Library", Icons.of(holder.getEReferenceType()), null);
            for (LibraryMaterial material : LibraryMaterial.all()) {
                library.add(Ui.action(
                        material.title(),
                        Icons.of(holder.getEReferenceType()),
                        () -> selection.select(List.of(
                                document.history().edit("Add " + material.title(), () -> material.addTo(model))))));
            }
            menu.add(library);
        }
    }

    private IAction entry(Addition addition, boolean withVerb) {
        String label = (addition.holder().isMany() ? "Add " : "Use ") + addition.label();
        return Ui.action(
                withVerb ? label : addition.label(),
                Icons.of(addition.type()),
                () -> selection.select(List.of(document.history().edit(label, addition::add))));
    }

    private void update() {
        Optional<EditHistory> history = document.model().map(model -> document.history());
        Optional<String> undoable = history.flatMap(EditHistory::undoLabel);
        Optional<String> redoable = history.flatMap(EditHistory::redoLabel);
        undo.setEnabled(undoable.isPresent() || document.isTyping());
        undo.setText(("&Undo " + undoable.orElse("")).strip());
        redo.setEnabled(redoable.isPresent());
        redo.setText(("&Redo " + redoable.orElse("")).strip());
        boolean any = !selection.elements().isEmpty() || typedIn().isPresent();
        List.of(cut, copy, delete).forEach(action -> action.setEnabled(any));
        paste.setEnabled(history.isPresent());
    }

    private void selectAll() {
        selection.select(page.get().everything());
    }

    private void turn(Consumer<EditHistory> step) {
        document.finishTyping();
        step.accept(document.history());
    }

    private void copy() {
        clipboard.setContents(
                new Object[] {page.get().copiedText(selection.elements())},
                new Transfer[] {TextTransfer.getInstance()});
    }

    private void cut() {
        copy();
        remove("Cut");
    }

    private void remove(String label) {
        List<EObject> doomed = selection.elements();
        Object parent = new TreeContent(document).getParent(doomed.get(0));
        document.history().apply(label, () -> Deletion.delete(doomed));
        selection.select(List.of(parent));
    }

    private void paste() {
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        EObject target = selection.elements().stream()
                .findFirst()
                .orElse(document.model().orElseThrow());
        try {
            selection.select(document.history().edit("Paste", () -> page.get().paste(text, target)));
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
