package org.fissura.notch.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.model.meta.Elements;
import org.fissura.model.notches.NotchFatigue;
import org.fissura.model.notches.NotchesPackage;

/** The fatigue limit of a notched part, as a function of the parameters. */
final class NotchComputation implements Computation {

    private static final Status NO_NUMBER = Status.unsolved("an output of the notch analysis is not a number");

    private final NotchInputs inputs;
    private final double[] nominal;
    private final SolvedPart nominalPart;
    private final NotchOutputs outputs;

    /** Solves the nominal part at once, so that a check finds its faults and a study inherits its warnings. */
    NotchComputation(NotchFatigue analysis, Scope scope, Progress progress) {
        inputs = NotchInputs.of(analysis, scope, progress);
        nominal = scope.parameters().nominal();
        nominalPart = solvePart(nominal, progress);
        NotchState state = NotchState.of(inputs, nominalPart, nominal);
        NotchDoubts.requireTension(nominalPart.stresses(), Elements.place(analysis.getPart()));
        NotchDoubts.requireMethod(
                state.part(),
                inputs.method(),
                state.length(),
                Elements.place(analysis, NotchesPackage.Literals.NOTCH_FATIGUE__METHOD));
        outputs = new NotchOutputs(inputs, state);
        NotchDoubts.warnings(inputs, outputs, nominalPart, state)
                .forEach(warning -> scope.warn(Elements.place(analysis), warning));
        nominalPart.extras().warnings().forEach(warning -> scope.warn(Elements.place(analysis.getPart()), warning));
    }

    private SolvedPart solvePart(double[] parameters, Progress progress) {
        return inputs.part().solve(parameters, inputs.material().at(parameters).length(), progress);
    }

    @Override
    public List<Output> outputs() {
        return outputs.all();
    }

    @Override
    public boolean isOnRequest(Output output) {
        return NotchOutputs.isOnRequest(output);
    }

    @Override
    public List<Problem> samplingWarnings(Cancellation cancellation) {
        return inputs.part().samplingWarnings(cancellation);
    }

    @Override
    public boolean isCostly() {
        return inputs.part().isCostly();
    }

    @Override
    public List<MethodNote> methods() {
        List<MethodNote> notes = new ArrayList<>(
                List.of(NotchNotes.DISTANCES, inputs.material().plain.note()));
        if (outputs.estimates().contains(NotchEstimate.PETERSON)) {
            notes.add(NotchNotes.FORMULAS);
        }
        if (inputs.crackDepth().isPresent()) {
            notes.add(NotchNotes.SHORT_CRACK);
        }
        notes.addAll(inputs.part().methods());
        return notes;
    }

    @Override
    public List<Export> exports() {
        return inputs.part().exports();
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        NotchState state = new NotchState(inputs, inputs.part().newSample(cancellation));
        List<ToDoubleFunction<NotchState>> measures =
                wanted.stream().map(outputs::measure).toList();
        return (parameters, values) -> {
            try {
                state.moveTo(parameters);
                for (int i = 0; i < measures.size(); i++) {
                    values[i] = measures.get(i).applyAsDouble(state);
                    if (Double.isNaN(values[i])) {
                        return NO_NUMBER;
                    }
                }
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            } catch (InputException e) {
                return MeasureTable.NO_PART;
            }
        };
    }

    @Override
    public Results summary(double[] parameters, Progress progress) {
        SolvedPart solved = Arrays.equals(parameters, nominal) ? nominalPart : solvePart(parameters, progress);
        Results.Builder results = Results.builder();
        NotchResults.add(outputs, solved, NotchState.of(inputs, solved, parameters), results);
        return results.all(solved.extras()).build();
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        SolvedPart solved = Arrays.equals(parameters, nominal) ? nominalPart : solvePart(parameters, progress);
        NotchState state = NotchState.of(inputs, solved, parameters);
        Results.Builder results = Results.builder();
        NotchResults.add(outputs, solved, state, results);
        NotchCharts charts = new NotchCharts(solved, state.endurance(), state.method(), state.modelError());
        charts.addStresses(results);
        double strength = inputs.material().strength.isPresent() ? state.strength() : Double.NaN;
        charts.addRadii(results, inputs.part(), parameters, strength, progress);
        results.chart(charts.kitagawa());
        Results extras = solved.extras();
        extras.scalars().forEach(one -> results.scalar(one.name(), one.label(), one.value(), one.unit()));
        extras.texts().forEach(one -> results.text(one.name(), one.label(), one.value()));
        extras.tables().forEach(results::table);
        extras.charts().forEach(results::chart);
        extras.meshResults().forEach(results::meshResult);
        inputs.part()
                .pictures(parameters, inputs.material().at(parameters).length(), progress)
                .forEach(results::meshResult);
        extras.methods().forEach(results::method);
        // Those of the nominal part came through the scope.
        extras.warnings().stream()
                .filter(warning -> !nominalPart.extras().warnings().contains(warning))
                .forEach(results::warning);
        return results.build();
    }
}
