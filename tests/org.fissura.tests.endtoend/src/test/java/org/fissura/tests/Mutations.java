package org.fissura.tests;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a text in one of the ways in which people and programs do. The same seed gives the same changes. */
final class Mutations {
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "-0",
            "1e308",
            "-1e308",
            "1e-308",
            "4.9e-324",
            "1e30",
            "1e-30",
            "NaN",
            "(0/0)",
            "0.5",
            "1",
            "2",
            "1000000",
            "2147483647",
            "2147483648",
            "1e15",
            "9223372036854775808",
            "1e999");
    private static final List<String> TOKENS = List.of(
            "(",
            ")",
            ",",
            ";",
            "^",
            "*",
            "/",
            "-",
            "+",
            ".",
            "=",
            "#",
            "%",
            "'",
            "\"",
            "\t",
            " ",
            "\n",
            "e",
            "m",
            "MPa",
            "^0.5",
            "^(1/3)",
            "^999",
            "\u00b2",
            "\u0130",
            "\ud835\udca2",
            "if(",
            "min(",
            "nominal(",
            "&",
            "<",
            "[",
            "]");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d++\\.?\\d*+(?:e-?\\d++)?");
    private static final Pattern TOKEN = Pattern.compile("\\w++|\\W");
    private static final Pattern LINE = Pattern.compile("(?m)^.*+\n");
    private static final Pattern ATTRIBUTE =
            Pattern.compile(" (?!xmlns|description|encoding|\\w*[vV]ersion)[\\w:]++=\"[^\"]*+\"");
    private static final Pattern VALUE =
            Pattern.compile("(?<==\")(?<!(?:description|encoding|ersion|fissura|xsi| name)=\")[^\"]*+");
    private static final Pattern NAME = Pattern.compile("(?<= name=\")\\w++");
    private static final Pattern ELEMENT = Pattern.compile("(?s)<(\\w++)(?: [^>]*+(?<=/)>| [^>]*+>.*?</\\1>)");

    private final Random random;
    private final StringBuilder log = new StringBuilder();

    Mutations(long seed) {
        // Neighbouring seeds would start alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Changes a character, a token, a number or a line. */
    String text(String text) {
        return switch (random.nextInt(8)) {
            case 0 -> replace(text, TOKEN, old -> Character.toString(random.nextInt(256)));
            case 1 -> replace(text, TOKEN, old -> pick(TOKENS));
            case 2 -> replace(text, TOKEN, old -> old + pick(TOKENS));
            case 3 -> replace(text, TOKEN, old -> pick(List.of("", old + old, any(text, TOKEN))));
            case 4 -> replace(text, LINE, old -> pick(List.of("", old + old, any(text, LINE))));
            case 5 -> text.substring(0, random.nextInt(text.length() + 1));
            default -> replace(text, NUMBER, old -> pick(NUMBERS));
        };
    }

    /** Repeats a few tokens until they fill about so many characters. */
    String swollen(String text, int characters) {
        String piece = pick(List.of("", "1", "a", any(text, TOKEN))) + pick(List.of(pick(TOKENS), any(text, TOKEN)));
        return replace(text, TOKEN, old -> old + piece.repeat(characters / Math.max(1, piece.length())));
    }

    /** Mostly keeps the XML whole, so that the change reaches the checks and the solvers. */
    String model(String xml) {
        return switch (random.nextInt(16)) {
            case 0 -> text(xml);
            case 1, 2 -> replace(xml, ATTRIBUTE, old -> "");
            case 3 -> replace(xml, ATTRIBUTE, old -> old + any(xml, ATTRIBUTE));
            case 4, 5 -> replace(xml, ELEMENT, old -> pick(List.of("", old + old, any(xml, ELEMENT))));
            case 6 -> replace(xml, VALUE, old -> pick(List.of("", any(xml, VALUE))));
            // Another element's name, or its own, makes wrong targets and cycles.
            case 7, 8 -> replace(xml, VALUE, old -> old.replaceFirst("\\b\\p{Alpha}\\w*", any(xml, NAME)));
            case 9 -> replace(xml, VALUE, this::text);
            default -> number(xml);
        };
    }

    private String number(String xml) {
        List<MatchResult> values = VALUE.matcher(xml)
                .results()
                .filter(value -> NUMBER.matcher(value.group()).find())
                .toList();
        return values.isEmpty()
                ? xml
                : replace(xml, pick(values), old -> replace(old, NUMBER, number -> pick(NUMBERS)));
    }

    private String any(String text, Pattern pattern) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        return found.isEmpty() ? "" : pick(found).group();
    }

    private String replace(String text, Pattern pattern, UnaryOperator<String> change) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        return found.isEmpty() ? text : replace(text, pick(found), change);
    }

    private String replace(String text, MatchResult old, UnaryOperator<String> change) {
        String changed = change.apply(old.group());
        log.append(" [" + text.substring(Math.max(0, old.start() - 40), old.start()) + "{" + shown(old.group()) + " => "
                + shown(changed) + "}]");
        return text.substring(0, old.start()) + changed + text.substring(old.end());
    }

    private static String shown(String text) {
        return text.substring(0, Math.min(text.length(), 80));
    }

    void note(String subject) {
        log.append(' ').append(subject);
    }

    /** What was changed so far. */
    @Override
    public String toString() {
        return log.toString().replace("\n", "\\n");
    }
}
