package org.fissura.core.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fissura.core.Spelling;
import org.fissura.core.units.Unit;

/** Reads an expression by recursive descent. */
final class Parser {
    static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

    private static final Pattern NAME = Pattern.compile(WORD + "(?:\\." + WORD + ")?");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern COMPARISON = Pattern.compile("[<>]=?|[=!]=");
    private static final int DEEPEST = 100;
    private static final int LONGEST = 200_000;

    private final String text;
    private final List<Syntax.Name> names = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();
    private int position;
    private int depth;

    Parser(String text) {
        // Text pasted from documents brings typographic minus signs and spaces.
        this.text = text.replace('\u2212', '-').replace('\u00a0', ' ').replace('\u202f', ' ');
    }

    Expression parse() {
        if (text.isBlank()) {
            throw new ExpressionException("The value is empty. Give a number or a formula.");
        }
        if (text.length() > LONGEST) {
            throw new ExpressionException(
                    "The expression has more than 200,000 characters, which is the limit. Move parts of it into parameters.");
        }
        Syntax syntax = sum();
        if (peek() == ',') {
            throw unexpected("an operator", " Write decimals with a point, and no separator between thousands.");
        }
        if (position < text.length()) {
            throw unexpected("an operator", "");
        }
        return new Expression(text, syntax, names, units);
    }

    private Syntax sum() {
        return chain('+', '-', this::product, Syntax.Sum::new);
    }

    private Syntax product() {
        return chain('*', '/', this::signed, Syntax.Product::new);
    }

    private Syntax chain(
            char direct, char inverse, Supplier<Syntax> operand, Function<List<Syntax.Operand>, Syntax> join) {
        List<Syntax.Operand> operands = new ArrayList<>();
        operands.add(new Syntax.Operand(operand.get(), false));
        while (peek() == direct || peek() == inverse) {
            boolean inverted = text.charAt(position++) == inverse;
            operands.add(new Syntax.Operand(operand.get(), inverted));
        }
        return operands.size() == 1 ? operands.get(0).syntax() : join.apply(operands);
    }

    private Syntax signed() {
        if (++depth > DEEPEST) {
            throw new ExpressionException(
                    "The expression is nested more than " + DEEPEST + " deep. Move parts of it into parameters.");
        }
        Syntax result;
        if (accept('-')) {
            result = new Syntax.Sum(List.of(new Syntax.Operand(signed(), true)));
        } else if (accept('+')) {
            result = signed();
        } else {
            Syntax base = primary();
            result = accept('^') ? new Syntax.Power(base, exponent()) : base;
        }
        depth--;
        return result;
    }

    private Syntax exponent() {
        int unitsBefore = units.size();
        Syntax exponent = signed();
        if (units.size() > unitsBefore && exponent instanceof Syntax.Quantity quantity) {
            throw new ExpressionException("The unit '" + quantity.unit().symbol()
                    + "' follows an exponent. Write a power of ten as 2e5, and then the unit.");
        }
        return exponent;
    }

    private Syntax primary() {
        if (accept('(')) {
            Syntax inner = sum();
            expect(')');
            return inner;
        }
        String number = match(NUMBER);
        if (number != null) {
            return quantity(number);
        }
        int start = position;
        String name = match(NAME);
        if (name == null) {
            throw unexpected("a number, a name or '('", "");
        }
        if (accept('(')) {
            return name.equals("if") ? choice() : call(name);
        }
        Syntax.Name reference = new Syntax.Name(name, start);
        names.add(reference);
        return reference;
    }

    private Syntax quantity(String number) {
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new ExpressionException("The number " + number + " is too large.");
        }
        peek();
        Optional<Unit> unit = Unit.scan(text, position);
        if (unit.isPresent()) {
            if (!unit.get().isUsable()) {
                throw new ExpressionException(
                        "The powers in the unit '" + unit.get().symbol() + "' are too large to compute with.");
            }
            position += unit.get().symbol().length();
            units.add(unit.get());
            return new Syntax.Quantity(value, unit.get());
        }
        String word = match(WORD);
        if (word != null) {
            String hint = Spelling.hint(word, Unit.names());
            throw new ExpressionException("'" + word + "' is not a unit."
                    + (hint.isEmpty() ? " To multiply, write " + number + " * " + word + "." : hint));
        }
        return new Syntax.Quantity(value, Unit.ONE);
    }

    private Syntax call(String function) {
        List<Syntax> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(','));
        expect(')');
        return new Syntax.Call(function, arguments);
    }

    private Syntax choice() {
        Syntax left = sum();
        String comparison = match(COMPARISON);
        if (comparison == null) {
            throw unexpected("a comparison", " Write if(x <= 5, a, b).");
        }
        Syntax right = sum();
        expect(',');
        Syntax then = sum();
        expect(',');
        Syntax otherwise = sum();
        expect(')');
        return new Syntax.Choice(left, comparison, right, then, otherwise);
    }

    /** Skips spaces and shows the next character, or 0 at the end. */
    private char peek() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        if (found) {
            position++;
        }
        return found;
    }

    private void expect(char wanted) {
        if (!accept(wanted)) {
            throw unexpected("'" + wanted + "'", "");
        }
    }

    private String match(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private ExpressionException unexpected(String wanted, String advice) {
        String found = position < text.length()
                ? "found '" + Character.toString(text.codePointAt(position)) + "' at character " + (position + 1)
                : "the text ends";
        String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
        return new ExpressionException(
                "Cannot read '" + shown + "': expected " + wanted + ", but " + found + "." + advice);
    }
}
