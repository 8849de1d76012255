package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.List;
import org.fissura.analysis.Scope;
import org.fissura.core.results.MethodNote;
import org.fissura.core.units.Dimension;
import org.fissura.fatigue.inputs.CurveInputs;
import org.fissura.fatigue.inputs.Estimators;
import org.fissura.fatigue.inputs.MeanStressInputs;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.model.wind.WindAnalysis;
import org.fissura.model.wind.WindPackage;
import org.fissura.wind.climate.Climate;

/** What turns the stress at a point into damage, as a function of the parameters. */
final class DamageInputs {
    private static final WindPackage WIND = WindPackage.eINSTANCE;

    final CurveInputs curve;
    final MeanStressInputs meanStress;
    final Input criticalDamage;
    final Estimator estimator;

    DamageInputs(WindAnalysis analysis, Scope scope) {
        curve = new CurveInputs(analysis.getCurve(), scope);
        curve.require(
                Dimension.STRESS, Elements.place(analysis, WIND.getWindAnalysis_Curve()), "Name a curve of stress.");
        meanStress = new MeanStressInputs(analysis.getMeanStress(), Dimension.STRESS, scope);
        criticalDamage = scope.input(analysis, WIND.getWindAnalysis_CriticalDamage());
        estimator = Estimators.of(analysis.getEstimator());
    }

    /** Whether a sample can change the {@link #shapeDamage} of a given stress. */
    boolean shapeVaries() {
        return curve.shapeVaries() || meanStress.varies();
    }

    /**
     * The damage in a whole year of this stress, on the curve without its life factor. It is NaN where the estimator
     * breaks down, and infinite if the mean reaches the strength.
     */
    double shapeDamage(Estimator by, PointStress stress, double[] parameters) {
        return Climate.YEAR
                * by.damageRate(stress.moments(), curve.shape(parameters), meanStress.at(parameters), stress.mean())
                        .orElse(Double.NaN);
    }

    /** The same with the life factor. */
    double perYear(Estimator by, PointStress stress, double[] parameters) {
        return shapeDamage(by, stress, parameters) / curve.lifeFactor(parameters);
    }

    /** For comparing points. Where the estimator breaks down the narrow band stands in, since it is an upper bound. */
    double rankedDamage(PointStress stress, double[] parameters) {
        double damage = shapeDamage(estimator, stress, parameters);
        return Double.isNaN(damage) ? shapeDamage(Estimator.NARROW_BAND, stress, parameters) : damage;
    }

    List<MethodNote> notes() {
        List<MethodNote> notes = new ArrayList<>(List.of(
                new MethodNote(
                        "Spectral damage: " + estimator.label(),
                        "The rainflow cycles are estimated from the moments of the stress spectrum, and their damage is summed by Miner's rule. A year of wind has 365 days, which is 0.07 % less than the unit year.",
                        List.of(
                                "The stress is stationary and Gaussian in each wind, and the order of the cycles does not matter."),
                        estimator.source()),
                curve.note()));
        meanStress.note().ifPresent(notes::add);
        return notes;
    }
}
