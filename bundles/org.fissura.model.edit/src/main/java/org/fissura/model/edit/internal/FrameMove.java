package org.fissura.model.edit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.frames.FramesPackage;
import org.fissura.model.frames.Member;
import org.fissura.model.frames.Node;
import org.fissura.model.frames.Release;
import org.fissura.model.frames.Support;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.References;

/**
 * Moves nodes, within an edit. An expression is never replaced: it gets an offset. A node that lands on another is
 * joined to it, unless that would lose an expression, a support or a member.
 */
public final class FrameMove {
    private final Model model;
    private final FrameGeometry geometry;
    private final List<String> remarks = new ArrayList<>();
    private final Map<Node, Node> joined = new LinkedHashMap<>();

    private FrameMove(Model model) {
        this.model = model;
        geometry = new FrameGeometry(model);
    }

    /** The nodes that move when these elements do. */
    public static Set<Node> nodesOf(List<? extends EObject> elements) {
        return elements.stream()
                .flatMap(element -> element instanceof Node ? Stream.of(element) : element.eCrossReferences().stream())
                .filter(target -> target instanceof Node && !References.isMissing(target))
                .map(Node.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns what the user should know of beyond the move itself, a sentence each. New numbers are in the unit. */
    public static List<String> by(Model model, Set<Node> nodes, Location way, Unit unit) {
        FrameMove move = new FrameMove(model);
        move.shift(nodes, way, unit);
        move.join(nodes, node -> Quantities.isLiteral(node.getX()) && Quantities.isLiteral(node.getY()));
        return move.remarks;
    }

    /** For copies, whose expressions the originals still hold. */
    static void place(Model model, Set<Node> copies, Location way, Unit unit) {
        FrameMove move = new FrameMove(model);
        move.shift(copies, way, unit);
        move.join(copies, node -> true);
    }

    private void shift(Set<Node> nodes, Location way, Unit unit) {
        for (Node node : nodes) {
            if (geometry.locations().containsKey(node)) {
                shift(node, FramesPackage.Literals.NODE__X, way.x(), unit);
                shift(node, FramesPackage.Literals.NODE__Y, way.y(), unit);
                geometry.update(node);
            }
        }
    }

    private void shift(Node node, EAttribute axis, double change, Unit unit) {
        String before = (String) node.eGet(axis);
        String after = Quantities.shifted(before, change, unit);
        if (!after.equals(before)) {
            node.eSet(axis, after);
            if (!Quantities.isLiteral(before)) {
                remarks.add(axis.getName() + " of " + node.getName() + " is an expression, and is now " + after + ".");
            }
        }
    }

    private void join(Set<Node> moved, Predicate<Node> dispensable) {
        List<Map.Entry<Node, Location>> others = geometry.locations().entrySet().stream()
                .filter(entry -> !moved.contains(entry.getKey()))
                .toList();
        for (Node node : moved) {
            Location location = geometry.locations().get(node);
            others.stream()
                    .filter(other -> location != null && other.getValue().coincides(location))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .filter(target -> dispensable.test(node) && isLossless(node, target))
                    .ifPresent(target -> joined.put(node, target));
        }
        if (!joined.isEmpty()) {
            redirect();
            joined.forEach((node, target) -> remarks.add(node.getName() + " is joined to " + target.getName() + "."));
        }
    }

    private boolean isLossless(Node node, Node target) {
        List<Node> pair = List.of(node, target);
        return model.getMembers().stream()
                        .noneMatch(member -> member.eCrossReferences().containsAll(pair))
                && model.getSupports().stream()
                                .filter(support -> node.equals(support.getNode()) || target.equals(support.getNode()))
                                .map(Support::getKind)
                                .distinct()
                                .count()
                        < 2;
    }

    /** A member or support that comes to repeat another in all but its name goes. Loads add up, so they stay. */
    private void redirect() {
        Set<EObject> touched = new LinkedHashSet<>();
        for (EObject owner : Elements.within(model)) {
            for (EReference reference : References.of(owner.eClass())) {
                if (owner.eGet(reference) instanceof Node node && joined.containsKey(node)) {
                    owner.eSet(reference, joined.get(node));
                    touched.add(owner);
                }
            }
        }
        model.getNodes().removeAll(joined.keySet());
        for (List<? extends EObject> kind : List.of(model.getMembers(), model.getSupports())) {
            Set<Object> seen = kind.stream()
                    .filter(element -> !touched.contains(element))
                    .map(FrameMove::essence)
                    .collect(Collectors.toCollection(HashSet::new));
            kind.removeAll(kind.stream()
                    .filter(touched::contains)
                    .filter(element -> !seen.add(essence(element)))
                    .collect(Collectors.toSet()));
        }
    }

    private static Object essence(EObject element) {
        if (element instanceof Member member) {
            List<Object> start =
                    Arrays.asList(member.getFrom(), member.getFromCrack(), member.getRelease() == Release.FROM);
            List<Object> end = Arrays.asList(member.getTo(), member.getToCrack(), member.getRelease() == Release.TO);
            return Arrays.asList(
                    new HashSet<>(List.of(start, end)),
                    member.getRelease() == Release.BOTH,
                    member.getSection(),
                    member.getMaterial());
        }
        return Arrays.asList(((Support) element).getNode(), ((Support) element).getKind());
    }
}
