package org.fissura.report;

import org.fissura.core.results.Chart;
import org.fissura.core.units.DisplayUnits;
import org.fissura.report.internal.views.ChartScene;
import org.fissura.report.internal.views.Pictures;
import org.fissura.report.internal.views.Sheet;
import org.fissura.report.internal.views.Viewport;

/** Draws charts to images, with no window. Throws {@link org.fissura.core.NoAnswerException} where Java cannot draw text. */
public final class ChartPicture {
    private ChartPicture() {}

    /** A PNG image in SI units. */
    public static byte[] png(Chart chart, int width, int height, double scale, boolean dark) {
        return png(chart, width, height, scale, dark, DisplayUnits.SI);
    }

    /**
     * A PNG image.
     *
     * @param scale pixels for each unit of the width and height
     * @param dark whether to draw for a dark theme
     */
    public static byte[] png(Chart chart, int width, int height, double scale, boolean dark, DisplayUnits units) {
        return Pictures.png(
                width,
                height,
                scale,
                graphics -> ChartScene.of(chart)
                        .draw(graphics, new Sheet(width, height, units, dark, true), Viewport.WHOLE));
    }

    /** An SVG document, whose words stay text. */
    public static String svg(Chart chart, int width, int height, boolean dark, DisplayUnits units) {
        return Pictures.svg(
                width,
                height,
                graphics -> ChartScene.of(chart)
                        .draw(graphics, new Sheet(width, height, units, dark, true), Viewport.WHOLE));
    }
}
