package org.fissura.model.edit.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.units.Unit;
import org.fissura.model.Model;
import org.fissura.model.edit.Pasting;
import org.fissura.model.frames.LoadCase;
import org.fissura.model.frames.NodalLoad;
import org.fissura.model.frames.Node;
import org.fissura.model.meta.References;

/** Copies part of a frame so that it stands by itself, and pastes it at a point. */
public final class FrameCopy {
    private FrameCopy() {}

    /** The elements with the nodes that they stand on. */
    public static List<EObject> withNodes(List<EObject> elements) {
        return Stream.concat(FrameMove.nodesOf(elements).stream(), elements.stream())
                .distinct()
                .toList();
    }

    /**
     * Pastes within an edit, and returns what is new.
     *
     * @param corner gives the place of the copy's lower left node, from where it was
     */
    public static List<EObject> paste(
            Model model, List<EObject> copies, Optional<LoadCase> loads, UnaryOperator<Location> corner, Unit unit) {
        boolean loaded = copies.stream().anyMatch(NodalLoad.class::isInstance);
        List<EObject> pasted =
                Pasting.paste(copies, loaded ? loads.orElseGet(() -> FrameDefaults.loadCase(model)) : model);
        References.link(model.eContents());
        Set<Node> nodes = pasted.stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<Node, Location> locations = new FrameGeometry(model).locations();
        nodes.stream()
                .map(locations::get)
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Location::y).thenComparingDouble(Location::x))
                .ifPresent(
                        was -> FrameMove.place(model, nodes, corner.apply(was).minus(was), unit));
        return pasted.stream().filter(element -> element.eContainer() != null).toList();
    }
}
