package org.fissura.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Results;

/** How right, and how sparing, the reliability methods are on the public problems. */
final class AccuracyBenchmarks {
    private static final int SEEDS = 100;
    private static final int ACTIVE_SEEDS = 10;

    private AccuracyBenchmarks() {}

    static List<Figure> problems() throws IOException {
        Map<PublicProblem, Results> runs = new LinkedHashMap<>();
        PublicProblem.all(PublicProblem.file()).forEach(problem -> runs.put(problem, problem.run("auto", 1)));
        PublicProblem worst =
                Collections.max(runs.keySet(), Comparator.comparingDouble(problem -> problem.error(runs.get(problem))));
        ToDoubleFunction<PublicProblem> effort =
                problem -> (double) runs.get(problem).evaluations() / problem.crudeSamples();
        PublicProblem dearest = runs.keySet().stream()
                .filter(problem -> problem.pf() < 1e-4)
                .max(Comparator.comparingDouble(effort))
                .orElseThrow();
        return List.of(
                Figure.atMost(
                        "Largest error of auto in " + runs.size() + " problems",
                        worst.error(runs.get(worst)),
                        0.15,
                        worst.name()),
                Figure.atMost(
                        "Most evaluations of auto where Pf < 1e-4, over crude samples",
                        effort.applyAsDouble(dearest),
                        0.1,
                        dearest.name() + ", " + runs.get(dearest).evaluations() + " evaluations"));
    }

    static List<Figure> active() throws IOException {
        PublicProblem problem = PublicProblem.named("four-branch");
        List<Figure> figures = new ArrayList<>();
        for (PublicProblem form : List.of(problem, problem.opaque())) {
            List<Results> runs = IntStream.rangeClosed(1, ACTIVE_SEEDS)
                    .mapToObj(seed -> form.run("active", seed))
                    .toList();
            String name = "four-branch" + (form.equals(problem) ? "" : " with its branches hidden");
            String origin = "worst of " + ACTIVE_SEEDS + " seeds";
            figures.add(Figure.atMost(
                    "Error of active on " + name,
                    runs.stream().mapToDouble(form::error).max().orElseThrow(),
                    0.1,
                    origin));
            figures.add(Figure.atMost(
                    "Its evaluations",
                    runs.stream().mapToDouble(Results::evaluations).max().orElseThrow(),
                    200,
                    origin));
        }
        return figures;
    }

    static List<Figure> coverage() throws IOException {
        List<PublicProblem> all = PublicProblem.all(PublicProblem.file());
        List<PublicProblem> common =
                all.stream().filter(problem -> problem.pf() > 5e-4).toList();
        return List.of(
                coverage("auto", all),
                coverage("subset", all),
                coverage("importance", all),
                coverage("mc", common),
                coverage("lhs", common),
                coverage("sobol", common));
    }

    private static Figure coverage(String method, List<PublicProblem> problems) {
        LongSummaryStatistics held = problems.stream()
                .mapToLong(problem -> IntStream.rangeClosed(1, SEEDS)
                        .filter(seed -> problem.isHeldBy(problem.run(method, seed)))
                        .count())
                .summaryStatistics();
        return Figure.atLeast(
                "Intervals of " + method + " that hold the truth in 100 seeds, at worst",
                (double) held.getMin(),
                88,
                Numbers.format(held.getAverage(), 3) + " on average over " + problems.size() + " problems");
    }
}
