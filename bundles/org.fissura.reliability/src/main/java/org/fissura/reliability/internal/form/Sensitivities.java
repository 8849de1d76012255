package org.fissura.reliability.internal.form;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.Unit;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Rankings;
import org.fissura.reliability.internal.space.Subject;

/**
 * What each variable means at a design point. The importance factors are the squares of the unit gradient by the normal
 * scores, which for independent variables is alpha, and for correlated ones Der Kiureghian's gamma.
 */
final class Sensitivities {
    private static final double STEP = 1e-4;

    private final Subject subject;
    private final JointLaw law;
    private final double[] u;
    /** How beta grows with each score of the design point. */
    private final double[] gradient;

    Sensitivities(Subject subject, DesignPoint point, double sign) {
        this.subject = subject;
        law = subject.law();
        u = point.u;
        gradient = law.gradientByScores(Coordinates.times(sign, point.direction()));
    }

    void describe(Results.Builder results) {
        double[] unit = Coordinates.withLength(1, gradient);
        Values importance = Values.of(law.size(), i -> unit[i] * unit[i]);
        results.table(new Table(
                        "designPoint",
                        "Design point, in each variable's unit",
                        false,
                        List.of(
                                new Column.Words("variable", "Variable", law.names()),
                                new Column.Numeric(
                                        "value",
                                        "Value",
                                        "",
                                        Values.of(
                                                law.size(),
                                                i -> law.law(i).fromStandardNormal(law.score(u, i)) / factor(i))),
                                new Column.Words(
                                        "unit",
                                        "Unit",
                                        subject.units().stream()
                                                .map(Unit::symbol)
                                                .toList()),
                                new Column.Numeric("importance", "Importance", "", importance),
                                new Column.Numeric("alpha", "Alpha", "", Values.of(unit)),
                                new Column.Numeric(
                                        "byMean",
                                        "d beta / d mean",
                                        "",
                                        Values.of(law.size(), i -> derivative(i, 1, 0) * factor(i))),
                                new Column.Numeric(
                                        "bySd",
                                        "d beta / d sd",
                                        "",
                                        Values.of(law.size(), i -> derivative(i, 0, 1) * factor(i))))))
                .chart(Rankings.chart(
                        "Importance factors",
                        "Share of the variance of the limit state",
                        law.names(),
                        Map.of("Importance", importance)));
    }

    private double factor(int variable) {
        return subject.units().get(variable).factor();
    }

    /** The limit state stays where it is, so a change of the law moves the score of its design value. */
    private double derivative(int variable, double ofMean, double ofSd) {
        Law own = law.law(variable);
        double z = law.score(u, variable);
        double step = STEP * Math.min(own.standardDeviation(), own.mean() > 0 ? 100 * own.mean() : Double.MAX_VALUE);
        DoubleUnaryOperator moved = by -> own.withMoments(own.mean() + ofMean * by, own.standardDeviation() + ofSd * by)
                .fromStandardNormal(z);
        double byMoment = (moved.applyAsDouble(step) - moved.applyAsDouble(-step)) / (2 * step);
        double byScore = (own.fromStandardNormal(z + STEP) - own.fromStandardNormal(z - STEP)) / (2 * STEP);
        return byScore > 0 ? 0 - gradient[variable] * byMoment / byScore : Double.NaN;
    }
}
