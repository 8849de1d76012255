package org.fissura.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Chart;
import org.jfree.chart.ChartUtils;

/** Draws charts to images, with no window. */
public final class ChartPicture {
    private ChartPicture() {}

    /**
     * A PNG image. Throws {@link NoAnswerException} where Java cannot draw text.
     *
     * @param scale pixels for each unit of the width and height
     * @param dark whether to draw for a dark theme
     */
    public static byte[] png(Chart chart, int width, int height, double scale, boolean dark) {
        try {
            BufferedImage image = new BufferedImage(
                    (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            graphics.scale(scale, scale);
            new ChartLayout(chart, dark)
                    .build()
                    .draw(graphics, new Rectangle2D.Double(0, 0, width + 1.0, height + 1.0));
            graphics.dispose();
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (LinkageError | InternalError e) {
            throw new NoAnswerException("Charts cannot be drawn, because Java finds no fonts here (" + e
                    + "). On Debian, install fontconfig, libharfbuzz0b and fonts-dejavu-core.");
        }
    }
}
