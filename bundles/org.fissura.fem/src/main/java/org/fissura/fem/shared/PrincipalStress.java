package org.fissura.fem.shared;

import org.fissura.fem.NodalField;

/** The extreme principal values of a stress whose components are those of {@link NodalField#STRESS}, in any one unit. */
public final class PrincipalStress {
    private PrincipalStress() {}

    /** The highest, by Mohr's circle where z is a principal axis. */
    public static double highest(double[] s) {
        if (s[4] != 0 || s[5] != 0) {
            return of(s, 1);
        }
        double half = (s[0] - s[1]) / 2;
        return Math.max(s[2], (s[0] + s[1]) / 2 + Math.sqrt(half * half + s[3] * s[3]));
    }

    /** The highest for the side 1, and the lowest for -1, by the trigonometric solution of the cubic. */
    public static double of(double[] s, int side) {
        double mean = (s[0] + s[1] + s[2]) / 3;
        double square = 0;
        for (int i = 0; i < 3; i++) {
            double difference = s[i] - s[(i + 1) % 3];
            square += difference * difference / 2 + 3 * s[3 + i] * s[3 + i];
        }
        double radius = Math.sqrt(square) / 3;
        return radius == 0 ? mean : mean + side * 2 * radius * cosine(side * skew(s, mean, radius));
    }

    private static double skew(double[] s, double mean, double radius) {
        double x = s[0] - mean;
        double y = s[1] - mean;
        double z = s[2] - mean;
        double determinant = x * y * z + 2 * s[3] * s[4] * s[5] - x * s[4] * s[4] - y * s[5] * s[5] - z * s[3] * s[3];
        return determinant / (2 * radius * radius * radius);
    }

    private static double cosine(double skew) {
        return StrictMath.cos(StrictMath.acos(Math.max(-1, Math.min(1, skew))) / 3);
    }
}
