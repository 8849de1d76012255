package org.fissura.cohesive.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.cohesive.growth.CohesiveMaterial;
import org.fissura.cohesive.growth.GrowthOptions;
import org.fissura.cohesive.growth.Stop;
import org.fissura.cohesive.solver.FractureOutputs.Need;
import org.fissura.core.Cancellation;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Problem;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;

/**
 * Cohesive fracture as a function of the parameters. The nominal run is made once, when it is first needed, so a check
 * makes none. Samples may follow its paths.
 */
final class FractureComputation implements Computation {
    /** A run for the peak alone ends at this share of it, which no ripple of the elements reaches. */
    private static final double PAST_PEAK = 0.9;

    private static final Status NO_PEAK =
            Status.unsolved("the load passed no peak before the run ended or failed to converge");
    private static final Status INCOMPLETE = Status.unsolved("the run failed to converge before its end");

    private final FractureInputs inputs;
    private final FractureInputs.Setup nominalSetup;
    private final FractureOutputs outputs;
    private FractureRun nominalRun;

    /** Sets the nominal problem up, which finds the faults of its notches, paths and loads. */
    FractureComputation(FractureInputs inputs, Cancellation cancellation) {
        this.inputs = inputs;
        nominalSetup = inputs.setup(inputs.nominal, cancellation);
        outputs = new FractureOutputs(inputs);
    }

    private synchronized FractureRun nominal(Cancellation cancellation) {
        if (nominalRun == null) {
            nominalRun = run(nominalSetup, inputs.nominal, whole(nominalSetup), cancellation);
        }
        return nominalRun;
    }

    private GrowthOptions whole(FractureInputs.Setup setup) {
        return inputs.settings.whole(inputs.curveMeter, setup.sign());
    }

    private FractureRun run(
            FractureInputs.Setup setup, double[] parameters, GrowthOptions options, Cancellation cancellation) {
        CohesiveMaterial material = inputs.material(parameters);
        return new FractureRun(
                inputs.body.guarded(parameters, () -> setup.growth().run(material, options, cancellation)),
                setup,
                material);
    }

    @Override
    public List<Problem> samplingWarnings(Cancellation cancellation) {
        return nominal(cancellation).doubts().stream()
                .map(doubt -> Problem.warning(inputs.whole, doubt))
                .toList();
    }

    @Override
    public List<Output> laidOutOutputs(Cancellation cancellation) {
        return outputs.laidOutBy(nominal(cancellation));
    }

    @Override
    public List<Output> outputs() {
        return outputs.all();
    }

    @Override
    public boolean isOnRequest(Output output) {
        return !output.name().equals("peakLoad");
    }

    @Override
    public boolean isCostly() {
        return inputs.setupVaries() || !follows(false);
    }

    /** A study of the paths would learn nothing from samples that all take the same. */
    private boolean follows(boolean pathsWanted) {
        return switch (inputs.settings.samplePaths) {
            case NOMINAL -> true;
            case OWN -> false;
            case AUTO -> !pathsWanted && !inputs.setupVaries();
        };
    }

    @Override
    public List<MethodNote> methods() {
        return FractureNotes.of(inputs, nominalSetup.loadWords(), follows(false));
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        Set<Need> needs = wanted.stream().map(outputs::need).collect(Collectors.toSet());
        boolean peakOnly = Set.of(Need.PEAK).containsAll(needs);
        boolean follows = follows(needs.contains(Need.PATHS));
        boolean varies = inputs.setupVaries();
        FractureRun nominal = nominal(cancellation);
        FractureInputs.Setup fixed = follows ? nominalSetup.following(nominal.history()) : nominalSetup;
        Optional<GrowthOptions> shorter = shorter(wanted, peakOnly, nominal).map(inputs.settings::until);

        return (parameters, values) -> {
            try {
                FractureInputs.Setup setup = fixed;
                if (varies) {
                    setup = inputs.setup(parameters, cancellation);
                    setup = follows ? setup.following(nominal.history()) : setup;
                }
                FractureRun run = run(setup, parameters, shorter.orElse(whole(setup)), cancellation);
                if (needs.contains(Need.PEAK) && !run.hasPeak()) {
                    return NO_PEAK;
                }
                if (!peakOnly && !run.history().isComplete()) {
                    return INCOMPLETE;
                }
                outputs.write(run, wanted, values);
                return Status.SOLVED;
            } catch (NoAnswerException e) {
                return Status.unsolved(e.getMessage());
            }
        };
    }

    /** Where a sample ends, if not where the model says. */
    private Optional<Stop> shorter(List<Output> wanted, boolean peakOnly, FractureRun nominal) {
        if (wanted.stream().anyMatch(output -> outputs.need(output) == Need.CURVE)) {
            return Optional.of(new Stop.AtReading(inputs.curveMeter, outputs.lastStation(nominal)));
        }
        // A curve with a second hump may have its peak on either.
        return peakOnly && !nominal.hasSecondHump() ? Optional.of(new Stop.BelowPeak(PAST_PEAK)) : Optional.empty();
    }

    private FractureRun at(double[] parameters, Progress progress) {
        progress.report("growing the cracks", 0);
        FractureRun run;
        if (Arrays.equals(inputs.nominal, 0, inputs.nominal.length, parameters, 0, inputs.nominal.length)) {
            run = nominal(progress);
        } else {
            FractureInputs.Setup setup = inputs.setup(parameters, progress);
            run = run(setup, parameters, whole(setup), progress);
        }
        if (run.states().size() < 2) {
            throw new NoAnswerException(run.history().reason());
        }
        return run;
    }

    private Results.Builder numbers(FractureRun run) {
        Results.Builder results = Results.builder();
        outputs.describe(run, results);
        FractureResults.describe(inputs, run, results);
        run.doubts().forEach(results::warning);
        return results.partial(!run.history().isComplete() && !run.hasPeak());
    }

    @Override
    public Results summary(double[] parameters, Progress progress) {
        return numbers(at(parameters, progress)).build();
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        FractureRun run = at(parameters, progress);
        Results.Builder results = numbers(run);
        FractureResults drawn = new FractureResults(inputs, run);
        drawn.addTo(results, parameters);
        progress.report("drawing the stresses", 0.5);
        return results.meshResult(FracturePicture.of(inputs, run, drawn.curve(inputs.curveMeter), parameters, progress))
                .build();
    }
}
