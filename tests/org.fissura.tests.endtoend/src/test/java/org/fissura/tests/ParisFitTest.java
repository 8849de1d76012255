package org.fissura.tests;

import static org.fissura.tests.Expect.assertMentions;
import static org.fissura.tests.Expect.assertWithin;
import static org.fissura.verification.Expected.measured;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.model.Model;
import org.fissura.model.edit.FitAdoption;
import org.fissura.model.io.ModelFile;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From crack sizes against cycles, through the parameters that the fit adds, to sampled lives. */
class ParisFitTest {
    @TempDir
    Path folder;

    private static Path publicFile(String name) {
        String cases = System.getenv("FISSURA_CASES");
        assumeTrue(cases != null, "FISSURA_CASES is not set");
        return Path.of(cases, "crack-growth-" + name + ".csv");
    }

    private static Example fit(Path file, String attributes, String geometry) {
        return Example.of()
                .in(file.getParent())
                .adding("<dataFile name='tests' path='" + file.getFileName() + "'/>"
                        + "<analysis xsi:type='ParisFit' name='fit' file='tests' " + attributes + ">" + geometry
                        + "</analysis>");
    }

    private static Example adopted(Example example) {
        Model model = example.model();
        FitAdoption.addTo(model, model.getAnalyses().get(0), example.run("fit"));
        return new Example(
                new String(ModelFile.of(model).toBytes(), StandardCharsets.UTF_8), List.of(), example.folder());
    }

    private static String centre(String attributes) {
        return "<geometry xsi:type='CentreCrack' " + attributes + "/>";
    }

    /** A crack that grows by the adopted law, in the analysis growth. */
    private static Example grown(Example fit, String geometry, String range, String from, String to) {
        return adopted(fit)
                .adding(
                        "<material name='alloy' youngsModulus='70 GPa'><growthLaw xsi:type='Paris' coefficient='fit_C' exponent='fit_m'"
                                + " rateUnit='m/cycle' intensityUnit='MPa*m^0.5'/></material><crack name='crack' material='alloy' size='"
                                + from + "'>" + geometry
                                + "<load xsi:type='ConstantAmplitude' min='0 MPa' max='" + range + "'/></crack>")
                .analysis("CrackGrowth", "growth", "crack='crack' finalSize='" + to + "'");
    }

    private static Results sampled(Example example, String limitState, int samples) {
        return example.analysis(
                        "Reliability", "study", "limitState='" + limitState + "' method='mc' samples='" + samples + "'")
                .run("study");
    }

    /** By linear interpolation, for the specimens that got there. */
    private static double[] cyclesTo(Path file, double size) throws IOException {
        List<double[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return IntStream.range(1, rows.size())
                .filter(i -> rows.get(i - 1)[2] < size && rows.get(i)[2] >= size)
                .mapToDouble(i -> {
                    double[] from = rows.get(i - 1);
                    double[] to = rows.get(i);
                    return from[1] + (to[1] - from[1]) * (size - from[2]) / (to[2] - from[2]);
                })
                .toArray();
    }

    /** Virkler, Hillberry and Goel (1979) tested panels 152.4 mm wide from 9 mm, at a range of 48.3 MPa. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"secant, width='152.4 mm'", "integral, width='152.4 mm'", "secant, \"\""})
    @Verifies(Discipline.CRACKS)
    void virklersConstantsPredictTheMeanAndScatterOfTheirLives(String method, String width) throws IOException {
        Path file = publicFile("virkler");
        double[] lives = Arrays.stream(cyclesTo(file, 18))
                .map(thousands -> 1000 * thousands)
                .toArray();
        double mean = Arrays.stream(lives).average().orElseThrow();
        double sd = Math.sqrt(
                Arrays.stream(lives).map(life -> (life - mean) * (life - mean)).sum() / (lives.length - 1));
        Example fit = fit(
                file, "unit='mm' cyclesFactor='1000' loadRange='48.3 MPa' rateMethod='" + method + "'", centre(width));
        Results found = sampled(grown(fit, centre(width), "48.3 MPa", "9 mm", "18 mm"), "growth.life - 1.4e5", 10_000);
        assertEquals(68, lives.length);
        boolean shown = method.equals("secant") && !width.isEmpty();
        measured("Virkler et al.", "Paris fit of 68 panels: their mean life")
                .listedIf(shown)
                .within(0.03, mean, found.value("growth.life.mean"));
        measured("Virkler et al.", "Paris fit of 68 panels: their deviation")
                .listedIf(shown)
                .within(0.15, sd, found.value("growth.life.sd"));
        assertTrue(fit.run("fit").value("correlation") < -0.99);
    }

    /** Seven of ten readings go into each parabola, so the rates cover only the middle of each test. */
    @Test
    void polynomialsThroughFewReadingsWarnOfTheirMiss() {
        assertMentions(
                fit(publicFile("virkler"), "cyclesFactor='1000' rateMethod='polynomial'", "")
                        .run("fit")
                        .warnings(),
                "of the cycles of their own tests");
    }

    /** The load is not known, and any will do. Twelve of 21 reached 1.6 in within 120,000 cycles. */
    @Test
    void hudaksConstantsGiveTheCyclesOfTheirFailures() throws IOException {
        Path file = publicFile("hudak");
        double[] failures = cyclesTo(file, 1.6);
        Example fit = fit(file, "unit='in' loadRange='10 ksi'", "");
        Table specimens = fit.run("fit").table("specimens");
        assertEquals(12, failures.length);
        for (int i = 0; i < 21; i++) {
            double m = specimens.numbers("m").get(i);
            double rate = specimens.numbers("C").get(i) * Math.pow(68.94757 * Math.sqrt(Math.PI), m);
            double life =
                    (Math.pow(1.6 * 0.0254, 1 - m / 2) - Math.pow(0.9 * 0.0254, 1 - m / 2)) / (rate * (1 - m / 2));
            if (i < failures.length) {
                assertWithin(0.03, failures[i], life);
            } else {
                assertTrue(life > 120_000);
            }
        }
        // The share of 21 tests has a standard error of 0.108, and two are allowed.
        double pf = sampled(grown(fit, centre(""), "10 ksi", "0.9 in", "1.6 in"), "growth.life - 1.2e5", 4000)
                .value("pf");
        assertEquals(12 / 21.0, pf, 2 * 0.108);
    }

    /** From the closed form for Y = 1 and a range of 100 MPa, between 2 and 20 mm. Each specimen is C and m. */
    private Path exact(int intervals, double[]... specimens) throws IOException {
        StringBuilder rows = new StringBuilder("specimen,cycles,a [mm]\n");
        for (int i = 0; i < specimens.length; i++) {
            double power = 1 - specimens[i][1] / 2;
            double rate = specimens[i][0] * Math.pow(100 * Math.sqrt(Math.PI), specimens[i][1]);
            for (int step = 0; step <= intervals; step++) {
                double a = 0.002 * Math.pow(10, step / (double) intervals);
                rows.append("S" + i + "," + (Math.pow(a, power) - Math.pow(0.002, power)) / (rate * power) + ","
                        + 1000 * a + "\n");
            }
        }
        return Files.writeString(folder.resolve("exact.csv"), rows);
    }

    @ParameterizedTest
    @CsvSource({"integral, 4, 1e-9", "secant, 400, 1e-4", "polynomial, 400, 1e-3"})
    void exactReadingsGiveTheirConstantsBack(String method, int intervals, double share) throws IOException {
        Path file = exact(intervals, new double[] {4e-11, 2.5}, new double[] {1e-11, 3}, new double[] {2.5e-12, 3.5});
        Results found =
                fit(file, "loadRange='100 MPa' rateMethod='" + method + "'", "").run("fit");
        assertWithin(share, 1e-11, found.value("C"));
        assertWithin(share, 3, found.value("m"));
        assertWithin(share, 0.5, found.value("sdM"));
        assertWithin(share, Math.log(4), found.value("sdLnC"));
        assertWithin(share, -1, found.value("correlation"));
        assertWithin(share + 1e-6, 3 + 4.302653 * 0.5 / Math.sqrt(3), found.value("mUpper"));
        assertWithin(share, 2.5e-12, found.table("specimens").numbers("C").get(2));
        assertEquals(List.of(), found.warnings());
    }

    @Test
    void theConstantIsInTheUnitsThatAreAskedFor() throws IOException {
        Path file = exact(4, new double[] {1e-11, 3});
        assertWithin(
                1e-9,
                1e-11 * 1e3 * 1e6 * Math.pow(1e-3, 1.5),
                fit(file, "rateMethod='integral'", "").run("fit").value("C"));
        assertWithin(
                1e-9,
                1e-11 * 1e3 * Math.pow(1e-3, 1.5),
                fit(file, "rateMethod='integral' loadRange='100'", "")
                        .run("fit")
                        .value("C"));
        assertWithin(
                1e-5,
                1e-11 * Math.pow(1.098843, 3) / 0.0254,
                fit(
                                file,
                                "rateMethod='integral' loadRange='100 MPa' rateUnit='in/cycle' intensityUnit='ksi*in^0.5'",
                                "")
                        .run("fit")
                        .value("C"));
    }

    /** ln C has the deviation sqrt(0.025) here, and Student's law with 4 degrees of freedom has 1 % above 3.746947. */
    @Test
    void oneMorePartFollowsStudentsPredictionLimit() throws IOException {
        double[] exponents = {3.1, 2.9, 3.0, 3.2, 2.8};
        double[][] specimens = IntStream.range(0, 5)
                .mapToObj(i -> new double[] {1e-11 * Math.exp(0.1 * (i - 2)), exponents[i]})
                .toArray(double[][]::new);
        Example fit = adopted(fit(exact(4, specimens), "loadRange='100 MPa' rateMethod='integral'", ""));
        Results found = sampled(fit, "exp(3.746947 * sqrt(0.025 * 1.2)) - fit_C / 1e-11", 200_000);
        assertWithin(3 * found.value("pfCov"), 0.01, found.value("pf"));
    }

    @Test
    void oneSpecimenGivesFixedConstantsThatRepeatItsLife() throws IOException {
        Example fit = fit(exact(4, new double[] {1e-11, 3}), "loadRange='100 MPa' rateMethod='integral'", "");
        double life =
                2 * (Math.pow(0.002, -0.5) - Math.pow(0.02, -0.5)) / (1e-11 * Math.pow(100 * Math.sqrt(Math.PI), 3));
        assertWithin(
                1e-5,
                life,
                grown(fit, centre(""), "100 MPa", "2 mm", "20 mm").run("growth").value("life"));
        assertFalse(fit.run("fit").has("sdM"));
        assertMentions(fit.run("fit").warnings(), "One specimen");
    }

    @Test
    void theExampleHoldsWhatItsFitAddsToday() {
        Example example = Example.crack("paris-fit");
        List<String> added = adopted(example)
                .text()
                .lines()
                .filter(line -> line.contains("fit2_") || line.contains("<distribution"))
                .map(line -> line.replace("fit2_", "fit_"))
                .toList();
        assertTrue(added.size() > 6);
        assertEquals(
                List.of(),
                added.stream().filter(line -> !example.text().contains(line)).toList());
    }
}
