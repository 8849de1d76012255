package org.fissura.core.results;

import org.fissura.core.units.Unit;

/**
 * One number of a result, in SI.
 *
 * @param name what scripts call it
 * @param label what people call it
 * @param unit an SI symbol, "cycles", or empty
 */
public record Scalar(String name, String label, double value, String unit) {
    /** The value with a unit in which it reads well. */
    public String display() {
        return Unit.readable(unit, value).format(value);
    }
}
