package org.fissura.cli;

import static org.fissura.cli.Invocation.runCantilever;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.fissura.core.Fissura;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cantilever's life is lognormal, and goes as 1 / (c load^3 L^4.5). */
class RunCommandTest {
    /** At 100 kN and the median c: h (1 - 0.1^(7/3)) / (7 c (75 MPa sqrt(L/6))^3). */
    private static final double LIFE =
            0.2 * (1 - Math.pow(0.1, 7.0 / 3)) / (7 * Math.exp(-25.86) * Math.pow(75 / Math.sqrt(6), 3));

    @TempDir
    Path folder;

    @Test
    void summaryIsOnStandardOutput() {
        Invocation run = runCantilever("--samples", "2000");
        assertEquals(0, run.status());
        assertTrue(
                run.out()
                        .matches("(?s)Cantilever.*Life +" + Math.round(LIFE)
                                + " cycles.*beam at root.*Samples +2000\n.*"),
                run.out());
        assertFalse(run.err().contains("warning") || run.err().contains("error"), run.err());
    }

    @Test
    void jsonHasTheFieldsThatScriptsRead() {
        Invocation run = runCantilever("--json", "--samples", "2000");
        assertEquals(Fissura.version(), run.json().get("version").getAsString());
        assertTrue(
                run.outputs("reliability").keySet().containsAll(List.of("pf", "beta", "pfCov", "pfLower", "pfUpper")));
        assertEquals(100e3, run.outputs("fatigue").get("maxMomentRange").getAsDouble(), 1e-6);
        assertEquals(
                "N*m",
                run.analysis("fatigue")
                        .getAsJsonObject("units")
                        .get("maxMomentRange")
                        .getAsString());
        JsonObject study = run.analysis("reliability");
        assertEquals(2000, study.get("evaluations").getAsLong());
        assertTrue(study.get("seconds").getAsDouble() > 0);
        assertTrue(study.getAsJsonArray("warnings").isEmpty());
    }

    @Test
    void unloadedFrameHasAnInfiniteLifeAndOnlyAnUpperBound() {
        Invocation run = runCantilever("--json", "--set", "load=0", "--samples", "100", "--out", folder.toString());
        assertEquals("\"Infinity\"", run.outputs("fatigue").get("life").toString());
        assertTrue(run.err().contains("The life is infinite"), run.err());
        JsonObject study = run.outputs("reliability");
        assertFalse(study.has("pf") || study.has("beta"));
        assertEquals(1 - Math.pow(0.025, 0.01), study.get("pfUpper").getAsDouble(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # assignment | life over the example's
            load=200 kN | 0.125
            load=200000 | 0.125
            load=-2e5 | 0.125
            ` load = 0.2MN ` | 0.125
            load=normal(mean=200 kN, cov=0.1) | 0.125
            load=gumbel(mean=2e5, sd=1e4) | 0.125
            load=uniform(min=100 kN, max=max(200 kN, 300 kN)) | 0.125
            load=triangular(min=0, mode=200 kN, max=400 kN) | 0.125
            load=weibull(shape=1, scale=150 kN, location=50 kN) | 0.125
            load=lognormal(lambda=log(2e5) - 0.02, zeta=0.2) | 0.125
            L=4000 mm | 0.001953125
            L=20 * h | 0.001953125
            c=2 * exp(-25.86) | 0.5
            """, quoteCharacter = '`')
    void setChangesAParameter(String assignment, double ratio) {
        Invocation run = runCantilever("--json", "--analysis", "fatigue", "--set", assignment);
        assertEquals(ratio * LIFE, run.outputs("fatigue").get("life").getAsDouble(), 1e-4 * ratio * LIFE);
        assertEquals(Set.of("fatigue"), run.json().getAsJsonObject("analyses").keySet());
    }

    @Test
    void setDropsAndAddsDistributions() {
        // Only the cycles are random, evenly around the life.
        Invocation run = runCantilever(
                "--json",
                "--analysis",
                "reliability",
                "--samples",
                "20000",
                "--set",
                "c=exp(-25.86)",
                "--set",
                "load=100 kN",
                "--set",
                "cycles=uniform(min=0, max=" + 2 * LIFE + ")");
        assertEquals(0.5, run.outputs("reliability").get("pf").getAsDouble(), 3.3 * 0.5 / Math.sqrt(20_000));
        assertEquals(0, run.outputs("reliability").get("fatigue.life.sd").getAsDouble(), 1e-6);
    }

    @Test
    void seedChangesTheSamplesAndThreadsDoNot() {
        JsonObject one = runCantilever("--json", "--samples", "3000", "--seed", "5", "--threads", "1")
                .outputs("reliability");
        assertEquals(
                one,
                runCantilever("--json", "--samples", "3000", "--seed", "5", "--threads", "2")
                        .outputs("reliability"));
        assertNotEquals(
                one, runCantilever("--json", "--samples", "3000", "--seed", "6").outputs("reliability"));
    }

    @Test
    void aMethodThatStopsAtATargetDropsTheSamplesOfTheFile() {
        JsonObject outputs = runCantilever("--json", "--method", "auto", "--set", "cycles=20000")
                .outputs("reliability");
        // The life is lognormal, with a median of 171,117 cycles and a zeta of 0.38361, so beta is 5.596.
        assertEquals(1, outputs.get("pf").getAsDouble() / 1.098e-8, 0.15);
    }

    @Test
    void targetReplacesTheSamplesOfTheFile() {
        JsonObject outputs =
                runCantilever("--json", "--method", "mc", "--target-cov", "0.1").outputs("reliability");
        assertEquals(0.0975, outputs.get("pfCov").getAsDouble(), 0.0025);
    }

    @Test
    void outWritesJsonReportAndTables() throws IOException {
        Path out = folder.resolve("new folder/results");
        Invocation run = runCantilever("--json", "--samples", "500", "--out", out.toString());
        assertEquals(0, run.status(), run.err());
        assertEquals(run.out(), Files.readString(out.resolve("results.json")));
        assertTrue(Files.readString(out.resolve("report.html")).contains(Math.round(LIFE) + " cycles"));
        List<String> hinges = Files.readAllLines(out.resolve("fatigue/hinges.csv"));
        assertEquals("member,node,momentRange,damage,crackDepth", hinges.get(0));
        assertEquals(100e3, Double.parseDouble(hinges.get(1).split(",")[2]), 1e-6);
        assertEquals(
                3,
                Files.readAllLines(out.resolve("reliability/fatigue.damage.csv"))
                        .size());
    }

    /** In a process of its own, because the report is then written while Java shuts down. */
    @Test
    void anInterruptedRunStillWritesItsReport() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        Invocation.CANTILEVER.toString(),
                        "--analysis",
                        "reliability",
                        "--samples",
                        "2e9",
                        "--threads",
                        "1",
                        "--out",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            assumeTrue(process.supportsNormalTermination());
            assertTrue(lines.lines().anyMatch(line -> line.contains("Pf about")));
            process.toHandle().destroy();
            String said = lines.lines().collect(Collectors.joining("\n"));
            process.waitFor();
            assertTrue(Files.exists(folder.resolve("report.html")), said);
            assertTrue(Files.readString(folder.resolve("report.html")).contains("Results of reliability (partial)"));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void displayUnitsChangeWhatPeopleReadAndNothingThatScriptsDo() throws IOException {
        Path out = folder.resolve("us");
        Invocation run = runCantilever(
                "--analysis", "fatigue", "--display-units", "US", "--set", "L=0.6096", "--out", out.toString());
        // 100 kN at 2 ft, with 4448.2216 N to the kip.
        assertTrue(run.out().contains("44.9618 kip*ft"), run.out());
        String report = Files.readString(out.resolve("report.html"));
        assertTrue(report.contains("44.9618 kip*ft") && report.contains("0.6096 m = 24 in"));
        assertEquals(
                60960,
                Double.parseDouble(Files.readAllLines(out.resolve("fatigue/hinges.csv"))
                        .get(1)
                        .split(",")[2]),
                1e-6);
        Invocation unknown = runCantilever("--display-units", "cgs");
        assertEquals(2, unknown.status());
        assertTrue(unknown.err().contains("si, mm-MPa, us"), unknown.err());
    }

    @Test
    void analysisWithNoAnswerExitsWithThreeAndKeepsTheOthers() {
        Invocation run = runCantilever("--json", "--set", "c=exp(-25.86)", "--set", "load=100 kN");
        assertEquals(3, run.status());
        assertTrue(run.err().contains("reliability gave no answer"), run.err());
        assertTrue(run.analysis("reliability").has("error"));
        assertTrue(run.analysis("reliability").getAsJsonObject("outputs").isEmpty());
        assertTrue(run.analysis("fatigue").getAsJsonObject("outputs").has("life"));
    }

    @Test
    @Timeout(30)
    void cancelledRunIsMarkedPartialAndIsNoSuccess() {
        AtomicInteger asked = new AtomicInteger();
        Invocation run = Invocation.of(
                List.of("run", Invocation.CANTILEVER.toString(), "--json", "--samples", "1e12", "--threads", "1"),
                () -> asked.incrementAndGet() > 50_000);
        assertEquals(3, run.status());
        assertTrue(run.analysis("reliability").get("partial").getAsBoolean());
        assertTrue(run.err().contains("Cancelled"), run.err());
    }
}
