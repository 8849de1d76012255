package org.fissura.ui.internal.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.fissura.core.Problem;
import org.fissura.model.edit.Fields;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.UnitPreference;
import org.fissura.ui.internal.document.ModelDocument;

/** The Properties view's page: a form for the selected elements, and the parts that they have one of. */
public final class FieldsPage extends Page implements IPropertySheetPage {
    /** A row of the form. One with many choices is typed. */
    private record Entry(Fields fields, boolean listed) {}

    private final ModelDocument document;
    private final ISelectionProvider selection;
    private final Consumer<IActionBars> history;
    private final Consumer<ModelDocument.Change> listener = this::changed;
    private final ISelectionChangedListener follower = event -> select();
    private final Form form = new Shared();
    private final List<Row> rows = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite body;
    private Label message;
    private SketchPane sketch;
    private List<EObject> elements = List.of();
    private List<Entry> layout;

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
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(Form.COLUMNS)
                .margins(8, 8)
                .spacing(4, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, event -> form.fit());
        history.accept(getSite().getActionBars());
        document.addListener(listener);
        selection.addSelectionChangedListener(follower);
        UnitPreference.follow(body, this::refresh);
        select();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection ignored) {
        // The page follows the editor's selection itself, which also changes while the editor is not active.
    }

    private void select() {
        List<EObject> next = ((IStructuredSelection) selection.getSelection())
                .stream()
                        .filter(EObject.class::isInstance)
                        .map(EObject.class::cast)
                        .toList();
        if (layout == null || !next.equals(elements)) {
            elements = next;
            layout = null;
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
        if (body.isDisposed()) {
            return;
        }
        List<Entry> wanted = Fields.of(elements).stream()
                .map(fields -> new Entry(fields, !fields.first().isPart() && ChoiceRow.suits(fields.first())))
                .toList();
        if (!wanted.equals(layout)) {
            layout = wanted;
            rebuild();
        }
        showValues();
        sketch.show(elements);
        form.fit();
    }

    private void showValues() {
        Map<EObject, List<Row>> rowsOf = new HashMap<>();
        rows.forEach(row -> row.fields()
                .owners()
                .forEach(owner ->
                        rowsOf.computeIfAbsent(owner, key -> new ArrayList<>()).add(row)));
        List<Problem> unplaced = new ArrayList<>();
        Map<Row, List<Problem>> placed = new HashMap<>();
        document.model()
                .ifPresent(model -> document.problems().forEach(problem -> {
                    List<Row> candidates =
                            rowsOf.get(Elements.find(model, problem.place().path()));
                    if (candidates != null) {
                        candidates.stream()
                                .filter(row -> row.shows(problem.place().attribute()))
                                .findFirst()
                                .map(row -> placed.computeIfAbsent(row, key -> new ArrayList<>()))
                                .orElse(unplaced)
                                .add(problem);
                    }
                }));
        rows.forEach(row -> row.refresh(placed.getOrDefault(row, List.of())));
        Row.tell(message, unplaced);
    }

    private void rebuild() {
        Optional<Fields> focused =
                rows.stream().filter(Row::hasFocus).map(Row::fields).findFirst();
        rows.clear();
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
        document.setTyping(null);
        heading();
        sketch = new SketchPane(body);
        message = paragraph("");
        Ui.keepFromTheme(message);
        layout.forEach(entry -> rows.add(row(entry)));
        // Tab goes from value to value, past the buttons.
        body.setTabList(Arrays.stream(body.getChildren())
                .filter(control -> !(control instanceof ToolBar || control instanceof Label || sketch.is(control)))
                .toArray(Control[]::new));
        rows.stream().filter(row -> focused.equals(Optional.of(row.fields()))).forEach(Row::focus);
    }

    private Row row(Entry entry) {
        Fields fields = entry.fields();
        if (fields.first().isPart()) {
            return new PartRow(form, fields);
        }
        if (Hints.isColumn(fields.feature())) {
            return new ColumnRow(form, fields);
        }
        if (fields.first().isTruth()) {
            return new TruthRow(form, fields);
        }
        return entry.listed() ? new ChoiceRow(form, fields) : new TextRow(form, fields);
    }

    private void heading() {
        Map<EClass, List<EObject>> kinds = elements.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        if (kinds.isEmpty()) {
            paragraph("Select an element to see and change its values. Right-click in the editor to add one.");
        } else if (kinds.size() > 1) {
            paragraph(elements.size() + " elements").setFont(JFaceResources.getBannerFont());
            paragraph("Choose the kind whose values you want to change.");
            kinds.values().forEach(this::offerOnly);
        } else {
            paragraph(title(elements)).setFont(JFaceResources.getBannerFont());
            paragraph(
                    elements.size() == 1
                            ? Hints.documentation(elements.get(0).eClass())
                            : "What you enter goes to all " + elements.size()
                                    + ". Where they differ, the field is blank.");
        }
    }

    private static String title(List<EObject> ofOneKind) {
        return Hints.label(ofOneKind.get(0).eClass()) + (ofOneKind.size() == 1 ? "" : " \u00d7 " + ofOneKind.size());
    }

    private void offerOnly(List<EObject> ofOneKind) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(title(ofOneKind));
        button.addListener(SWT.Selection, event -> Ui.later(() -> form.goTo(ofOneKind, "")));
        GridDataFactory.fillDefaults().span(Form.COLUMNS, 1).grab(true, false).applyTo(button);
    }

    private Label paragraph(String text) {
        Label label = Row.paragraph(body, Form.COLUMNS);
        label.setText(text);
        ((GridData) label.getLayoutData()).grabExcessHorizontalSpace = layout.isEmpty();
        return label;
    }

    /** Puts the cursor into the field that a file calls by this name, or else into the first. */
    public void focusOn(String attribute) {
        if (body != null && !body.isDisposed()) {
            rows.stream()
                    .filter(row -> row.shows(attribute))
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
        body.setFocus();
    }

    @Override
    public void dispose() {
        document.finishTyping();
        document.setTyping(null);
        document.removeListener(listener);
        selection.removeSelectionChangedListener(follower);
        super.dispose();
    }

    /** This page, as its rows see it. */
    private final class Shared implements Form {
        @Override
        public Composite body() {
            return body;
        }

        @Override
        public ModelDocument document() {
            return document;
        }

        @Override
        public void fit() {
            body.layout(true);
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }

        @Override
        public void goTo(List<? extends EObject> chosen, String attribute) {
            selection.setSelection(new StructuredSelection(chosen));
            if (!attribute.isEmpty()) {
                focusOn(attribute);
            }
        }
    }
}
