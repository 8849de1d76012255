package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.fatigue.curves.LifeCurve;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.fatigue.spectral.Moments;
import org.fissura.wind.climate.Climate;
import org.fissura.wind.response.ModalResponse;

/** The stress and damage at the governing point in one wind, as a function of the parameters. */
final class ResponseComputation implements Computation {
    private static final Dimension RATE = Dimension.TIME.power(-1);
    private static final Set<String> OBSERVED = Set.of("meanStress", "rmsStress", "damagePerYear");
    private static final Status BREAKS_DOWN = Status.unsolved(
            "The spectral estimator breaks down for this bandwidth or S-N exponent. Choose Dirlik's, which always gives a damage.");

    /** A gradient steps each variable in turn, and returns to its start for those that reach no further. */
    private static final int STRUCTURES_KEPT = 3;

    private static final int WINDS_KEPT = 6;

    private static final class Sample {
        final GoverningPoint point;
        final double[] parameters;

        Sample(GoverningPoint point, double[] parameters) {
            this.point = point;
            this.parameters = parameters;
        }

        Moments moments() {
            return point.stress().moments();
        }
    }

    private final ResponseInputs inputs;
    private final DamageInputs damage;

    /** In the order in which they are shown. A value is NaN where its estimator breaks down. */
    private final Map<Output, ToDoubleFunction<Sample>> formulas = new LinkedHashMap<>();

    ResponseComputation(ResponseInputs inputs) {
        this.inputs = inputs;
        damage = inputs.damage;
        add("damagePerYear", "Damage in a year of this wind", Dimension.NONE, this::perYear);
        formulas.put(
                new Output("lifeSeconds", "Life in this wind", Dimension.TIME, Output.Role.LIFE, List.of()),
                sample -> Climate.YEAR * damage.criticalDamage.value(sample.parameters) / perYear(sample));
        add(
                "meanStress",
                "Mean stress",
                Dimension.STRESS,
                sample -> sample.point.stress().mean());
        add(
                "rmsStress",
                "RMS stress about the mean",
                Dimension.STRESS,
                sample -> sample.moments().rms());
        add("equivalentRange", "Equivalent range, narrow band", Dimension.STRESS, this::equivalentRange);
        add(
                "upCrossingRate",
                "Rate of up-crossings",
                RATE,
                sample -> sample.moments().upCrossingRate());
        add("peakRate", "Rate of peaks", RATE, sample -> sample.moments().peakRate());
        for (Estimator each : Estimator.values()) {
            add(
                    name(each),
                    "Damage in a year, " + each.label(),
                    Dimension.NONE,
                    sample -> damage.perYear(each, sample.point.stress(), sample.parameters));
        }
    }

    private void add(String name, String label, Dimension dimension, ToDoubleFunction<Sample> formula) {
        formulas.put(Output.scalar(name, label, dimension), formula);
    }

    private static String name(Estimator estimator) {
        return "damage"
                + Arrays.stream(estimator.name().split("_", -1))
                        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining());
    }

    private double perYear(Sample sample) {
        return sample.point.shapeDamage() / damage.curve.lifeFactor(sample.parameters);
    }

    /** The constant range that does the narrow-band damage at the rate of up-crossings, before any mean is allowed for. */
    private double equivalentRange(Sample sample) {
        LifeCurve curve = damage.curve.shape(sample.parameters);
        double rate = Estimator.NARROW_BAND.damageRate(sample.moments(), curve).orElseThrow();
        return rate > 0 ? curve.strength(sample.moments().upCrossingRate() / rate) : 0;
    }

    @Override
    public List<Output> outputs() {
        return List.copyOf(formulas.keySet());
    }

    @Override
    public boolean isOnRequest(Output output) {
        return !OBSERVED.contains(output.name());
    }

    @Override
    public boolean isCostly() {
        return inputs.exposure.isCostly() || inputs.speed.varies() || inputs.heading.varies();
    }

    @Override
    public List<MethodNote> methods() {
        List<MethodNote> notes = new ArrayList<>(inputs.exposure.notes());
        notes.addAll(damage.notes());
        if (inputs.records > 0) {
            notes.add(ResponseSimulation.NOTE);
        }
        return notes;
    }

    /** One thread's samples. Each redoes only what its parameters reach. */
    private final class Search {
        private final ExposureInputs exposure = inputs.exposure;
        private final Memo<Exposed> structures = exposure.structureMemo(STRUCTURES_KEPT);
        private final Memo<WindState> winds = exposure.windMemo(WINDS_KEPT, inputs.speed, inputs.heading);
        private final boolean again = damage.shapeVaries() || exposure.concentrationVaries();
        private final Progress progress;
        private ModalResponse searched;
        private GoverningPoint found;

        Search(Cancellation cancellation) {
            progress = Progress.silent(cancellation);
        }

        GoverningPoint at(double[] parameters) {
            WindState state = winds.get(
                    parameters,
                    () -> exposure.wind(
                            structures.get(parameters, () -> exposure.exposed(parameters, progress)),
                            parameters,
                            inputs.speed.value(parameters),
                            inputs.heading.value(parameters),
                            progress));
            if (again || !state.response.equals(searched)) {
                found = GoverningPoint.of(
                        exposure.concentrated(state, parameters), state.exposed.governing(), damage, parameters);
                searched = state.response;
            }
            return found;
        }
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        List<ToDoubleFunction<Sample>> chosen =
                wanted.stream().map(formulas::get).toList();
        Search search = new Search(cancellation);
        return (parameters, outputs) -> {
            try {
                Sample sample = new Sample(search.at(parameters), parameters);
                for (int i = 0; i < chosen.size(); i++) {
                    outputs[i] = chosen.get(i).applyAsDouble(sample);
                    if (Double.isNaN(outputs[i])) {
                        return BREAKS_DOWN;
                    }
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        ExposureInputs exposure = inputs.exposure;
        Exposed whole = exposure.exposed(parameters, progress).whole();
        progress.report("Finding the response", 0);
        WindState state = exposure.wind(
                whole,
                parameters,
                inputs.speed.value(parameters),
                inputs.heading.value(parameters),
                exposure.threads,
                progress);
        Sample sample = new Sample(GoverningPoint.of(state, whole.governing(), damage, parameters), parameters);
        Results.Builder results = Results.builder().evaluations(1);
        formulas.forEach((output, formula) -> {
            double value = formula.applyAsDouble(sample);
            if (!Double.isNaN(value)) {
                results.scalar(output.name(), output.label(), value, output.unit());
            }
        });
        new ResponseResults(inputs, state, sample.point, parameters, results).describe(progress);
        return results.build();
    }
}
