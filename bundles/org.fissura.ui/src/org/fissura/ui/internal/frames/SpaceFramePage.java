package org.fissura.ui.internal.frames;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.fissura.core.Problem;
import org.fissura.model.Model;
import org.fissura.model.bodies.BodiesPackage;
import org.fissura.model.bodies.SpaceFrame;
import org.fissura.model.edit.Addition;
import org.fissura.model.edit.FrameTable;
import org.fissura.model.edit.Labels;
import org.fissura.model.edit.Pasting;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.edit.internal.Wireframe;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.ui.internal.Icons;
import org.fissura.ui.internal.Ui;
import org.fissura.ui.internal.sheet.Cells;
import org.fissura.ui.internal.sheet.SheetPage;

/** The editor's page for a space frame: one of its tables, beside a view of it in three dimensions. */
public final class SpaceFramePage extends SheetPage {
    private final Map<FrameTable, ToolItem> tabs = new EnumMap<>(FrameTable.class);
    private Combo chooser;
    private ToolItem delete;
    private FrameCanvas view;

    private List<SpaceFrame> frames = List.of();
    private Optional<SpaceFrame> frame = Optional.empty();
    private FrameTable table = FrameTable.JOINTS;
    private Wireframe wires = Wireframe.EMPTY;
    private Map<EObject, List<Problem>> problems = Map.of();

    /** Null until the page has shown a model. */
    private FrameCells cells;

    @Override
    public String title() {
        return "Space Frame";
    }

    /** A model that has not yet been started may become a frame by pasting joints. */
    @Override
    public boolean applies(Model model) {
        return suits(model)
                || Stream.of(model.getAnalyses(), model.getBodies(), model.getNodes())
                        .allMatch(List::isEmpty);
    }

    @Override
    public boolean suits(Model model) {
        return model.getBodies().stream().anyMatch(SpaceFrame.class::isInstance);
    }

    @Override
    protected Cells cells() {
        return cells;
    }

    @Override
    protected void createButtons(ToolBar bar) {
        for (FrameTable each : FrameTable.values()) {
            tabs.put(each, button(bar, SWT.RADIO, each.title(), Icons.of(each.type()), () -> turnTo(each)));
        }
        new ToolItem(bar, SWT.SEPARATOR);
        button(bar, SWT.PUSH, "Add", Icons.named("plus"), this::add).setToolTipText("Add a row");
        delete = button(bar, SWT.PUSH, "Delete", Icons.named("minus"), this::deleteRows);
        delete.setToolTipText("Delete the selected rows. A joint takes along what stands on it");
        chooser = new Combo(bar.getParent(), SWT.READ_ONLY);
        chooser.addListener(
                SWT.Selection, event -> context().selection().select(List.of(frames.get(chooser.getSelectionIndex()))));
        GridDataFactory.swtDefaults().applyTo(chooser);
    }

    @Override
    protected void createPicture(SashForm panes) {
        view = new FrameCanvas(panes, context().selection()::select);
        panes.setWeights(63, 37);
        context()
                .addMenu(
                        view.control(),
                        menu -> menu.add(
                                Ui.action("Show the &Whole Frame", Icons.named("whole-picture"), view::reset)));
    }

    @Override
    protected void follow() {
        refresh();
    }

    /** Shows the model as it is now, at the frame and the table that hold the editor's selection. */
    @Override
    protected void refresh() {
        if (document().model().isEmpty()) {
            return;
        }
        frames = document().model().get().getBodies().stream()
                .filter(SpaceFrame.class::isInstance)
                .map(SpaceFrame.class::cast)
                .toList();
        List<EObject> selected = context().selection().elements();
        Optional<EObject> first = selected.stream().findFirst();
        frame = Stream.of(
                        first.flatMap(PlaceNames::bodyOf),
                        frame,
                        frames.stream().findFirst())
                .<EObject>flatMap(Optional::stream)
                .filter(SpaceFrame.class::isInstance)
                .map(SpaceFrame.class::cast)
                .filter(frames::contains)
                .findFirst();
        table = first.flatMap(FrameTable::of).orElse(table);
        wires = frame.map(Wireframe::of).orElse(Wireframe.EMPTY);
        chooser.setItems(frames.stream().map(Labels::title).toArray(String[]::new));
        chooser.select(frame.map(frames::indexOf).orElse(-1));
        Ui.show(chooser, frames.size() > 1);
        tabs.forEach((each, tab) -> tab.setSelection(each == table));
        fill();
        sheet().select(cells.rowsOf(selected), sheet().column());
        describe();
    }

    @Override
    protected void fill() {
        problems = document()
                .model()
                .map(model -> document().problems().stream()
                        .collect(Collectors.groupingBy(
                                problem -> Elements.find(model, problem.place().path()))))
                .orElse(Map.of());
        cells = new FrameCells(table, frame.map(table::rows).orElse(List.of()), problems);
        sheet().show(cells);
    }

    private void turnTo(FrameTable next) {
        table = next;
        context().selection().select(List.of());
        refresh();
        sheet().select(new int[0], 0);
    }

    @Override
    protected List<EObject> atCursor() {
        return sheet().hasCursor()
                ? cells.elements(sheet().control().getSelectionIndices(), sheet().row(), sheet().column())
                : List.of();
    }

    /** Brings the view, the buttons and the line of words in step with the selection. */
    @Override
    protected void describe() {
        if (cells == null) {
            return;
        }
        Set<EObject> faulty = problems.keySet().stream()
                .filter(element -> problems.get(element).stream().anyMatch(Problem::isError))
                .collect(Collectors.toSet());
        view.show(frame.map(shown -> new FramePainter.Picture(
                        wires,
                        List.copyOf(shown.getRestraints()),
                        List.copyOf(shown.getMasses()),
                        Set.copyOf(context().selection().elements()),
                        faulty))
                .orElse(FramePainter.Picture.EMPTY));
        delete.setEnabled(!atCursor().isEmpty());
        say(
                problemIn(IntStream.of(sheet().column(), 0))
                        .or(() -> frame.map(problems::get).map(found -> found.get(0))),
                frame.isPresent()
                        ? cells.hint() + " Drag the picture to turn it."
                        : "The model has no space frame. Press Add for a post to start from, or paste rows of joints.");
    }

    private void add() {
        if (frame.isEmpty()) {
            Addition addition = Addition.of(document().model().orElseThrow(), BodiesPackage.Literals.SPACE_FRAME);
            context().selection().select(List.of(document().history().edit("Add " + addition.label(), addition::add)));
            return;
        }
        context()
                .selection()
                .select(List.of(document()
                        .history()
                        .edit("Add " + Hints.label(table.type()), () -> table.add(frame.orElseThrow()))));
        sheet().moveTo(sheet().row(), 0);
        sheet().edit(null);
    }

    @Override
    public String copiedText(List<EObject> selected) {
        return selected.stream().allMatch(table.type()::isInstance) ? table.copy(selected) : Pasting.copy(selected);
    }

    /** Rows that are pasted where there is no frame start an empty one. */
    @Override
    public List<EObject> paste(String text, EObject target) {
        if (text.stripLeading().startsWith("<")) {
            return Pasting.paste(text, frame.map(EObject.class::cast).orElse(target));
        }
        SpaceFrame into =
                frame.orElseGet(() -> FrameTable.emptyFrame(document().model().orElseThrow()));
        return table.paste(text, into, sheet().hasCursor() ? sheet().row() : -1, sheet().column());
    }

    @Override
    public List<?> everything() {
        return frame.map(table::rows).orElse(List.of());
    }
}
