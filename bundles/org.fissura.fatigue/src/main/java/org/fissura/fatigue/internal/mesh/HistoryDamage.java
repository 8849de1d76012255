package org.fissura.fatigue.internal.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fissura.core.results.Values;
import org.fissura.fatigue.counting.CycleList;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.curves.SlopedCurve;
import org.fissura.fatigue.internal.record.DamageSum;
import org.fissura.fatigue.internal.record.RangeSums;
import org.fissura.fem.Vector3;

/**
 * Miner's sum of the rainflow cycles of a point's stress. One signal is counted once, and its cycles are scaled. With
 * several, each mixture is counted apart from its scale and remembered, so another curve or scale counts nothing again.
 */
public final class HistoryDamage extends PointDamage {
    /** Mixtures are rounded to this many parts, so that a count depends on nothing but what it is remembered by. */
    private static final double PARTS = 0x1p36;

    private static final int MOST_REMEMBERED = 500_000;
    private static final int LEAST_ENTRIES = 256;

    /** The ceiling looks at ranges that fall by this factor, down to about a thousandth of the largest. */
    private static final double FALL = 0.96;

    private static final int STEPS = 170;

    /** Below this share of the stress's norm, its trace is too small to give it a sign. */
    private static final double SHEAR = 0.3;

    /** The sum of the squared shares of a stress path's axes, below which it is not one line. */
    private static final double PROPORTIONAL = 0.95;

    private final Histories loads;
    private final DamageSum sum = new DamageSum();
    private final Map<Values, CycleList> remembered = new HashMap<>();
    private int entries;
    private RangeSums sums;
    private double[] scratch;

    public HistoryDamage(Histories loads, Criterion criterion) {
        super(criterion, loads.signals());
        this.loads = loads;
    }

    @Override
    Verdict judge(double[][] tensors, Vector3 plane) {
        double[] mixture = mixture(tensors, plane);
        double factor = signals == 1 ? mixture[0] : normalise(mixture);
        CycleList cycles = signals == 1 ? loads.cycles.get(0) : counted(mixture);
        sum.start(curve, rule);
        if (factor == 0) {
            return new Verdict(0, 0, 0, 0, plane);
        } else if (signals == 1 && rule.form() == MeanStress.Form.NONE && curve instanceof SlopedCurve sloped) {
            sums = sums == null ? new RangeSums(cycles) : sums;
            sums.addTo(sum, sloped, Math.abs(factor));
        } else {
            sum.add(cycles, factor, steady(tensors, plane));
        }
        return new Verdict(
                sum.damage(), Math.abs(factor) * cycles.largestRange(), cycles.total(), sum.equivalentRange(), plane);
    }

    /** The multiple of each signal or, for a criterion that is not linear, its tensor. */
    private double[] mixture(double[][] tensors, Vector3 plane) {
        if (isLinear()) {
            return multiples(tensors, plane);
        }
        double[] mixture = new double[6 * signals];
        Arrays.setAll(mixture, i -> tensors[i / 6][i % 6]);
        return mixture;
    }

    /** Takes the mixture's scale out of it, and returns that. */
    private double normalise(double[] mixture) {
        int width = mixture.length / signals;
        double scale = 0;
        for (int i = 0; i < mixture.length; i++) {
            scale = Math.max(scale, Math.abs(mixture[i]) * loads.peaks[i / width]);
        }
        for (int i = 0; i < mixture.length; i++) {
            double peak = loads.peaks[i / width];
            mixture[i] = scale * peak == 0 ? 0 : Math.rint(mixture[i] * peak / scale * PARTS) / PARTS / peak + 0.0;
        }
        return scale;
    }

    private CycleList counted(double[] mixture) {
        Values key = Values.of(mixture);
        CycleList cycles = remembered.get(key);
        if (cycles == null) {
            scratch = scratch == null ? new double[loads.length()] : scratch;
            cycles = loads.count(mixed(mixture, scratch));
            if (entries > MOST_REMEMBERED) {
                remembered.clear();
                entries = 0;
            }
            entries += Math.max(LEAST_ENTRIES, cycles.size());
            remembered.put(key, cycles);
        }
        return cycles;
    }

    private double[] mixed(double[] mixture, double[] history) {
        Arrays.fill(history, 0);
        if (isLinear()) {
            for (int signal = 0; signal < signals; signal++) {
                double[] values = loads.values[signal];
                for (int t = 0; t < history.length; t++) {
                    history[t] += mixture[signal] * values[t];
                }
            }
            return history;
        }
        double[] tensor = new double[6];
        for (int t = 0; t < history.length; t++) {
            Arrays.fill(tensor, 0);
            for (int i = 0; i < mixture.length; i++) {
                tensor[i % 6] += mixture[i] * loads.values[i / 6][t];
            }
            history[t] = criterion.of(tensor);
        }
        return history;
    }

    /** The stress that is counted, at each instant. */
    public double[] history(double[][] tensors, Vector3 plane) {
        double steady = steady(tensors, plane);
        return Arrays.stream(mixed(mixture(tensors, plane), new double[loads.length()]))
                .map(value -> value + steady)
                .toArray();
    }

    /** Whether the stress is so near pure shear that its sign is a matter of chance, and that sign matters. */
    public boolean lacksSign(double[][] tensors) {
        if (criterion == Criterion.CRITICAL_PLANE || (signals == 1 && rule.form() == MeanStress.Form.NONE)) {
            return false;
        }
        double trace = 0;
        double norm = 0;
        for (int i = 0; i < signals; i++) {
            for (int j = 0; j < signals; j++) {
                trace += loads.products[i][j] * Tensors.trace(tensors[i]) * Tensors.trace(tensors[j]);
                norm += loads.products[i][j] * Tensors.dot(tensors[i], tensors[j]);
            }
        }
        return trace < SHEAR * SHEAR * norm;
    }

    /** Whether the components do not keep their ratios, so that a criterion without a plane misjudges the ranges. */
    public boolean turns(double[][] tensors) {
        if (isLinear()) {
            return false;
        }
        // This matrix has the eigenvalues of the second moments of the stress path.
        double[][] path = new double[signals][signals];
        for (int i = 0; i < signals; i++) {
            for (int j = 0; j < signals; j++) {
                for (int k = 0; k < signals; k++) {
                    path[i][j] += loads.products[i][k] * Tensors.dot(tensors[k], tensors[j]);
                }
            }
        }
        double trace = 0;
        double squares = 0;
        for (int i = 0; i < signals; i++) {
            trace += path[i][i];
            for (int j = 0; j < signals; j++) {
                squares += path[i][j] * path[j][i];
            }
        }
        return squares < PROPORTIONAL * trace * trace;
    }

    /** The root of the mean square of the norm of the stress that the signals cause. */
    public double intensity(double[][] tensors) {
        double square = 0;
        for (int i = 0; i < signals; i++) {
            for (int j = 0; j < signals; j++) {
                square += loads.products[i][j] * Tensors.dot(tensors[i], tensors[j]);
            }
        }
        return Math.sqrt(Math.max(0, square));
    }

    @Override
    double reach(int signal) {
        return isLinear() ? loads.cycles.get(signal).largestRange() : 2 * loads.peaks[signal];
    }

    /**
     * The m-th root of the rainflow sum of range^m obeys the triangle inequality, so that of a mixture is bounded by those
     * of its signals. A line of slope m that lies on the safe side of the curve turns this into a bound on the damage.
     */
    @Override
    Ceiling ceiling(double[] largest) {
        double top = 1.001 * largestSize(largest);
        double mean = largest[signals]
                + IntStream.range(0, signals)
                        .mapToDouble(i -> largest[i] * loads.peaks[i])
                        .sum();
        double[] lines = new double[Histories.POWERS.length];
        double share = 1;
        for (int step = 0; step < STEPS; step++) {
            double damage = 1 / curve.life(rule.equivalentRange(share * top, mean));
            share *= FALL;
            for (int i = 0; i < lines.length; i++) {
                lines[i] = Math.max(lines[i], damage / Histories.raised(share, Histories.POWERS[i]));
            }
        }
        double rest = loads.length() / curve.life(rule.equivalentRange(share * top, mean));
        double[][] norms = isLinear() ? loads.rangeNorms : loads.sampleNorms;
        return sizes -> {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < lines.length; i++) {
                double norm = 0;
                for (int signal = 0; signal < signals; signal++) {
                    norm += sizes[signal] * norms[i][signal];
                }
                least = Math.min(
                        least, norm == 0 ? 0 : rest + lines[i] * Histories.raised(norm / top, Histories.POWERS[i]));
            }
            return least;
        };
    }
}
