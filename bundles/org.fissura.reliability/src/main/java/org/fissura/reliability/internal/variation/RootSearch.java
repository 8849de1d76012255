package org.fissura.reliability.internal.variation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fissura.analysis.Variation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;

/**
 * Finds the value of a parameter at which an output meets a target, by the Illinois form of false position. It works in
 * the logarithms of both where their signs allow. Where sampling gives only a bound, the bound may still tell the side.
 */
public final class RootSearch {
    private static final double TOLERANCE = 1e-7;
    private static final double ACCEPTABLE = 1e-3;
    private static final double ROUNDING = 1e-15;
    private static final int MOST_STEPS = 100;
    private static final double FIRST_STRIDE = 0.2;
    private static final int MOST_STRIDES = 8;

    /** A reading at the search's own coordinate, whose miss is infinite if only its side is known. */
    private record Trial(double t, double miss, Curve.Point point) {}

    private final Curve curve;
    private final double target;
    private final List<Double> range;
    /** The parameter is this times exp(t), or with zero t itself. */
    private final double origin;

    private final List<Trial> trials = new ArrayList<>();

    /** The range has two ends, or none to spread out from the nominal value, which then must not be zero. */
    public RootSearch(Variation variation, double target, List<Double> range, Progress progress) {
        curve = new Curve(variation, progress);
        this.target = target;
        this.range = range;
        origin = range.isEmpty()
                ? variation.nominal()
                : Math.signum(range.get(0)) == Math.signum(range.get(1)) ? range.get(0) : 0;
    }

    public Results run() {
        Trial found =
                range.isEmpty() ? spread() : within(trial(coordinate(range.get(0))), trial(coordinate(range.get(1))));
        Variation variation = curve.variation;
        Results.Builder results = Results.builder()
                .scalar("value", variation.parameter(), found.point().x(), curve.parameterUnit());
        interval(found, results);
        if (variation.nominal() != 0) {
            results.scalar(
                    "factor", "Over its value in the model", found.point().x() / variation.nominal(), "");
        }
        results.scalar("achieved", variation.expression(), found.point().value(), curve.unit())
                .scalar("target", "Target", target, curve.unit());
        curve.warnings(List.of(found.point()), results);
        DoubleSummaryStatistics span =
                curve.points.stream().mapToDouble(Curve.Point::x).summaryStatistics();
        curve.describe(
                span.getMin() > 0 && span.getMax() > 10 * span.getMin(),
                true,
                List.of(new Series.Line("Target", Values.of(span.getMin(), span.getMax()), Values.of(target, target))),
                results);
        return results.build();
    }

    private double coordinate(double x) {
        return origin == 0 ? x : StrictMath.log(x / origin);
    }

    private double parameter(double t) {
        return origin == 0 ? t : origin * StrictMath.exp(t);
    }

    private double miss(double value) {
        return target == 0 ? value : value / target > 0 ? StrictMath.log(value / target) : Double.NEGATIVE_INFINITY;
    }

    private Trial trial(double t) {
        double done = 1 - 8.0 / (8 + trials.size());
        Curve.Point point;
        try {
            point = curve.read(parameter(t), done, done);
        } catch (NoAnswerException e) {
            throw new NoAnswerException("At " + curve.where(parameter(t)) + ": " + e.getMessage());
        }
        double miss = miss(point.value());
        // Sampling that saw no failure gives a probability of zero, which is no more than a bound.
        if (Double.isNaN(point.value()) || (point.value() == 0 && point.lower() == 0 && point.upper() > 0)) {
            if (!(point.lower() > target || point.upper() < target)) {
                throw new NoAnswerException("At " + curve.where(point.x()) + ", " + curve.variation.expression()
                        + (Double.isNaN(point.value()) ? " has no value. " : " is too rare for these samples. ")
                        + String.join(" ", point.reading().warnings()));
            }
            miss = (point.lower() > target) == (target >= 0) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        trials.add(new Trial(t, miss, point));
        return trials.get(trials.size() - 1);
    }

    /** Steps outward with doubling strides, always from the end that misses by less. */
    private Trial spread() {
        Trial start = trial(0);
        Trial[] ends = {start, start};
        int[] strides = {0, 0};
        String obstacle = "";
        while (start.miss() != 0 && Math.min(strides[0], strides[1]) < MOST_STRIDES) {
            int order = Double.compare(Math.abs(ends[0].miss()), Math.abs(ends[1].miss()));
            int side = strides[0] == MOST_STRIDES
                            || (strides[1] < MOST_STRIDES && (order > 0 || (order == 0 && strides[1] <= strides[0])))
                    ? 1
                    : 0;
            Trial next;
            try {
                next = reach(ends[side].t(), (2 * side - 1) * Math.scalb(FIRST_STRIDE, strides[side]++));
            } catch (NoAnswerException e) {
                strides[side] = MOST_STRIDES;
                obstacle = " " + e.getMessage();
                continue;
            }
            if (Math.signum(next.miss()) != Math.signum(ends[side].miss())) {
                return within(ends[side], next);
            }
            ends[side] = next;
        }
        if (start.miss() == 0) {
            return start;
        }
        throw unreached(ends[0], ends[1], obstacle);
    }

    /** A stride that leaves the model's valid range is shortened. */
    private Trial reach(double from, double stride) {
        try {
            return trial(from + stride);
        } catch (NoAnswerException e) {
            if (Math.abs(stride) < FIRST_STRIDE / 20) {
                throw e;
            }
            return reach(from, stride / 2);
        }
    }

    private NoAnswerException unreached(Trial one, Trial other, String obstacle) {
        return new NoAnswerException(curve.variation.expression() + " is on the same side of the target at "
                + curve.where(one.point().x()) + " and at "
                + curve.where(other.point().x()) + ". Give a range whose ends lie on either side." + obstacle);
    }

    private Trial within(Trial one, Trial other) {
        if (Math.signum(one.miss()) * Math.signum(other.miss()) > 0) {
            throw unreached(one, other, "");
        }
        double tolerance = tolerance(one, other);
        double narrowest = (origin == 0 ? 1e-14 : 1e-9) * Math.abs(other.t() - one.t());
        Trial old = one.miss() == 0 ? other : one;
        Trial last = one.miss() == 0 ? one : other;
        double weight = old.miss();
        int stalls = 0;
        for (int step = 0;
                step < MOST_STEPS && !isClose(last, tolerance, 0.1) && Math.abs(last.t() - old.t()) > narrowest;
                step++) {
            double share =
                    stalls < 3 && Double.isFinite(weight - last.miss()) ? last.miss() / (last.miss() - weight) : 0.5;
            Trial next = trial(last.t() + share * (old.t() - last.t()));
            if (Math.signum(next.miss()) == Math.signum(last.miss())) {
                weight /= 2;
                stalls++;
            } else {
                old = last;
                stalls = 0;
                weight = last.miss();
            }
            last = next;
            if (step >= 8 && isClose(last, 0, 0.5)) {
                break;
            }
        }
        Trial best = Math.abs(old.miss()) < Math.abs(last.miss()) ? old : last;
        if (!isClose(best, Math.max(tolerance, noise(best)), 1)) {
            throw new NoAnswerException(curve.variation.expression() + " jumps over the target near "
                    + curve.where(best.point().x()) + ", so no value meets it. If it is sampled, draw more samples.");
        }
        return best;
    }

    /** The nearer end sets the scale: an output may span many decades, or hardly differ from its target at all. */
    private double tolerance(Trial one, Trial other) {
        double nearer = Math.min(Math.abs(one.miss()), Math.abs(other.miss()));
        if (target == 0) {
            return Double.isFinite(nearer) ? TOLERANCE * nearer : 0;
        }
        return Math.max(ROUNDING, TOLERANCE * Math.min(1, nearer));
    }

    /** The miss that a noisy or stepped output is allowed: a small part of what a change of 1 % or more makes it. */
    private double noise(Trial best) {
        double x = best.point().x();
        double nearby = trials.stream()
                .filter(other -> Math.abs(other.point().x() - x) > 0.01 * Math.abs(x))
                .mapToDouble(other -> Math.abs(other.miss()))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return target == 0 ? nearby / 20 : Math.min(ACCEPTABLE, nearby / 20);
    }

    /** Whether it misses by no more than the tolerance, or than this share of its sampling error toward the target. */
    private boolean isClose(Trial trial, double tolerance, double share) {
        Curve.Point point = trial.point();
        double error = point.value() > target ? point.value() - point.lower() : point.upper() - point.value();
        return Double.isFinite(trial.miss())
                && (Math.abs(trial.miss()) <= tolerance || Math.abs(point.value() - target) <= share * error);
    }

    /** Carries a sampled output's interval over to the parameter, along a slope that stands clear of the noise. */
    private void interval(Trial found, Results.Builder results) {
        double low = miss(found.point().lower());
        double high = miss(found.point().upper());
        if (Double.isNaN(found.point().lower()) && Double.isNaN(found.point().upper())) {
            return;
        }
        trials.stream()
                .filter(other ->
                        Double.isFinite(other.miss()) && Math.abs(other.miss() - found.miss()) > Math.abs(high - low))
                .min(Comparator.comparingDouble(other -> Math.abs(other.t() - found.t())))
                .ifPresentOrElse(
                        other -> {
                            double slope = slope(found, other, Math.abs(high - low));
                            double one = parameter(found.t() - low / slope);
                            double two = parameter(found.t() - high / slope);
                            results.scalar("valueLower", "Lower 95 % bound", Math.min(one, two), curve.parameterUnit())
                                    .scalar(
                                            "valueUpper",
                                            "Upper 95 % bound",
                                            Math.max(one, two),
                                            curve.parameterUnit());
                        },
                        () -> results.warning(
                                "The output changes too little against its sampling error to bound the value. Draw more samples, or widen the range."));
    }

    /** The secant to another trial may be noisy or long, so it only places two readings on either side of the root. */
    private double slope(Trial found, Trial other, double width) {
        double secant = (other.miss() - found.miss()) / (other.t() - found.t());
        double reach = 1.5 * width / Math.abs(secant);
        try {
            double central =
                    (trial(found.t() + reach).miss() - trial(found.t() - reach).miss()) / (2 * reach);
            return Double.isFinite(central) && central * secant > 0 ? central : secant;
        } catch (NoAnswerException e) {
            return secant;
        }
    }
}
