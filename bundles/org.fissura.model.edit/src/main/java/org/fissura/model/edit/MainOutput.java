package org.fissura.model.edit;

import java.util.Map;
import java.util.Optional;
import org.fissura.core.expressions.Expression;
import org.fissura.model.Model;
import org.fissura.model.base.Analysis;
import org.fissura.model.bodies.PlanePart;
import org.fissura.model.boundaries.BoundariesPackage;
import org.fissura.model.cohesion.CohesionPackage;
import org.fissura.model.meta.Elements;
import org.fissura.model.notchuses.NotchusesPackage;
import org.fissura.model.solutions.SolutionsPackage;
import org.fissura.model.solutions.StaticAnalysis;
import org.fissura.model.wind.WindPackage;

/**
 * The output with which a study of an analysis that has no {@link Life} starts.
 *
 * @param name as {@code analysis.output}
 * @param resists whether more of it is safer
 */
record MainOutput(String name, boolean resists) {
    /** That of the newest analysis that has one. */
    static Optional<MainOutput> of(Model model) {
        return model.getAnalyses().stream()
                .filter(analysis -> Expression.isName(Elements.name(analysis)))
                .flatMap(analysis -> of(analysis).stream())
                .reduce((earlier, later) -> later);
    }

    private static Optional<MainOutput> of(Analysis analysis) {
        String prefix = analysis.getName() + ".";
        if (analysis instanceof StaticAnalysis solved) {
            // Beams of a general profile have no stress.
            return Optional.of(new MainOutput(
                    prefix + (solved.getBody() instanceof PlanePart ? "maxVonMises" : "maxDisplacement"), false));
        }
        if (BoundariesPackage.Literals.BOUNDARY_STATICS.isInstance(analysis)) {
            return Optional.of(new MainOutput(prefix + "maxVonMises", false));
        }
        if (WindPackage.Literals.WIND_RESPONSE.isInstance(analysis)) {
            return Optional.of(new MainOutput(prefix + "rmsStress", false));
        }
        return Optional.ofNullable(Map.of(
                                SolutionsPackage.Literals.MODAL_ANALYSIS, "frequency1",
                                CohesionPackage.Literals.COHESIVE_FRACTURE, "peakLoad",
                                NotchusesPackage.Literals.NOTCH_THRESHOLD, "threshold",
                                NotchusesPackage.Literals.NOTCH_LENGTH, "criticalLength")
                        .get(analysis.eClass()))
                .map(output -> new MainOutput(prefix + output, true));
    }

    /** Failure is a fifth on the bad side of the nominal value, which holds at any scale until the user gives a limit. */
    String limitState() {
        return resists ? name + " - 0.8 * nominal(" + name + ")" : "1.2 * nominal(" + name + ") - " + name;
    }
}
