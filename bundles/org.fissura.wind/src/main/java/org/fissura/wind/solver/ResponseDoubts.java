package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.data.Measures;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.units.Dimension;
import org.fissura.fatigue.curves.MeanStress;
import org.fissura.fatigue.spectral.CycleRates;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.fatigue.spectral.Moments;

/** Words the warnings on the response to one wind. */
final class ResponseDoubts {
    /** The ranges that the S-N curve is checked at: so many classes, up to so many times the RMS. */
    private static final int CLASSES = 100;

    private static final double WIDEST = 10;
    private static final double HOUR = 3600;

    private final ResponseInputs inputs;
    private final DamageInputs damage;
    private final WindState state;
    private final GoverningPoint worst;
    private final double[] parameters;
    private final Moments moments;
    private final double mean;
    private final MeanStress rule;

    ResponseDoubts(ResponseInputs inputs, WindState state, GoverningPoint worst, double[] parameters) {
        this.inputs = inputs;
        this.state = state;
        this.worst = worst;
        this.parameters = parameters;
        damage = inputs.damage;
        moments = worst.stress().moments();
        mean = worst.stress().mean();
        rule = damage.meanStress.at(parameters);
    }

    /** Throws {@link NoAnswerException} if the chosen estimator breaks down. */
    List<String> warnings(Cancellation cancellation) {
        ExposureInputs exposure = inputs.exposure;
        List<String> warnings = new ArrayList<>(exposure.warnings(state.exposed, parameters));
        warnings.addAll(state.warnings());
        if (exposure.vortex) {
            exposure.lockIns(state.exposed, parameters).stream()
                    .flatMap(lockIn -> lockIn.warning(inputs.speed.value(parameters)).stream())
                    .forEach(warnings::add);
        }
        ExposureDoubts.truncation(state, worst.spot(), cancellation).ifPresent(warnings::add);
        exposure.clampDoubt(state.exposed, worst.spot(), parameters).ifPresent(warnings::add);
        if (mean >= rule.strength()) {
            warnings.add("The mean stress, " + Measures.format(mean, Dimension.STRESS)
                    + ", reaches the strength of the mean-stress rule, "
                    + Measures.format(rule.strength(), Dimension.STRESS) + ", at " + state.exposed.words(worst.spot())
                    + ". That is static failure, so the life is zero. Check the speed and the sections.");
        } else if (moments.hasCycles()) {
            warnings.addAll(ofCycles());
        } else {
            warnings.add(
                    "This wind moves no stress at the points that are read, so there is no damage. Check the heading, the angles of the details and the drag"
                            + (exposure.vortex ? "; only round members shed vortices." : "."));
        }
        return warnings;
    }

    private List<String> ofCycles() {
        double exponent = Estimator.exponent(moments, damage.curve.shape(parameters), rule, mean);
        CycleRates cycles = damage.estimator
                .cycles(moments, exponent)
                .orElseThrow(() -> new NoAnswerException(
                        damage.estimator.caution(moments, exponent).orElseThrow() + " Choose another estimator."));
        List<String> warnings = new ArrayList<>();
        for (Estimator each : Estimator.values()) {
            each.caution(moments, exponent).ifPresent(warnings::add);
        }
        double step = WIDEST * moments.rms() / CLASSES;
        warnings.addAll(damage.curve.doubts(
                sink -> IntStream.range(0, CLASSES)
                        .forEach(i -> sink.cycle(
                                rule.equivalentRange((i + 0.5) * step, mean),
                                0,
                                cycles.above(i * step) - cycles.above((i + 1) * step))),
                parameters));
        // By Rice's formula, the level that is crossed once in an hour.
        double peak =
                mean + moments.rms() * Math.sqrt(2 * StrictMath.log(Math.max(1, moments.upCrossingRate() * HOUR)));
        damage.meanStress.doubt(peak, parameters).ifPresent(warnings::add);
        return warnings;
    }
}
