package org.fissura.exchange.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.Numbers;
import org.fissura.core.Place;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.exchange.FrdResults;
import org.fissura.exchange.VtuWriter;
import org.fissura.fem.FeUnits;
import org.fissura.fem.NodalField;
import org.fissura.fem.StressField;
import org.fissura.fem.shared.FeResults;
import org.fissura.fem.shared.StressSource;
import org.fissura.model.values.Input;

/** The movements and stresses of one increment of an .frd file, times a factor. */
final class ImportedIncrement implements Computation, StressSource {
    private final ResultFile file;
    private final int index;
    private final FrdResults.Frame frame;
    private final FeUnits units;
    private final Input loadFactor;
    private final Place place;
    private final FeResults describer;
    private final List<Output> outputs = new ArrayList<>();

    /** For each output, its value without the factor. */
    private final List<Double> extremes = new ArrayList<>();

    private final Optional<StressField> stresses;

    ImportedIncrement(ResultFile file, int index, FeUnits units, Input loadFactor, Place place) {
        this.file = file;
        this.index = index;
        this.units = units;
        this.loadFactor = loadFactor;
        this.place = place;
        frame = file.results().frames().get(index);
        describer = new FeResults(file.results().mesh(), units);
        stresses = frame.stresses().map(atNodes -> StressField.of(file.results().mesh(), atNodes));
        frame.displacements().ifPresent(movement -> {
            outputs.add(Output.scalar("maxDisplacement", "Largest displacement", units.of(Dimension.LENGTH)));
            extremes.add(describer.maxDisplacement(movement));
        });
        frame.stresses().ifPresent(stress -> {
            outputs.add(Output.scalar("maxVonMises", "Largest von Mises stress at a node", units.of(Dimension.STRESS)));
            extremes.add(describer.maxVonMises(stress));
        });
    }

    @Override
    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(ResultFile.note(
                "The movements and nodal stresses are read from an .frd file, which holds six digits. Nothing is solved here.",
                "Scaling them holds only if the deck is linear, with no preload among its loads."));
    }

    @Override
    public FeUnits units() {
        return units;
    }

    @Override
    public boolean fieldVaries() {
        return false;
    }

    @Override
    public StressField field(double[] parameters, Progress progress) {
        return stresses.orElseThrow(() -> new InputException(
                place, "This frame has no stresses. Ask for S under *EL FILE, and solve the deck again."));
    }

    @Override
    public Optional<NodalField> importedMovements() {
        return frame.displacements();
    }

    @Override
    public double factor(double[] parameters) {
        return loadFactor.value(parameters);
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        double[] chosen = wanted.stream()
                .mapToDouble(output -> extremes.get(outputs.indexOf(output)))
                .toArray();
        return (parameters, values) -> {
            for (int i = 0; i < chosen.length; i++) {
                values[i] = Math.abs(factor(parameters)) * chosen[i];
            }
            return Status.SOLVED;
        };
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        double factor = factor(parameters);
        Results.Builder results = file.begin(units)
                .text(
                        "frame",
                        "Frame",
                        (index + 1) + " of " + file.results().frames().size() + ", at the total time "
                                + Numbers.format(frame.value()));
        for (int i = 0; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            results.scalar(output.name(), output.label(), Math.abs(factor) * extremes.get(i), output.unit());
        }
        describer.describe(frame.displacements(), frame.stresses(), factor, results);
        return results.build();
    }

    @Override
    public List<Export> exports() {
        return List.of(new Export("vtu", (target, parameters, progress) -> {
            List<NodalField> fields = new ArrayList<>();
            frame.displacements().ifPresent(movement -> fields.add(movement.times(factor(parameters))));
            frame.stresses().map(stress -> stress.times(factor(parameters))).ifPresent(stress -> {
                fields.add(stress);
                fields.add(FeResults.vonMises(stress));
            });
            VtuWriter.write(target, file.results().mesh(), fields);
        }));
    }
}
