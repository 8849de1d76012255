package org.fissura.reliability.solver;

import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Variation;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.studies.Sweep;
import org.fissura.reliability.internal.variation.SweepStudy;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Sweep} analyses. */
@Component(service = Solver.class)
public final class SweepSolver implements Solver<Sweep> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<Sweep> analysisType() {
        return Sweep.class;
    }

    @Override
    public Computation prepare(Sweep analysis, Scope scope, Progress progress) {
        Variation variation = scope.variation(analysis.getParameter().getName(), analysis, STUDIES.getSweep_Output());
        double from = scope.setting(analysis, STUDIES.getSweep_From(), variation.parameterDimension())
                .orElseThrow();
        double to = scope.setting(analysis, STUDIES.getSweep_To(), variation.parameterDimension())
                .orElseThrow();
        if (from == to) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getSweep_To()), "The last value must differ from the first.");
        }
        if (analysis.isLogarithmic() && !(from > 0 && to > 0)) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getSweep_Logarithmic()),
                    "A logarithmic sweep needs values greater than zero.");
        }
        int points =
                (int) Studies.count(scope, analysis, STUDIES.getSweep_Points()).orElseThrow();
        return new StudyComputation(
                List.of(),
                List.of(StudyNotes.SWEEP),
                new SweepStudy(variation, from, to, points, analysis.isLogarithmic())::run);
    }
}
