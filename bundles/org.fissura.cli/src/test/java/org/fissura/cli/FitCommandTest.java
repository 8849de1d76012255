package org.fissura.cli;

import static org.fissura.verification.Expected.peer;
import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("fissura.checkout"), "examples/fatigue");
    private static final String EIGHT =
            "520,48e3/520,71e3/470,125e3/470,210e3/430,290e3/430,520e3/400,640e3/400,1150e3";

    @TempDir
    Path folder;

    /** The command is the kind of fit, and then any options. */
    private static Invocation fit(String command, Path file) {
        return Invocation.of(
                Stream.of(Stream.of("fit"), Stream.of(command.split(" +", -1)), Stream.of(file.toString(), "--json"))
                        .flatMap(words -> words)
                        .toArray(String[]::new));
    }

    /** A slash ends a row. */
    private Invocation fit(String command, String rows) throws IOException {
        return fit(command, Files.writeString(folder.resolve("tests.csv"), rows.replace('/', '\n')));
    }

    /** Pairs such as "k=3". */
    private static void assertOutputs(Invocation done, double share, String expected) {
        JsonObject outputs = done.outputs("fit");
        for (String pair : expected.split(" ", -1)) {
            String[] parts = pair.split("=", -1);
            double value = Double.parseDouble(parts[1]);
            assertEquals(value, outputs.get(parts[0]).getAsDouble(), share * Math.abs(value), parts[0]);
        }
    }

    private static Path publicFile(int tests) {
        String cases = System.getenv("FISSURA_CASES");
        assumeTrue(cases != null, "FISSURA_CASES is not set");
        return Path.of(cases, "sn-pylife-" + tests + ".csv");
    }

    @ParameterizedTest
    @CsvSource({
        "40, line, A=54.6265 k=18.9891 sd=0.7287 runOuts=18", "30, line, A=66.2165 k=24.0750 sd=0.5526 runOuts=8",
        "40, endurance, k=6.6627 SD=333.57 ND=4.5545e5 TN=5.2173 TS=1.1713",
                "30, endurance, k=12.830 SD=294.63 ND=1.9949e6 TN=9.9843 TS=1.0889"
    })
    @Verifies(Discipline.STRESS_LIFE)
    void publicTestsWithRunOuts(int tests, String model, String expected) {
        Invocation done = fit("sn --model " + model, publicFile(tests));
        assertOutputs(done, 1e-4, expected);
        if (tests == 40 && model.equals("endurance")) {
            JsonObject outputs = done.outputs("fit");
            peer("pyLife, MaxLikeFull", "Fit of 40 S-N tests: slope k")
                    .within(1e-4, 6.6627, outputs.get("k").getAsDouble());
            peer("pyLife, MaxLikeFull", "Fit of 40 S-N tests: endurance limit")
                    .within(1e-4, 333.57, outputs.get("SD").getAsDouble());
        }
        assertTrue(done.analysis("fit")
                .getAsJsonObject("texts")
                .get("model")
                .getAsString()
                .startsWith(model));
    }

    @ParameterizedTest
    @CsvSource({
        "40, 0, Elementary, 9.8804 362.50 4.1777e5 6.7797 1.2137",
                "40, 1, Probit, 9.8804 339.31 8.0290e5 6.7797 1.2031",
        "40, 2, MaxLikeInf, 9.8804 333.57 9.5021e5 6.7797 1.1713",
                "30, 0, Elementary, 11.389 308.91 1.0028e6 10.762 1.2320",
        "30, 1, Probit, 11.389 298.72 1.4693e6 10.762 1.1101", "30, 2, MaxLikeInf, 11.389 294.63 1.7189e6 10.762 1.0889"
    })
    void simplerAnalysersAgreeWithPyLife(int tests, int row, String name, String constants) {
        List<JsonElement> cells = fit("sn --model endurance", publicFile(tests))
                .analysis("fit")
                .getAsJsonObject("tables")
                .getAsJsonArray("analysers")
                .asList()
                .stream()
                .map(column -> column.getAsJsonObject().getAsJsonArray("values").get(row))
                .toList();
        assertEquals(name, cells.get(0).getAsString());
        double[] expected = Stream.of(constants.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], cells.get(i + 1).getAsDouble(), 1e-3 * expected[i]);
        }
    }

    /** Silva (2013) prints 5.73 (5.110, 6.344) and 0.702 (0.451, 0.953). */
    @Test
    @Verifies(Discipline.STRESS_LIFE)
    void walkerFitOfThresholds() throws IOException {
        Invocation done = fit(
                "walker",
                "R,dKth/0.05,5.67/0.05,5.39/0.1,5.57/0.1,5.39/0.33,3.43/0.33,4.73/0.5,2.85/0.5,3.98/0.67,2.87/0.67,2.79");
        published("Silva (2013)", "Fit of ten thresholds: ΔK0, MPa√m")
                .plusMinus(0.005, 5.73, done.outputs("fit").get("reference").getAsDouble());
        published("Silva (2013)", "Fit of ten thresholds: Walker's γ")
                .plusMinus(0.0005, 0.702, done.outputs("fit").get("gamma").getAsDouble());
        assertOutputs(
                done,
                5e-5,
                "reference=5.7266 referenceLower=5.1096 referenceUpper=6.3436 gamma=0.70208 gammaLower=0.45111 gammaUpper=0.95304");
    }

    /** The strengths of Silva (2013), and the same as ranges and as maxima of an exact curve. */
    @Test
    void walkerFitOfStrengths() throws IOException {
        assertOutputs(
                fit("walker", "R,amplitude/-1,357.4/-0.67,315.9/-0.33,257.9/0,243/0.33,180.9/0.67,134.7"),
                5e-5,
                "reference=348.70 referenceLower=323.53 referenceUpper=373.86 gamma=0.43218 gammaLower=0.30769 gammaUpper=0.55667");
        assertOutputs(fit("walker", "R,range/-1,800/0.875,100/-31,6400"), 1e-9, "reference=800 gamma=0.25");
        assertOutputs(fit("walker --quantity maximum", "-1,400/0.875,800/-31,200"), 1e-9, "reference=400 gamma=0.25");
    }

    @Test
    void staircaseWithItsCorrections() throws IOException {
        assertOutputs(
                fit(
                        "staircase",
                        "load,outcome/247.32,runout/258.50,runout/269.68,failure/258.50,runout/269.68,failure"
                                + "/258.50,failure/247.32,runout/258.50,failure/247.32,failure/236.14,runout"),
                5e-4,
                "mean=255.15 v=0.56 sd=10.668 sdSvenssonLoren=15.240 sdPollak=19.103");
    }

    /** The run-outs are at 100, 100 and 110, so the median is half a step above their geometric mean. */
    @Test
    void staircaseOfConstantRatio() throws IOException {
        assertOutputs(
                fit(
                        "staircase --logarithmic",
                        "121,failure/110,failure/100,runout/110,failure/100,runout/110,runout/121,failure"),
                1e-9,
                "mean=" + 100 * Math.pow(1.1, 1.0 / 3 + 0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "leastSquares, basquinA=1525.5 basquinB=-0.098150 parallelMean=367.39 parallelSd=10.165 rayMean=367.20 raySd=11.762",
        "leastSquaresInStress, basquinA=1423.0 basquinB=-0.092508 parallelMean=371.83 parallelSd=9.933 rayMean=371.84 raySd=11.561"
    })
    void leastSquaresWithProjections(String estimator, String expected) throws IOException {
        assertOutputs(fit("sn --project 2e6 --estimator " + estimator, EIGHT), 5e-4, expected);
    }

    /** From scipy's minimiser on each likelihood. The outputs stay in the file's MPa. */
    @ParameterizedTest
    @CsvSource({
        "sn, weld-tests.csv, A=12.16692 k=2.800652 sd=0.2098756",
        "sn --slope 3, weld-tests.csv, A=12.5884 k=3 sd=0.2142513",
        "sn --model endurance, shaft-tests.csv, k=6.919293 SD=296.9216 ND=945381.3 TN=2.434626 TS=1.092685",
        "staircase --estimator likelihood, shaft-staircase.csv, mean=297.8373 sd=9.536836",
        "distribution, bracket-lives.csv, weibullShape=2.448558 weibullScale=351263.8 mean=311514.2 p5=104428.1",
        "distribution, bracket-lives.csv, normalMean=309200.7 normalSd=131503.5 lognormalLambda=12.55935",
        "distribution, bracket-lives.csv, lognormalZeta=0.5663986 gumbelLocation=248462.1 gumbelScale=127481.5"
    })
    void examplesAgreeWithScipy(String command, String file, String expected) {
        assertOutputs(fit(command, EXAMPLES.resolve(file)), 1e-5, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sn                      | N;Stress [MPa];RO/1e5;300,0;no/2e5;300,0;no/9e5;200;no/1e7;150;yes/6e6;150;no
        sn                      | Specimen,LOAD,Cycles,Failed/A,300,1e5,1/B,300,2e5,1/C,200,9e5,1/D,150,1e7,0/E,150,6e6,1
        sn                      | 1 300 1.0D5 failure/2 300 2e5 failure/3 200 9e5 failure/4 150 1e7 RO/5 150 6e6 failure
        sn --run-out-cycles 1e7 | 300,1e5/300,2e5/200,9e5/150,1e7/150,6e6
        sn --load-column b --cycles-column 1 --run-out-column c | a,b,c/1e5,300,0/2e5,300,0/9e5,200,0/1e7,150,1/6e6,150,0
        """)
    void columnsAreFoundHoweverTheyAreWritten(String command, String rows) throws IOException {
        assertEquals(
                fit("sn", "load,cycles,runout/300,1e5,0/300,2e5,0/200,9e5,0/150,1e7,1/150,6e6,0")
                        .outputs("fit"),
                fit(command, rows).outputs("fit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sn                   | 300,1e7,1/200,1e7,1/100,1e7,1                  | Every test is a run-out
        sn --model endurance | 300,1e7,1/200,1e7,1/100,1e7,1                  | Every test is a run-out
        staircase            | 100,runout/110,runout/120,runout               | Every test is a run-out
        distribution         | life,runout/1e7,1/1e7,1/1e7,1                  | Every value is a run-out
        sn                   | 300,1e5,0/300,2e5,0/300,3e5,0                  | one load level
        sn --model endurance | 300,1e5,0/300,2e5,0/300,1e7,1                  | one load level
        staircase            | 100,runout/100,failure/100,runout/100,failure  | one load level
        walker               | R,amplitude/0,200/0,210/0,190                  | one load ratio
        sn --model endurance | 300,1e5,0/250,2e5,0/200,1e6,0                  | No test is a run-out
        sn --model endurance | 300,1e5,0/250,2e5,0/200,1e6,0/180,1e7,1        | cannot measure the scatter
        sn                   | 300,1e5,0/200,9e5,0                            | Too few failures
        staircase            | 100,failure/90,runout                          | Too few tests
        walker               | R,amplitude/-1,300/0,200                       | Too few values
        distribution         | x/5/6                                          | Too few values
        distribution         | x/5/5/5                                        | no scatter
        staircase            | 100,runout/110,runout/125,failure/110,failure  | Use the estimator 'likelihood'
        staircase            | 100,runout/150,runout/225,failure/150,failure  | --logarithmic
        """)
    void testsThatFixNothingGetNoAnswer(String command, String rows, String reason) throws IOException {
        Invocation done = fit(command, rows);
        assertEquals(3, done.status(), done.err());
        assertTrue(done.err().contains(reason), done.err());
        assertEquals(new JsonObject(), done.analysis("fit").getAsJsonObject("outputs"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sn                              | 300,1e5/0,2e5/200,1e6       | tests.csv:2 | must be positive
        sn                              | 300,1e5/250,2e5/200,-1e6    | tests.csv:3 | A life must be positive
        staircase                       | -100,failure/90,runout      | tests.csv:1 | must be positive
        walker                          | R,dK/0,6/0.2,5/1,3          | tests.csv:4 | below 1
        walker                          | R,dK/0,6/0.2,0/0.5,3        | tests.csv:3 | must be positive
        distribution --family weibull   | x/4/0/7                     | tests.csv:3 | choose normal or gumbel
        sn                              | 300,1e5,0/250,2e5,0/200,1e7,maybe/150,1e7,RO | Row 3 | 'maybe'
        staircase                       | load/100/110                | outcome     | no column
        sn --model weibull              | 300,1e5                     | --model     | line, endurance
        sn --confidence 95              | 300,1e5                     | confidence  | at most 0.999
        sn --model endurance --estimator leastSquares | 300,1e5       | estimator   | cannot use
        """)
    void badInputNamesItsPlace(String command, String rows, String place, String cause) throws IOException {
        fit(command, rows).assertRefused(place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sn           | 300,1e5/200,9e5/150,1e7/140,1e7                             | no run-outs are marked
        sn           | 1e5,300/2e5,290/9e5,200                                     | swapped
        sn           | 100,1e6/200,125000/400,15625                                | exactly on one line
        sn           | R,load,cycles/0.1,300,1e5/0.1,250,2e5/-1,200,1e6            | one load ratio
        sn           | load,cycles,result/300,1e5,0/250,2e5,0/200,1e6,0/150,1e7,1  | 1 was taken as a run-out
        sn --estimator leastSquares | 300,1e5,0/250,2e5,0/200,1e6,0/150,1e7,1      | leaves out the 1 run-outs
        staircase    | 100,failure/90,runout/100,failure/90,runout                 | 0.53 steps by convention
        walker       | -1,300/0,210/0.5,150                                        | taken as amplitudes
        walker       | R,amplitude/-1,400/0.5,200/0.875,100                        | exactly on the equation
        distribution | load,cycles/300,1e5/250,2e5/200,1e6                         | no sample of one distribution
        """)
    void doubtfulTestsAreFittedWithAWarning(String command, String rows, String warning) throws IOException {
        Invocation done = fit(command, rows);
        assertEquals(0, done.status(), done.err());
        assertTrue(done.analysis("fit").get("warnings").toString().contains(warning), done.err());
    }

    @ParameterizedTest
    @CsvSource({
        "sn, weld-tests, S-N curve",
        "staircase, shaft-staircase, Staircase",
        "walker, shaft-ratios, Walker",
        "distribution, bracket-lives, Probability plot: weibull"
    })
    void eachKindHasHelpAndAReportWithItsChart(String kind, String file, String chart) throws IOException {
        assertTrue(Invocation.of("fit", kind, "--help").out().contains("Example: fissura fit " + kind));
        Invocation done =
                Invocation.of("fit", kind, EXAMPLES.resolve(file + ".csv").toString(), "--out", folder.toString());
        assertEquals(0, done.status(), done.err());
        assertFalse(done.err().contains("warning"), done.err());
        assertTrue(Files.readString(folder.resolve("report.html")).contains("alt=\"" + chart));
        assertTrue(Files.exists(folder.resolve("fit/constants.csv")));
    }

    /** From scipy: 52808.7 cycles at 500 MPa is the lower limit of Student's two-sided 80 % prediction interval. */
    @Test
    void addToCarriesTheFitIntoAReliabilityAnalysis() throws IOException {
        Path model = Files.writeString(folder.resolve("part.fissura"), """
            <fissura:Model xmlns:fissura="urn:fissura:model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" formatVersion="1">
              <parameter name="cycles" value="52808.7"/>
            </fissura:Model>
            """);
        assertEquals(0, addTo(model, "--basis", "amplitude", "--unit", "MPa").status());
        Files.writeString(model, Files.readString(model).replace("</fissura:Model>", """
            <analysis xsi:type="BlockFatigue" name="fatigue" curve="fit_curve"><level stressRange="1000 MPa"/></analysis>
            <analysis xsi:type="Reliability" name="reliability" limitState="fatigue.life - cycles" method="sobol" samples="32768"/>
            </fissura:Model>
            """));
        Invocation run = Invocation.of("run", model.toString(), "--json");
        assertEquals(4.9358695, Math.log10(run.outputs("fatigue").get("life").getAsDouble()), 1e-5);
        assertEquals(0.1, run.outputs("reliability").get("pf").getAsDouble(), 0.003);
    }

    @Test
    void addToMakesAModelAndKeepsWhatItHolds() throws IOException {
        Path model = folder.resolve("new.fissura");
        addTo(model).assertRefused("--basis");
        assertFalse(Files.exists(model));
        assertTrue(addTo(model, "--basis", "range").err().contains("fit_curve"));
        assertTrue(addTo(model, "--basis", "range").err().contains("fit2_curve"));
        assertTrue(Files.readString(model).contains("\"fit_curve\""));
        assertEquals(0, Invocation.of("check", model.toString()).status());
        addTo(folder.resolve("new.txt"), "--basis", "range").assertRefused(".fissura");
    }

    private Invocation addTo(Path model, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("tests.csv"), EIGHT.replace('/', '\n'));
        return Invocation.of(
                Stream.concat(Stream.of("fit", "sn", file.toString(), "--add-to", model.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
