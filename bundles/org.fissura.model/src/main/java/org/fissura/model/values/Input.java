package org.fissura.model.values;

import java.util.BitSet;
import java.util.function.Supplier;
import org.fissura.core.Internal;
import org.fissura.core.NoAnswerException;
import org.fissura.core.expressions.Formula;
import org.fissura.model.meta.Range;

/** One number of a model as a solver reads it: compiled, in SI, and checked against its range. */
public final class Input {
    private final Formula formula;
    private final Range range;
    private final BitSet reach;
    private final boolean varies;
    private final double nominal;
    private final NoAnswerException outOfRange;

    Input(Formula formula, Range range, BitSet reach, double nominal, Supplier<String> place) {
        this.formula = formula;
        this.range = range;
        this.reach = reach;
        this.nominal = nominal;
        varies = !reach.isEmpty();
        outOfRange = varies ? new NoAnswerException(place.get() + " must be " + range) : null;
    }

    /** A number that the model does not state. */
    public static Input constant(double value) {
        return new Input(null, Range.FINITE, new BitSet(), value, null);
    }

    /** The value for these parameters. Throws {@link NoAnswerException} if it leaves its range. */
    public double value(double[] parameters) {
        if (!varies) {
            return nominal;
        }
        double value = formula.value(parameters);
        if (!range.contains(value)) {
            throw outOfRange;
        }
        return value;
    }

    public double nominal() {
        return nominal;
    }

    public boolean varies() {
        return varies;
    }

    /** The slots of the varying parameters that reach this input. */
    @Internal
    public BitSet reach() {
        return (BitSet) reach.clone();
    }
}
