package org.fissura.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Dimension;
import org.fissura.model.Model;
import org.fissura.model.internal.Source;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.Lognormal;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;

/**
 * Changes parameters from text such as {@code L=1.5 m} or {@code load=lognormal(mean=110 kN, cov=0.15)}. A parameter
 * keeps its dimension, and a number with no unit is in SI.
 */
public final class Assignments {
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\((.*)\\)", Pattern.DOTALL);

    private final Parameter parameter;
    private final Dimension dimension;
    private final Place place;

    private Assignments(Parameter parameter, Dimension dimension, Place place) {
        this.parameter = parameter;
        this.dimension = dimension;
        this.place = place;
    }

    /**
     * Applies the assignments in order, or throws {@link InputException}.
     *
     * @param option what messages call the source of the text, such as "--set"
     */
    public static void apply(Model model, List<String> assignments, String option) {
        if (assignments.isEmpty()) {
            return;
        }
        Parameters before = Parameters.of(model, problem -> {});
        List<Assignments> made = new ArrayList<>();
        for (String assignment : assignments) {
            Place place = Place.in(option + " " + assignment);
            String[] sides = split(assignment, place);
            Parameter parameter = model.getParameters().stream()
                    .filter(candidate -> sides[0].equals(candidate.getName()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            place,
                            "The model has no parameter '" + sides[0] + "'."
                                    + Spelling.hint(sides[0], before.names())));
            Assignments change = new Assignments(parameter, dimensionOf(sides[0], before), place);
            change.assign(sides[1]);
            made.add(change);
        }
        Parameters after = Parameters.of(model, problem -> {});
        made.forEach(change -> change.requireSameDimension(after));
    }

    private static String[] split(String assignment, Place place) {
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException(
                    place, "Write NAME=VALUE, such as \"L=1.5 m\" or \"load=lognormal(mean=110 kN, cov=0.15)\".");
        }
        return new String[] {
            assignment.substring(0, equals).strip(),
            assignment.substring(equals + 1).strip()
        };
    }

    /** Null where the parameter does not tell: it is faulty, or a plain zero. */
    private static Dimension dimensionOf(String name, Parameters parameters) {
        try {
            Formula reference = parameters.find(name).orElseThrow();
            boolean plainZero = reference.dimension().isNone()
                    && reference.value(parameters.nominal()) == 0
                    && parameters.variable(name).isEmpty();
            return plainZero ? null : reference.dimension();
        } catch (InputException faulty) {
            return null;
        }
    }

    private void requireSameDimension(Parameters after) {
        Dimension now = dimensionOf(parameter.getName(), after);
        if (dimension != null && now != null && !now.equals(dimension)) {
            throw new InputException(
                    place,
                    "The parameter '" + parameter.getName() + "' is " + dimension + ", but this value is " + now
                            + (dimension.isNone()
                                    ? ". Leave the unit out."
                                    : ". Give it a unit such as " + dimension.symbol() + "."));
        }
    }

    private void assign(String text) {
        new Source(place.source(), 0).attachTo(parameter);
        parameter.setValue(null);
        parameter.setDistribution(null);
        Matcher call = CALL.matcher(text);
        List<EClass> kinds = Kinds.concrete(ParametersPackage.Literals.DISTRIBUTION);
        List<String> names = kinds.stream()
                .map(kind -> kind.getName().toLowerCase(Locale.ROOT))
                .toList();
        String function = call.matches() ? call.group(1).toLowerCase(Locale.ROOT) : "";
        if (names.contains(function)) {
            assignDistribution(kinds.get(names.indexOf(function)), call.group(2));
        } else if (!function.isEmpty()
                && !function.equals("if")
                && call.group(2).matches("\\s*\\w+\\s*=[^=].*")) {
            throw new InputException(
                    place, "'" + call.group(1) + "' is not a distribution." + Spelling.hint(function, names));
        } else {
            parameter.setValue(withUnit(text));
        }
    }

    private void assignDistribution(EClass kind, String arguments) {
        Distribution distribution = (Distribution) EcoreUtil.create(kind);
        List<String> known =
                kind.getEAllAttributes().stream().map(EAttribute::getName).toList();
        for (String argument : splitArguments(arguments)) {
            String[] sides = argument.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || !known.contains(name)) {
                throw new InputException(
                        place,
                        "Write each number of the distribution as NAME=VALUE, not '" + argument.strip()
                                + "'. The names are " + String.join(", ", known) + ".");
            }
            EStructuralFeature feature = kind.getEStructuralFeature(name);
            if (distribution.eIsSet(feature)) {
                throw new InputException(place, "'" + name + "' is given twice.");
            }
            distribution.eSet(
                    feature, Hints.dimension(feature).isPresent() ? sides[1].strip() : withUnit(sides[1].strip()));
        }
        parameter.setDistribution(distribution);
        if (distribution instanceof Lognormal log && log.getLambda() != null && log.getZeta() != null && needsUnit()) {
            // Logarithms carry no unit, so the nominal value, which is the mean, has to.
            parameter.setValue(
                    "exp(" + log.getLambda() + " + (" + log.getZeta() + ")^2 / 2) * 1 " + dimension.symbol());
        }
    }

    private static List<String> splitArguments(String text) {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                arguments.add(text.substring(start, i));
                start = i + 1;
            }
        }
        arguments.add(text.substring(start));
        return arguments;
    }

    private boolean needsUnit() {
        return dimension != null && !dimension.isNone();
    }

    private String withUnit(String text) {
        try {
            Expression expression = Expression.parse(text);
            if (!needsUnit()
                    || !expression.units().isEmpty()
                    || !expression.names().isEmpty()) {
                return text;
            }
            return (expression.isBareNumber() ? text + " " : "(" + text + ") * 1 ") + dimension.symbol();
        } catch (ExpressionException e) {
            throw new InputException(place, e.getMessage());
        }
    }
}
