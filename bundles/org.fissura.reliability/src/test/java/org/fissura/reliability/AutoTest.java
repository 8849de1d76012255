package org.fissura.reliability;

import static org.fissura.reliability.Trial.assertSampled;
import static org.fissura.reliability.Trial.assertWarns;
import static org.fissura.reliability.Trial.sum;
import static org.fissura.reliability.Trial.tail;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.fissura.analysis.Status;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Progress;
import org.fissura.core.results.Results;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Laws;
import org.fissura.reliability.internal.Methods;
import org.fissura.reliability.internal.space.Logic;
import org.fissura.reliability.internal.space.Study;
import org.fissura.reliability.internal.space.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default method on limit states that defeat one or another of its parts. */
class AutoTest {
    static Stream<Arguments> hard() {
        return Stream.of(
                Arguments.of(
                        "a sphere", Trial.standard(10, "45 - " + sum("x#^2", 1, 10)), Gamma.regularizedGammaQ(5, 22.5)),
                Arguments.of(
                        "a failed origin",
                        Trial.standard(30, sum("x#^2", 1, 30) + " - 7"),
                        Gamma.regularizedGammaP(15, 3.5)),
                Arguments.of(
                        "two far sides",
                        Trial.standard(50, "4.5 * sqrt(50) - abs(" + sum("x#", 1, 50) + ")"),
                        2 * tail(4.5)),
                Arguments.of(
                        "a step with no slope",
                        Trial.standard(3, "if(x1 + x2 + x3 > 8, -1, 1)"),
                        tail(8 / Math.sqrt(3))),
                Arguments.of(
                        "a thin slab",
                        Trial.standard(2, "abs(0.6 * x1 + 0.8 * x2 - 3.5) - 0.02"),
                        tail(3.48) - tail(3.52)),
                Arguments.of(
                        "a corner", Trial.standard(4, "1 * max(2 - x1, 2 - x2, 2 - x3, 2 - x4)"), Math.pow(tail(2), 4)),
                Arguments.of(
                        "values that lead away",
                        Trial.standard(2, "1 * min(6 - x1, if(x2 > 4.2, -1, 9))"),
                        tail(6) + tail(4.2)),
                Arguments.of("a remote plane", Trial.standard(3, "9 * sqrt(3) - x1 - x2 - x3"), tail(9)),
                Arguments.of(
                        "bounded variables",
                        Trial.of(
                                "a + b + c - 0.03",
                                "a=uniform(min=0, max=1)",
                                "b=uniform(min=0, max=1)",
                                "c=uniform(min=0, max=1)"),
                        Math.pow(0.03, 3) / 6));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hard")
    void findsRareFailureWithATenthOfTheCrudeSamples(String name, Trial trial, double exact) {
        Results results = trial.run("auto");
        assertSampled(exact, results);
        assertTrue(results.evaluations() < 0.1 / (exact * 0.05 * 0.05));
        assertEquals(
                results.evaluations(),
                results.table("steps").numbers("evaluations").stream().sum());
    }

    @Test
    void saysWhenFormDisagreesAndOnlyThen() {
        Results curved = Trial.standard(2, "2 - x2 + 256 * x1^4").run("auto");
        assertEquals(2, curved.value("formBeta"), 1e-4);
        assertWarns(curved, "FORM and sampling disagree");
        Results plane = Trial.standard(2, "4 - x1 - x2").run("auto");
        assertEquals(List.of(), plane.warnings());
        assertTrue(plane.text("why").contains("rare"));
        Trial.assertColumn(plane, "designPoint", "importance", 1e-6, 0.5, 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 + x^2", "exp(x)", "(x - 3)^2", "1 - sin(x)", "u", "u - 1", "2 - u"})
    void aLimitStateThatCannotFailHasOnlyABound(String limitState) {
        Results results = Trial.of(limitState, "x=normal(mean=0, sd=1)", "u=uniform(min=1, max=2)")
                .run("auto");
        assertFalse(results.has("pf") || results.has("beta"));
        assertTrue(results.value("pfUpper") < 1e-3);
        assertWarns(results, "cannot fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1 - x1", "0 * x1 + 2", "0 * x1 - 2"})
    void aLimitStateThatOnlyLooksRandomIsConstant(String limitState) {
        assertTrue(assertThrows(
                        NoAnswerException.class,
                        () -> Trial.standard(1, limitState).run("auto"))
                .getMessage()
                .contains("constant"));
    }

    @Test
    void keepsWithinTheSamplesAllowed() {
        for (int limit : new int[] {5000, 120_000}) {
            Results results = Trial.standard(2, "5 - x1 - x2").run("auto", 2, analysis -> {
                analysis.setSamples("" + limit);
                analysis.setTargetCov("0.001");
            });
            assertTrue(results.evaluations() <= limit);
        }
    }

    @Test
    void sparesACostlySolver() {
        Subject cheap = Subject.of(
                JointLaw.of(new TreeMap<>(Map.of("a", Laws.normal(0, 1), "b", Laws.normal(0, 1)))),
                Logic.leaf(0),
                List.of("g"),
                (x, g) -> {
                    g[0] = Math.exp(4 - 0.6 * x[0] - 0.8 * x[1]) - 1;
                    return Status.SOLVED;
                });
        Subject costly = new Subject(
                cheap.law(), cheap.units(), cheap.logic(), cheap.components(), false, List.of(), true, cheap.gauges());
        Results results = Methods.run(new Study(costly, Settings.DEFAULT, Progress.NONE));
        assertSampled(tail(4), results);
        assertEquals(4, results.value("formBeta"), 0.01);
        assertTrue(results.evaluations() < 200);
    }

    @Test
    void cancellingAfterThePilotKeepsIt() {
        AtomicLong calls = new AtomicLong();
        Subject subject =
                Subject.of(JointLaw.of(Map.of("x", Laws.normal(0, 1))), Logic.leaf(0), List.of("g"), (x, g) -> {
                    calls.incrementAndGet();
                    g[0] = 5 - x[0];
                    return Status.SOLVED;
                });
        Results results =
                Methods.run(new Study(subject, Settings.DEFAULT, Progress.silent(() -> calls.get() > 20_000)));
        assertTrue(results.partial());
        assertFalse(results.has("beta"));
        assertTrue(results.value("pfUpper") > tail(5));
    }
}
