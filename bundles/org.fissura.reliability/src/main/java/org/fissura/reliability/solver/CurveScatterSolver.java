package org.fissura.reliability.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.Progress;
import org.fissura.core.results.Values;
import org.fissura.model.studies.CurveImportance;
import org.fissura.model.studies.CurveScatter;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.scatter.CurveBand;
import org.fissura.reliability.internal.scatter.CurveShares;
import org.fissura.reliability.internal.scatter.Figures;
import org.fissura.reliability.internal.space.Design;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link CurveScatter} analyses. */
@Component(service = Solver.class)
public final class CurveScatterSolver implements Solver<CurveScatter> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<CurveScatter> analysisType() {
        return CurveScatter.class;
    }

    @Override
    public Computation prepare(CurveScatter analysis, Scope scope, Progress progress) {
        Response response = scope.figure(analysis, STUDIES.getCurveScatter_Output(), Output.Stations.class);
        Settings settings = new Settings(
                Settings.Method.AUTO,
                Studies.count(scope, analysis, STUDIES.getCurveScatter_Samples()),
                OptionalDouble.empty(),
                scope.setting(analysis, STUDIES.getCurveScatter_Step()),
                analysis.getSeed(),
                scope.threads());
        Design design = Studies.design(analysis.getMethod());
        double coverage =
                scope.setting(analysis, STUDIES.getCurveScatter_Coverage()).orElseThrow();
        CurveImportance importance = analysis.getImportance();
        OptionalDouble level = importance == CurveImportance.FORM
                ? scope.setting(analysis, STUDIES.getCurveScatter_Level())
                : OptionalDouble.empty();
        Values nominal = Studies.nominal(scope, response);
        List<Output> outputs = List.of(Output.scalar("largestSd", "Largest standard deviation", response.dimension()));
        return StudyComputation.of(
                Studies.subject(scope, response, analysis, STUDIES.getCurveScatter_Output()),
                "output",
                settings,
                outputs,
                List.of(StudyNotes.CURVE_SCATTER, MethodNotes.VARIABLES),
                study -> {
                    Figures figures = new Figures(study, design, nominal);
                    return new CurveBand(figures, coverage)
                            .run(
                                    importance == CurveImportance.NONE
                                            ? Optional.empty()
                                            : Optional.of(new CurveShares(figures, level)));
                });
    }
}
