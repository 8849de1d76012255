package org.fissura.reliability.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.probability.StandardNormal;

/** The second-order answer: each design point's part of the first-order probability, corrected for its curvatures. */
public final class Sorm {
    private static final double STEP = 0.02;
    private static final double SOLVER_STEP = 0.1;
    private static final double DISAGREEMENT = 1.3;

    private final Form form;
    private final List<Optional<Curvature>> shapes = new ArrayList<>();

    public Sorm(Form form) {
        this.form = form;
        Margins margins = form.search.margins;
        double least = margins.study.subject().observed().isEmpty() ? STEP : SOLVER_STEP;
        for (DesignPoint point : form.search.points()) {
            // Second differences need a wider step than first ones to rise above the same noise.
            double step = point.step > 1e-3 ? Math.min(1, Math.sqrt(point.step) * 2) : least;
            shapes.add(Curvature.at(margins, point, step, Quadratic.Mixed.CENTRAL));
        }
    }

    /** Of the side away from the origin. */
    private double beyond(ToDoubleFunction<Curvature> formula) {
        double factor = 0;
        for (int p = 0; p < shapes.size(); p++) {
            double share = form.together.pointShares[p];
            double own = shapes.get(p)
                    .map(shape -> formula.applyAsDouble(shape) / shape.tail())
                    .orElse(1.0);
            factor += share * (Double.isNaN(own) && share < 1e-3 ? 1 : own);
        }
        return factor * form.together.probability < 1 ? factor * form.together.probability : Double.NaN;
    }

    public void describe(Results.Builder results) {
        double best = beyond(Curvature::best);
        if (Double.isNaN(best)) {
            throw new NoAnswerException(
                    "The limit state bends towards the origin so strongly that no second-order formula holds, and so there is no beta. Use the method auto.");
        }
        results.scalar("pf", "Failure probability Pf", form.failing(best), "")
                .scalar("beta", "Reliability index beta", form.search.margins.sign * StandardNormal.beta(best), "");
        double[] each = {beyond(Curvature::breitung), beyond(Curvature::hohenbichler), beyond(Curvature::tvedt)};
        List<String> names = List.of("Breitung", "Hohenbichler", "Tvedt");
        for (int i = 0; i < each.length; i++) {
            if (!Double.isNaN(each[i])) {
                results.scalar("pf" + names.get(i), "Pf by " + names.get(i), form.failing(each[i]), "");
            }
        }
        results.scalar("formPf", "Pf by FORM", form.pf(), "").scalar("formBeta", "Beta by FORM", form.beta(), "");
        if (Arrays.stream(each).anyMatch(one -> !agree(one, best))) {
            results.warning(
                    "The three second-order formulas disagree, or one does not hold, so Pf is unsure. Confirm it with the method auto.");
        }
        if (shapes.stream().anyMatch(Optional::isEmpty)) {
            results.warning(
                    "A design point is a corner, or cannot be solved around, so its probability is only of first order.");
        }
        Curvature wide = form.nearest.shape;
        if (wide != null
                && shapes.get(0)
                        .filter(near -> !agree(near.breitung(), wide.breitung()))
                        .isPresent()) {
            results.warning(
                    "The limit state is no paraboloid near the design point: its curvature changes within one standard deviation, so Pf may be far out. Confirm it with the method auto.");
        }
        results.text("method", "Method", "SORM, not confirmed by sampling");
        form.details(results);
        shapes.get(0)
                .filter(shape -> shape.principal.length > 0)
                .ifPresent(shape -> results.table(new Table(
                        "curvatures",
                        "Principal curvatures at the design point",
                        true,
                        List.of(new Column.Numeric("curvature", "Curvature", "", Values.of(shape.principal))))));
    }

    private static boolean agree(double one, double other) {
        return one < DISAGREEMENT * other && other < DISAGREEMENT * one;
    }
}
