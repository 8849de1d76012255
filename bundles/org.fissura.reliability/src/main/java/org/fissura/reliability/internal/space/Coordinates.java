package org.fissura.reliability.internal.space;

import java.util.Arrays;
import org.fissura.probability.internal.RandomStream;

/** Arithmetic on points. Each result is a new array. */
public final class Coordinates {
    private Coordinates() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }

    /** a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> factor * a[i]);
        return product;
    }

    public static double[] withLength(double length, double[] a) {
        return times(length / norm(a), a);
    }

    public static double[] axis(int size, int index, double length) {
        double[] axis = new double[size];
        axis[index] = length;
        return axis;
    }

    public static double[] normal(int size, RandomStream random) {
        double[] point = new double[size];
        Arrays.setAll(point, i -> random.nextStandardNormal());
        return point;
    }

    public static boolean isFinite(double[] a) {
        return Arrays.stream(a).allMatch(Double::isFinite);
    }
}
