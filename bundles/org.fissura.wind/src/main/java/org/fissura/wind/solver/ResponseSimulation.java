package org.fissura.wind.solver;

import java.util.List;
import java.util.OptionalDouble;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Numbers;
import org.fissura.core.Progress;
import org.fissura.core.results.Chart;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Values;
import org.fissura.wind.climate.Climate;
import org.fissura.wind.response.TimeDomain;

/** Checks the spectral damage at the governing point against the rainflow count of simulated winds. */
final class ResponseSimulation {
    static final MethodNote NOTE = new MethodNote(
            "Simulated winds",
            "Correlated forces are drawn from their spectra, the modes are stepped through them, and the stress is counted by rainflow, each cycle with its own mean.",
            List.of(
                    "It checks the integration and the estimators. It shares the forces and the modes with them, and so cannot check those."),
            "Shinozuka and Jan, Journal of Sound and Vibration 25 (1972)");

    private static final int SHOWN = 4000;
    private static final double UNCERTAIN = 0.1;

    private ResponseSimulation() {}

    /** Returns the counted damage in a year, unless the simulation gives none. */
    static OptionalDouble describe(
            ResponseInputs inputs,
            WindState state,
            GoverningPoint worst,
            double[] parameters,
            Results.Builder results,
            Progress progress) {
        TimeDomain simulation;
        try {
            simulation = TimeDomain.of(
                    state.exposed.model,
                    state.response.forces(),
                    state.ratios,
                    state.response.options(),
                    worst.spot().index(),
                    progress);
        } catch (NoAnswerException e) {
            results.warning("Nothing was simulated. " + e.getMessage());
            return OptionalDouble.empty();
        }
        DamageInputs damage = inputs.damage;
        double factor = state.concentration(worst.spot());
        TimeDomain.Result found = simulation.damage(
                damage.curve.shape(parameters),
                damage.meanStress.at(parameters),
                factor,
                inputs.records,
                inputs.seed,
                progress);
        double[] history = simulation.history(inputs.seed, 0, progress);
        int shown = Math.min(SHOWN, history.length);
        results.scalar("simulatedRms", "RMS stress, simulated", found.rms(), "Pa")
                .scalar("simulatedUpCrossingRate", "Rate of up-crossings, simulated", found.upCrossingRate(), "Hz")
                .scalar("simulatedSeconds", "Simulated time", found.duration(), "s")
                .text("seed", "Seed", Long.toString(inputs.seed))
                .chart(new Chart(
                        "Start of a simulated record",
                        "",
                        Chart.Axis.linear("Time", "s"),
                        Chart.Axis.linear("Stress", "Pa"),
                        List.of(new Series.Line(
                                "Record",
                                Values.of(shown, i -> i * simulation.step()),
                                Values.of(shown, i -> factor * history[i])))));
        if (found.damageRate() == 0 || Double.isInfinite(found.damageRate())) {
            results.warning(
                    found.damageRate() == 0
                            ? "No simulated cycle does damage. Rarer cycles may still do some: simulate more records."
                            : "One simulated cycle breaks the part: its mean reaches the strength, or its range lies above the end of the S-N curve.");
            return OptionalDouble.empty();
        }
        double counted = Climate.YEAR * found.damageRate();
        double perYear = counted / damage.curve.lifeFactor(parameters);
        double cov = found.standardError() / found.damageRate();
        results.scalar("damageRainflow", "Damage in a year, rainflow of simulated winds", perYear, "")
                .scalar("damageRainflowCov", "Its c.o.v. from sampling", cov, "");
        if (cov > UNCERTAIN) {
            results.warning("A few large cycles govern the simulated damage, so it is rough. Simulate more records.");
        } else if (counted > 1.5 * worst.shapeDamage()) {
            results.warning("The simulated damage is " + Numbers.format(counted / worst.shapeDamage(), 2)
                    + " times the estimate, which is on the unsafe side here. Choose another estimator.");
        }
        return OptionalDouble.of(perYear);
    }
}
