package org.fissura.fatigue.internal.mesh;

import java.util.List;
import org.fissura.fatigue.curves.LifeCurve;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.PrincipalStress;

/**
 * The damage at a point whose stress is S(t) = S_0 + sum of S_j x_j(t), in Pa. The tensors are given as rows: one for each
 * signal x_j, and last the steady S_0. The critical plane counts n.S(t).n. The other criteria count their number for the
 * part that varies, and add the highest principal stress of S_0 to every mean, so that a steady stress cannot hide a
 * range. One for each thread.
 */
public abstract class PointDamage {
    final Criterion criterion;
    final int signals;
    LifeCurve curve;
    MeanStress rule;

    /** Bounds what can happen at a point, from a bound on the criterion's size for each of its tensors. */
    interface Ceiling {
        double damage(double[] sizes);
    }

    PointDamage(Criterion criterion, int signals) {
        this.criterion = criterion;
        this.signals = signals;
    }

    /** Sets the curve, which takes ranges, and the rule for all that follows. */
    public final PointDamage on(LifeCurve newCurve, MeanStress newRule) {
        curve = newCurve;
        rule = newRule;
        return this;
    }

    public final Verdict at(double[][] tensors) {
        if (criterion != Criterion.CRITICAL_PLANE) {
            return judge(tensors, Verdict.NO_PLANE);
        }
        if (signals == 1 && isParallel(tensors[0], tensors[1])) {
            // Every plane has a multiple of one history, and the principal planes have the extreme multiples.
            List<Tensors.Axis> axes = Tensors.axes(tensors[0]);
            return judge(tensors, axes.get(0).direction())
                    .or(judge(tensors, axes.get(2).direction()));
        }
        double[] spread = new double[6];
        for (int row = 0; row <= signals; row++) {
            Tensors.addSquare(tensors[row], row < signals ? reach(row) * reach(row) : 1, spread);
        }
        return PlaneSearch.worst(spread, plane -> judge(tensors, plane));
    }

    private static boolean isParallel(double[] a, double[] b) {
        double product = Tensors.dot(a, b);
        return product * product >= (1 - 1e-13) * Tensors.dot(a, a) * Tensors.dot(b, b);
    }

    /** What the steady stress adds to every mean. */
    public final double steady(double[][] tensors, Vector3 plane) {
        return criterion == Criterion.CRITICAL_PLANE
                ? Tensors.normal(tensors[signals], plane)
                : PrincipalStress.of(tensors[signals], 1);
    }

    /** Whether the counted stress is a sum of multiples of the signals. */
    final boolean isLinear() {
        return signals == 1 || criterion == Criterion.CRITICAL_PLANE;
    }

    /** Those multiples. */
    final double[] multiples(double[][] tensors, Vector3 plane) {
        double[] multiples = new double[signals];
        for (int row = 0; row < signals; row++) {
            multiples[row] = criterion == Criterion.CRITICAL_PLANE
                    ? Tensors.normal(tensors[row], plane)
                    : criterion.of(tensors[row]);
        }
        return multiples;
    }

    /** No verdict has a larger size, if the criterion's size for each tensor is within these. */
    final double largestSize(double[] sizes) {
        double sum = 0;
        for (int row = 0; row < signals; row++) {
            sum += sizes[row] * reach(row);
        }
        return sum;
    }

    abstract Verdict judge(double[][] tensors, Vector3 plane);

    /** The most that a signal adds to a verdict's size, for a unit of stress. */
    abstract double reach(int signal);

    /** For points whose sizes are all within these. */
    abstract Ceiling ceiling(double[] largest);
}
