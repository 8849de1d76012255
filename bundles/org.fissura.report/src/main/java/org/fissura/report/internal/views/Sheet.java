package org.fissura.report.internal.views;

import org.fissura.core.units.DisplayUnits;

/**
 * What a scene is drawn on.
 *
 * @param titled whether the picture must name itself, as when it leaves the workbench
 */
public record Sheet(int width, int height, DisplayUnits units, boolean dark, boolean titled) {}
