package org.fissura.reliability.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fissura.core.NoAnswerException;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Logic;
import org.fissura.reliability.internal.space.Meter;
import org.fissura.reliability.internal.space.Reasons;
import org.fissura.reliability.internal.space.Study;

/**
 * A subject's components, signed so that they are positive at the origin. Where the origin fails, they describe the safe
 * region instead, and so one search serves both cases. It remembers the nearest point that it has seen on the far side.
 */
final class Margins {
    final Study study;
    final Logic logic;
    final double sign;
    final double[] atOrigin;
    final Reasons unsolved = new Reasons();
    private double[] nearest;

    /** Throws {@link NoAnswerException} if the origin cannot be solved. */
    Margins(Study study, Logic system) {
        this.study = study;
        Meter meter = study.measure(new double[study.subject().size()]);
        double value = system.value(meter.components());
        if (Double.isNaN(value)) {
            throw new NoAnswerException(
                    "The limit state cannot be solved at the medians of the variables: " + meter.reason() + ".");
        }
        sign = value < 0 ? -1 : 1;
        logic = value < 0 ? system.dual() : system;
        atOrigin = Coordinates.times(sign, meter.components());
    }

    int size() {
        return study.subject().size();
    }

    double[] at(double[] u) {
        return at(List.of(u)).get(0);
    }

    /** NaN where a point cannot be solved. */
    List<double[]> at(List<double[]> points) {
        double factor = sign;
        List<Map.Entry<double[], String>> found = study.each(points, (meter, u) -> {
            meter.at(u);
            return Map.entry(Coordinates.times(factor, meter.components()), meter.reason());
        });
        found.stream()
                .map(Map.Entry::getValue)
                .filter(reason -> !reason.isEmpty())
                .forEach(reason -> unsolved.add(reason, 1));
        List<double[]> values = found.stream().map(Map.Entry::getKey).toList();
        for (int i = 0; i < points.size(); i++) {
            if (logic.value(values.get(i)) < 0
                    && (nearest == null || Coordinates.norm(points.get(i)) < Coordinates.norm(nearest))) {
                nearest = points.get(i);
            }
        }
        return values;
    }

    Optional<double[]> nearestBeyond() {
        return Optional.ofNullable(nearest);
    }
}
