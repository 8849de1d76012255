package org.fissura.cli;

import static org.fissura.verification.Expected.peer;
import static org.fissura.verification.Expected.published;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fissura.verification.Discipline;
import org.fissura.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RainflowCommandTest {
    private static final String STANDARD = "-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n";

    @TempDir
    Path folder;

    private Invocation count(String content, String options) throws IOException {
        return count(Files.writeString(folder.resolve("record.csv"), content), options);
    }

    private static Invocation count(Path file, String options) {
        return Invocation.of(
                Stream.concat(Stream.of("rainflow", file.toString()), Stream.of(("--json " + options).split(" ")))
                        .toArray(String[]::new));
    }

    private static double output(Invocation done, String name) {
        return done.outputs("rainflow").get(name).getAsDouble();
    }

    /** The sum of n r^3 over the example of ASTM E1049 is 1094. */
    @Test
    @Verifies(Discipline.STRESS_LIFE)
    void sumsDamageOnEitherBasis() throws IOException {
        Invocation ranges = count(STANDARD, "--sn-c 1e9 --sn-k 3 --sn-basis range");
        assertEquals(4, output(ranges, "cycles"));
        published("ASTM E1049", "Rainflow example: Σ n S³ of its printed cycles")
                .per(1e-9)
                .plusMinus(1e-18, 1094e-9, output(ranges, "damage"));
        assertEquals(Math.cbrt(1094 / 4.0), output(ranges, "equivalentRange"), 1e-12);
        assertEquals(1094e-9 / 8, output(count(STANDARD, "--sn-c 1e9 --sn-k 3 --sn-basis amplitude"), "damage"), 1e-18);
    }

    /** A measured sea surface. The values are those of the Python packages rainflow (half) and fatpack (repeat). */
    @ParameterizedTest
    @CsvSource({
        "half, 1085.5, 13, 3, 1617.157",
        "half, 1085.5, 13, 5, 7458.139",
        "repeat, 1086, 0, 3, 1621.303",
        "repeat, 1086, 0, 5, 7499.617"
    })
    @Verifies(Discipline.STRESS_LIFE)
    void agreesWithItsPeersOnAMeasuredRecord(String residue, double cycles, int halves, int exponent, double sum) {
        String cases = System.getenv("FISSURA_CASES");
        assumeTrue(cases != null, "FISSURA_CASES is not set");
        Invocation done = count(
                Path.of(cases, "signal-sea.dat"),
                "--residue " + residue + " --sn-c 1e9 --sn-basis range --sn-k " + exponent);
        assertEquals(cycles, output(done, "cycles"));
        assertEquals(halves, output(done, "halfCycles"));
        assertEquals(2172, output(done, "reversals"));
        assertEquals(3.63, output(done, "maxRange"), 0.005);
        peer(halves > 0 ? "Python's rainflow" : "fatpack", "Wave record of WAFO, residue `" + residue + "`: Σ n S³")
                .listedIf(exponent == 3)
                .plusMinus(5e-4, sum, 1e9 * output(done, "damage"));
    }

    @Test
    void aConstantSignalHasNoCyclesAndSaysSo() throws IOException {
        Invocation done = count("5\n5\n5\n", "--sn-c 1e9 --sn-k 3 --sn-basis range");
        assertEquals(0, output(done, "cycles"));
        assertEquals(0, output(done, "damage"));
        assertEquals("Infinity", done.outputs("rainflow").get("life").getAsString());
        assertTrue(done.err().contains("is constant"), done.err());
    }

    @Test
    void passesOverTheTimeAndTakesTheDurationFromIt() throws IOException {
        Invocation done = count("Time [min];Load\n0;0\n1;2,5\n2;0\n", "--sn-c 1e9 --sn-k 2 --sn-basis range");
        assertEquals(120 * 1e9 / 6.25, output(done, "lifeSeconds"), 1e-3);
    }

    @Test
    void refusesWhatItCannotCount() throws IOException {
        count(STANDARD, "--sn-c 1e9 --sn-k 3").assertRefused("--sn-basis");
        count(STANDARD, "--residue whole").assertRefused("half", "repeat");
        count(STANDARD, "--column 2").assertRefused("record.csv");
        count("a,b\n1,2\n2,oops\n3,1\n", "--column b").assertRefused("record.csv:3", "oops");
        count(folder.resolve("none.csv"), "").assertRefused("none.csv");
    }
}
