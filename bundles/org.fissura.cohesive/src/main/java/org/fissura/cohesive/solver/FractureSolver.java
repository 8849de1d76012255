package org.fissura.cohesive.solver;

import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.model.cohesion.CohesiveFracture;
import org.fissura.model.meta.Elements;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link CohesiveFracture} analyses. */
@Component(service = Solver.class)
public final class FractureSolver implements Solver<CohesiveFracture> {
    @Override
    public Class<CohesiveFracture> analysisType() {
        return CohesiveFracture.class;
    }

    @Override
    public Computation prepare(CohesiveFracture analysis, Scope scope, Progress progress) {
        try {
            return new FractureComputation(new FractureInputs(analysis, scope, progress), progress);
        } catch (NoAnswerException unsolvable) {
            throw new InputException(Elements.place(analysis), unsolvable.getMessage());
        }
    }
}
