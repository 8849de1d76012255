package org.fissura.reliability.solver;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fissura.analysis.Scope;
import org.fissura.core.Powers;
import org.fissura.core.results.Column;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.core.units.Unit;
import org.fissura.model.formats.FormatsPackage;
import org.fissura.model.formats.StressLevel;
import org.fissura.model.values.Input;

/** The S-N curve of a closed form, and its stress levels if it has any. */
final class SnInputs {
    private static final FormatsPackage FORMATS = FormatsPackage.eINSTANCE;

    private record Level(Input range, Input cycles, Input lifeCov) {}

    final Input constant;
    final Input exponent;
    final Input lifeCov;
    final Unit unit;
    private final List<Level> levels;

    SnInputs(EObject analysis, List<StressLevel> given, Scope scope) {
        constant = scope.input(analysis, FORMATS.getSnFormat_Constant());
        exponent = scope.input(analysis, FORMATS.getSnFormat_Exponent());
        lifeCov = scope.input(analysis, FORMATS.getSnFormat_LifeCov());
        unit = scope.unit(analysis, FORMATS.getSnFormat_StressUnit());
        levels = given.stream()
                .map(level -> new Level(
                        scope.input(level, FORMATS.getStressLevel_StressRange()),
                        scope.input(level, FORMATS.getStressLevel_Cycles()),
                        scope.optionalInput(level, FORMATS.getStressLevel_LifeCov())
                                .orElse(lifeCov)))
                .toList();
    }

    double[] damages(double[] p) {
        return levels.stream()
                .mapToDouble(level -> level.cycles().value(p)
                        * Powers.of(level.range().value(p) / unit.factor(), exponent.value(p))
                        / constant.value(p))
                .toArray();
    }

    double[] lifeCovs(double[] p) {
        return levels.stream().mapToDouble(level -> level.lifeCov().value(p)).toArray();
    }

    double cycles(double[] p) {
        return levels.stream().mapToDouble(level -> level.cycles().value(p)).sum();
    }

    Table table(double[] p) {
        return new Table(
                "levels",
                "Damage of each level",
                false,
                List.of(
                        new Column.Numeric(
                                "stressRange",
                                "Stress range",
                                "Pa",
                                Values.of(levels, level -> level.range().value(p))),
                        new Column.Numeric(
                                "cycles",
                                "Cycles",
                                "",
                                Values.of(levels, level -> level.cycles().value(p))),
                        new Column.Numeric("damage", "Damage", "", Values.of(damages(p)))));
    }
}
