package org.fissura.core.expressions;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fissura.core.Powers;
import org.fissura.core.Spelling;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;

/** Turns a syntax tree into a formula, checking its units. Functions are StrictMath's, the same on every machine. */
final class FormulaCompiler {
    private static final Map<String, DoubleUnaryOperator> PLAIN_FUNCTIONS = Map.of(
            "exp",
            StrictMath::exp,
            "log",
            StrictMath::log,
            "log10",
            StrictMath::log10,
            "sin",
            StrictMath::sin,
            "cos",
            StrictMath::cos,
            "tan",
            StrictMath::tan,
            "atan",
            StrictMath::atan);

    private final Symbols symbols;

    FormulaCompiler(Symbols symbols) {
        this.symbols = symbols;
    }

    static Set<String> functions() {
        Set<String> known = new TreeSet<>(PLAIN_FUNCTIONS.keySet());
        known.addAll(List.of("min", "max", "abs", "sqrt", "if", "nominal"));
        return known;
    }

    Formula compile(Syntax syntax) {
        if (syntax instanceof Syntax.Quantity quantity) {
            return Formula.constant(
                    quantity.number() * quantity.unit().factor(),
                    quantity.unit().dimension());
        } else if (syntax instanceof Syntax.Name name) {
            return symbols.find(name.name()).orElseGet(() -> builtIn(name.name()));
        } else if (syntax instanceof Syntax.Sum sum) {
            return sum(sum.operands());
        } else if (syntax instanceof Syntax.Product product) {
            return product(product.operands());
        } else if (syntax instanceof Syntax.Power power) {
            return power(compile(power.base()), compile(power.exponent()));
        } else if (syntax instanceof Syntax.Call call && call.function().equals("nominal")) {
            return nominal(call.arguments());
        } else if (syntax instanceof Syntax.Call call) {
            return call(
                    call.function(),
                    call.arguments().stream().map(this::compile).toList());
        }
        return choice((Syntax.Choice) syntax);
    }

    private Formula nominal(List<Syntax> arguments) {
        if (arguments.size() != 1) {
            throw new ExpressionException("nominal takes one argument, not " + arguments.size() + ".");
        }
        Symbols constants = new Symbols() {
            @Override
            public Optional<Formula> find(String name) {
                return findNominal(name);
            }

            @Override
            public Optional<Formula> findNominal(String name) {
                return symbols.findNominal(name);
            }

            @Override
            public Collection<String> names() {
                return symbols.names();
            }
        };
        return new FormulaCompiler(constants).compile(arguments.get(0));
    }

    private Formula builtIn(String name) {
        if (name.equals("pi")) {
            return Formula.constant(Math.PI, Dimension.NONE);
        }
        if (name.matches("\\p{L}+[234]") && Unit.names().contains(name.substring(0, name.length() - 1))) {
            throw new ExpressionException(
                    "Unknown name '" + name + "'. If you mean the unit, write its power as in mm^2.");
        }
        String hint = Unit.names().contains(name)
                ? " If you mean the unit, put it straight after a number, with no space inside it."
                : Spelling.hint(name, symbols.names());
        throw new ExpressionException(
                "Unknown name '" + name + "'." + (hint.isEmpty() ? " Add a parameter of that name." : hint));
    }

    private Formula sum(List<Syntax.Operand> operands) {
        List<Formula> terms =
                operands.stream().map(operand -> compile(operand.syntax())).toList();
        Formula.Code[] codes = codes(terms);
        double[] weights = operands.stream()
                .mapToDouble(operand -> operand.inverse() ? -1 : 1)
                .toArray();
        int[] slots = new int[codes.length];
        for (int i = 0; i < codes.length; i++) {
            slots[i] = -1;
            if (codes[i] instanceof Formula.Multiple multiple) {
                weights[i] *= multiple.factor();
                slots[i] = multiple.slot();
            }
        }
        return Formula.of(
                values -> {
                    double total = 0;
                    for (int i = 0; i < slots.length; i++) {
                        total += weights[i] * (slots[i] >= 0 ? values[slots[i]] : codes[i].run(values));
                    }
                    return total;
                },
                common(terms, "add or subtract"),
                terms);
    }

    private Formula product(List<Syntax.Operand> operands) {
        List<Formula> factors =
                operands.stream().map(operand -> compile(operand.syntax())).toList();
        Formula.Code[] codes = codes(factors);
        boolean[] divides = new boolean[codes.length];
        Dimension dimension = Dimension.NONE;
        for (int i = 0; i < codes.length; i++) {
            divides[i] = operands.get(i).inverse();
            dimension = dimension.times(factors.get(i).dimension().power(divides[i] ? -1 : 1));
        }
        if (codes.length == 2
                && !divides[1]
                && factors.get(0).isConstant()
                && codes[1] instanceof Formula.Multiple value
                && value.factor() == 1) {
            return Formula.of(new Formula.Multiple(factors.get(0).constantValue(), value.slot()), dimension, factors);
        }
        return Formula.of(
                values -> {
                    double total = run(codes[0], values);
                    for (int i = 1; i < codes.length; i++) {
                        double factor = run(codes[i], values);
                        total = divides[i] ? total / factor : total * factor;
                    }
                    return total;
                },
                dimension,
                factors);
    }

    private static double run(Formula.Code code, double[] values) {
        return code instanceof Formula.Multiple multiple ? multiple.run(values) : code.run(values);
    }

    private static Formula power(Formula base, Formula exponent) {
        requirePlain(exponent, "An exponent");
        Dimension dimension = Dimension.NONE;
        if (!base.dimension().isNone()) {
            if (!exponent.isConstant() || !Double.isFinite(exponent.constantValue())) {
                throw new ExpressionException("The power of " + base.dimension()
                        + " must be a written number. Divide by the unit first, as in (x / 1 "
                        + base.dimension().symbol() + ")^m.");
            }
            dimension = base.dimension().power(exponent.constantValue());
            if (!dimension.isUsable()) {
                throw new ExpressionException("This power of " + base.dimension()
                        + " is too large. Divide by the unit first, as in (x / 1 "
                        + base.dimension().symbol() + ")^m.");
            }
        }
        Formula.Code x = base.code;
        Formula.Code y = exponent.code;
        return Formula.of(values -> Powers.of(x.run(values), y.run(values)), dimension, List.of(base, exponent));
    }

    private static Formula call(String function, List<Formula> arguments) {
        Dimension first = arguments.get(0).dimension();
        return switch (function) {
            case "min" -> fold(function, Math::min, arguments);
            case "max" -> fold(function, Math::max, arguments);
            case "abs" -> apply(function, Math::abs, first, arguments);
            case "sqrt" -> apply(function, Math::sqrt, first.power(0.5), arguments);
            default -> {
                if (!PLAIN_FUNCTIONS.containsKey(function)) {
                    throw new ExpressionException(
                            "Unknown function '" + function + "'." + Spelling.hint(function, functions()));
                }
                requirePlain(arguments.get(0), "The argument of " + function);
                yield apply(function, PLAIN_FUNCTIONS.get(function), Dimension.NONE, arguments);
            }
        };
    }

    private static Formula apply(
            String name, DoubleUnaryOperator function, Dimension dimension, List<Formula> arguments) {
        if (arguments.size() != 1) {
            throw new ExpressionException(name + " takes one argument, not " + arguments.size() + ".");
        }
        Formula.Code argument = arguments.get(0).code;
        return Formula.of(values -> function.applyAsDouble(argument.run(values)), dimension, arguments);
    }

    private static Formula fold(String name, DoubleBinaryOperator function, List<Formula> arguments) {
        if (arguments.size() < 2) {
            throw new ExpressionException(name + " takes two or more arguments.");
        }
        Formula.Code[] codes = codes(arguments);
        return Formula.of(
                values -> {
                    double result = codes[0].run(values);
                    for (int i = 1; i < codes.length; i++) {
                        result = function.applyAsDouble(result, codes[i].run(values));
                    }
                    return result;
                },
                common(arguments, "compare"),
                arguments);
    }

    private Formula choice(Syntax.Choice choice) {
        List<Formula> parts = Stream.of(choice.left(), choice.right(), choice.then(), choice.otherwise())
                .map(this::compile)
                .toList();
        common(parts.subList(0, 2), "compare");
        Formula.Code[] codes = codes(parts);
        String comparison = choice.comparison();
        boolean ifLess = comparison.startsWith("<") || comparison.equals("!=");
        boolean ifMore = comparison.startsWith(">") || comparison.equals("!=");
        boolean ifEqual = comparison.endsWith("=") && !comparison.equals("!=");
        return Formula.of(
                values -> {
                    double left = codes[0].run(values);
                    double right = codes[1].run(values);
                    if (Double.isNaN(left) || Double.isNaN(right)) {
                        return Double.NaN;
                    }
                    boolean holds = left < right ? ifLess : left > right ? ifMore : ifEqual;
                    return codes[holds ? 2 : 3].run(values);
                },
                common(parts.subList(2, 4), "choose between"),
                parts);
    }

    private static Formula.Code[] codes(List<Formula> formulas) {
        return formulas.stream().map(formula -> formula.code).toArray(Formula.Code[]::new);
    }

    private static Dimension common(List<Formula> formulas, String verb) {
        List<Dimension> dimensions = formulas.stream()
                .filter(formula -> !formula.isPlainZero())
                .map(Formula::dimension)
                .distinct()
                .toList();
        if (dimensions.size() > 1) {
            throw new ExpressionException("Cannot " + verb + " " + dimensions.get(0) + " and " + dimensions.get(1)
                    + ". Give both the same kind of unit.");
        }
        return dimensions.isEmpty() ? Dimension.NONE : dimensions.get(0);
    }

    private static void requirePlain(Formula formula, String what) {
        if (!formula.dimension().isNone()) {
            throw new ExpressionException(what + " must be a plain number, not " + formula.dimension() + ".");
        }
    }
}
