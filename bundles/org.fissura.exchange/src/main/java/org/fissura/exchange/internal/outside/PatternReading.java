package org.fissura.exchange.internal.outside;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fissura.core.Cancellation;

/** Reads the first group of each match. */
public record PatternReading(String file, Reduction pick, Pattern pattern) implements Reading {
    /** More digits, decimals or an exponent. After a number with a point, a comma only parts it from the next. */
    private static final Pattern TAIL = Pattern.compile("\\.?\\d|[eEdD][+-]?\\d");

    private static final Pattern COMMA_TAIL = Pattern.compile(",\\d");
    /** Earlier digits, or a minus that is no hyphen. */
    private static final Pattern HEAD = Pattern.compile("(?:\\d[.,]?|\\d[eEdD][+-]|(?<![\\p{L}-])[-\\u2212])\\z");

    private static final int CONTEXT = 12;

    @Override
    public double[] numbers(Path path, Cancellation cancellation) {
        String text = Texts.read(path);
        List<MatchResult> matches = Texts.matches(pattern, text, cancellation);
        List<String> found = matches.stream()
                .map(match -> Objects.requireNonNullElse(match.group(1), ""))
                .toList();
        if (found.isEmpty()) {
            throw new RunFailure("the pattern matches nothing");
        }
        double[] numbers = found.stream().mapToDouble(Texts::number).toArray();
        for (int i = 0; i < numbers.length; i++) {
            if (Double.isNaN(numbers[i])) {
                throw new RunFailure(
                        "a match of the pattern is no number", "It is '" + Texts.quote(found.get(i)) + "'.");
            }
            requireWhole(matches.get(i), text);
        }
        return numbers;
    }

    /** A pattern that goes on beyond its group has said itself where the number ends. */
    private static void requireWhole(MatchResult match, String text) {
        String number = match.group(1);
        String before = text.substring(Math.max(0, match.start(1) - CONTEXT), match.start(1));
        String after = text.substring(match.end(1), Math.min(text.length(), match.end(1) + CONTEXT));
        boolean lacksHead = match.start() == match.start(1)
                && Character.isDigit(number.charAt(0))
                && HEAD.matcher(before).find();
        boolean lacksTail = match.end() == match.end(1)
                && number.equals(number.stripTrailing())
                && (TAIL.matcher(after).lookingAt()
                        || (!number.contains(".") && COMMA_TAIL.matcher(after).lookingAt()));
        if (lacksHead || lacksTail) {
            throw new RunFailure(
                    "the pattern takes only part of a number, so widen its group, or also match what stands beside it",
                    "It takes '" + Texts.quote(number) + "' from '" + Texts.quote(before + number + after) + "'.");
        }
    }

    @Override
    public List<Object> identity() {
        return List.of("pattern", file, pick, pattern.pattern());
    }
}
