package org.fissura.ui.diagram.internal.frame;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.edit.Pasting;
import org.fissura.model.edit.internal.FrameCopy;
import org.fissura.model.edit.internal.FrameDrawing;
import org.fissura.model.edit.internal.FrameGeometry;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Position;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Support;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Elements;
import org.fissura.ui.diagram.internal.canvas.Diagram;
import org.fissura.ui.diagram.internal.canvas.Drawing;
import org.fissura.ui.diagram.internal.canvas.ElementMenu;
import org.fissura.ui.diagram.internal.canvas.LoadCaseChoice;
import org.fissura.ui.diagram.internal.canvas.Subject;
import org.fissura.ui.diagram.internal.canvas.Symbol;
import org.fissura.ui.diagram.internal.canvas.ToolKind;

/** A plane frame, with the loads of one load case. */
public final class FrameSubject implements Subject {
    private static final Paper PAPER = new Paper(new Location(8, 6), 0);

    private final Diagram diagram;
    private final LoadCaseChoice<LoadCase> loadCases;
    private FrameGeometry geometry;
    private Map<Node, Location> locations = Map.of();
    private Map<EObject, Symbol> symbols = Map.of();
    private int unplaced;

    public FrameSubject(Diagram diagram) {
        this.diagram = diagram;
        loadCases = new LoadCaseChoice<>(diagram::refresh);
    }

    @Override
    public List<Drawing> drawings(Model model) {
        return List.of(new Drawing(this, model, "Frame", model.getNodes().isEmpty()));
    }

    @Override
    public Optional<EObject> rootOf(EObject element) {
        return Stream.of(Node.class, Member.class, Support.class, LoadCase.class, NodalLoad.class)
                        .anyMatch(kind -> kind.isInstance(element))
                ? Optional.of(EcoreUtil.getRootContainer(element))
                : Optional.empty();
    }

    @Override
    public Paper paper() {
        return PAPER;
    }

    @Override
    public List<ToolKind> tools() {
        return new FrameTools(diagram, this).all();
    }

    @Override
    public void addControls(Composite row) {
        Button generate = new Button(row, SWT.PUSH);
        generate.setText("Generate Frame...");

        generate.addListener(SWT.Selection, event -> generate());
        loadCases.create(row);
    }

    private void generate() {
        if (geometry != null) {
            Unit unit = diagram.grid().unit();
            new GeneratorDialog(diagram.canvas().getShell(), geometry.parameters(), unit)
                    .ask()
                    .ifPresent(grid -> {
                        diagram.edit("Generate Frame", model -> {
                            grid.addTo(model, loadCases.chosen(), unit);
                            return List.of(model);
                        });
                        diagram.fit();
                        diagram.canvas().setFocus();
                    });
        }
    }

    /** A node whose coordinates have become wrong stays where it was, with its error mark. */
    @Override
    public Map<EObject, Symbol> symbols(EObject root) {
        Model model = (Model) root;
        geometry = new FrameGeometry(model);
        Map<Node, Location> before = locations;
        locations = new LinkedHashMap<>();
        for (Node node : model.getNodes()) {
            Optional.ofNullable(geometry.locations().getOrDefault(node, before.get(node)))
                    .ifPresent(at -> locations.put(node, at));
        }
        unplaced = model.getNodes().size() - locations.size();
        loadCases.offer(model.getLoadCases());
        symbols = FrameSymbols.of(
                model,
                geometry,
                locations,
                loadCases.chosen().<List<NodalLoad>>map(LoadCase::getLoads).orElse(List.of()));
        return symbols;
    }

    @Override
    public boolean reveal(EObject element) {
        return (element instanceof NodalLoad ? element.eContainer() : element) instanceof LoadCase loads
                && loadCases.choose(loads);
    }

    @Override
    public String notice() {
        if (unplaced > 0) {
            return (unplaced == 1 ? "A node is" : unplaced + " nodes are")
                    + " not drawn, for errors in coordinates. The Problems view lists them.";
        }
        if (locations.isEmpty()) {
            return "Choose Member and click from point to point, or press Generate Frame. For a plate, choose New part above the tools.";
        }
        if (symbols.keySet().stream().noneMatch(Support.class::isInstance)) {
            return "Next, choose a support in the palette and click the nodes that it holds.";
        }
        return loadCases.chosen().isEmpty()
                ? "Next, choose a force in the palette and click a node."
                : "Right-click a member for its section and material, or a load to make it random.";
    }

    @Override
    public Optional<Location> magnet(Point pixel) {
        return nodeNear(pixel).map(locations::get);
    }

    private Optional<Node> nodeNear(Point pixel) {
        Location pointer = diagram.camera().toMetres(pixel);
        double reach = (Symbol.REACH + 2) / diagram.camera().scale();
        return geometry == null
                ? Optional.empty()
                : geometry.locations().entrySet().stream()
                        .filter(entry -> Math.abs(entry.getValue().x() - pointer.x()) <= reach
                                && entry.getValue().distance(pointer) <= reach)
                        .min(Comparator.comparingDouble(
                                entry -> entry.getValue().distance(pointer)))
                        .map(Map.Entry::getKey);
    }

    /** A node near the pixel; else a point of a member near it, where that crosses the grid; else a point of the grid. */
    Position positionAt(Point pixel) {
        return nodeNear(pixel).map(geometry::position).orElseGet(() -> {
            Location snapped = diagram.grid().snap(diagram.camera().toMetres(pixel));
            Location location = diagram.elementAt(pixel)
                    .map(symbols::get)
                    .filter(MemberSymbol.class::isInstance)
                    .map(member ->
                            crossing(member.points().get(0), member.points().get(1), snapped))
                    .orElse(snapped);
            return Position.of(location, diagram.grid().unit());
        });
    }

    private static Location crossing(Location from, Location to, Location snapped) {
        Location way = to.minus(from);
        double share = Math.abs(way.x()) > Math.abs(way.y())
                ? (snapped.x() - from.x()) / way.x()
                : (snapped.y() - from.y()) / way.y();
        return share >= 1 ? to : share > 0 ? from.towards(to, share) : from;
    }

    /** Whether a point is a node or lies on a member. */
    boolean isOnFrame(Location location) {
        return symbols.values().stream()
                .anyMatch(symbol -> symbol instanceof MemberSymbol member
                        ? location.isBetween(member.from().at(), member.to().at())
                        : symbol.points().get(0).coincides(location));
    }

    Optional<LoadCase> loadCase() {
        return loadCases.chosen();
    }

    /** The text of a component of the load that is shown at a point. */
    Optional<String> rangeAt(Location location, EAttribute component) {
        return geometry.nodeAt(location)
                .flatMap(node -> loadCase().flatMap(loads -> FrameDrawing.loadAt(loads, node)))
                .flatMap(load -> Elements.text(load, component));
    }

    @Override
    public Drag drag(List<EObject> selected) {
        return new FrameDrag(diagram, selected, locations, symbols);
    }

    @Override
    public void open(EObject element, Point pixel) {
        if (symbols.get(element) instanceof LoadSymbol symbol) {
            EAttribute component = symbol.arrowAt(diagram.camera(), pixel)
                    .orElse(symbol.arrows().get(0))
                    .component();
            LoadEntry.ask(diagram, symbol.at(), component, Elements.text(element, component), (model, range) -> {
                element.eSet(component, range);
                return element;
            });
        } else {
            diagram.context().showFields(element instanceof Node ? "x" : "");
        }
    }

    @Override
    public void fill(IMenuManager menu, List<EObject> selected) {
        if (selected.size() == 1 && symbols.containsKey(selected.get(0))) {
            ElementMenu.fill(menu, diagram, selected.get(0));
        }
    }

    @Override
    public List<EObject> copied(List<EObject> selected) {
        return FrameCopy.withNodes(selected);
    }

    /** With no place, or that of the original, the copy lands a little to the side, where it can be seen. */
    @Override
    public List<EObject> paste(String text, EObject target, Optional<Location> place) {
        if (!text.stripLeading().startsWith("<")) {
            return Pasting.paste(text, target);
        }
        List<EObject> copies = ModelFile.paste(text);
        if (copies.stream().noneMatch(Node.class::isInstance)) {
            return Pasting.paste(copies, target);
        }
        double step = 2 * diagram.grid().spacing();
        return FrameCopy.paste(
                (Model) EcoreUtil.getRootContainer(target),
                copies,
                loadCase(),
                was -> place.filter(
                                at -> !at.coincides(was) || geometry.nodeAt(was).isEmpty())
                        .orElse(was.plus(new Location(step, step))),
                diagram.grid().unit());
    }
}
