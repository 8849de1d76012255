package org.fissura.exchange.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Output;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.exchange.VtuWriter;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.NodalField;
import org.fissura.fem.Profile;
import org.fissura.fem.Section;
import org.fissura.fem.StaticSolution;
import org.fissura.fem.StressField;
import org.fissura.fem.inputs.BodyInputs;
import org.fissura.fem.shared.Clamps;
import org.fissura.fem.shared.FeResults;
import org.fissura.fem.shared.StaticSource;
import org.fissura.model.values.Input;

/** A linear static step, as a function of the parameters. */
final class StaticComputation extends StepComputation implements StaticSource {
    private final Input loadFactor;
    private final List<Output> outputs;
    private StressField constant;

    StaticComputation(StepProblem problem, Input loadFactor) {
        super(problem);
        this.loadFactor = loadFactor;
        FeUnits units = problem.inputs.units();
        Output movement = Output.scalar("maxDisplacement", "Largest displacement", units.of(Dimension.LENGTH));
        Output stress = Output.scalar("maxVonMises", "Largest von Mises stress at a node", units.of(Dimension.STRESS));
        // A general profile has no outline, and so no stress.
        boolean stressUnknown = problem.inputs.sections().stream()
                .anyMatch(section -> section instanceof Section.Beam beam && beam.profile() instanceof Profile.General);
        outputs = stressUnknown ? List.of(movement) : List.of(movement, stress);
    }

    @Override
    public List<Output> outputs() {
        return outputs;
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(
                StepProblem.note(
                        "Linear static finite elements",
                        "K u = f is solved by a sparse Cholesky factorisation. Stresses are carried from the integration points to the nodes, and averaged there."));
    }

    @Override
    public boolean fieldVaries() {
        return problem.varies();
    }

    @Override
    public StressField field(double[] parameters, Progress progress) {
        return fieldVaries() ? solvedField(parameters, progress) : constantField(parameters, progress);
    }

    @Override
    public Solution solution(double[] parameters, Progress progress) {
        StepProblem.Solved<StaticSolution> solved = statics(parameters, progress);
        return new Solution(solved.loaded().structure(), solved.loaded().loads(), solved.solution());
    }

    @Override
    public Optional<Drawn> drawn() {
        if (!(problem.inputs instanceof BodyStep body)) {
            return Optional.empty();
        }
        return body.inputs()
                .drawn(finer -> new StaticComputation(
                        problem.with(new BodyStep(finer, body.title(), body.files(), body.up())), loadFactor));
    }

    private synchronized StressField constantField(double[] parameters, Progress progress) {
        if (constant == null) {
            constant = solvedField(parameters, progress);
        }
        return constant;
    }

    private StressField solvedField(double[] parameters, Progress progress) {
        StepProblem.Solved<StaticSolution> solved = statics(parameters, progress);
        return StressField.of(solved.loaded().structure(), solved.solution());
    }

    private StepProblem.Solved<StaticSolution> statics(double[] parameters, Progress progress) {
        return problem.solve(parameters, progress, ready -> ready.statics(progress));
    }

    @Override
    public double factor(double[] parameters) {
        return loadFactor.value(parameters) * problem.inputs.factor(parameters);
    }

    private double[] extremes(StepProblem.Solved<StaticSolution> solved) {
        FeResults results = problem.results(solved);
        return new double[] {results.maxDisplacement(solved.solution()), results.maxVonMises(solved.solution())};
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        return problem.evaluator(
                wanted.stream().mapToInt(outputs::indexOf).toArray(),
                cancellation,
                (parameters, progress) -> extremes(statics(parameters, progress)),
                parameters -> Math.abs(factor(parameters)));
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        StepProblem.Solved<StaticSolution> solved = statics(parameters, progress);
        double factor = factor(parameters);
        Results.Builder results = problem.begin(solved);
        double[] extremes = extremes(solved);
        for (int i = 0; i < outputs.size(); i++) {
            results.scalar(
                    outputs.get(i).name(),
                    outputs.get(i).label(),
                    Math.abs(factor) * extremes[i],
                    outputs.get(i).unit());
        }
        problem.inputs.review(solved.loaded(), solved.solution()).forEach(results::warning);
        Clamps clamps = new Clamps(solved.mesh(), solved.loaded().loads().held());
        FeResults.mostStressed(solved.solution().stresses()).stream()
                .filter(clamps::lieBeside)
                .forEach(node -> results.warning(
                        "The highest stress, at node " + solved.mesh().nodeNumber(node) + ", " + Clamps.DOUBT));
        problem.results(solved).describe(solved.solution(), solved.loaded().loads(), factor, results);
        return results.build();
    }

    @Override
    public List<Export> exports() {
        return List.of(problem.deck(0, this::factor), new Export("vtu", this::writeFields));
    }

    private void writeFields(Path file, double[] parameters, Progress progress) throws IOException {
        BodyInputs.Loaded loaded = problem.loaded(parameters, progress);
        LoadStep loads = loaded.loads().times(factor(parameters));
        StaticSolution solution = problem.solve(
                        parameters,
                        progress,
                        ready -> ready.with(loaded.structure(), loads).statics(progress))
                .solution();
        NodalField stress = solution.stresses();
        VtuWriter.write(
                file,
                loaded.structure().mesh(),
                List.of(solution.displacements(), solution.reactions(), stress, FeResults.vonMises(stress)));
    }
}
