package org.fissura.reliability;

import static org.fissura.reliability.Trial.assertSampled;
import static org.fissura.reliability.Trial.assertWarns;
import static org.fissura.reliability.Trial.tail;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Results;
import org.fissura.probability.JointLaw;
import org.fissura.probability.Laws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every sampling method must do. */
class SamplingTest {
    private static final String R = "R=normal(mean=230, sd=8)";
    private static final String S = "S=normal(mean=180, sd=20)";
    private static final Trial MARGIN = Trial.of("R - S", R, S);

    static List<String> methods() {
        return List.of("auto", "mc", "lhs", "sobol", "importance", "subset", "active");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void findsTheResistanceLessLoadOfAlmeida(String method) {
        Results results = MARGIN.run(method);
        assertTrue(results.value("pfCov") <= 0.05);
        assertEquals(1, results.value("pf") / 0.010138, 3 * results.value("pfCov"));
        assertTrue(results.value("pfLower") < results.value("pf") && results.value("pf") < results.value("pfUpper"));
        assertEquals(results.value("pfUpper"), tail(results.value("betaLower")), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"importance", "subset"})
    void aGuidedMethodSaysWhatItsIntervalLeavesOut(String method) {
        assertTrue(MARGIN.run(method).text("assumes").contains("auto"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void followsCorrelations(String method) {
        assertSampled(
                tail(50 / Math.sqrt(464 + 160)), MARGIN.correlated("R,S=-0.5").run(method));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void isUnmovedByThreadsAndByUnusedVariables(String method) {
        Results one = Trial.of("R - S - 20", R, S).run(method, 1, analysis -> {});
        Results other = Trial.of("R - S - 20", "a=gumbel(mean=1, sd=1)", R, "b=uniform(min=0, max=1)", S)
                .correlated("a,R=0.5")
                .run(method, 3, analysis -> {});
        assertEquals(one.scalars(), other.scalars());
        assertEquals(one.tables(), other.tables());
        assertEquals(one.evaluations(), other.evaluations());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "sobol", "importance"})
    void drawsExactlyTheSamplesAskedFor(String method) {
        for (int samples : new int[] {1, 17, 4999}) {
            assertEquals(
                    samples,
                    MARGIN.run(method, 2, analysis -> analysis.setSamples("" + samples))
                            .value("samples"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhs", "sobol"})
    void stratifiedErrorsComeFromReplicates(String method) {
        // In one dimension only the band that holds the limit is uncertain, which the binomial error knows nothing of.
        Results results = Trial.standard(1, "1 - x1").run(method, 2, analysis -> analysis.setSamples("16384"));
        assertTrue(results.value("pfCov") < Math.sqrt((1 - tail(1)) / tail(1) / 16384) / 10);
        assertSampled(tail(1), results);
    }

    @ParameterizedTest
    @ValueSource(strings = {"importance", "subset", "active"})
    void reachesRareFailures(String method) {
        assertSampled(tail(5), Trial.standard(3, "5 * sqrt(3) - x1 - x2 - x3").run(method));
    }

    @Test
    void importanceSamplesAroundEveryDesignPoint() {
        assertSampled(
                2 * tail(4.5),
                Trial.standard(2, "4.5 - abs(0.6 * x1 - 0.8 * x2)").run("importance"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "sobol", "subset"})
    void unsolvedSamplesThatMatterLeaveNoBeta(String method) {
        Results results = Trial.standard(1, "sqrt(x1 + 2) - 0.5").run(method);
        assertFalse(results.has("beta"));
        assertSampledWithin(tail(1.75), results.value("pf"));
        assertWarns(results, "could not be solved");
    }

    private static void assertSampledWithin(double exact, double pf) {
        assertEquals(exact, pf, 3.3 * 0.05 * exact);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLimitStateThatIsNeverANumberHasNoAnswer(String method) {
        String message = assertThrows(
                        NoAnswerException.class,
                        () -> Trial.standard(1, "sqrt(-1 - x1^2)").run(method))
                .getMessage();
        assertTrue(message.contains("not a number"), message);
    }

    @Test
    void activeSolvesFourHiddenBranchesWithFewEvaluations() {
        // Waarts' series system, whose Pf by quadrature is 2.2228e-3. The product hides its branches from the method.
        Results results = Trial.standard(
                        2, "1 * min(3 + 0.1 * (x1 - x2)^2 - abs(x1 + x2) / sqrt(2), 7 / sqrt(2) - abs(x1 - x2))")
                .run("active");
        assertEquals(2.2228e-3, results.value("pf"), 2.2228e-4);
        assertTrue(results.evaluations() <= 200);
    }

    @Test
    void activeGivesNoBetaUntilItHasSettled() {
        assertThrows(NoAnswerException.class, () -> MARGIN.run("active", 2, analysis -> analysis.setSamples("15")));
        assertThrows(
                NoAnswerException.class,
                () -> Trial.standard(2, "1 + x1^2 + x2^2").run("active"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "MC", "FORM", "SORM", "FOSM", "ACTIVE"})
    void evaluationsAreAllCounted(Settings.Method method) {
        AtomicLong calls = new AtomicLong();
        JointLaw law = JointLaw.of(Map.of("x", Laws.gumbel(0, 1)));
        Results results = FailureProbability.of(
                law,
                x -> {
                    calls.incrementAndGet();
                    return 3 - x[0];
                },
                Settings.DEFAULT.withMethod(method).withSamples(500));
        assertEquals(calls.get(), results.evaluations());
    }
}
