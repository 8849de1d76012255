package org.fissura.ui.diagram.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.bodies.Corner;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.cohesion.CrackPath;
import org.fissura.model.edit.Labels;
import org.fissura.model.edit.Pasting;
import org.fissura.model.edit.internal.FractureDrawing;
import org.fissura.model.edit.internal.Handle;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.OutlineGeometry;
import org.fissura.model.edit.internal.OutlineLoading;
import org.fissura.model.edit.internal.OutlineMove;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.edit.internal.Position;
import org.fissura.model.io.ModelFile;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.ui.diagram.internal.canvas.Diagram;
import org.fissura.ui.diagram.internal.canvas.Drawing;
import org.fissura.ui.diagram.internal.canvas.ElementMenu;
import org.fissura.ui.diagram.internal.canvas.LoadCaseChoice;
import org.fissura.ui.diagram.internal.canvas.Subject;
import org.fissura.ui.diagram.internal.canvas.Symbol;
import org.fissura.ui.diagram.internal.canvas.ToolKind;

/** One plane part at a time, with the loads and prescribed paths of one of its analyses. */
public final class OutlineSubject implements Subject {
    /** A plate, with room for its running dimensions. */
    private static final Paper PAPER = new Paper(new Location(0.3, 0.2), 44);

    private final Diagram diagram;
    private final LoadCaseChoice<Analysis> analyses;
    private Optional<OutlineGeometry> geometry = Optional.empty();
    private Map<EObject, OutlineSymbol> symbols = Map.of();

    public OutlineSubject(Diagram diagram) {
        this.diagram = diagram;
        analyses = new LoadCaseChoice<>(() -> {
            diagram.select(List.of());
            diagram.refresh();
        });
    }

    @Override
    public List<Drawing> drawings(Model model) {
        return Stream.concat(
                        model.getBodies().stream()
                                .filter(PlanePart.class::isInstance)
                                .map(part -> new Drawing(this, part, "Part: " + Labels.title(part), false)),
                        Stream.of(new Drawing(this, model, "New part", true)))
                .toList();
    }

    @Override
    public Optional<EObject> rootOf(EObject element) {
        return PlaceNames.bodyOf(element).filter(PlanePart.class::isInstance).map(EObject.class::cast);
    }

    @Override
    public Paper paper() {
        return PAPER;
    }

    @Override
    public List<ToolKind> tools() {
        return new OutlineTools(diagram, this).all();
    }

    @Override
    public void addControls(Composite row) {
        analyses.create(row);
    }

    /** A corner whose coordinates have become wrong stays where it was, with its error mark. */
    @Override
    public Map<EObject, Symbol> symbols(EObject root) {
        Map<EObject, Location> before = geometry.map(OutlineGeometry::locations).orElse(Map.of());
        geometry = root instanceof PlanePart part
                ? Optional.of(new OutlineGeometry(part, before, Map.of()))
                : Optional.empty();
        analyses.offer(
                geometry.map(shown -> OutlineLoading.analysesOf(shown.part())).orElse(List.of()));
        symbols = geometry.map(shown -> OutlineSymbols.of(shown, loads(), paths()))
                .orElse(Map.of());
        return Collections.unmodifiableMap(symbols);
    }

    Optional<OutlineGeometry> geometry() {
        return geometry;
    }

    Optional<Analysis> analysis() {
        return analyses.chosen();
    }

    private List<BodyLoad> loads() {
        return analysis().stream()
                .flatMap(chosen -> chosen.eContents().stream())
                .filter(BodyLoad.class::isInstance)
                .map(BodyLoad.class::cast)
                .toList();
    }

    private List<CrackPath> paths() {
        return analysis().map(FractureDrawing::pathsOf).orElse(List.of());
    }

    @Override
    public boolean reveal(EObject element) {
        EObject holder = element;
        while (holder != null && !(holder instanceof Analysis)) {
            holder = holder.eContainer();
        }
        return holder instanceof Analysis analysis
                && geometry.filter(shown -> shown.part().eContainer() != null
                                && OutlineLoading.analysesOf(shown.part()).contains(analysis))
                        .isPresent()
                && analyses.choose(analysis);
    }

    @Override
    public String notice() {
        if (geometry.isEmpty() || geometry.get().part().getCorners().isEmpty()) {
            return "Choose Rectangle or Outline, and click its corners or type them as x, y.";
        }
        PlanePart part = geometry.get().part();
        Optional<String> fault = geometry.get().faults().stream()
                .findFirst()
                .map(first -> Labels.title(first.corner()) + ": " + first.message());
        String hidden = Stream.of(
                        OutlineGeometry.pointsOf(List.of(part)),
                        part.getSlits(),
                        part.getPads(),
                        part.getGauges(),
                        part.getRestraints(),
                        loads())
                .<EObject>flatMap(List::stream)
                .filter(element -> !symbols.containsKey(element))
                .map(Labels::title)
                .collect(Collectors.joining(", "));
        if (fault.isPresent() || !hidden.isEmpty()) {
            return fault.orElse("Not drawn, but in the Tree: " + hidden + ".");
        }
        if (part.getRestraints().isEmpty()) {
            return "Next, add holes, notches or pads. Then choose Fixed, Hold x or Hold y, and click what is held.";
        }
        return loads().isEmpty()
                ? "Next, choose a force or a pressure in the palette and click an edge or a pad."
                : "Double-click a dimension, a name or a load to change it. Right-click for the material.";
    }

    /** Nothing draws a dragged corner, since two at one point make no outline. */
    @Override
    public Optional<Location> magnet(Point pixel) {
        return Optional.empty();
    }

    /** How far from the pointer a thing is still meant, in metres. */
    double reach() {
        return (Symbol.REACH + 2) / diagram.camera().scale();
    }

    /** A corner or a centre near the pixel, with its expressions; else a point of the grid. */
    Position positionAt(Point pixel) {
        Location pointer = diagram.camera().toMetres(pixel);
        return geometry.flatMap(shown -> shown.pointNear(pointer, reach()).map(shown::position))
                .orElseGet(() ->
                        Position.of(diagram.grid().snap(pointer), diagram.grid().unit()));
    }

    @Override
    public Drag drag(List<EObject> selected) {
        List<EObject> moved =
                new ArrayList<>(selected.stream().filter(symbols::containsKey).toList());
        PlanePart part = geometry.orElseThrow().part();
        if (moved.contains(part)) {
            OutlineLoading.analysesOf(part).forEach(analysis -> moved.addAll(FractureDrawing.pathsOf(analysis)));
        }
        return new OutlineDrag(diagram, geometry.orElseThrow(), OutlineMove.coordinatesOf(moved));
    }

    /** An edge takes both its corners along, a running dimension all the points that share it, and the end of a notch or gauge itself alone. */
    @Override
    public Drag drag(List<EObject> selected, EObject grabbed, Point pixel) {
        OutlineSymbol symbol = symbols.get(grabbed);
        if (symbol instanceof CornerSymbol corner && corner.isOnEdge(diagram.camera(), pixel)) {
            return drag(Stream.concat(selected.stream(), Stream.of(OutlineGeometry.next((Corner) grabbed)))
                    .toList());
        }
        Optional<Handle> end = Handle.of(grabbed).stream()
                .filter(handle -> handle.location(geometry.orElseThrow())
                        .filter(at -> diagram.camera().toPixel(at).getDistance(pixel) <= Symbol.REACH)
                        .isPresent())
                .findFirst();
        if (end.isPresent() && selected.size() == 1) {
            return new OutlineDrag(diagram, geometry.orElseThrow(), end.get().fields());
        }
        return symbol.tagAt(diagram.camera(), pixel)
                .map(Tag::fields)
                .filter(fields ->
                        grabbed instanceof PlanePart && !fields.get(0).owner().equals(grabbed))
                .<Drag>map(fields -> new OutlineDrag(diagram, geometry.orElseThrow(), fields))
                .orElseGet(() -> drag(selected));
    }

    @Override
    public void open(EObject element, Point pixel) {
        OutlineSymbol symbol = symbols.get(element);
        symbol.tagAt(diagram.camera(), pixel)
                .or(() -> symbol instanceof BodyLoadSymbol
                        ? symbol.tags(diagram.camera()).stream().findFirst()
                        : Optional.empty())
                .ifPresentOrElse(
                        tag -> new OutlineEntries(
                                        diagram, geometry.orElseThrow().part())
                                .edit(tag.fields(), tag.box().getTopLeft().translate(-14, -16)),
                        () -> diagram.context().showFields(""));
    }

    /** With nothing selected, the menu is the part's. */
    @Override
    public void fill(IMenuManager menu, List<EObject> selected) {
        if (selected.isEmpty()) {
            geometry.ifPresent(shown -> ElementMenu.fill(menu, diagram, shown.part()));
        } else if (selected.size() == 1 && symbols.containsKey(selected.get(0))) {
            ElementMenu.fill(menu, diagram, selected.get(0));
        }
    }

    /** Loads belong to an analysis, and so do not travel with a shape. */
    @Override
    public List<EObject> copied(List<EObject> selected) {
        List<EObject> shapes = selected.stream()
                .filter(element -> !(element instanceof BodyLoad))
                .toList();
        return shapes.isEmpty() ? selected : shapes;
    }

    /** With no place, or that of the original, a hole lands a little to the side, where it can be seen. */
    @Override
    public List<EObject> paste(String text, EObject target, Optional<Location> place) {
        if (geometry.isEmpty() || !text.stripLeading().startsWith("<")) {
            return Pasting.paste(text, target);
        }
        PlanePart part = geometry.get().part();
        double step = 2 * diagram.grid().spacing();
        List<EObject> copies = ModelFile.paste(text);
        List<EObject> holes = OutlineMove.paste(
                part,
                copies,
                was -> place.filter(at -> !at.coincides(was)).orElse(was.plus(new Location(step, step))),
                diagram.grid().unit());
        boolean loads = copies.stream().allMatch(BodyLoad.class::isInstance);
        return holes.isEmpty()
                ? Pasting.paste(
                        copies,
                        loads && analysis().isPresent() ? analysis().get() : target instanceof Model ? part : target)
                : holes;
    }
}
