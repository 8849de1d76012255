package org.fissura.fatigue.fits;

import static org.fissura.verification.Expected.recomputed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.core.NoAnswerException;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaircaseTest {
    /** X is a failure and O a run-out. */
    private static List<Observation> tests(double start, double step, String outcomes) {
        List<Observation> tests = new ArrayList<>();
        int level = 0;
        for (int i = 0; i < outcomes.length(); i++) {
            boolean runOut = outcomes.charAt(i) == 'O';
            tests.add(new Observation(start + level * step, runOut));
            level += runOut ? 1 : -1;
        }
        return tests;
    }

    private static List<Observation> listed(String loads) {
        return Stream.of(loads.split(" ", -1))
                .map(test -> new Observation(Double.parseDouble(test.substring(1)), test.charAt(0) == 'O'))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "247.32, 11.18, OOXOXXOXXO, 255.15, 0.56, 10.668, 15.240, 19.103",
        "190.21, 3.99, XXOXOXOXXX, 184.22, 0, 2.1147, 3.0210, 1.9832"
    })
    @Verifies(Discipline.STRESS_LIFE)
    void twoNotchedSeries(
            double start,
            double step,
            String outcomes,
            double mean,
            double v,
            double sd,
            double svenssonLoren,
            double pollak) {
        Staircase staircase = new Staircase(tests(start, step, outcomes), 0.95);
        recomputed("Silva (2013), with an inferred sequence", "Fit of a staircase: mean, MPa")
                .listedIf(v > 0)
                .within(5e-4, mean, staircase.mean().value());
        assertEquals(v, staircase.variance(), 1e-9);
        assertEquals(sd, staircase.sd().value(), 5e-4 * sd);
        assertEquals(svenssonLoren, staircase.svenssonLoren(), 5e-4 * svenssonLoren);
        assertEquals(pollak, staircase.pollak().orElseThrow(), 5e-4 * pollak);
        assertEquals(List.of(), staircase.breaks());
    }

    @Test
    void pollaksCorrectionHasARangeOfSizes() {
        assertTrue(new Staircase(tests(100, 5, "OOXXOXO"), 0.95).pollak().isEmpty());
        Staircase many = new Staircase(tests(100, 5, "OOXXXO".repeat(10)), 0.95);
        assertEquals(many.sd().value() * 60 / 57, many.pollak().orElseThrow(), 1e-12);
        Staircase eleven = new Staircase(tests(100, 5, "OXOXOXOXOXO"), 0.95);
        assertEquals(
                1.06 * 2.65 * 11 / 8 * Math.pow(1.2 * 0.53, 0.94),
                eleven.pollak().orElseThrow(),
                1e-12);
    }

    /** Dixon and Mood's factor G is close to 1 where the step equals the deviation. */
    @Test
    void standardErrorOfTheMeanFollowsTheChartOfG() {
        Staircase staircase = new Staircase(tests(100, 5, "OOXXXOOX".repeat(25)), 0.95);
        assertEquals(1, staircase.svenssonLoren() / 5, 0.2);
        assertEquals(1, staircase.covariance().standardError(0) * Math.sqrt(100) / staircase.svenssonLoren(), 0.05);
    }

    @Test
    void longStridesAtTheStartAndMeasuredLoadsAreNoUnevenSteps() {
        Staircase staircase = new Staircase(listed("X160 X130 X110.1 O100 X109.9 X100.1 O90 O99.9 X110"), 0.95);
        assertEquals(10, staircase.step(), 0.06);
        assertEquals(96.63 + 5, staircase.mean().value(), 0.05);
        assertEquals(List.of(), staircase.breaks());
    }

    @Test
    void aSlipInTheSequenceIsFound() {
        assertEquals(List.of(3), new Staircase(listed("X110 O100 X110 X110 X100 O90 O100 X110"), 0.95).breaks());
    }

    @ParameterizedTest
    @CsvSource({
        "O100 O110 O120, Every test is a run-out",
        "X100 X90 X80, No test is a run-out",
        "X100 O100 X100 O100, one load level",
        "O100 O110 O120 X130, Too few tests",
        "O100 O110 X125 X110 X100 O95 O100 O110 X125, uneven",
        "O110 X100 O110 X100, wrong way round",
        "O90 O90 O90 O90 O100 X100 X110 X110 X110 X110, cannot come from"
    })
    void testsThatAreNoStaircaseSayWhy(String loads, String reason) {
        List<Observation> tests = listed(loads);
        String message = assertThrows(NoAnswerException.class, () -> new Staircase(tests, 0.95))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    /** From scipy's minimisers and root finder on the same likelihood. */
    @Test
    void maximumLikelihoodAndItsProfileLimits() {
        FatigueLimit limit = new FatigueLimit(tests(310, 10, "XXOOOXXXOOXXXOOXOXOXOOXX"), 0.95);
        assertArrayEquals(
                new double[] {297.83729, 289.66017, 304.35636},
                new double[] {
                    limit.mean().value(), limit.mean().lower(), limit.mean().upper()
                },
                1e-4);
        assertArrayEquals(
                new double[] {9.536836, 5.130905, 30.55284},
                new double[] {limit.sd().value(), limit.sd().lower(), limit.sd().upper()},
                1e-4);
    }

    /** With two levels the fit passes through both shares, 1/4 and 3/4, and a coin fits nearly as well. */
    @Test
    void weakTestsLeaveTheLimitsOpen() {
        FatigueLimit limit = new FatigueLimit(listed("X100 O100 O100 O100 X110 X110 X110 O110"), 0.95);
        assertEquals(105, limit.mean().value(), 1e-8);
        assertEquals(5 / 0.6744897502, limit.sd().value(), 1e-7);
        assertEquals(Double.NEGATIVE_INFINITY, limit.mean().lower());
        assertEquals(Double.POSITIVE_INFINITY, limit.mean().upper());
        assertEquals(Double.POSITIVE_INFINITY, limit.sd().upper());
    }
}
