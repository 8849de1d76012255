package org.fissura.exchange.solver;

import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.core.Progress;
import org.fissura.fem.FeProblem;
import org.fissura.fem.FeUnits;
import org.fissura.fem.LoadStep;
import org.fissura.fem.Structure;
import org.fissura.fem.shared.StructureSource;

/** What static and modal steps share: the structure that they offer to other analyses. */
abstract class StepComputation implements Computation, StructureSource {
    final StepProblem problem;

    StepComputation(StepProblem problem) {
        this.problem = problem;
    }

    @Override
    public boolean isCostly() {
        return problem.varies();
    }

    @Override
    public FeUnits units() {
        return problem.inputs.units();
    }

    @Override
    public boolean structureVaries() {
        return problem.inputs.structureVaries();
    }

    @Override
    public Structure structure(double[] parameters, Progress progress) {
        return problem.loaded(parameters, progress).structure();
    }

    @Override
    public List<LoadStep.AtNode> held(double[] parameters, Progress progress) {
        return problem.loaded(parameters, progress).loads().held().stream()
                .map(at -> new LoadStep.AtNode(at.node(), at.freedom(), 0))
                .distinct()
                .toList();
    }

    @Override
    public FeProblem problem(double[] parameters, Progress progress) {
        return problem.solve(parameters, progress, ready -> ready).solution();
    }
}
