package org.fissura.core.results;

import org.fissura.core.units.DisplayUnits;

/** A result in words, such as the place that fails first. */
public record Text(String name, String label, String value) {
    /** With the quantities of its sentences in these units. */
    public String display(DisplayUnits units) {
        return units.restate(value);
    }
}
