package org.fissura.fatigue.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Powers;
import org.fissura.core.numerics.Bisection;
import org.fissura.fatigue.curves.LifeCurve;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.curves.SlopedCurve;

/**
 * How often cycles of each range S occur. Every spectral estimate is a sum of Weibull laws, so that the ranges above S
 * come at the rate sum of r_i exp(-(S / s_i)^k_i) a second; Rayleigh's law has k = 2. Miner's damage a second is the
 * integral of their density over N(S): in incomplete gamma functions for a curve of straight pieces, else by quadrature.
 */
public final class CycleRates {
    static final CycleRates NONE = new CycleRates(List.of());

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8);
    /** The span of u = (S / s)^k that is integrated. Beyond it exp(-u) is too small for a double. */
    private static final double FIRST = 1e-9;

    private static final double LAST = 700;
    /** Of the incomplete gamma function, whose continued fraction fails far beyond. */
    private static final double HIGHEST_ORDER = 1e6;

    private static final double PANEL = 4;
    private static final double NEGLIGIBLE = 1e-13;

    /** One Weibull law of ranges, with its cycles a second. */
    record Law(double rate, double scale, double shape) {
        /** The ranges of a narrow-band process: twice its amplitudes, which have Rayleigh's law. */
        static Law rayleigh(double rate, double rms) {
            return new Law(rate, 2 * Math.sqrt(2) * rms, 2);
        }

        double reduced(double range) {
            return Powers.of(range / scale, shape);
        }
    }

    private final List<Law> laws;

    CycleRates(List<Law> all) {
        laws = new ArrayList<>(all);
        laws.removeIf(law -> law.rate() == 0 || law.scale() == 0);
    }

    /** The cycles a second whose range exceeds this one. */
    public double above(double range) {
        double rate = 0;
        for (Law law : laws) {
            rate += law.rate() * StrictMath.exp(-law.reduced(range));
        }
        return rate;
    }

    /** The same for a stress that is so many times as large. */
    public CycleRates times(double factor) {
        List<Law> scaled = new ArrayList<>(laws.size());
        for (Law law : laws) {
            scaled.add(new Law(law.rate(), Math.abs(factor) * law.scale(), law.shape()));
        }
        return new CycleRates(scaled);
    }

    /** The damage a second of cycles with no mean. */
    public double damageRate(LifeCurve curve) {
        return damageRate(curve, MeanStress.NONE, 0);
    }

    /** The damage a second, with every cycle at this mean. Infinite if the mean alone reaches the rule's strength. */
    public double damageRate(LifeCurve curve, MeanStress rule, double mean) {
        return integral(curve, rule, mean, false);
    }

    /** The inverse slope of the curve, averaged over the damage that these cycles do. */
    double exponent(LifeCurve curve, MeanStress rule, double mean) {
        if (curve instanceof SlopedCurve sloped && sloped.pieceCount() == 1) {
            return sloped.piece(0).exponent();
        }
        double exponent = integral(curve, rule, mean, true) / integral(curve, rule, mean, false);
        // Where no cycle does damage, or each breaks the part, any exponent gives the same life.
        return exponent > 0 && Double.isFinite(exponent) ? exponent : 3;
    }

    private double integral(LifeCurve curve, MeanStress rule, double mean, boolean timesExponent) {
        double factor = rule.equivalentRange(1, mean);
        if (Double.isInfinite(factor)) {
            return Double.POSITIVE_INFINITY;
        }
        boolean proportional = rule.form() != MeanStress.Form.WALKER || mean == 0;
        double sum = 0;
        if (proportional && curve instanceof SlopedCurve sloped) {
            for (Law law : laws) {
                sum += law.rate() * overPieces(sloped, new Law(1, factor * law.scale(), law.shape()), timesExponent);
            }
            return sum;
        }
        double[] kinks = kinks(curve, rule, mean);
        for (Law law : laws) {
            sum += law.rate()
                    * quadrature(law, kinks, range -> damage(curve, rule.equivalentRange(range, mean), timesExponent));
        }
        return sum;
    }

    private static double overPieces(SlopedCurve curve, Law law, boolean timesExponent) {
        double sum = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int i = 0; i < curve.pieceCount(); i++) {
            SlopedCurve.Piece piece = curve.piece(i);
            double order = 1 + piece.exponent() / law.shape();
            if (order > HIGHEST_ORDER) {
                throw new NoAnswerException("The S-N curve's exponent is too large to compute with. Check it.");
            }
            double lower = law.reduced(piece.lowest());
            double share =
                    lower > order ? tail(order, lower) - tail(order, upper) : head(order, upper) - head(order, lower);
            if (share > 0) {
                double logDamage =
                        Gamma.logGamma(order) + piece.exponent() * StrictMath.log(law.scale() / piece.range());
                sum += (timesExponent ? piece.exponent() : 1)
                        * StrictMath.exp(logDamage + StrictMath.log(share))
                        / piece.cycles();
            }
            upper = lower;
        }
        return sum;
    }

    private static double tail(double order, double from) {
        return from > 2 * (LAST + order) ? 0 : Gamma.regularizedGammaQ(order, from);
    }

    private static double head(double order, double to) {
        return to > order ? 1 - tail(order, to) : Gamma.regularizedGammaP(order, to);
    }

    /** The laws have no largest range, so one beyond the end of a curve counts as one failure and not as infinitely many. */
    private static double damage(LifeCurve curve, double range, boolean timesExponent) {
        double life = range > 0 ? curve.life(range) : Double.POSITIVE_INFINITY;
        if (!timesExponent || Double.isInfinite(life)) {
            return life > 0 ? 1 / life : 1;
        }
        double step = 1e-5;
        double next = curve.life(range * (1 + step));
        return next > 0 ? StrictMath.log(life / next) / StrictMath.log1p(step) / life : 0;
    }

    /** The ranges, before their correction for the mean, at which the damage has a kink or a step. They rise. */
    private static double[] kinks(LifeCurve curve, MeanStress rule, double mean) {
        return DoubleStream.concat(
                        DoubleStream.of(Math.max(0, -2 * mean)),
                        curve.corners().stream().mapToDouble(corner -> {
                            double high = Math.max(corner / rule.equivalentRange(corner + 2 * Math.abs(mean), mean), 1)
                                    * (corner + 2 * Math.abs(mean));
                            return Bisection.edge(range -> !(rule.equivalentRange(range, mean) < corner), high, 0, 60);
                        }))
                .sorted()
                .toArray();
    }

    /** The mean of a function of the range, as its integral with exp(-u) du in panels that end at each kink. */
    private static double quadrature(Law law, double[] kinks, DoubleUnaryOperator function) {
        double sum = 0;
        double from = FIRST;
        int kink = 0;
        while (from < LAST) {
            while (kink < kinks.length && law.reduced(kinks[kink]) <= from) {
                kink++;
            }
            double to = Math.min(
                    Math.min(PANEL * from, from + PANEL), kink < kinks.length ? law.reduced(kinks[kink]) : LAST);
            double panel = 0;
            for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
                double u = (from + to + (to - from) * GAUSS.getPoint(i)) / 2;
                panel += GAUSS.getWeight(i)
                        * StrictMath.exp(-u)
                        * function.applyAsDouble(law.scale() * Powers.of(u, 1 / law.shape()));
            }
            sum += panel * (to - from) / 2;
            if (from > PANEL && panel < NEGLIGIBLE * sum) {
                break;
            }
            from = to;
        }
        return sum;
    }
}
