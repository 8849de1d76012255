package org.fissura.fatigue.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.fissura.core.units.Unit;
import org.fissura.fatigue.inputs.FatigueNotes;
import org.fissura.fatigue.inputs.SpectralNotes;
import org.fissura.fatigue.spectral.Estimator;
import org.fissura.fatigue.spectral.Moments;
import org.fissura.fatigue.spectral.Spectrum;

/** The rates, damage and lives under a spectrum, as a function of the parameters. */
final class SpectralComputation implements Computation {
    private static final double YEAR = Unit.parse("year").factor();
    private static final Dimension RATE = Dimension.TIME.power(-1);
    private static final int MOST_ORDERS = 8;

    private static final Set<String> OBSERVED = Set.of("lifeSeconds", "serviceDamage", "damagePerYear", "rms");

    private final SpectralInputs inputs;
    /** In the order in which they are shown. A value is NaN where its estimator breaks down. */
    private final Map<Output, ToDoubleFunction<Sample>> formulas = new LinkedHashMap<>();

    SpectralComputation(SpectralInputs inputs) {
        this.inputs = inputs;
        if (inputs.curve.isPresent()) {
            Estimator chosen = inputs.estimator;
            formulas.put(life("lifeSeconds", "Life by " + SpectralNotes.name(chosen)), sample -> sample.life(chosen));
            inputs.service.ifPresent(service -> formulas.put(
                    Output.scalar("serviceDamage", "Damage after the service", Dimension.NONE),
                    sample -> sample.damage(service.value(sample.parameters))));
            formulas.put(
                    Output.scalar("damagePerYear", "Damage in a year of 365.25 days", Dimension.NONE),
                    sample -> sample.damage(YEAR));
            for (Estimator each : Estimator.values()) {
                formulas.put(life(lifeName(each), "Life, " + SpectralNotes.name(each)), sample -> sample.life(each));
            }
        }
        formulas.put(Output.scalar("rms", "RMS", inputs.dimension), sample -> sample.moments.rms());
        formulas.put(
                Output.scalar("upCrossingRate", "Rate of up-crossings", RATE),
                sample -> sample.moments.upCrossingRate());
        formulas.put(Output.scalar("peakRate", "Rate of peaks", RATE), sample -> sample.moments.peakRate());
    }

    private static Output life(String name, String label) {
        return new Output(name, label, Dimension.TIME, Output.Role.LIFE, List.of());
    }

    private static String lifeName(Estimator estimator) {
        return "life"
                + Arrays.stream(estimator.name().split("_", -1))
                        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining());
    }

    /** One set of parameters after another. What they cannot change is worked out once. */
    private final class Sample {
        private final boolean varies = inputs.damageVaries();
        private final Map<Estimator, OptionalDouble> rates = new EnumMap<>(Estimator.class);
        private final Map<Double, Double> orders = new HashMap<>();
        private double[] parameters;
        private Spectrum spectrum;
        private Moments moments;

        void moveTo(double[] next) {
            parameters = next;
            if (varies || moments == null) {
                spectrum = inputs.source.spectrum().apply(next);
                moments = inputs.scaled(inputs.source.varies() ? spectrum : this::remembered, next);
                rates.clear();
            }
        }

        /** A moment of a broken order takes a pass over the whole PSD. */
        private double remembered(double order) {
            if (order == 0 || order == 1 || order == 2 || order == 4) {
                return spectrum.moment(order);
            }
            if (orders.size() > MOST_ORDERS) {
                orders.clear();
            }
            return orders.computeIfAbsent(order, spectrum::moment);
        }

        private double rate(Estimator by) {
            return rates.computeIfAbsent(by, each -> inputs.shapeRate(each, moments, parameters))
                    .orElse(Double.NaN);
        }

        double life(Estimator by) {
            return inputs.life(rate(by), parameters);
        }

        double damage(double seconds) {
            return inputs.damage(rate(inputs.estimator), seconds, parameters);
        }
    }

    @Override
    public List<Output> outputs() {
        return List.copyOf(formulas.keySet());
    }

    /** An estimator that nobody asked for must not slow a study down, nor spoil its samples by breaking down. */
    @Override
    public boolean isOnRequest(Output output) {
        return !OBSERVED.contains(output.name());
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        List<ToDoubleFunction<Sample>> chosen =
                wanted.stream().map(formulas::get).toList();
        Sample sample = new Sample();
        return (parameters, outputs) -> {
            try {
                sample.moveTo(parameters);
                for (int i = 0; i < chosen.size(); i++) {
                    outputs[i] = chosen.get(i).applyAsDouble(sample);
                    if (Double.isNaN(outputs[i])) {
                        return Status.unsolved(
                                "The spectral estimator breaks down for this bandwidth or S-N exponent. Choose Dirlik's, which always gives a life.");
                    }
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    @Override
    public List<MethodNote> methods() {
        List<MethodNote> notes = new ArrayList<>(List.of(SpectralNotes.MOMENTS));
        inputs.curve.ifPresent(curve -> {
            notes.add(0, SpectralNotes.of(inputs.estimator));
            notes.addAll(List.of(FatigueNotes.MINER, curve.note()));
            inputs.meanStress.note().ifPresent(notes::add);
        });
        notes.addAll(inputs.source.facts().methods());
        if (inputs.records > 0) {
            notes.add(SpectralNotes.SIMULATION);
        }
        return notes;
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        Sample sample = new Sample();
        sample.moveTo(parameters);
        if (!Double.isFinite(sample.moments.moment(0) + sample.moments.moment(4))) {
            throw new NoAnswerException(
                    "The moments of the PSD are too large to compute. Check its numbers and units.");
        }
        Results.Builder results = Results.builder();
        formulas.forEach((output, formula) -> {
            double value = formula.applyAsDouble(sample);
            if (!Double.isNaN(value)) {
                results.scalar(output.name(), output.label(), value, output.unit());
            }
        });
        new SpectralResults(inputs, parameters, sample.spectrum, results).describe(sample::life, progress);
        return results.evaluations(1).build();
    }
}
