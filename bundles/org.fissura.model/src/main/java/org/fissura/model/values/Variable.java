package org.fissura.model.values;

import org.fissura.core.units.Unit;
import org.fissura.probability.Law;

/** A random parameter. */
public final class Variable {
    private final String name;
    private final int slot;
    private final Unit unit;
    private final Law law;

    Variable(String name, int slot, Unit unit, Law law) {
        this.name = name;
        this.slot = slot;
        this.unit = unit;
        this.law = law;
    }

    public String name() {
        return name;
    }

    /** Its position in an array of parameter values. */
    public int slot() {
        return slot;
    }

    /** The unit in which the user wrote it. */
    public Unit unit() {
        return unit;
    }

    /** Its distribution, in SI. */
    public Law law() {
        return law;
    }
}
