package org.fissura.reliability.solver;

import java.util.List;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.Progress;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.model.studies.PathScatter;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.scatter.Figures;
import org.fissura.reliability.internal.scatter.PathBundle;
import org.fissura.reliability.internal.space.Design;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link PathScatter} analyses. */
@Component(service = Solver.class)
public final class PathScatterSolver implements Solver<PathScatter> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<PathScatter> analysisType() {
        return PathScatter.class;
    }

    @Override
    public Computation prepare(PathScatter analysis, Scope scope, Progress progress) {
        Response response = scope.figure(analysis, STUDIES.getPathScatter_Output(), Output.Polylines.class);
        Settings settings = Studies.sampling(
                scope,
                Studies.count(scope, analysis, STUDIES.getPathScatter_Samples()).orElseThrow(),
                analysis.getSeed());
        Design design = Studies.design(analysis.getMethod());
        Values nominal = Studies.nominal(scope, response);
        List<Output> outputs = List.of(
                Output.scalar("largestSd", "Largest standard deviation across a path", Dimension.LENGTH),
                Output.scalar("largestOffset", "Largest offset at a station", Dimension.LENGTH));
        return StudyComputation.of(
                Studies.subject(scope, response, analysis, STUDIES.getPathScatter_Output()),
                "output",
                settings,
                outputs,
                List.of(StudyNotes.PATH_SCATTER, MethodNotes.VARIABLES),
                study -> new PathBundle(new Figures(study, design, nominal)).run());
    }
}
