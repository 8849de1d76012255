package org.fissura.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.Place;
import org.fissura.model.Model;
import org.fissura.model.base.NamedElement;
import org.fissura.model.internal.Limits;
import org.fissura.model.internal.Source;

/** Walks, names and locates the elements of a model. */
public final class Elements {
    private static final int SHOWN_OF_LONG_NAME = 40;

    private Elements() {}

    /** The element and all that it contains, in the order of the file. */
    public static List<EObject> within(EObject root) {
        List<EObject> all = new ArrayList<>();
        all.add(root);
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    /** What a reference holds, as a list of any length. */
    public static List<EObject> targets(EObject owner, EReference reference) {
        Object value = owner.eGet(reference);
        if (value instanceof List<?> many) {
            return many.stream().map(EObject.class::cast).toList();
        }
        return value == null ? List.of() : List.of((EObject) value);
    }

    /** The element's name; empty if it has none. */
    public static String name(EObject element) {
        return element instanceof NamedElement named && named.getName() != null ? named.getName() : "";
    }

    /** The text of an attribute, or else its default; nothing if both are blank. */
    public static Optional<String> text(EObject owner, EAttribute attribute) {
        String text = EcoreUtil.convertToString(attribute.getEAttributeType(), owner.eGet(attribute));
        return text == null || text.isBlank()
                ? Optional.ofNullable(attribute.getDefaultValueLiteral())
                : Optional.of(text);
    }

    /** Words such as {@code node 'tip'} or {@code load 2 of loadCase 'wind'}. */
    public static String describe(EObject element) {
        EReference holder = element.eContainmentFeature();
        if (holder == null) {
            return element instanceof Model ? "" : Hints.label(element.eClass());
        }
        if (!name(element).isEmpty()) {
            String name = name(element);
            return Hints.tag(holder) + " '"
                    + (name.length() > Limits.NAME_CHARACTERS ? name.substring(0, SHOWN_OF_LONG_NAME) + "..." : name)
                    + "'";
        }
        String own = Hints.tag(holder)
                + (element.eContainer().eGet(holder) instanceof List<?> siblings
                        ? " " + (Source.indexIn(siblings, element) + 1)
                        : "");
        String parent = describe(element.eContainer());
        return parent.isEmpty() ? own : own + " of " + parent;
    }

    public static Place place(EObject element) {
        return place(element, "");
    }

    public static Place place(EObject element, EStructuralFeature feature) {
        return place(element, Hints.tag(feature));
    }

    /** The place of one attribute, by its name in the file. */
    public static Place place(EObject element, String attribute) {

        EObject sourced = element;
        while (sourced.eContainer() != null && Source.of(sourced).origin().isEmpty()) {
            sourced = sourced.eContainer();
        }
        return new Place(
                Source.of(sourced).origin(), Source.of(element).line(), describe(element), attribute, path(element));
    }

    /** EMF's fragment path from the root. EMF itself would search each list on the way. */
    private static String path(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return "";
        }
        EStructuralFeature holder = element.eContainingFeature();
        return (parent.eContainer() == null ? "@" : path(parent) + "/@")
                + holder.getName()
                + (parent.eGet(holder) instanceof List<?> siblings ? "." + Source.indexIn(siblings, element) : "");
    }

    /** The element at a place; the model itself if it is no longer there. */
    public static EObject find(Model model, String path) {
        try {
            return path.isEmpty() ? model : Objects.requireNonNullElse(EcoreUtil.getEObject(model, path), model);
        } catch (IllegalArgumentException | IndexOutOfBoundsException gone) {
            return model;
        }
    }
}
