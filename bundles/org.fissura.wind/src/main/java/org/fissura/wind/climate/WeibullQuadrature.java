package org.fissura.wind.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fissura.wind.climate.Climate.Bin;

/**
 * Chooses the speeds, in m/s, on which the integral of f(V) d(V) dV converges, for a Weibull density f and a damage d.
 * It is the trapezoid rule in ln V, with Gregory's correction at a given highest speed. The step is halved until every
 * other speed gives the same sum. The speeds lie on a lattice that does not depend on the law, so the samples of a random
 * scale or shape need the same winds.
 */
public final class WeibullQuadrature {
    /** The first step, in powers of two. */
    private static final double STEP = 0.25;

    private static final int MOST_HALVINGS = 4;
    /** Between two steps. The finer sum is far closer than this, since the rule converges exponentially. */
    private static final double AGREEMENT = 0.01;

    private static final double NEGLIGIBLE = 1e-5;
    /** The values of (V / scale)^shape between which the speeds start, and beyond which they never go. */
    private static final double FIRST = 0.2;

    private static final double LAST = 22;
    private static final double LEAST = 1e-6;
    private static final double MOST = 200;
    /** The share of the time that ten minutes are of a thousand years. */
    private static final double RARE = 600 / (1000 * Climate.YEAR);

    private static final double[] GREGORY = {3.0 / 8, 7.0 / 6, 23.0 / 24};

    private final WeibullLaw law;
    private final boolean limited;
    private final double anchor;
    private final UnaryOperator<double[]> damage;
    private double step = STEP;
    private int bottom;
    private int top;
    private double breaking = Double.POSITIVE_INFINITY;

    /**
     * The speeds with their weights.
     *
     * @param bins the first holds the winds that are too light to matter, as calms
     * @param breaking a speed with an infinite damage that is rarer than ten minutes in a thousand years, below which the
     *     bins end; infinite if there is none
     */
    public record Rule(List<Bin> bins, boolean converged, double breaking) {
        public Rule {
            bins = List.copyOf(bins);
        }

        public double highest() {
            return bins.get(bins.size() - 1).upper();
        }
    }

    private WeibullQuadrature(WeibullLaw law, double highest, UnaryOperator<double[]> damage) {
        this.law = law;
        this.damage = damage;
        limited = Double.isFinite(highest);
        anchor = limited ? highest : 1;
    }

    /**
     * The rule for this damage.
     *
     * @param highest infinite for the whole law
     * @param lowestPeak the lowest speed at which the damage can have a narrow peak; infinite if it has none
     * @param damage gives the damage at each of some speeds. It is asked again for the same ones, so it should remember
     */
    public static Rule of(WeibullLaw law, double highest, double lowestPeak, UnaryOperator<double[]> damage) {
        return new WeibullQuadrature(law, highest, damage).converge(lowestPeak);
    }

    private Rule converge(double lowestPeak) {
        while (step * law.shape() > 0.7 || (Double.isFinite(lowestPeak) && step == STEP)) {
            step /= 2;
        }
        top = (int) Math.ceil(index(law.speedAt(LAST)));
        top = limited ? Math.min(0, top) : top;
        double lowest = Math.max(law.speedAt(LEAST), Math.min(law.speedAt(FIRST), lowestPeak / 2));
        bottom = Math.min(top - 8, (int) Math.floor(index(lowest)));
        for (int halvings = 0; ; halvings++) {
            double[] terms = spread();
            double fine = sum(terms, 1);
            boolean converged = !Double.isFinite(fine) || Math.abs(fine - sum(terms, 2)) <= AGREEMENT * fine;
            if (converged || halvings == MOST_HALVINGS) {
                return new Rule(bins(), converged, breaking);
            }
            step /= 2;
            top *= 2;
            bottom *= 2;
        }
    }

    /** Moves both ends out until they add nothing, and gives the integrand from the top down. */
    private double[] spread() {
        while (true) {
            double[] speeds = IntStream.rangeClosed(0, top - bottom)
                    .mapToDouble(i -> speed(top - i))
                    .toArray();
            double[] terms = damage.apply(speeds).clone();
            Arrays.setAll(terms, i -> terms[i] * law.logDensity(speeds[i]));
            int intact = 0;
            while (intact < terms.length && Double.isInfinite(terms[intact])) {
                intact++;
            }
            double least = NEGLIGIBLE * sum(terms, 1);
            if (intact > 0 && intact < speeds.length && law.exceeded(speeds[intact]) < RARE) {
                // The damage has a pole between these two speeds, which the last one must stay clear of.
                breaking = speeds[intact - 1];
                top -= intact + (int) Math.round(STEP / step / 2);
                bottom = Math.min(bottom, top - 8);
            } else if (terms[0] > least && !isCut() && law.reduced(speed(top + 1)) < MOST) {
                top++;
            } else if (terms[terms.length - 1] > least && law.reduced(speed(bottom)) > LEAST) {
                bottom--;
            } else {
                return terms;
            }
        }
    }

    private boolean isCut() {
        return (limited && top == 0) || Double.isFinite(breaking);
    }

    private double sum(double[] terms, int stride) {
        double sum = 0;
        for (int i = 0; i * stride < terms.length; i++) {
            sum += stride * weight(i) * terms[i * stride];
        }
        return sum;
    }

    private double weight(int fromTop) {
        return step * Math.log(2) * (isCut() && fromTop < GREGORY.length ? GREGORY[fromTop] : 1);
    }

    private List<Bin> bins() {
        double half = StrictMath.pow(2, step / 2);
        double lower = speed(bottom) / half;
        List<Bin> bins = new ArrayList<>(List.of(new Bin(0, 0, lower, 1 - law.exceeded(lower))));
        for (int i = bottom; i <= top; i++) {
            double speed = speed(i);
            double upper = i == top && isCut() ? speed : speed * half;
            bins.add(new Bin(speed, lower, upper, weight(top - i) * law.logDensity(speed)));
            lower = upper;
        }
        return bins;
    }

    /** The product is exact, so a speed keeps its bits when the step is halved. */
    private double speed(int index) {
        return anchor * StrictMath.pow(2, index * step);
    }

    private double index(double speed) {
        return StrictMath.log(speed / anchor) / (Math.log(2) * step);
    }
}
