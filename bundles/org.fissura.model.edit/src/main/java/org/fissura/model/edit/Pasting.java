package org.fissura.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.base.NamedElement;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.io.ModelFile;
import org.fissura.model.meta.Containment;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;

/** Copies elements as text, and pastes such text into any model. */
public final class Pasting {
    private record Spot(EObject parent, EReference holder) {}

    private Pasting() {}

    /** Leaves out the model itself, and what another of the elements contains. */
    public static String copy(List<? extends EObject> elements) {
        Set<EObject> all = new HashSet<>(elements);
        return ModelFile.copy(elements.stream()
                .filter(element -> element.eContainer() != null)
                .filter(element -> Stream.iterate(element.eContainer(), Objects::nonNull, EObject::eContainer)
                        .noneMatch(parent -> parent.eContainer() != null && all.contains(parent)))
                .toList());
    }

    /**
     * Pastes each element into the target or the nearest container of it that can hold one, within an edit. A name that
     * is taken gets a number, and the pasted elements go on using each other. Rows of a {@link Spreadsheet} are parameters.
     *
     * @return the new elements
     * @throws InputException if the text holds no elements, or one has no place here
     */
    public static List<EObject> paste(String text, EObject target) {
        if (text.contains("\t") && !text.stripLeading().startsWith("<")) {
            return List.copyOf(Spreadsheet.paste(text, (Model) EcoreUtil.getRootContainer(target)));
        }
        return paste(ModelFile.paste(text), target);
    }

    /** The same for the elements that {@link ModelFile#paste} has read. */
    public static List<EObject> paste(List<EObject> elements, EObject target) {
        Map<Spot, Set<String>> taken = new HashMap<>();
        Map<EObject, Spot> spots = new LinkedHashMap<>();
        elements.forEach(element -> spots.put(element, spot(element, target)));
        spots.forEach(
                (element, spot) -> taken.computeIfAbsent(spot, Pasting::names).add(Elements.name(element)));
        Map<Spot, Set<String>> existing = new HashMap<>();
        spots.forEach((element, spot) -> {
            String old = Elements.name(element);
            if (element instanceof NamedElement named
                    && existing.computeIfAbsent(spot, Pasting::names).contains(old)) {
                named.setName(Naming.free(old, taken.get(spot)));
                taken.get(spot).add(named.getName());
                if (named instanceof Parameter || named instanceof Analysis) {
                    elements.forEach(pasted -> Naming.follow(pasted, named, old));
                } else if (PlaceNames.givesName(Field.named(named, "name"))) {
                    elements.forEach(pasted -> PlaceNames.redirect(pasted, old, named.getName()));
                }
            }
        });
        spots.forEach((element, spot) -> Containment.add(spot.parent(), spot.holder(), element, -1));
        return elements;
    }

    private static Set<String> names(Spot spot) {
        return Elements.targets(spot.parent(), spot.holder()).stream()
                .map(Elements::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Spot spot(EObject element, EObject target) {
        for (EObject parent = target; parent != null; parent = parent.eContainer()) {
            for (EReference holder : parent.eClass().getEAllContainments()) {
                if (holder.getEType().isInstance(element)) {
                    return new Spot(parent, holder);
                }
            }
        }
        throw new InputException(
                Place.in(""),
                "'" + Hints.label(element.eClass())
                        + "' cannot be pasted here. Select the element that is to hold it.");
    }
}
