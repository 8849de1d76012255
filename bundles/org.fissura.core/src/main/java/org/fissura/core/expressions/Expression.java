package org.fissura.core.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fissura.core.units.Unit;

/** Arithmetic over quantities and names, such as {@code 2 * bay + 0.3 m}. The grammar is in docs/models.md. */
public final class Expression {
    private final String text;
    private final Syntax syntax;
    private final List<Syntax.Name> names;
    private final List<Unit> units;

    Expression(String text, Syntax syntax, List<Syntax.Name> names, List<Unit> units) {
        this.text = text;
        this.syntax = syntax;
        this.names = names;
        this.units = units;
    }

    /** Reads the text, or throws {@link ExpressionException}. */
    public static Expression parse(String text) {
        return new Parser(text).parse();
    }

    /** Whether an expression could refer to something of this name. */
    public static boolean isName(String text) {
        return Parser.WORD.matcher(text).matches();
    }

    /** The names of the functions that an expression may call. */
    public static List<String> functions() {
        return List.copyOf(FormulaCompiler.functions());
    }

    /** The names used, in order of first use. An output is written {@code analysis.output}. */
    public List<String> names() {
        return names.stream().map(Syntax.Name::name).distinct().toList();
    }

    /** The units written in the text, in order. */
    public List<Unit> units() {
        return List.copyOf(units);
    }

    /** Whether the text is one number, with no sign and no unit. */
    public boolean isBareNumber() {
        return syntax instanceof Syntax.Quantity && units.isEmpty();
    }

    /** If the whole expression is a call of this function, its arguments; else none. */
    public List<Expression> argumentsOf(String function) {
        List<Expression> arguments = new ArrayList<>();
        if (syntax instanceof Syntax.Call call && call.function().equals(function)) {
            int start = text.indexOf('(', text.indexOf(function)) + 1;
            int depth = 0;
            for (int i = start; depth >= 0; i++) {
                char c = text.charAt(i);
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                if (depth < 0 || (depth == 0 && c == ',')) {
                    arguments.add(parse(text.substring(start, i).strip()));
                    start = i + 1;
                }
            }
        }
        return arguments;
    }

    /** The text with each name replaced, and all else as it was typed. */
    public String withNames(UnaryOperator<String> rename) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Syntax.Name name : names) {
            result.append(text, done, name.start()).append(rename.apply(name.name()));
            done = name.start() + name.name().length();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** Checks names and units, or throws {@link ExpressionException}. */
    public Formula compile(Symbols symbols) {
        return new FormulaCompiler(symbols).compile(syntax);
    }

    @Override
    public String toString() {
        return text;
    }
}
