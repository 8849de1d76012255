package org.fissura.fatigue.inputs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Values;
import org.fissura.fatigue.curves.LifeCurve;
import org.fissura.model.values.Parameters;
import org.fissura.model.values.Variable;
import org.fissura.probability.JointLaw;
import org.fissura.probability.StandardNormal;
import org.fissura.probability.internal.RandomStream;
import org.fissura.probability.internal.SobolPoints;

/** The quantiles of life that the random numbers of an S-N curve give: its S-N-P lines. */
final class CurveScatter {
    /** The failure probabilities of the lines. The outer two lie two deviations from the median of a lognormal life. */
    static final List<Double> PROBABILITIES = List.of(0.023, 0.1, 0.5, 0.9, 0.977);

    private static final int POINTS = 4096;

    private final Parameters parameters;
    private final List<Variable> variables;

    CurveScatter(Parameters parameters, BitSet reach) {
        this.parameters = parameters;
        variables = parameters.variables().stream()
                .filter(variable -> reach.get(variable.slot()))
                .toList();
    }

    /**
     * For each probability, the life at each range; nothing if the curve is not random, or some of its samples are no
     * curve. The quantiles come from evenly spread points, so they are good to about a percent.
     */
    List<Values> lives(CurveInputs curve, Values ranges, double[] nominal) {
        if (variables.isEmpty()) {
            return List.of();
        }
        JointLaw joint = parameters.joint(variables);
        SobolPoints points = new SobolPoints(
                joint.names().stream().map(name -> new RandomStream(0, 0, name)).toList());
        double[] point = new double[joint.size()];
        double[] drawn = new double[joint.size()];
        double[] values = nominal.clone();
        double[][] lives = new double[ranges.size()][POINTS];
        Values shaped = null;
        for (int sample = 0; sample < POINTS; sample++) {
            points.next(point);
            Arrays.setAll(point, i -> StandardNormal.quantile(point[i]));
            joint.toValues(point, drawn);
            for (int i = 0; i < drawn.length; i++) {
                values[variables.get(i).slot()] = drawn[i];
            }
            parameters.update(values);
            try {
                if (shaped == null || curve.shapeVaries()) {
                    LifeCurve shape = curve.shape(values);
                    shaped = Values.of(ranges.size(), i -> shape.life(ranges.get(i)));
                }
                for (int i = 0; i < lives.length; i++) {
                    lives[i][sample] = curve.lifeFactor(values) * shaped.get(i);
                }
            } catch (NoAnswerException noCurve) {
                return List.of();
            }
        }
        Arrays.stream(lives).forEach(Arrays::sort);
        return PROBABILITIES.stream()
                .map(share -> Values.of(ranges.size(), i -> lives[i][(int) (share * POINTS)]))
                .toList();
    }
}
