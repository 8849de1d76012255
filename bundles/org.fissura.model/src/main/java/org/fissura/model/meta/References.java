package org.fissura.model.meta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.model.base.NamedElement;

/**
 * References go by name. One whose target is missing points to a stand-in outside the model that holds the name, so
 * the name survives saving, and the reference mends itself when such an element appears.
 */
public final class References {
    private References() {}

    /** The element's references to others, without its containments. */
    public static List<EReference> of(EClass type) {
        return type.getEAllReferences().stream()
                .filter(reference -> !reference.isContainment())
                .toList();
    }

    /** The names of the targets, separated by spaces. */
    public static String text(EObject owner, EReference reference) {
        return Elements.targets(owner, reference).stream().map(Elements::name).collect(Collectors.joining(" "));
    }

    /** Points the reference to stand-ins of these names, for {@link #link} to resolve. */
    public static void setText(EObject owner, EReference reference, String text) {
        if (text.isBlank()) {
            owner.eUnset(reference);
        } else if (reference.isMany()) {
            owner.eSet(
                    reference,
                    Pattern.compile("[\\s,]+")
                            .splitAsStream(text.strip())
                            .distinct()
                            .map(name -> standIn(reference, name))
                            .toList());
        } else {
            owner.eSet(reference, standIn(reference, text));
        }
    }

    private static EObject standIn(EReference reference, String name) {
        EClass type = reference.getEReferenceType();
        NamedElement standIn = (NamedElement)
                EcoreUtil.create(type.isAbstract() ? Kinds.concrete(type).get(0) : type);
        standIn.setName(name);
        return standIn;
    }

    public static boolean isMissing(EObject target) {
        return target.eContainer() == null;
    }

    /** The elements of the model that the reference could point to. */
    public static List<EObject> choices(EObject owner, EReference reference) {
        return EcoreUtil.getRootContainer(owner).eContents().stream()
                .filter(reference.getEType()::isInstance)
                .toList();
    }

    /** Resolves every missing target within these elements to the first of them with its name and type. */
    public static void link(List<? extends EObject> elements) {
        Map<String, List<EObject>> byName = new HashMap<>();
        for (EObject element : elements) {
            List<EObject> namesakes = byName.computeIfAbsent(Elements.name(element), name -> new ArrayList<>(1));
            if (namesakes.stream().noneMatch(other -> other.eClass().equals(element.eClass()))) {
                namesakes.add(element);
            }
        }
        for (EObject element : elements) {
            for (EObject owner : Elements.within(element)) {
                of(owner.eClass()).forEach(reference -> link(owner, reference, byName));
            }
        }
    }

    private static void link(EObject owner, EReference reference, Map<String, List<EObject>> byName) {
        List<EObject> before = Elements.targets(owner, reference);
        List<EObject> after = before.stream()
                .map(target -> !isMissing(target)
                        ? target
                        : byName.getOrDefault(Elements.name(target), List.of()).stream()
                                .filter(reference.getEType()::isInstance)
                                .findFirst()
                                .orElse(target))
                .distinct()
                .toList();
        if (!after.equals(before)) {
            owner.eSet(reference, reference.isMany() ? after : after.get(0));
        }
    }
}
