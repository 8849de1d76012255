package org.fissura.fatigue.fits;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fissura.core.NoAnswerException;
import org.fissura.probability.Law;
import org.fissura.probability.Laws;
import org.fissura.probability.internal.RandomStream;
import org.junit.jupiter.api.Test;

/** How often the 95 % limits hold the constants from which seeded tests were drawn. */
class CoverageTest {
    private static final int REPEATS = 400;
    private static final double LEVEL = 0.95;
    private static final double ALLOWED = 3 * Math.sqrt(LEVEL * (1 - LEVEL) / REPEATS);

    private final RandomStream random = new RandomStream(1, 0, "coverage");
    private final Map<String, int[]> counts = new TreeMap<>();

    private void count(String name, Estimate estimate, double truth) {
        int[] count = counts.computeIfAbsent(name, key -> new int[3]);
        count[truth < estimate.lower() ? 0 : truth > estimate.upper() ? 2 : 1]++;
    }

    private void repeat(Runnable fit) {
        int refused = 0;
        for (int i = 0; i < REPEATS; i++) {
            try {
                fit.run();
            } catch (NoAnswerException e) {
                refused++;
            }
        }
        assertTrue(refused < REPEATS / 10, "Refused: " + refused);
    }

    private void assertCoverage(double most) {
        assertFalse(counts.isEmpty());
        counts.forEach((name, count) -> {
            double share = (double) count[1] / Arrays.stream(count).sum();
            assertTrue(share > LEVEL - ALLOWED && share <= most, name + " is held in " + share);
        });
    }

    @Test
    void lineOfTwelveTestsWithRunOuts() {
        repeat(() -> {
            List<Specimen> tests = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                double load = 80 + 40 * (i % 4);
                double life = Math.pow(10, 12.6 - 3 * Math.log10(load) + 0.25 * random.nextStandardNormal());
                tests.add(new Specimen(load, Math.min(life, 4e6), life > 4e6));
            }
            SnLine line = SnLine.likelihood(tests, OptionalDouble.empty(), LEVEL);
            count("A", line.logLife(1), 12.6);
            count("k", line.slope(), 3);
            count("sd", line.scatter(), 0.25);
            count("strength", line.strength(2e6), Math.pow(10, (12.6 - Math.log10(2e6)) / 3));
            count("next test", line.prediction(100), 6.6 + 0.25 * random.nextStandardNormal());
        });
        assertCoverage(LEVEL + ALLOWED);
    }

    @Test
    void censoredWeibullSampleOfFifteen() {
        Law law = Laws.weibull(2, 100, 0);
        repeat(() -> {
            SampleFit fit = SampleFit.of(
                    Family.WEIBULL,
                    DoubleStream.generate(() -> law.fromStandardNormal(random.nextStandardNormal()))
                            .limit(15)
                            .mapToObj(value -> new Observation(Math.min(value, 110), value > 110))
                            .toList(),
                    LEVEL);
            count("scale", fit.location(), Math.log(100));
            count("shape", fit.scale(), 0.5);
            count("5 %", fit.quantile(0.05), 100 * Math.sqrt(-Math.log(0.95)));
        });
        assertCoverage(LEVEL + ALLOWED);
    }

    /** These limits are approximate, and may be wider than they need be. */
    @Test
    void staircaseOfThirty() {
        repeat(() -> {
            List<Observation> tests = new ArrayList<>();
            double load = 290 + 20 * random.nextUniform();
            for (int i = 0; i < 30; i++) {
                boolean runOut = load < 300 + 12 * random.nextStandardNormal();
                tests.add(new Observation(load, runOut));
                load += runOut ? 10 : -10;
            }
            Staircase staircase = new Staircase(tests, LEVEL);
            count("mean", staircase.mean(), 300);
            count("sd", staircase.sd(), 12);
            FatigueLimit limit = new FatigueLimit(tests, LEVEL);
            count("mean by likelihood", limit.mean(), 300);
            count("sd by likelihood", limit.sd(), 12);
        });
        assertCoverage(1);
    }

    @Test
    void enduranceCurveOfFortyTests() {
        repeat(() -> {
            List<Specimen> tests = new ArrayList<>();
            for (int i = 0; i < 40; i++) {
                double load = i < 12 ? 350 + 40 * (i % 3) : 278 + 15 * (i % 4);
                boolean runOut = load < 300 * Math.pow(10, 0.025 * random.nextStandardNormal());
                tests.add(new Specimen(
                        load,
                        runOut ? 1e8 : 1e6 * Math.pow(load / 300, -8) * Math.pow(10, 0.2 * random.nextStandardNormal()),
                        runOut));
            }
            EnduranceCurve curve = new EnduranceCurve(tests, OptionalDouble.empty(), LEVEL);
            count("k", curve.line().slope(), 8);
            count("SD", curve.limit(), 300);
            count("ND", curve.kneeCycles(), 1e6);
            count("TS", curve.logLimit().sd(), 0.025);
        });
        assertCoverage(LEVEL + ALLOWED);
    }
}
