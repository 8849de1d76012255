package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReliabilityCommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("fissura.checkout"), "examples/reliability");

    @TempDir
    Path folder;

    private static Invocation run(String limitState, String... options) {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "reliability",
                                "--json",
                                "--var",
                                "R=normal(mean=0.23 GPa, sd=8 MPa)",
                                "--var",
                                "S=normal(mean=180 MPa, sd=20 MPa)",
                                "--g",
                                limitState),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static double beta(Invocation run) {
        return run.outputs("reliability").get("beta").getAsDouble();
    }

    @Test
    void unitsAndCorrelationsReachBeta() {
        assertEquals(2.32119, beta(run("-S + R", "--method", "form")), 1e-4);
        assertEquals(
                50 / Math.sqrt(464 - 160), beta(run("R - S", "--method", "form", "--correlation", "S,R=0.5")), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mc", "lhs", "sobol", "fosm", "form", "sorm", "importance", "subset"})
    void unusedVariablesChangeNothing(String method) {
        assertEquals(
                run("R - S", "--method", method).outputs("reliability"),
                run("R - S", "--method", method, "--var", "A=gamma(mean=3, sd=1)", "--correlation", "A,R=0.4")
                        .outputs("reliability"));
    }

    @Test
    void outHoldsTheResultsAndAReport() throws IOException {
        assertEquals(0, run("R - S", "--out", folder.toString()).status());
        assertTrue(Files.readString(folder.resolve("results.json")).contains("\"pfUpper\""));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("R - S"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            R - S | --var;x=normal(mean=1, sd=-1) | greater than
            R - S | --var;R=3 | 'R'
            R - S | --var;x | NAME=VALUE
            R - T | --seed;1 | Unknown name 'T'
            R - 1 m | --seed;1 | length
            3 - k | --var;k=2 | constant
            R - S | --correlation;R,T=0.5 | 'T'
            R - S | --correlation;R,S=1 | less than 1
            R - S | --correlation;R,R=0.5 | two different
            R - S | --correlation;R,S=0.5;--correlation;S,R=0.2 | twice
            R - S | --var;x=normal(mean=0, sd=1);--correlation;R,S=0.9;--correlation;R,x=0.9;--correlation;S,x=-0.9 | not positive definite
            R - S | --var;x=lognormal(mean=1, cov=3);--correlation;R,x=0.9 | can only have a correlation
            """)
    void badInputIsRefused(String limitState, String options, String cause) {
        Invocation run = run(limitState, options.split(";"));
        run.assertRefused(cause);
        assertFalse(run.json().has("analyses"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x - x + 1 | constant
            0 * x | constant
            sqrt(-1 - x^2) | not a number
            1 + x^2 | fail
            exp(x) | fail
            """)
    void aLimitStateThatIsConstantNotANumberOrCannotFailHasNoBeta(String limitState, String cause) {
        Invocation run = run(limitState, "--var", "x=normal(mean=0, sd=1)");
        assertFalse(run.out().contains("\"beta\""), run.out());
        assertTrue((run.out() + run.err()).contains(cause), run.out() + run.err());
    }

    /** Each probability is that of a load above 230 MPa. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rayleigh(scale=115 MPa) | 0.1353353
            gamma(shape=2, scale=46e6) | 0.04042768
            beta(alpha=1, beta=4, max=460 MPa) | 0.0625
            exponential(mean=115e6, lower=115e6) | 0.3678794
            exponential(rate=1e-8) | 0.1002588
            empirical(values=100e6 200e6 300e6 400e6) | 0.55
            """)
    void setTakesEveryKindOfDistribution(String law, double pf) {
        Invocation run = Invocation.of(
                "run",
                EXAMPLES.resolve("resistance-load.fissura").toString(),
                "--json",
                "--analysis",
                "form",
                "--set",
                "R=230 MPa",
                "--set",
                "S=" + law);
        assertEquals(pf, run.outputs("form").get("pf").getAsDouble(), 1e-3 * pf);
    }

    @Test
    void samplingOptionsReachTheStudiesThatHaveThemAndSamplesAreExported() throws IOException {
        String text = Files.readString(EXAMPLES.resolve("studies.fissura"))
                .replace("samples=\"20000\"", "keepSamples=\"true\"");
        String model = Files.writeString(folder.resolve("model.fissura"), text).toString();
        Invocation run = Invocation.of(
                "run",
                model,
                "--json",
                "--analysis",
                "scatter",
                "--analysis",
                "sensitivity",
                "--method",
                "lhs",
                "--samples",
                "64",
                "--seed",
                "9",
                "--out",
                folder.toString());
        assertEquals(64, run.analysis("scatter").get("evaluations").getAsInt());
        assertEquals(1 + 64 * 4, run.analysis("sensitivity").get("evaluations").getAsInt());
        assertTrue(run.analysis("scatter").toString().contains("Latin hypercube"), run.out());
        List<String> lines = Files.readAllLines(folder.resolve("scatter/samples.csv"));
        assertEquals(65, lines.size());
        assertEquals("c,load,output.value", lines.get(0));
        Invocation other =
                Invocation.of("run", model, "--json", "--analysis", "scatter", "--method", "lhs", "--samples", "64");
        assertNotEquals(
                run.outputs("scatter").get("mean"), other.outputs("scatter").get("mean"));
    }
}
