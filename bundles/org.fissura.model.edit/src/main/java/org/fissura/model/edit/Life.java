package org.fissura.model.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.fissura.core.InputException;
import org.fissura.core.expressions.Expression;
import org.fissura.core.units.Dimension;
import org.fissura.model.base.Analysis;
import org.fissura.model.curves.CurvesPackage;
import org.fissura.model.edit.internal.data.Preview;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.wind.WindPackage;

/**
 * The output of an analysis that a reliability study compares with a service.
 *
 * @param service the analysis's own field for that service; nothing if it has none that this output can use
 */
record Life(Analysis analysis, String output, Optional<Field> service) {
    /** Nothing for an analysis that gives no life, such as a fit, a count with no S-N curve, or one steady wind. */
    static Optional<Life> of(Analysis analysis) {
        List<Field> fields = Field.of(analysis);
        Optional<Field> curve = fields.stream()
                .filter(field -> field.feature().getEType() instanceof EClass type
                        && CurvesPackage.Literals.SN_CURVE.isSuperTypeOf(type))
                .findFirst();
        if (!Expression.isName(Elements.name(analysis))
                || WindPackage.Literals.WIND_RESPONSE.isInstance(analysis)
                || curve.filter(field -> field.text().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        return fields.stream()
                .filter(field -> Hints.life(field.feature()).isPresent()
                        && (!field.text().isEmpty() || knowsItsPace(analysis)))
                .findFirst()
                .map(service -> new Life(analysis, Hints.life(service.feature()).orElseThrow(), Optional.of(service)))
                .or(() -> curve.map(given -> new Life(analysis, "life", Optional.empty())));
    }

    /** A load that can be given a duration has a life in time only with that, or with a column of times. */
    private static boolean knowsItsPace(Analysis analysis) {
        List<Field> clocks = Field.of(analysis).stream()
                .filter(field -> List.of("duration", "timeColumn")
                        .contains(field.feature().getName()))
                .toList();
        try {
            return clocks.isEmpty()
                    || clocks.stream().anyMatch(field -> !field.text().isEmpty())
                    || Preview.sourceOf(analysis)
                            .filter(source -> source.get().timedColumn().isPresent())
                            .isPresent();
        } catch (InputException unreadable) {
            return false;
        }
    }

    Dimension dimension() {
        return service.flatMap(field -> Hints.dimension(field.feature())).orElse(Dimension.NONE);
    }
}
