package org.fissura.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.studies.Method;
import org.fissura.model.studies.Reliability;
import org.fissura.model.studies.StudiesFactory;
import org.fissura.model.values.Assignments;

/** A limit state with its variables, run through a model as a user's would be. */
record Trial(List<String> variables, List<String> correlations, String limitState) {
    static Trial of(String limitState, String... variables) {
        return new Trial(List.of(variables), List.of(), limitState);
    }

    /** With standard normal variables x1, x2 and so on. */
    static Trial standard(int count, String limitState) {
        return new Trial(
                IntStream.rangeClosed(1, count)
                        .mapToObj(i -> "x" + i + "=normal(mean=0, sd=1)")
                        .toList(),
                List.of(),
                limitState);
    }

    /** The pattern, with each number from one to the other for its #, joined by plus signs. */
    static String sum(String pattern, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    Trial correlated(String... pairs) {
        return new Trial(variables, List.of(pairs), limitState);
    }

    Results run(String method) {
        return run(method, 2, analysis -> {});
    }

    Results run(String method, int threads, Consumer<Reliability> settings) {
        Model model = ModelFactory.eINSTANCE.createModel();
        Assignments.declare(model, variables, "test");
        Assignments.correlate(model, correlations, "test");
        Reliability analysis = StudiesFactory.eINSTANCE.createReliability();
        analysis.setName("study");
        analysis.setLimitState(limitState);
        analysis.setMethod(Method.get(method));
        settings.accept(analysis);
        model.getAnalyses().add(analysis);
        return new Runner(Solvers.fromClassPath(), threads)
                .run(model, List.of(), Progress.NONE)
                .results("study");
    }

    /** The normal probability beyond so many deviations. */
    static double tail(double beta) {
        return org.apache.commons.math3.special.Erf.erfc(beta / Math.sqrt(2)) / 2;
    }

    static void assertWarns(Results results, String words) {
        assertTrue(
                results.warnings().stream().anyMatch(warning -> warning.contains(words)), results.warnings()::toString);
    }

    /** Within 3.3 of its own standard errors, which 999 seeds in 1000 are, and no rougher than the default target. */
    static void assertSampled(double exact, Results results) {
        assertTrue(results.value("pfCov") <= 0.05, results.scalars()::toString);
        assertEquals(1, results.value("pf") / exact, 3.3 * results.value("pfCov"));
    }

    static void assertColumn(Results results, String table, String column, double tolerance, double... expected) {
        assertArrayEquals(
                expected, results.table(table).numbers(column).stream().toArray(), tolerance);
    }
}
