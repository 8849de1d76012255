package org.fissura.fem.internal;

import org.fissura.fem.Vector3;

/** Products of vectors with three components. */
public final class Triples {
    private Triples() {}

    static double[] of(Vector3 vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    static double[] unit(double[] a) {
        double length = length(a);
        return new double[] {a[0] / length, a[1] / length, a[2] / length};
    }

    /** Writes a × b into the product, and returns that. */
    public static double[] cross(double[] a, double[] b, double[] product) {
        product[0] = a[1] * b[2] - a[2] * b[1];
        product[1] = a[2] * b[0] - a[0] * b[2];
        product[2] = a[0] * b[1] - a[1] * b[0];
        return product;
    }
}
