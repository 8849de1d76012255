package org.fissura.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Expression;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersFactory;

/** Turns a number into a parameter, so that it can be shared, swept and set from the command line. */
public final class MakeParameter {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}0-9_]+");

    private MakeParameter() {}

    /** Whether the field holds a valid number that is not just a parameter already. */
    public static boolean appliesTo(Field field) {

        return !(field.owner() instanceof Parameter)
                && Amount.of(field)
                        .filter(amount -> amount.loneParameter().isEmpty())
                        .isPresent();
    }

    /** Adds a parameter with the field's value and binds the field to it, within an edit. */
    public static Parameter apply(Field field) {
        if (!appliesTo(field)) {
            throw new InputException(
                    Elements.place(field.owner(), field.feature()), "Only a valid number can become a parameter.");
        }
        return extract(Amount.of(field).orElseThrow());
    }

    static Parameter extract(Amount amount) {
        Field field = amount.field();
        List<String> owner = words(field.owner());
        String name = camel(String.join(" ", owner) + " " + field.feature().getName());
        if (!Expression.isName(name)) {
            name = camel(Hints.tag(field.owner().eContainmentFeature()) + " " + name);
        }
        Parameter parameter = add(amount.model(), name, amount.text());
        parameter.setDescription(field.label() + " of " + String.join(" ", owner));
        field.set(parameter.getName());
        return parameter;
    }

    /** The name gets a number if it is taken. */
    static Parameter add(Model model, String name, String value) {
        Parameter parameter = ParametersFactory.eINSTANCE.createParameter();
        model.getParameters().add(parameter);
        parameter.setName(Naming.free(name, Naming.takenBeside(parameter)));
        parameter.setValue(value);
        return parameter;
    }

    /** An element goes by its name, or else by its kind and its targets, or else by what holds it. */
    private static List<String> words(EObject element) {
        if (!Elements.name(element).isBlank()) {
            return List.of(Elements.name(element));
        }
        if (!element.eContainmentFeature().isMany()) {
            return words(element.eContainer());
        }
        return Stream.concat(
                        Stream.of(Hints.tag(element.eContainmentFeature())),
                        element.eCrossReferences().stream().map(Elements::name))
                .toList();
    }

    private static String camel(String words) {
        StringBuilder name = new StringBuilder();
        BETWEEN_WORDS
                .splitAsStream(words)
                .filter(word -> !word.isEmpty())
                .forEach(word -> name.append(
                        name.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)));
        return name.toString();
    }
}
