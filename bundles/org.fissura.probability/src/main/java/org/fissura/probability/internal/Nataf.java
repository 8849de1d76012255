package org.fissura.probability.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fissura.probability.Law;
import org.fissura.probability.StandardNormal;

/**
 * The Nataf model: variables are correlated through the normal scores beneath them. By Mehler's formula a pair's
 * correlation is the series sum a_k b_k r^k in the scores' correlation r, where a and b are the Hermite coefficients of
 * the two laws. It rises with r, so bisection inverts it.
 */
public final class Nataf {
    private static final int TERMS = 60;
    private static final int HALVINGS = 60;

    /** What is needed of one law. */
    private record Expansion(NormalScores scores, List<Double> coefficients) {}

    private final Map<Law, Expansion> known = new HashMap<>();

    /** The correlation of the scores. Throws {@link IllegalArgumentException} if these laws cannot have the given one. */
    public double scoreCorrelation(Law first, Law second, double correlation) {
        if (correlation == 0) {
            return 0;
        }
        Expansion a = expansion(first);
        Expansion b = expansion(second);
        double least = a.scores().correlation(b.scores(), true);
        double most = a.scores().correlation(b.scores(), false);
        if (!(correlation > least && correlation < most)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "Variables with these two distributions can only have a correlation between %.3f and %.3f.",
                    least,
                    most));
        }
        double low = -1;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double left = middle > 0 ? most - series(a, b, 1) : least - series(a, b, -1);
            if (series(a, b, middle) + left * shareOfRemainder(middle) < correlation) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double series(Expansion a, Expansion b, double r) {
        double sum = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            sum = (sum + a.coefficients().get(k) * b.coefficients().get(k)) * r;
        }
        return sum;
    }

    /**
     * What the terms left out add at r, as a share of what they add at plus or minus one. They matter only for laws with
     * steps, such as clustered measurements, where they fall as k^(-3/2).
     */
    private static double shareOfRemainder(double r) {
        double decay = -TERMS * StrictMath.log(Math.max(Math.abs(r), Double.MIN_NORMAL));
        return StrictMath.exp(-decay)
                - 2 * Math.sqrt(Math.PI * decay) * StandardNormal.cumulative(-Math.sqrt(2 * decay));
    }

    private Expansion expansion(Law law) {
        return known.computeIfAbsent(law, key -> {
            NormalScores scores = new NormalScores(law::fromStandardNormal);
            return new Expansion(
                    scores, Arrays.stream(scores.hermite(TERMS)).boxed().toList());
        });
    }
}
