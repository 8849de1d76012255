package org.fissura.exchange.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Output;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.exchange.VtuWriter;
import org.fissura.fem.ModalSolution;
import org.fissura.fem.shared.ModalSource;

/** The natural frequencies of a step, as a function of the parameters. */
final class ModalComputation extends StepComputation implements ModalSource {
    /** Below this share of the highest frequency found, a mode is a rigid movement. */
    private static final double RIGID = 1e-7;

    /** Frequencies that differ by less than this share are one repeated frequency. */
    private static final double REPEATED = 1e-4;

    private final List<Output> outputs;
    private final int sought;
    private StepProblem.Solved<ModalSolution> constant;

    /** Looking ahead finds one more mode, to tell whether the last has a twin. */
    ModalComputation(StepProblem problem, int modes, boolean looksAhead) {
        super(problem);
        sought = looksAhead ? modes + 1 : modes;
        outputs = IntStream.rangeClosed(1, modes)
                .mapToObj(mode -> Output.scalar(
                        "frequency" + mode, "Frequency of mode " + mode, Dimension.NONE.over(Dimension.TIME)))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return outputs;
    }

    /** A small structure may have fewer modes than are asked for. */
    @Override
    public boolean isOnRequest(Output output) {
        return true;
    }

    @Override
    public int modeCount() {
        return outputs.size();
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(
                StepProblem.note(
                        "Natural frequencies by finite elements",
                        "The lowest roots of K x = omega^2 M x are found by block Lanczos, with no damping and no preload. Frequencies are in Hz."));
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        return problem.evaluator(
                wanted.stream().mapToInt(outputs::indexOf).toArray(),
                cancellation,
                (parameters, progress) -> {
                    ModalSolution modes = modes(parameters, progress);
                    return IntStream.range(0, modes.count())
                            .mapToDouble(modes::frequency)
                            .toArray();
                },
                parameters -> 1);
    }

    @Override
    public ModalSolution modes(double[] parameters, Progress progress) {
        return solved(parameters, progress).solution().lowest(outputs.size());
    }

    private StepProblem.Solved<ModalSolution> solved(double[] parameters, Progress progress) {
        return problem.varies() ? fresh(parameters, progress) : once(parameters, progress);
    }

    private StepProblem.Solved<ModalSolution> fresh(double[] parameters, Progress progress) {
        return problem.solve(parameters, progress, ready -> ready.modes(sought, progress));
    }

    /** Takes the problem's lock, as its evaluators do, so that the two cannot wait for each other. */
    private StepProblem.Solved<ModalSolution> once(double[] parameters, Progress progress) {
        synchronized (problem) {
            if (constant == null) {
                constant = fresh(parameters, progress);
            }
            return constant;
        }
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        StepProblem.Solved<ModalSolution> solved = solved(parameters, progress);
        ModalSolution modes = solved.solution().lowest(outputs.size());
        Results.Builder results = problem.begin(solved);
        for (int mode = 0; mode < Math.min(modes.count(), outputs.size()); mode++) {
            results.scalar(
                    outputs.get(mode).name(),
                    outputs.get(mode).label(),
                    modes.frequency(mode),
                    outputs.get(mode).unit());
        }
        if (modes.count() < outputs.size()) {
            results.warning("The analysis asks for " + outputs.size() + " modes, and the structure has only "
                    + modes.count() + ".");
        }
        long rigid = IntStream.range(0, modes.count())
                .filter(mode -> modes.frequency(mode) <= RIGID * modes.frequency(modes.count() - 1))
                .count();
        if (rigid > 0) {
            results.warning(
                    "The first " + (rigid == 1 ? "frequency is" : rigid + " frequencies are")
                            + " zero but for rounding: the structure, or a part of it, can move freely. Check the supports if it should not.");
        }
        int last = outputs.size() - 1;
        if (solved.solution().count() > outputs.size()
                && solved.solution().frequency(last + 1) < (1 + REPEATED) * modes.frequency(last)) {
            results.warning("Mode " + (last + 2) + " has the same frequency as mode " + (last + 1)
                    + ", and is left out. The direction of one such mode alone is arbitrary. Ask for " + (last + 2)
                    + " modes.");
        }
        problem.results(solved).describe(modes, results);
        return results.build();
    }

    @Override
    public List<Export> exports() {
        return List.of(
                problem.deck(outputs.size(), parameters -> 1), new Export("vtu", (file, parameters, progress) -> {
                    StepProblem.Solved<ModalSolution> solved = solved(parameters, progress);
                    ModalSolution modes = solved.solution().lowest(outputs.size());
                    VtuWriter.write(
                            file,
                            solved.mesh(),
                            IntStream.range(0, modes.count())
                                    .mapToObj(modes::shape)
                                    .toList());
                }));
    }
}
