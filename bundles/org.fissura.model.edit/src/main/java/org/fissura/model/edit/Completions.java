package org.fissura.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EReference;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.DisplayUnits;
import org.fissura.core.units.Unit;
import org.fissura.model.edit.Advice.Completion;
import org.fissura.model.edit.Advice.KnownOutput;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.parameters.Parameter;

/** Finds the words that could stand at the caret. */
final class Completions {
    private static final String NUMBER = "(?>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final String JOINED_UNITS = "((?:\\p{L}++(?:\\^[-\\d.]++)?[*/])*+)";
    private static final Pattern AFTER_NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_.])" + NUMBER + "\\s*+" + JOINED_UNITS + "(\\p{L}*+)$");
    private static final Pattern LONE_NUMBER = Pattern.compile("\\s*[-+]?" + NUMBER + "\\s*");
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.])(?:[\\p{L}_][\\p{L}\\d_.]*+)?$");
    private static final Pattern REST_OF_WORD = Pattern.compile("[\\p{L}\\d_.]*+");

    private final Field field;
    private final List<KnownOutput> outputs;
    private final String text;
    private final String before;
    private final int end;

    Completions(Field field, List<KnownOutput> outputs, String text, int caret) {
        this.field = field;
        this.outputs = outputs;
        this.text = text;
        before = text.substring(0, caret);
        Matcher rest = REST_OF_WORD.matcher(text).region(caret, text.length());
        end = rest.lookingAt() ? rest.end() : caret;
    }

    List<Completion> find(boolean asked) {
        if (field.feature() instanceof EReference || field.isTyped()) {
            return elements(asked);
        }
        if (!field.isExpression()) {
            int start = Math.max(before.lastIndexOf('*'), before.lastIndexOf('/')) + 1;
            return matching(units(start == 0), start, end, false);
        }
        Matcher unit = AFTER_NUMBER.matcher(before);
        if (unit.find() && unit.group(1).isEmpty()) {
            return afterNumber(unit.start(2), asked);
        }
        Matcher name = NAME.matcher(before);
        if (!name.find() || (name.group().isEmpty() && !asked)) {
            return List.of();
        }
        List<Completion> found = new ArrayList<>(matching(names(), name.start(), end, true));
        if (unit.find(0)) {
            found.addAll(matching(units(false), name.start(), end, false));
        }
        return found;
    }

    private List<Completion> elements(boolean asked) {
        Map<String, String> words = new LinkedHashMap<>();
        field.choices().forEach(name -> words.put(name, ""));
        if (field.takesSeveral()) {
            int start = Math.max(before.lastIndexOf(' '), before.lastIndexOf(',')) + 1;
            return matching(words, start, end, true);
        }
        if (asked && words.containsKey(text)) {
            return words.keySet().stream()
                    .map(name -> new Completion(name, "", 0, text.length()))
                    .toList();
        }
        return matching(words, 0, text.length(), true);
    }

    /** A lone number is offered the units that the field needs as soon as a space follows it. */
    private List<Completion> afterNumber(int start, boolean asked) {
        boolean lone = LONE_NUMBER.matcher(before.substring(0, start)).matches() && end == text.length();
        boolean needsUnit = lone
                && Hints.dimension(field.feature())
                        .filter(needed -> !needed.isNone())
                        .isPresent();
        if (start == before.length() && !asked && !(needsUnit && before.endsWith(" "))) {
            return List.of();
        }
        List<Completion> fitting = matching(units(lone), start, end, false);
        return fitting.isEmpty() ? matching(units(false), start, end, false) : fitting;
    }

    /** The usual units of the field's dimension come first; as the whole unit, no other dimension will do. */
    private Map<String, String> units(boolean whole) {
        Optional<Dimension> needed = Hints.dimension(field.feature());
        List<Unit> all = new ArrayList<>();
        if (whole && needed.isPresent() && !needed.get().isNone()) {
            String si = needed.get().symbol();
            for (DisplayUnits system : DisplayUnits.values()) {
                DoubleStream.of(1e6, 0.1)
                        .forEach(size -> all.add(Unit.parse(system.of(si, size).symbol())));
            }
        }
        Unit.names().forEach(name -> all.add(Unit.parse(name)));
        Map<String, String> words = new LinkedHashMap<>();
        all.stream()
                .filter(unit -> !whole || needed.map(unit.dimension()::equals).orElse(true))
                .forEach(unit -> words.put(unit.symbol(), "unit"));
        return words;
    }

    private Map<String, String> names() {
        Map<String, String> words = new LinkedHashMap<>();
        outputs.stream()
                .filter(output -> !Advice.isOwn(field, output.name()))
                .forEach(output -> words.put(output.name(), output.label()));
        Hints.arguments(field.feature()).keySet().forEach(name -> words.put(name, "argument"));
        Excerpt.byName(field.model()).forEach((name, parameter) -> words.putIfAbsent(name, summary(parameter)));
        // A parameter cannot use itself, but once its name is typed in full that must not pass for the start of
        // another.
        Advice.parameterOf(field)
                .map(Elements::name)
                .filter(own -> !before.endsWith(own))
                .ifPresent(words::remove);
        words.putIfAbsent("pi", "constant");
        Expression.functions().forEach(function -> words.put(function + "(", "function"));
        return words;
    }

    private static String summary(Parameter parameter) {
        return parameter.getDistribution() == null
                ? Objects.requireNonNullElse(parameter.getValue(), "")
                : parameter.getDistribution().eClass().getName();
    }

    private List<Completion> matching(Map<String, String> words, int start, int stop, boolean anywhere) {
        String begun = before.substring(start);
        return words.entrySet().stream()
                .filter(entry -> rank(entry.getKey(), begun) < (anywhere && begun.length() > 1 ? 4 : 3))
                .sorted(Comparator.comparingInt(entry -> rank(entry.getKey(), begun)))
                .map(entry -> new Completion(entry.getKey(), entry.getValue(), start, stop))
                .toList();
    }

    /** The very word, then those that start so, then those that start so in another case, then those that hold it. */
    private static int rank(String word, String begun) {
        if (word.startsWith(begun)) {
            return word.equals(begun) ? 0 : 1;
        }
        int position = word.toLowerCase(Locale.ROOT).indexOf(begun.toLowerCase(Locale.ROOT));
        return position == 0 ? 2 : position > 0 ? 3 : 4;
    }
}
