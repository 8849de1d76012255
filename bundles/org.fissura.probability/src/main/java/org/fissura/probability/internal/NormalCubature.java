package org.fissura.probability.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Points and weights for the mean of a function of independent standard normal variables. The two small rules are
 * E_n^(r^2) 3-1 and 5-2 of Stroud, Approximate Calculation of Multiple Integrals (1971).
 */
public final class NormalCubature {
    private final List<double[]> points = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    private NormalCubature() {}

    /** The one point at the origin. */
    public static NormalCubature origin(int variables) {
        NormalCubature rule = new NormalCubature();
        rule.add(new double[variables], 1);
        return rule;
    }

    /** Exact to degree 3, with 2n points. */
    public static NormalCubature degreeThree(int variables) {
        NormalCubature rule = new NormalCubature();
        rule.addAxes(variables, Math.sqrt(variables), 0.5 / variables);
        return rule;
    }

    /** Exact to degree 5, with 2n^2 + 1 points. Some weights are negative above four variables. */
    public static NormalCubature degreeFive(int variables) {
        NormalCubature rule = new NormalCubature();
        double square = variables + 2.0;
        rule.add(new double[variables], 2 / square);
        rule.addAxes(variables, Math.sqrt(square), (4.0 - variables) / (2 * square * square));
        for (int i = 0; i < variables; i++) {
            for (int j = 0; j < i; j++) {
                for (int signs = 0; signs < 4; signs++) {
                    double[] point = new double[variables];
                    point[i] = (signs < 2 ? 1 : -1) * Math.sqrt(square / 2);
                    point[j] = (signs % 2 == 0 ? 1 : -1) * Math.sqrt(square / 2);
                    rule.add(point, 1 / (square * square));
                }
            }
        }
        return rule;
    }

    /** Gauss-Hermite in every variable: pointsEach^n points, exact to degree 2 pointsEach - 1. */
    public static NormalCubature gaussHermite(int variables, int pointsEach) {
        GaussIntegrator line = new GaussIntegratorFactory().hermite(pointsEach);
        NormalCubature rule = new NormalCubature();
        for (long index = 0; index < Math.round(Math.pow(pointsEach, variables)); index++) {
            double[] point = new double[variables];
            double weight = 1;
            long rest = index;
            for (int i = 0; i < variables; i++) {
                int digit = (int) (rest % pointsEach);
                rest /= pointsEach;
                point[i] = Math.sqrt(2) * line.getPoint(digit);
                weight *= line.getWeight(digit) / Math.sqrt(Math.PI);
            }
            rule.add(point, weight);
        }
        return rule;
    }

    private void addAxes(int variables, double radius, double weight) {
        for (int i = 0; i < 2 * variables; i++) {
            double[] point = new double[variables];
            point[i / 2] = i % 2 == 0 ? radius : -radius;
            add(point, weight);
        }
    }

    private void add(double[] point, double weight) {
        points.add(point);
        weights.add(weight);
    }

    public int size() {
        return points.size();
    }

    public double coordinate(int point, int variable) {
        return points.get(point)[variable];
    }

    public double weight(int point) {
        return weights.get(point);
    }
}
