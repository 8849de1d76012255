package org.fissura.cli;

import static org.fissura.verification.Expected.peer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralCommandTest {
    private static final String CURVE = "--sn-c 1e12 --sn-k 3 --sn-basis amplitude";
    private static final String PEAK = "f,G|10,100|11,200|12,100";
    private static final List<String> LIVES =
            List.of("lifeNarrowBand", "lifeWirschingLight", "lifeDirlik", "lifeTovoBenasciutti", "lifeZhaoBaker");

    @TempDir
    Path folder;

    private static Invocation run(Path file, String options) {
        return Invocation.of(Stream.concat(
                        Stream.of("spectral", file.toString(), "--json"),
                        Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new));
    }

    /** A bar ends a row. */
    private Invocation run(String rows, String options) throws IOException {
        return run(Files.writeString(folder.resolve("psd.csv"), rows.replace('|', '\n')), options);
    }

    private static Path publicPsd() {
        String cases = System.getenv("FISSURA_CASES");
        assumeTrue(cases != null, "FISSURA_CASES is not set.");
        return Path.of(cases, "psd-pylife.csv");
    }

    private static double value(Invocation run, String name) {
        return run.outputs("spectral").get(name).getAsDouble();
    }

    private static void assertOutputs(Invocation run, List<String> names, String expected) {
        double[] values =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertEquals(names.size(), values.length);
        for (int i = 0; i < values.length; i++) {
            assertEquals(values[i], value(run, names.get(i)), 1e-5 * values[i], names.get(i));
        }
    }

    private static void assertWarns(Invocation run, String words) {
        assertEquals(0, run.status(), run.err());
        assertTrue(run.analysis("spectral").get("warnings").toString().contains(words), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "4096, 96.58277 81526.99 9.386661e7 1.653605e14 985.838 1327.27",
        "100, 17.09289 537.6107 21812.56 6.903418e7 35.7228 56.2573"
    })
    void momentsOfAMeasuredPsd(int highest, String expected) {
        assertOutputs(
                run(publicPsd(), "--fmax " + highest),
                List.of("m0", "m1", "m2", "m4", "upCrossingRate", "peakRate"),
                expected);
    }

    /** The lives are those of FLife 2.2.2. */
    @ParameterizedTest
    @CsvSource({
        "4096, 1e12, 3, 2.842259e5 3.389169e5 3.638713e5 3.595589e5 3.213437e5",
        "4096, 1e19, 6, 2.345601e8 3.221564e8 3.382452e8 3.674711e8 2.726774e8",
        "100, 1e12, 3, 1.053537e8 1.266758e8 1.188247e8 1.201547e8 1.250037e8",
        "100, 1e19, 6, 1.167795e12 1.604100e12 1.332858e12 1.433055e12 1.424829e12"
    })
    @Verifies(Discipline.STRESS_LIFE)
    void livesOfAMeasuredPsd(int highest, double constant, int exponent, String expected) {
        String options = "--column 2 --fmax " + highest + " --sn-k " + exponent + " --sn-c ";
        Invocation amplitudes = run(publicPsd(), options + constant + " --sn-basis amplitude");
        String[] lives = expected.split(" ", -1);
        for (int i = 0; i < LIVES.size(); i++) {
            peer("FLife 2.2.2", "PSD of pyLife: `" + LIVES.get(i) + "`, s")
                    .listedIf(highest == 4096
                            && exponent == 3
                            && LIVES.get(i).matches("life(NarrowBand|Dirlik|TovoBenasciutti)"))
                    .within(1e-5, Double.parseDouble(lives[i]), value(amplitudes, LIVES.get(i)));
        }
        assertOutputs(
                run(publicPsd(), options + constant * Math.pow(2, exponent) + " --sn-basis range"), LIVES, expected);
    }

    @Test
    void columnAndHighestFrequencyChooseTheArea() throws IOException {
        String rows = "f;a;b|0;1;4|1;1;4|2;1;4|4;1;4";
        assertEquals(2, value(run(rows, ""), "rms"), 1e-12);
        assertEquals(4, value(run(rows, "--column b"), "rms"), 1e-12);
        assertEquals(2, value(run(rows, "--column 3 --fmax 1"), "rms"), 1e-12);
        assertEquals(6, value(run(rows, "--scale 3"), "rms"), 1e-12);
        assertFalse(run(rows, "").outputs("spectral").has("lifeDirlik"));
    }

    @Test
    void radiansKeepTheVarianceAndChangeTheRates() throws IOException {
        Invocation radians = run(PEAK.replace("f,G", "omega [rad/s],S [MPa^2/(rad/s)]"), "");
        assertEquals(Math.sqrt(300), value(radians, "rms"), 1e-9);
        assertEquals(Math.sqrt(36_400 / 300.0) / (2 * Math.PI), value(radians, "upCrossingRate"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "f,G|0,1|1,-2|2,1; psd.csv:3; is negative",
                "f,G|0,1|2,2|1,1; psd.csv:4; out of order",
                "f,G|0,1|1,2|1,1|2,1; psd.csv:4; is repeated",
                "f,G|-1,1|0,1|1,1; psd.csv:2; one-sided",
                "f,G|10,4; psd.csv:2; at least two frequencies",
                "f,G|1,1|2,NaN|3,1; psd.csv:3; not a finite number",
                "G|1|2|3; psd.csv; one column",
                "time,s|0,1|1,2; is a time; --welch",
                "PSD [MPa^2/Hz],frequency [Hz]|1,1|2,2; column 2; Move that column",
                "omega,S|1,1|2,1; may be in rad/s; --frequency-unit",
                "f,G [dB]|1,1|2,1; not a PSD; Convert"
            })
    void badFilesAreRefused(String rows, String place, String cause) throws IOException {
        run(rows, CURVE).assertRefused(place, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--fmax 10.5, at least 11 Hz",
        "--column 1, holds the frequencies",
        "--column 3, no column",
        "--sn-c 1e12 --sn-k 3, --sn-basis",
        "--estimator best, dirlik",
        "--segment 64, --welch",
        "--records 1, 4",
        "--scale 0, leaves no signal"
    })
    void badOptionsAreRefused(String options, String cause) throws IOException {
        run(PEAK, options).assertRefused(cause);
    }

    @Test
    void zeroPsdLastsForEver() throws IOException {
        Invocation run = run("f,G|0,0|1,0|2,0", CURVE + " --simulate --out " + folder.resolve("out"));
        assertWarns(run, "zero at every frequency");
        assertEquals(0, value(run, "rms"));
        LIVES.forEach(life ->
                assertEquals("Infinity", run.outputs("spectral").get(life).getAsString()));
    }

    @Test
    void singleLineIsNarrowBandNoise() throws IOException {
        Invocation run = run("f,G|49,0|50,100|51,0", CURVE);
        assertWarns(run, "single line at 50 Hz");
        double life = 1e12 / (50 * Math.pow(200, 1.5) * 0.75 * Math.sqrt(Math.PI));
        LIVES.forEach(name -> assertEquals(life, value(run, name), 1e-9 * life));
    }

    @Test
    void doubtsAreWarnings() throws IOException {
        assertEquals("[]", run(PEAK, CURVE).analysis("spectral").get("warnings").toString());
        assertWarns(run(PEAK, CURVE + " --sn-knee 1e7:5"), "only for a straight S-N line");
        assertWarns(run(PEAK, CURVE + " --sn-cut-off 100"), "above 5 times the RMS");
        assertWarns(run(PEAK, CURVE + " --scale 100"), "under 10,000");
        assertWarns(run("f,G|20,0.01|80,0.04|350,0.04|2000,0.007", ""), "--interpolation");
    }

    @Test
    void estimatorThatBreaksDownGivesNoLife() throws IOException {
        String wide = "f,G|0.1,1000|0.2,1000|0.21,0|99,0|100,0.1|101,0";
        Invocation run = run(wide, CURVE);
        assertWarns(run, "Zhao-Baker gives no life");
        assertFalse(run.outputs("spectral").has("lifeZhaoBaker"));
        assertEquals(3, run(wide, CURVE + " --estimator zhaoBaker").status());
    }

    @Test
    void recordOfASineHasItsRmsAndFrequencyButIsNotGaussian() throws IOException {
        String rows = "time [ms],s|"
                + IntStream.range(0, 8192)
                        .mapToObj(i -> 5 * i + "," + (7 + 2 * Math.sin(2 * Math.PI * i / 8)))
                        .collect(Collectors.joining("|"));
        Invocation run = run(rows, "--welch");
        assertWarns(run, "far from Gaussian");
        assertEquals(Math.sqrt(2), value(run, "rms"), 1e-9);
        assertEquals(25, value(run, "upCrossingRate"), 1e-3);
        run(rows.replace("|500,", "|490,"), "--welch").assertRefused("psd.csv:102", "even steps");
        run(rows, "--welch --segment 1000").assertRefused("power of two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NarrowBand",
                "WirschingLight",
                "Alpha075",
                "OrtizChen",
                "SingleMoment",
                "Dirlik",
                "TovoBenasciutti",
                "ZhaoBaker"
            })
    void chosenEstimatorGivesTheLifeAndTheDamageInService(String name) throws IOException {
        Invocation run = run(PEAK, CURVE + " --service 1000 --estimator " + name);
        assertEquals(value(run, "life" + name), value(run, "lifeSeconds"));
        assertEquals(1000, value(run, "serviceDamage") * value(run, "lifeSeconds"), 1e-9);
    }

    @Test
    void helpHasAnExample() {
        assertTrue(Invocation.of("spectral", "--help").out().contains("Example: fissura spectral"));
    }
}
