package org.fissura.reliability.internal.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fissura.analysis.Status;
import org.fissura.core.Progress;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;
import org.fissura.reliability.internal.space.Coordinates;
import org.fissura.reliability.internal.space.Gauge;
import org.fissura.reliability.internal.space.Reasons;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;

/** The points at which a subject was evaluated, and a kriging model of each of its components. */
final class Surrogate {
    final Reasons unsolved = new Reasons();
    private final Study study;
    private final List<double[]> tried = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final Kriging[] models;

    Surrogate(Study study) {
        this.study = study;
        models = new Kriging[study.subject().components().size()];
    }

    /** Evaluates the subject, and returns the system's values. The models do not change until they are told to. */
    double[] evaluate(List<double[]> more) {
        List<Map.Entry<double[], String>> found = study.each(more, (meter, u) -> {
            meter.at(u);
            return Map.entry(meter.components().clone(), meter.reason());
        });
        tried.addAll(more);
        for (int i = 0; i < more.size(); i++) {
            if (Double.isNaN(found.get(i).getKey()[0])) {
                unsolved.add(found.get(i).getValue(), 1);
            } else {
                points.add(more.get(i));
                values.add(found.get(i).getKey());
            }
        }
        unsolved.requireMinority(tried.size());
        return found.stream()
                .mapToDouble(entry -> study.subject().logic().value(entry.getKey()))
                .toArray();
    }

    int size() {
        return tried.size();
    }

    boolean isConstant() {
        return values.stream()
                        .mapToDouble(study.subject().logic()::value)
                        .distinct()
                        .count()
                == 1;
    }

    /** Whether both a failed and a safe point were evaluated. */
    boolean hasSeenBothSides() {
        return values.stream()
                        .map(components -> study.subject().logic().value(components) < 0)
                        .distinct()
                        .count()
                == 2;
    }

    /** Takes in the new points, and with true also chooses the models' lengths anew. */
    void update(boolean anew) {
        for (int c = 0; c < models.length; c++) {
            int component = c;
            double[] own = values.stream()
                    .mapToDouble(components -> components[component])
                    .toArray();
            models[c] = anew
                    ? Kriging.fit(points, own, models[c], study.progress())
                    : models[c].with(points, own, study.progress());
        }
    }

    /** By how many standard errors the system is predicted to be safe. */
    double score(double[] u) {
        return study.subject()
                .logic()
                .value(Arrays.stream(models)
                        .mapToDouble(model -> model.score(u))
                        .toArray());
    }

    double distanceToNearest(double[] u) {
        return tried.stream()
                .mapToDouble(point -> Coordinates.distance(point, u))
                .min()
                .orElse(0);
    }

    /** A study of the models as they stand, in which a component fails where its score is at most the margin. */
    Study study(double margin, int round) {
        Map<String, Law> normals = new LinkedHashMap<>();
        study.subject().law().names().forEach(name -> normals.put(name, Laws.normal(0, 1)));
        Kriging[] fixed = models.clone();
        Gauge gauge = (u, components) -> {
            Arrays.setAll(components, c -> fixed[c].score(u) - margin);
            return Status.SOLVED;
        };
        return new Study(
                Subject.of(
                        JointLaw.of(normals),
                        study.subject().logic(),
                        study.subject().components(),
                        gauge),
                study.settings().withSeed(study.settings().seed() * 1009 + round),
                Progress.silent(study.progress()));
    }
}
