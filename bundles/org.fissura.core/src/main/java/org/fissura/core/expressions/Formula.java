package org.fissura.core.expressions;

import java.util.BitSet;
import java.util.List;
import org.fissura.core.units.Dimension;

/** A compiled expression: a function in SI units of an array of values. Threads may share it. */
public final class Formula {
    /** The arithmetic of a formula. */
    @FunctionalInterface
    interface Code {
        double run(double[] values);
    }

    /** A multiple of one value. Sums and products look inside it, which spares the hot path most of its calls. */
    record Multiple(double factor, int slot) implements Code {
        @Override
        public double run(double[] values) {
            return factor * values[slot];
        }
    }

    private static final double[] NO_VALUES = {};
    private static final int[] NO_SLOTS = {};

    final Code code;
    private final Dimension dimension;
    /** As a set of bits, each parameter's would be as long as the model. */
    private final int[] slots;

    private Formula(Code code, Dimension dimension, int[] slots) {
        this.code = code;
        this.dimension = dimension;
        this.slots = slots;
    }

    public static Formula constant(double value, Dimension dimension) {
        return new Formula(values -> value, dimension, NO_SLOTS);
    }

    /** The value at one position of the array. */
    public static Formula slot(int index, Dimension dimension) {
        return new Formula(new Multiple(1, index), dimension, new int[] {index});
    }

    /** Code over the operands, worked out at once if they are all constant. */
    static Formula of(Code code, Dimension dimension, List<Formula> operands) {
        BitSet slots = new BitSet();
        operands.forEach(operand -> operand.addSlotsTo(slots));
        return slots.isEmpty()
                ? constant(code.run(NO_VALUES), dimension)
                : new Formula(code, dimension, slots.stream().toArray());
    }

    private void addSlotsTo(BitSet set) {
        for (int slot : slots) {
            set.set(slot);
        }
    }

    public double value(double[] values) {
        return code.run(values);
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The positions that the formula reads. */
    public BitSet slots() {
        BitSet set = new BitSet();
        addSlotsTo(set);
        return set;
    }

    public boolean isConstant() {
        return slots.length == 0;
    }

    /** Whether the formula may stand where this dimension is needed. A plain zero fits any. */
    public boolean fits(Dimension needed) {
        return dimension.equals(needed) || isPlainZero();
    }

    /** Whether this is the constant 0 with no unit. */
    public boolean isPlainZero() {
        return isConstant() && dimension.isNone() && constantValue() == 0;
    }

    double constantValue() {
        return code.run(NO_VALUES);
    }
}
