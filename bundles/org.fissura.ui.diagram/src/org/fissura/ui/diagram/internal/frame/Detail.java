package org.fissura.ui.diagram.internal.frame;

import org.fissura.ui.diagram.internal.canvas.Camera;

/**
 * How much there is room to draw, judged by the pixels that a typical member takes.
 *
 * @param length the median member's, in metres
 */
record Detail(double length) {
    private static final double PIXELS_FOR_FULL_SIZE = 45;
    private static final double PIXELS_FOR_NAMES = 70;

    /** The size of symbols, from a quarter to one. */
    double size(Camera camera) {
        return Math.max(0.25, Math.min(1, length * camera.scale() / PIXELS_FOR_FULL_SIZE));
    }

    boolean isCrowded(Camera camera) {
        return size(camera) < 0.5;
    }

    boolean showsNames(Camera camera) {
        return length * camera.scale() >= PIXELS_FOR_NAMES;
    }
}
