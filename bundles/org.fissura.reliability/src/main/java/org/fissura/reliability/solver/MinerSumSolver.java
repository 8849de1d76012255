package org.fissura.reliability.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.formats.MinerSum;
import org.fissura.model.formats.StressLevel;
import org.fissura.model.meta.Elements;
import org.fissura.model.values.Input;
import org.fissura.reliability.ClosedForms;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link MinerSum} analyses. */
@Component(service = Solver.class)
public final class MinerSumSolver implements Solver<MinerSum> {
    private static final FormatsPackage FORMATS = FormatsPackage.eINSTANCE;

    @Override
    public Class<MinerSum> analysisType() {
        return MinerSum.class;
    }

    @Override
    public Computation prepare(MinerSum analysis, Scope scope, Progress progress) {
        for (StressLevel level : analysis.getLevels()) {
            if (Elements.text(level, FORMATS.getStressLevel_LifeCov()).isPresent()) {
                throw new InputException(
                        Elements.place(level, FORMATS.getStressLevel_LifeCov()),
                        "In Miner's sum one S-N curve scatters for all levels. Leave this empty.");
            }
        }
        SnInputs curve = new SnInputs(analysis, analysis.getLevels(), scope);
        CriticalDamage critical = CriticalDamage.of(analysis, analysis.getPreset(), scope);
        Input error = scope.input(analysis, FORMATS.getMinerSum_ModelError());
        Input errorCov = scope.input(analysis, FORMATS.getMinerSum_ModelErrorCov());
        return FormatComputation.of(analysis, scope, StudyNotes.MINER_SUM, List.of("damage"), (p, whole, results) -> {
            double damage = Arrays.stream(curve.damages(p)).sum();
            DoubleFunction<ClosedForms.Margin> after = multiple -> ClosedForms.minerSum(
                    multiple * damage,
                    curve.lifeCov.value(p),
                    critical.at(p),
                    new ClosedForms.Factor(error.value(p), errorCov.value(p)));
            FormatComputation.margin(after.apply(1), results);
            critical.describe(p, results.scalar("damage", "Damage on the median curve", damage, ""));
            if (whole) {
                results.chart(FormatComputation.betaAgainstCycles(curve.cycles(p), after))
                        .table(curve.table(p));
            }
        });
    }
}
