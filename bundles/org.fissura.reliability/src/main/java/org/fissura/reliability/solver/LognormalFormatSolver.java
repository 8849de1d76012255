package org.fissura.reliability.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.formats.LognormalFormat;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.reliability.ClosedForms;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link LognormalFormat} analyses. */
@Component(service = Solver.class)
public final class LognormalFormatSolver implements Solver<LognormalFormat> {
    private static final FormatsPackage FORMATS = FormatsPackage.eINSTANCE;

    @Override
    public Class<LognormalFormat> analysisType() {
        return LognormalFormat.class;
    }

    @Override
    public Computation prepare(LognormalFormat analysis, Scope scope, Progress progress) {
        SnInputs curve = new SnInputs(analysis, List.of(), scope);
        CriticalDamage critical = CriticalDamage.of(analysis, analysis.getPreset(), scope);
        Optional<Input> given = scope.optionalInput(analysis, FORMATS.getLognormalFormat_EquivalentRange());
        Optional<Input> rms = scope.optionalInput(analysis, FORMATS.getLognormalFormat_RmsStress());
        if (given.isPresent() == rms.isPresent()) {
            throw new InputException(
                    Elements.place(analysis, FORMATS.getLognormalFormat_EquivalentRange()),
                    "Give either the equivalent stress range or the RMS stress.");
        }
        Input service = scope.input(analysis, FORMATS.getLognormalFormat_Cycles());
        Input error = scope.input(analysis, FORMATS.getLognormalFormat_StressError());
        Input errorCov = scope.input(analysis, FORMATS.getLognormalFormat_StressErrorCov());
        return FormatComputation.of(
                analysis,
                scope,
                StudyNotes.LOGNORMAL_FORMAT,
                List.of("medianLife", "logDeviation"),
                (p, whole, results) -> {
                    double exponent = curve.exponent.value(p);
                    double range = given.isPresent()
                            ? given.get().value(p)
                            : ClosedForms.narrowBandRange(rms.get().value(p), exponent);
                    double cycles = service.value(p);
                    DoubleFunction<ClosedForms.Margin> after = multiple -> ClosedForms.lognormalFormat(
                            new ClosedForms.Factor(curve.constant.value(p), curve.lifeCov.value(p)),
                            exponent,
                            critical.at(p),
                            new ClosedForms.Factor(error.value(p), errorCov.value(p)),
                            range / curve.unit.factor(),
                            multiple * cycles);
                    ClosedForms.Margin margin = after.apply(1);
                    FormatComputation.margin(margin, results);
                    results.scalar("equivalentRange", "Equivalent stress range", range, "Pa")
                            .scalar("medianLife", "Median life", cycles * StrictMath.exp(margin.mean()), "cycles")
                            .scalar("logDeviation", "Deviation of ln(life)", margin.sd(), "");
                    critical.describe(p, results);
                    if (whole) {
                        results.chart(FormatComputation.betaAgainstCycles(cycles, after));
                    }
                });
    }
}
