package org.fissura.reliability.solver;

import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.SobolIndices;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.scatter.VarianceShares;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link SobolIndices} analyses. */
@Component(service = Solver.class)
public final class SobolIndicesSolver implements Solver<SobolIndices> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<SobolIndices> analysisType() {
        return SobolIndices.class;
    }

    @Override
    public Computation prepare(SobolIndices analysis, Scope scope, Progress progress) {
        Response response = scope.response(analysis, STUDIES.getSobolIndices_Output());
        long samples = Studies.count(scope, analysis, STUDIES.getSobolIndices_Samples())
                .orElseThrow();
        if (samples < 8) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getSobolIndices_Samples()),
                    "Sobol indices need at least 8 samples, and as a rule thousands.");
        }
        if (!scope.parameters().joint(response.variables()).isIndependent()) {
            throw new InputException(
                    Elements.place(analysis),
                    "Sobol indices split the variance among independent variables, but some of these are correlated. Remove the correlation, or use a scatter study.");
        }
        Settings settings = Studies.sampling(scope, samples, analysis.getSeed());
        List<Output> outputs = List.of(
                Output.scalar("mean", "Mean", response.dimension()),
                Output.scalar("sd", "Standard deviation", response.dimension()));
        return StudyComputation.of(
                Studies.subject(scope, response, analysis, STUDIES.getSobolIndices_Output()),
                "output",
                settings,
                outputs,
                List.of(StudyNotes.SOBOL_INDICES),
                study -> new VarianceShares(study).run(response.dimension().symbol()));
    }
}
