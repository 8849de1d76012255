package org.fissura.core.results;

import org.fissura.core.units.DisplayUnits;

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
        return display(DisplayUnits.SI);
    }

    public String display(DisplayUnits units) {
        return units.format(value, unit);
    }
}
