package org.fissura.core.expressions;

import java.util.List;
import org.fissura.core.units.Unit;

/** The tree of an expression. Sums and products are flat, so that long ones need no deep recursion. */
sealed interface Syntax {
    record Quantity(double number, Unit unit) implements Syntax {}

    record Name(String name, int start) implements Syntax {}

    /** An operand of a sum or product; an inverse one is subtracted or divides. */
    record Operand(Syntax syntax, boolean inverse) {}

    record Sum(List<Operand> operands) implements Syntax {}

    record Product(List<Operand> operands) implements Syntax {}

    record Power(Syntax base, Syntax exponent) implements Syntax {}

    record Call(String function, List<Syntax> arguments) implements Syntax {}

    record Choice(Syntax left, String comparison, Syntax right, Syntax then, Syntax otherwise) implements Syntax {}
}
