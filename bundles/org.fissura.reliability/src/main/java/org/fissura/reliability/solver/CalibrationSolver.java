package org.fissura.reliability.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Output;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.analysis.Variation;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.model.Model;
import org.fissura.model.meta.Elements;
import org.fissura.model.studies.Calibration;
import org.fissura.model.studies.StudiesPackage;
import org.fissura.model.values.Attributes;
import org.fissura.model.values.Input;
import org.fissura.reliability.internal.variation.RootSearch;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link Calibration} analyses. */
@Component(service = Solver.class)
public final class CalibrationSolver implements Solver<Calibration> {
    private static final StudiesPackage STUDIES = StudiesPackage.eINSTANCE;

    @Override
    public Class<Calibration> analysisType() {
        return Calibration.class;
    }

    @Override
    public Computation prepare(Calibration analysis, Scope scope, Progress progress) {
        Variation variation =
                scope.variation(analysis.getParameter().getName(), analysis, STUDIES.getCalibration_Output());
        scope.requireDimension(analysis, STUDIES.getCalibration_Target(), variation.dimension());
        Input target = scope.input(analysis, STUDIES.getCalibration_Target());
        requireFixedTarget(analysis, scope.model());
        scope.variables().forEach(scope::averagesOver);
        List<Double> range = Stream.of(STUDIES.getCalibration_From(), STUDIES.getCalibration_To())
                .flatMapToDouble(end -> scope.setting(analysis, end, variation.parameterDimension()).stream())
                .boxed()
                .toList();
        if (range.isEmpty()
                ? variation.nominal() == 0
                : range.stream().distinct().count() < 2) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getCalibration_From()),
                    range.isEmpty()
                            ? "The parameter is zero, so the search cannot spread out from it. Give a range."
                            : "Give two different ends of the range, or neither.");
        }
        return new StudyComputation(
                List.of(Output.scalar("value", variation.parameter(), variation.parameterDimension())),
                List.of(StudyNotes.CALIBRATION),
                running -> new RootSearch(variation, target.nominal(), range, running).run());
    }

    /** A target that is a formula of the parameter would stay behind while the search moves the parameter. */
    private static void requireFixedTarget(Calibration analysis, Model model) {
        Set<String> used = new HashSet<>(Attributes.expression(analysis, STUDIES.getCalibration_Target())
                .orElseThrow()
                .names());
        boolean grown = true;
        while (grown) {
            grown = used.addAll(model.getParameters().stream()
                    .filter(parameter -> used.contains(parameter.getName()))
                    .flatMap(parameter -> Attributes.readableWithin(parameter).stream())
                    .flatMap(expression -> expression.names().stream())
                    .toList());
        }
        if (used.contains(analysis.getParameter().getName())) {
            throw new InputException(
                    Elements.place(analysis, STUDIES.getCalibration_Target()),
                    "The target depends on '" + analysis.getParameter().getName()
                            + "', which is to be found. Divide the output by this expression, and make the target 1.");
        }
    }
}
