package org.fissura.reliability.solver;

import org.fissura.analysis.Computation;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.internal.MonteCarlo;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Reliability} analyses. */
@Component(service = Solver.class)
public final class ReliabilitySolver implements Solver<Reliability> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;
    private static final String CONSTANT =
            "The limit state is constant: it depends on no random parameter, so there is no probability to estimate."
                    + " Give a distribution to a parameter that it uses.";

    @Override
    public Class<Reliability> analysisType() {
        return Reliability.class;
    }

    @Override
    public Computation prepare(Reliability analysis, Scope scope, Progress progress) {
        Response limitState = scope.response(analysis, STUDIES.getReliability_LimitState());
        limitState.variables().forEach(scope::averagesOver);
        if (limitState.variables().isEmpty()) {
            scope.warn(Elements.place(analysis, STUDIES.getReliability_LimitState()), CONSTANT);
            return new StudyComputation(ignored -> {
                throw new NoAnswerException("The limit state depends on no random parameter.");
            });
        }
        MonteCarlo study = new MonteCarlo(
                limitState,
                scope.setting(analysis, STUDIES.getReliability_Samples()),
                scope.setting(analysis, STUDIES.getReliability_TargetCov()),
                analysis.getSeed(),
                scope.threads());
        return new StudyComputation(study::run);
    }
}
