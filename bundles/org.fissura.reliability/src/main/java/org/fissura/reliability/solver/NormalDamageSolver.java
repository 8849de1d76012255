package org.fissura.reliability.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.formats.NormalDamage;
import org.fissura.model.values.Input;
import org.fissura.reliability.ClosedForms;
import org.osgi.service.component.annotations.Component;

/** The service that computes {@link NormalDamage} analyses. */
@Component(service = Solver.class)
public final class NormalDamageSolver implements Solver<NormalDamage> {
    private static final FormatsPackage FORMATS = FormatsPackage.eINSTANCE;

    @Override
    public Class<NormalDamage> analysisType() {
        return NormalDamage.class;
    }

    @Override
    public Computation prepare(NormalDamage analysis, Scope scope, Progress progress) {
        SnInputs curve = new SnInputs(analysis, analysis.getLevels(), scope);
        Input critical = scope.input(analysis, FORMATS.getNormalDamage_CriticalDamage());
        Input criticalSd = scope.input(analysis, FORMATS.getNormalDamage_CriticalDamageSd());
        return FormatComputation.of(
                analysis,
                scope,
                StudyNotes.NORMAL_DAMAGE,
                List.of("reliability", "damage", "damageSd"),
                (p, whole, results) -> {
                    double[] damages = curve.damages(p);
                    DoubleFunction<ClosedForms.Margin> after = multiple -> ClosedForms.normalDamage(
                            Arrays.stream(damages)
                                    .map(damage -> multiple * damage)
                                    .toArray(),
                            curve.lifeCovs(p),
                            critical.value(p),
                            criticalSd.value(p));
                    ClosedForms.Margin margin = after.apply(1);
                    FormatComputation.margin(margin, results);
                    if (Arrays.stream(damages).sum() == 0) {
                        throw new NoAnswerException(FormatComputation.NO_DAMAGE);
                    }
                    results.scalar("reliability", "Reliability", 1 - margin.pf(), "")
                            .scalar(
                                    "damage",
                                    "Mean damage",
                                    Arrays.stream(damages).sum(),
                                    "")
                            .scalar(
                                    "damageSd",
                                    "Standard deviation of the damage",
                                    ClosedForms.normalDamage(damages, curve.lifeCovs(p), 0, 0)
                                            .sd(),
                                    "");
                    if (after.apply(0).pf() > 0.1 * margin.pf()) {
                        results.warning(
                                "Much of Pf is the chance that a normal critical damage is below zero, which no real one is. Miner's sum with a lognormal one suits low damage.");
                    }
                    if (whole) {
                        results.chart(FormatComputation.betaAgainstCycles(curve.cycles(p), after))
                                .table(curve.table(p));
                    }
                });
    }
}
