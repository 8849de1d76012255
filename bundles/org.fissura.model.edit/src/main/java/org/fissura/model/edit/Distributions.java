package org.fissura.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.parameters.Distribution;
import org.fissura.model.parameters.MomentDistribution;
import org.fissura.model.parameters.Parameter;
import org.fissura.model.parameters.ParametersPackage;
import org.fissura.model.values.Parameters;

/** A parameter's distribution as cells of text. What cannot be read throws {@link InputException}. */
final class Distributions {
    static final Set<String> MOMENTS = Set.of("mean", "sd", "cov");

    private static final String FIXED = "Fixed";
    private static final Set<String> NO_DISTRIBUTION =
            Set.of("", "fixed", "none", "constant", "const", "deterministic", "det");
    private static final Map<String, String> OTHER_NAMES =
            Map.of("gauss", "normal", "gaussian", "normal", "rectangular", "uniform", "gumbelmax", "gumbel");
    private static final Pattern BETWEEN_PAIRS = Pattern.compile("[,;]\\s*(?=\\w+\\s*=(?!=))");

    private Distributions() {}

    static List<EClass> kinds() {
        return Kinds.concrete(ParametersPackage.Literals.DISTRIBUTION);
    }

    static List<String> labels() {
        return Stream.concat(Stream.of(FIXED), kinds().stream().map(Hints::label))
                .toList();
    }

    /** In lower case and with letters and digits alone, so that "Log-normal" and "C.o.V." are recognised. */
    static String key(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static Optional<EClass> find(String text) {
        String name = OTHER_NAMES.getOrDefault(key(text), key(text));
        return kinds().stream().filter(kind -> key(kind.getName()).equals(name)).findFirst();
    }

    static boolean isKind(String text) {
        return !key(text).isEmpty()
                && (NO_DISTRIBUTION.contains(key(text)) || find(text).isPresent());
    }

    /** Nothing for a fixed parameter. */
    static Optional<EClass> kind(String text) {
        if (!key(text).isEmpty() && !isKind(text)) {
            throw refusal("'" + text + "' is not a distribution." + Spelling.hint(text, labels()));
        }
        return find(text);
    }

    static Optional<EClass> kindOf(Parameter parameter) {
        return Optional.ofNullable(parameter.getDistribution()).map(EObject::eClass);
    }

    /** The parameter keeps its centre and its scatter. */
    static void choose(Parameter parameter, Optional<EClass> kind) {
        if (kind.equals(kindOf(parameter))) {
            return;
        }
        if (kind.isPresent()) {
            new Addition(parameter, ParametersPackage.Literals.PARAMETER__DISTRIBUTION, kind.get()).add();
        } else {
            Randomness.keepValue(parameter);
            parameter.setDistribution(null);
        }
    }

    static Field field(Distribution distribution, String name) {
        EStructuralFeature feature = distribution.eClass().getEStructuralFeature(name);
        if (feature == null) {
            throw refusal("The " + key(distribution.eClass().getName()) + " distribution has no '" + name
                    + "'. Its numbers are "
                    + Field.of(distribution).stream()
                            .map(own -> own.feature().getName())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return new Field(distribution, feature);
    }

    private static List<Field> others(Distribution distribution) {
        return Field.of(distribution).stream()
                .filter(field -> !MOMENTS.contains(field.feature().getName()))
                .toList();
    }

    static String otherText(Distribution distribution) {
        return others(distribution).stream()
                .filter(field -> !field.text().isEmpty())
                .map(field -> field.feature().getName() + "=" + field.text())
                .collect(Collectors.joining(", "));
    }

    /** Reads text such as {@code min=1 m, max=2 m}. */
    static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : text.isBlank()
                ? List.<String>of()
                : BETWEEN_PAIRS.splitAsStream(text).toList()) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw refusal("Write each number as NAME=VALUE, such as min=1 m, max=2 m, not '" + pair.strip() + "'.");
            }
            if (pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                throw refusal("'" + sides[0].strip() + "' is given twice.");
            }
        }
        return pairs;
    }

    /** Numbers that define the distribution by themselves, such as min and max, take the place of its moments. */
    static void setOthers(Parameter parameter, String text) {
        Map<String, String> pairs = pairs(text);
        Distribution distribution = parameter.getDistribution();
        if (distribution == null) {
            if (pairs.isEmpty()) {
                return;
            }
            throw refusal("Choose a distribution first.");
        }
        others(distribution).forEach(field -> field.set(""));
        pairs.forEach((name, value) -> field(distribution, name).set(value));
        for (List<String> spare : List.of(List.<String>of(), List.of("mean"), List.of("mean", "sd", "cov"))) {
            Model trial = Excerpt.around(parameter);
            clear(trial.getParameters().get(0).getDistribution(), spare);
            if (Parameters.of(trial, problem -> {})
                    .variable(Elements.name(parameter))
                    .isPresent()) {
                clear(distribution, spare);
                return;
            }
        }
    }

    private static void clear(Distribution distribution, List<String> moments) {
        if (distribution instanceof MomentDistribution) {
            moments.forEach(name -> field(distribution, name).set(""));
        }
    }

    static InputException refusal(String reason) {
        return new InputException(Place.in(""), reason);
    }
}
