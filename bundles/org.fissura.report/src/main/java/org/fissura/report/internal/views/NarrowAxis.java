package org.fissura.report.internal.views;

import java.awt.Graphics2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** JFreeChart leaves each tick room for all digits of the axis's end, so that a narrow chart would show only its zero. */
final class NarrowAxis extends NumberAxis {
    static final int WIDEST_SHEET = 320;

    private static final long serialVersionUID = 1L;
    private static final double MOST_ROOM = 56;

    @Override
    protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
        return Math.min(MOST_ROOM, super.estimateMaximumTickLabelWidth(graphics, unit));
    }
}
