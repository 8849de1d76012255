package org.fissura.report.internal.views;

/** The part of a picture that shows, in shares of the whole from its top left. So it holds for any size, unit or scale. */
public record Viewport(double left, double top, double width, double height) {
    public static final Viewport WHOLE = new Viewport(0, 0, 1, 1);

    private static final double SMALLEST = 1e-4;

    /** Keeps within the whole. */
    public Viewport {
        width = within(width, SMALLEST, 1);
        height = within(height, SMALLEST, 1);
        left = within(left, 0, 1 - width);
        top = within(top, 0, 1 - height);
    }

    /** A part of what shows now, given in shares of that. */
    public Viewport part(double x, double y, double across, double down) {
        return new Viewport(left + x * width, top + y * height, across * width, down * height);
    }

    /** Enlarges about a point, given in shares of what shows, which stays where it is. */
    public Viewport zoomed(double x, double y, double factor) {
        double share = Math.max(1 / factor, SMALLEST / Math.min(width, height));
        return part(x * (1 - share), y * (1 - share), share, share);
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
