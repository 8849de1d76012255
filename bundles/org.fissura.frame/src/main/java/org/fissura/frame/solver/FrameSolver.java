package org.fissura.frame.solver;

import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.Progress;
import org.fissura.model.frames.FrameFatigue;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link FrameFatigue} analyses. */
@Component(service = Solver.class)
public final class FrameSolver implements Solver<FrameFatigue> {
    @Override
    public Class<FrameFatigue> analysisType() {
        return FrameFatigue.class;
    }

    @Override
    public Computation prepare(FrameFatigue analysis, Scope scope, Progress progress) {
        FrameRules.check(analysis, scope.model());
        return new FrameComputation(analysis, scope, progress);
    }
}
