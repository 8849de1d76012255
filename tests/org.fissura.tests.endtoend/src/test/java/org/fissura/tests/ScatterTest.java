package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatterTest {
    private static final Example NORMALS = Example.of("a=normal(mean=10, sd=3)", "b=normal(mean=2, sd=4)");

    @ParameterizedTest
    @ValueSource(strings = {"mc", "lhs", "sobol"})
    void aDifferenceOfNormalsHasItsMomentsAndCorrelations(String method) {
        Results results = NORMALS.analysis("Scatter", "s", "output='a - b' samples='20000' method='" + method + "'")
                .run("s");
        double error = 3 / Math.sqrt(20_000);
        assertEquals(8, results.value("mean"), 5 * error);
        assertEquals(8, results.value("mean"), results.value("meanUpper") - results.value("meanLower"));
        assertWithin(error / Math.sqrt(2), 5, results.value("sd"));
        assertEquals(0, results.value("skewness"), Math.sqrt(6) * error);
        assertEquals(3, results.value("kurtosis"), Math.sqrt(24) * error);
        Table table = results.table("correlations");
        assertEquals(-0.8, table.numbers("pearson").get(1), error);
        assertEquals(6 / Math.PI * Math.asin(0.3), table.numbers("spearman").get(0), error);
        assertEquals("normal", results.text("bestFit"));
        assertEquals(
                20_000, results.table("histogram").numbers("count").stream().sum());
    }

    @Test
    void quantilesUseTheSamplesThatAreNotKept() {
        Table table = Example.of("x=exponential(mean=1)")
                .analysis("Scatter", "s", "output='x' samples='400000' method='lhs'")
                .run("s")
                .table("quantiles");
        for (int row = 0; row < table.rows(); row++) {
            // Each of the 16 hypercubes is within one point of the truth, unlike the first 100,000 samples alone.
            assertEquals(
                    table.numbers("probability").get(row),
                    -Math.expm1(-table.numbers("value").get(row)),
                    16 / 400_000.0);
        }
        assertEquals(13, table.rows());
    }

    @Test
    void theTableHoldsEverySampleBesideItsOutput() {
        Table table = NORMALS.analysis("Scatter", "s", "output='a * b' samples='101' keepSamples='true'")
                .run("s")
                .table("samples");
        assertEquals(101, table.rows());
        assertEquals(
                Values.of(
                        101, i -> table.numbers("a").get(i) * table.numbers("b").get(i)),
                table.numbers("output.value"));
    }

    @Test
    void samplesWithoutAValueAreCountedAndAConstantHasNoAnswer() {
        Results results =
                NORMALS.analysis("Scatter", "s", "output='sqrt(a - 4)'").run("s");
        assertEquals(227.5, results.value("unsolved"), 45);
        assertMentions(results.warnings(), "may be biased");
        assertMentions(NORMALS.analysis("Scatter", "s", "output='3'").failure("s"), "constant");
    }

    /** Ishigami and Homma (1990), with a = 7 and b = 0.1. */
    @Test
    void sobolIndicesOfTheIshigamiFunction() {
        String law = "=uniform(min=-pi, max=pi)";
        Table table = Example.of("x" + law, "y" + law, "z" + law)
                .analysis(
                        "SobolIndices",
                        "s",
                        "output='1e9 + sin(x) + 7 * sin(y)^2 + 0.1 * z^4 * sin(x)' samples='16384'")
                .run("s")
                .table("indices");
        Map<String, double[]> exact =
                Map.of("first", new double[] {0.31391, 0.44241, 0}, "total", new double[] {0.55759, 0.44241, 0.24368});
        exact.forEach((kind, indices) -> {
            for (int i = 0; i < 3; i++) {
                assertEquals(indices[i], table.numbers(kind).get(i), 0.01);
                assertEquals(
                        indices[i],
                        table.numbers(kind).get(i),
                        2 * table.numbers(kind + "Error").get(i) + 1e-5);
            }
        });
    }

    @Test
    void sobolIndicesRefuseCorrelatedOrUnsolvedSamples() {
        Example study = NORMALS.analysis("SobolIndices", "s", "output='sqrt(a - b)'");
        assertMentions(study.failure("s"), "finite output");
        assertMentions(
                study.adding("<correlation first='a' second='b' coefficient='0.2'/>")
                        .problems(),
                "independent variables");
    }

    @Test
    void aLoadThatIsRedrawnEachCycleMayNotBeCorrelated() {
        Example frame = Example.reliability("studies")
                .with("name=\"fatigue\"", "name='fatigue' redrawnEachCycle='load'")
                .adding("<correlation first='c' second='load' coefficient='0.2'/>");
        assertMentions(frame.problems(), "must be independent");
    }
}
