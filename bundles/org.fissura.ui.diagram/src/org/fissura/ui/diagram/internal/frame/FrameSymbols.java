package org.fissura.ui.diagram.internal.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.edit.internal.FrameGeometry;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Release;
import org.fissura.model.frames.Support;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.values.Parameters;
import org.fissura.ui.diagram.internal.canvas.Symbol;
import org.fissura.ui.internal.UnitPreference;

/** Lays out the symbols of a frame, so that supports, loads and names keep clear of its members. */
final class FrameSymbols {
    static final List<EAttribute> COMPONENTS = List.of(
            FramesPackage.Literals.NODAL_LOAD__FX,
            FramesPackage.Literals.NODAL_LOAD__FY,
            FramesPackage.Literals.NODAL_LOAD__MOMENT);

    private final FrameGeometry geometry;
    private final Map<Node, Location> locations;
    private final Detail detail;
    private final Map<Node, List<Heading>> taken = new HashMap<>();
    private final Map<EObject, Symbol> symbols = new LinkedHashMap<>();

    private FrameSymbols(FrameGeometry geometry, Map<Node, Location> locations, List<Member> members) {
        this.geometry = geometry;
        this.locations = locations;
        double[] lengths = members.stream()
                .mapToDouble(member -> locations.get(member.getFrom()).distance(locations.get(member.getTo())))
                .sorted()
                .toArray();
        detail = new Detail(lengths.length < 4 ? Double.MAX_VALUE : lengths[lengths.length / 2]);
    }

    /** Leaves out what stands on a node that has no location. */
    static Map<EObject, Symbol> of(
            Model model, FrameGeometry geometry, Map<Node, Location> locations, List<NodalLoad> loads) {
        List<Member> members = model.getMembers().stream()
                .filter(member -> locations.containsKey(member.getFrom()) && locations.containsKey(member.getTo()))
                .toList();
        FrameSymbols layout = new FrameSymbols(geometry, locations, members);
        members.forEach(layout::add);
        model.getSupports().stream()
                .filter(support -> locations.containsKey(support.getNode()))
                .forEach(layout::add);
        loads.stream().filter(load -> locations.containsKey(load.getNode())).forEach(layout::add);
        locations.forEach((node, at) -> layout.symbols.put(
                node,
                new NodeSymbol(
                        Elements.name(node),
                        at,
                        Heading.clearest(Heading.DIAGONALS, layout.takenAt(node)),
                        layout.detail)));
        return layout.symbols;
    }

    private List<Heading> takenAt(Node node) {
        return taken.computeIfAbsent(node, key -> new ArrayList<>());
    }

    private void add(Member member) {
        Location from = locations.get(member.getFrom());
        Location to = locations.get(member.getTo());
        takenAt(member.getFrom()).add(Heading.between(from, to));
        takenAt(member.getTo()).add(Heading.between(to, from));
        Release release = member.getRelease();
        symbols.put(
                member,
                new MemberSymbol(
                        Elements.name(member),
                        new MemberSymbol.End(
                                from,
                                release == Release.FROM || release == Release.BOTH,
                                geometry.value(member.getFromCrack(), Dimension.LENGTH) > 0),
                        new MemberSymbol.End(
                                to,
                                release == Release.TO || release == Release.BOTH,
                                geometry.value(member.getToCrack(), Dimension.LENGTH) > 0),
                        detail));
    }

    private void add(Support support) {
        List<Heading> around = takenAt(support.getNode());
        Heading ground = SupportSymbol.groundOf(support.getKind(), around);
        Heading.DIAGONALS.stream()
                .filter(side -> side.x() * ground.x() + side.y() * ground.y() > 0)
                .forEach(around::add);
        around.add(ground);
        symbols.put(support, new SupportSymbol(support.getKind(), locations.get(support.getNode()), ground, detail));
    }

    /** A load with no value yet shows as a question, so that it can be selected. */
    private void add(NodalLoad load) {
        List<EAttribute> given = COMPONENTS.stream()
                .filter(component -> Elements.text(load, component).isPresent())
                .toList();
        List<LoadSymbol.Arrow> arrows = new ArrayList<>();
        for (EAttribute component : given.isEmpty() ? COMPONENTS.subList(0, 1) : given) {
            LoadSymbol.Arrow arrow = arrow(load, component);
            arrows.add(arrow);
            takenAt(load.getNode())
                    .addAll(
                            arrow.turns()
                                    ? Heading.DIAGONALS.stream()
                                            .filter(side ->
                                                    !side.equals(arrow.side().reversed()))
                                            .toList()
                                    : List.of(arrow.side()));
        }
        symbols.put(load, new LoadSymbol(locations.get(load.getNode()), arrows, detail));
    }

    /** The arrow points the way that the load acts, and its label gives the size. */
    private LoadSymbol.Arrow arrow(NodalLoad load, EAttribute component) {
        String text = Elements.text(load, component).orElse("?");
        Dimension dimension = Hints.dimension(component).orElseThrow();
        double value = geometry.value(text, dimension);
        String label = "\u0394 " + text;
        if (!Double.isNaN(value)) {
            String size = UnitPreference.current().format(Math.abs(value), dimension.symbol());
            Parameters parameters = geometry.parameters();
            boolean random = !parameters
                    .reach(Expression.parse(text).compile(parameters))
                    .isEmpty();
            label = "\u0394 " + size + (random ? ", random" : "");
        }
        if (component.equals(FramesPackage.Literals.NODAL_LOAD__MOMENT)) {
            return new LoadSymbol.Arrow(
                    component, label, Heading.clearest(Heading.DIAGONALS, takenAt(load.getNode())), !(value < 0));
        }
        Heading positive = component.equals(FramesPackage.Literals.NODAL_LOAD__FX) ? Heading.RIGHT : Heading.UP;
        Heading acting = value < 0 ? positive.reversed() : positive;
        Heading side = Heading.clearest(List.of(acting.reversed(), acting), takenAt(load.getNode()));
        return new LoadSymbol.Arrow(component, label, side, side.equals(acting));
    }
}
