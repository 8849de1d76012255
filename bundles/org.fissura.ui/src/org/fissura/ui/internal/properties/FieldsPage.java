package org.fissura.ui.internal.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.fissura.core.Problem;
import org.fissura.model.edit.Field;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.document.ModelDocument;

/** The Properties view's page: a form for the selected element and the parts that it has one of. */
public final class FieldsPage extends Page implements IPropertySheetPage {
    private final ModelDocument document;
    private final ISelectionProvider selection;
    private final Consumer<IActionBars> history;
    private final Consumer<ModelDocument.Change> listener = this::changed;
    private final ISelectionChangedListener follower = event -> select();
    private final List<Row> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Label message;
    private EObject element;
    private List<Field> layout;

    /** The last argument gives the view the editor's undo and redo. */
    public FieldsPage(ModelDocument document, ISelectionProvider selection, Consumer<IActionBars> history) {
        this.document = document;
        this.selection = selection;
        this.history = history;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(8, 8)
                .spacing(8, 4)
                .applyTo(form);
        scroller.setContent(form);
        scroller.addListener(SWT.Resize, event -> fit());
        history.accept(getSite().getActionBars());
        document.addListener(listener);
        selection.addSelectionChangedListener(follower);
        select();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection ignored) {
        // The page follows the editor's selection itself, which also changes while the editor is not active.
    }

    private void select() {
        IStructuredSelection chosen = (IStructuredSelection) selection.getSelection();
        EObject next = chosen.size() == 1 && chosen.getFirstElement() instanceof EObject one ? one : null;
        if (layout == null || !Objects.equals(next, element)) {
            element = next;
            document.finishTyping();
            refresh();
        }
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT || change == ModelDocument.Change.PROBLEMS) {
            // The edit may come from a control that the refresh disposes of.
            Ui.later(this::refresh);
        }
    }

    private void refresh() {
        if (form.isDisposed()) {
            return;
        }
        List<Field> wanted = element == null ? List.of() : fieldsOf(element);
        if (!wanted.equals(layout)) {
            layout = wanted;
            rebuild();
        }
        List<Problem> unplaced = new ArrayList<>();
        Map<Row, List<Problem>> placed = new HashMap<>();
        document.model()
                .ifPresent(model -> document.problems().forEach(problem -> {
                    EObject owner = Elements.find(model, problem.place().path());
                    Optional<Row> row = rows.stream()
                            .filter(candidate ->
                                    candidate.shows(owner, problem.place().attribute()))
                            .findFirst();
                    if (row.isPresent()) {
                        placed.computeIfAbsent(row.get(), key -> new ArrayList<>())
                                .add(problem);
                    } else if (layout.stream().anyMatch(field -> field.owner().equals(owner))) {
                        unplaced.add(problem);
                    }
                }));
        rows.forEach(row -> row.refresh(placed.getOrDefault(row, List.of())));
        Row.tell(message, unplaced);
        fit();
    }

    /** The element's fields. A part that it has at most one of adds a choice of its kind, and then its own fields. */
    private static List<Field> fieldsOf(EObject owner) {
        List<Field> fields = new ArrayList<>(Field.of(owner));
        for (EReference holder : owner.eClass().getEAllContainments()) {
            if (!holder.isMany()) {
                fields.add(new Field(owner, holder));
                Elements.targets(owner, holder).forEach(part -> fields.addAll(fieldsOf(part)));
            }
        }
        fields.sort(Comparator.comparingInt(field -> Hints.rank(field.feature())));
        return fields;
    }

    private void rebuild() {
        Optional<Field> focused =
                rows.stream().filter(Row::hasFocus).map(Row::field).findFirst();
        rows.clear();
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        document.setTyping(null);
        if (element == null) {
            paragraph("Select one element to see and change its values. Right-click in the editor to add one.");
        } else {
            paragraph(Hints.label(element.eClass())).setFont(JFaceResources.getBannerFont());
            paragraph(Hints.documentation(element.eClass()));
        }
        message = paragraph("");
        for (Field field : layout) {
            if (field.feature() instanceof EReference holder && holder.isContainment()) {
                rows.add(new PartRow(form, document, field));
            } else if (field.hasChoices() && !field.feature().isMany()) {
                rows.add(new ChoiceRow(form, document, field));
            } else {
                rows.add(new TextRow(form, document, field, this::fit));
            }
        }
        rows.stream().filter(row -> focused.equals(Optional.of(row.field()))).forEach(Row::focus);
    }

    private Label paragraph(String text) {
        Label label = new Label(form, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void fit() {
        form.layout(true);
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    /** Puts the cursor into the field that a file calls by this name, or else into the first. */
    public void focusOn(String attribute) {
        if (form != null && !form.isDisposed()) {
            rows.stream()
                    .filter(row -> row.shows(element, attribute))
                    .findFirst()
                    .or(() -> rows.stream().findFirst())
                    .ifPresent(Row::focus);
        }
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public void dispose() {
        document.finishTyping();
        document.setTyping(null);
        document.removeListener(listener);
        selection.removeSelectionChangedListener(follower);
        super.dispose();
    }
}
