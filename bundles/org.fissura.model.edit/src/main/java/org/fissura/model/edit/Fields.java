package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fissura.core.expressions.Expression;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.References;
import org.fissura.model.parameters.Parameter;

/** The same field of one or more elements of one class, read and written at once. */
public record Fields(List<EObject> owners, EStructuralFeature feature) {
    public Fields {
        owners = List.copyOf(owners);
    }

    /**
     * The fields of a form for these elements; none unless they are of one class. A part that each has at most one of
     * adds its holder, and then its own fields. Several elements cannot share a name.
     */
    public static List<Fields> of(List<EObject> elements) {
        if (elements.stream().map(EObject::eClass).distinct().count() != 1) {
            return List.of();
        }
        List<Fields> all = new ArrayList<>();
        Field.of(elements.get(0)).stream()
                .filter(field -> elements.size() == 1 || !field.isName())
                .forEach(field -> all.add(new Fields(elements, field.feature())));
        for (EReference holder : elements.get(0).eClass().getEAllContainments()) {
            if (!holder.isMany()) {
                all.add(new Fields(elements, holder));
                List<EObject> parts = elements.stream()
                        .flatMap(element -> Elements.targets(element, holder).stream())
                        .toList();
                all.addAll(parts.size() == elements.size() ? of(parts) : List.of());
            }
        }
        // What a part needs, such as the units of a law's coefficient, stays with that part.
        all.sort(Comparator.comparingInt(fields -> fields.feature.isRequired() ? 0 : Hints.rank(fields.feature)));
        return all;
    }

    /** It stands for all in what does not depend on the value, such as the label and the choices. */
    public Field first() {
        return new Field(owners.get(0), feature);
    }

    private Stream<Field> each() {
        return owners.stream().map(owner -> new Field(owner, feature));
    }

    public boolean differ() {
        return each().map(field -> field.text().isEmpty() ? field.defaultText() : field.text())
                        .distinct()
                        .count()
                > 1;
    }

    /** Empty if they differ. */
    public String text() {
        return differ() ? "" : first().text();
    }

    /** Within an edit. */
    public void set(String text) {
        each().forEach(field -> field.set(text));
    }

    /** The elements of the model that a reference points to, or the parameter that an expression merely names. */
    public List<? extends EObject> targets() {
        if (feature instanceof EReference reference) {
            return owners.stream()
                    .flatMap(owner -> Elements.targets(owner, reference).stream())
                    .filter(target -> !References.isMissing(target))
                    .distinct()
                    .toList();
        }
        return first().isExpression() && Expression.isName(text()) && !first().hasArgument(text())
                ? Stream.ofNullable(Excerpt.byName(first().model()).get(text())).toList()
                : List.of();
    }

    /** Several can be made random if they hold the same number, and are not parameters themselves. */
    public boolean canBeRandom() {
        return (owners.size() == 1 || (!differ() && !(owners.get(0) instanceof Parameter)))
                && MakeRandom.appliesTo(first());
    }

    /** Binds all to one random parameter, within an edit. */
    public Parameter makeRandom() {
        Parameter parameter = MakeRandom.apply(first());
        each().skip(1).forEach(field -> field.set(parameter.getName()));
        return parameter;
    }

    public boolean canBeParameter() {
        return !differ() && MakeParameter.appliesTo(first());
    }

    /** Binds all to one new parameter, within an edit. */
    public Parameter makeParameter() {
        Parameter parameter = MakeParameter.apply(first());
        set(parameter.getName());
        return parameter;
    }
}
