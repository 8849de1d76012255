package org.fissura.core.results;

import java.util.ArrayList;
import java.util.List;
import org.fissura.core.Internal;
import org.fissura.core.results.Series.Mark.Role;

/** Collects the marks of a sketch. Points are pairs of x and y, in the sketch's own measure. */
@Internal
public final class Marks {
    private static final int SEGMENTS = 48;

    private final List<Series> marks = new ArrayList<>();

    public void add(Role role, String label, double amount, String unit, double... points) {
        int count = points.length / 2;
        marks.add(new Series.Mark(
                label,
                role,
                Values.of(count, i -> points[2 * i]),
                Values.of(count, i -> points[2 * i + 1]),
                amount,
                unit));
    }

    public void line(Role role, double... points) {
        add(role, "", Double.NaN, "", points);
    }

    public void note(String label, double amount, String unit) {
        add(Role.NOTE, label, amount, unit);
    }

    public void block(double halfWidth, double halfHeight) {
        line(Role.BODY, -halfWidth, -halfHeight, halfWidth, -halfHeight, halfWidth, halfHeight, -halfWidth, halfHeight);
    }

    /** A closed ellipse, or its lower half. */
    public static double[] ellipse(double x, double y, double across, double up, boolean whole) {
        double[] points = new double[2 * SEGMENTS + 4];
        for (int i = 0; i <= SEGMENTS + 1; i++) {
            double angle = (whole ? 2 : 1) * Math.PI * (i % (SEGMENTS + 1)) / SEGMENTS;
            points[2 * i] = x + across * StrictMath.cos(angle);
            points[2 * i + 1] = y - up * StrictMath.sin(angle);
        }
        return points;
    }

    /** A level dimension at a height, with guides to it from the height of what it measures. */
    public void across(String label, double length, double from, double to, double measured, double at) {
        line(Role.GUIDE, from, measured, from, at + Math.signum(at - measured) * 0.03);
        line(Role.GUIDE, to, measured, to, at + Math.signum(at - measured) * 0.03);
        dimension(label, length, from, at, to, at);
    }

    /** The same upright. Its words are on the left if it runs upwards. */
    public void upright(String label, double length, double from, double to, double measured, double at) {
        line(Role.GUIDE, measured, from, at + Math.signum(at - measured) * 0.03, from);
        line(Role.GUIDE, measured, to, at + Math.signum(at - measured) * 0.03, to);
        dimension(label, length, at, from, at, to);
    }

    private void dimension(String label, double length, double... points) {
        boolean endless = Double.isInfinite(length);
        add(Role.DIMENSION, endless ? label + " is infinite" : label, endless ? Double.NaN : length, "m", points);
    }

    public Chart chart(String title) {
        Chart.Axis none = Chart.Axis.linear("", "");
        return new Chart(title, "", none, none, marks);
    }
}
