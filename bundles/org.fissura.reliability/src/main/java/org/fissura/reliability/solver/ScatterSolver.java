package org.fissura.reliability.solver;

import java.util.List;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Response;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.units.Dimension;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.Scatter;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.reliability.Settings;
import org.fissura.reliability.internal.MethodNotes;
import org.fissura.reliability.internal.scatter.OutputScatter;
import org.fissura.reliability.internal.space.Design;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Scatter} analyses. */
@Component(service = Solver.class)
public final class ScatterSolver implements Solver<Scatter> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<Scatter> analysisType() {
        return Scatter.class;
    }

    @Override
    public Computation prepare(Scatter analysis, Scope scope, Progress progress) {
        Response response = scope.response(analysis, STUDIES.getScatter_Output());
        long samples =
                Studies.count(scope, analysis, STUDIES.getScatter_Samples()).orElseThrow();
        long most = 20_000_000 / (response.variables().size() + 5);
        if (analysis.isKeepSamples() && samples > most) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getScatter_KeepSamples()),
                    "A table of these samples can have at most " + most + " rows. Draw fewer, or do not keep them.");
        }
        Settings settings = Studies.sampling(scope, samples, analysis.getSeed());
        Design design = Studies.design(analysis.getMethod());
        boolean keep = analysis.isKeepSamples();
        List<Output> outputs = Stream.of("mean", "sd", "cov", "median", "p05", "p95")
                .map(name -> Output.scalar(name, name, name.equals("cov") ? Dimension.NONE : response.dimension()))
                .toList();
        return StudyComputation.of(
                Studies.subject(scope, response, analysis, STUDIES.getScatter_Output()),
                "output",
                settings,
                outputs,
                List.of(StudyNotes.SCATTER, MethodNotes.VARIABLES),
                study -> new OutputScatter(study, design, response.dimension().symbol(), keep).run());
    }
}
