package org.fissura.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fissura.core.InputException;
import org.fissura.core.Internal;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.core.expressions.Formula;
import org.fissura.core.expressions.Symbols;
import org.fissura.core.units.Dimension;
import org.fissura.core.units.Unit;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;

/** Reads expression and unit attributes. What is wrong with one throws an {@link InputException} at its place. */
@Internal
public final class Attributes {
    private Attributes() {}

    public static Optional<Expression> expression(EObject owner, EAttribute attribute) {
        return at(owner, attribute, () -> Elements.text(owner, attribute).map(Expression::parse));
    }

    /** The compiled expression, whose dimension is the one that the metamodel asks for. */
    public static Optional<Formula> formula(EObject owner, EAttribute attribute, Symbols symbols) {
        return at(
                owner,
                attribute,
                () -> expression(owner, attribute).map(expression -> {
                    Formula formula = expression.compile(symbols);
                    Hints.dimension(attribute).ifPresent(needed -> require(formula, needed, expression.toString()));
                    return formula;
                }));
    }

    static void require(Formula formula, Dimension needed, String text) {
        if (!formula.fits(needed)) {
            String advice = needed.isNone() ? "Leave the unit out." : "Give it a unit such as " + needed.symbol() + ".";
            throw new ExpressionException(
                    "This must be " + needed + ", but '" + text + "' is " + formula.dimension() + ". " + advice);
        }
    }

    public static Optional<Unit> unit(EObject owner, EAttribute attribute) {
        return at(
                owner,
                attribute,
                () -> Elements.text(owner, attribute).map(Unit::parse).map(unit -> {
                    Hints.dimension(attribute)
                            .ifPresent(needed -> require(Formula.constant(1, unit.dimension()), needed, unit.symbol()));
                    return unit;
                }));
    }

    static <T> T at(EObject owner, EAttribute attribute, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ExpressionException | IllegalArgumentException e) {
            throw new InputException(Elements.place(owner, attribute), e.getMessage());
        }
    }

    /** The attributes of a class that hold expressions. */
    public static List<EAttribute> expressionsOf(EClass type) {
        return type.getEAllAttributes().stream().filter(Hints::isExpression).toList();
    }

    /** Every expression within the element that can be read. */
    public static List<Expression> readableWithin(EObject element) {
        List<Expression> expressions = new ArrayList<>();
        for (EObject owner : Elements.within(element)) {
            expressionsOf(owner.eClass())
                    .forEach(attribute -> readable(owner, attribute).ifPresent(expressions::add));
        }
        return expressions;
    }

    /** The expression, unless it is blank or cannot be read. */
    public static Optional<Expression> readable(EObject owner, EAttribute attribute) {
        try {
            return Elements.text(owner, attribute).map(Expression::parse);
        } catch (ExpressionException unreadable) {
            return Optional.empty();
        }
    }
}
