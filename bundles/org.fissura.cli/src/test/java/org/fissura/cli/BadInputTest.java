package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input exits with 2 and a message that names its place and cause. */
class BadInputTest {
    @TempDir
    Path folder;

    private String cantileverWith(String old, String replacement) throws IOException {
        String text = Files.readString(Invocation.CANTILEVER);
        assertTrue(text.contains(old), old);
        return Files.writeString(folder.resolve("bad.fissura"), text.replace(old, replacement))
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            # old text | new text | line | cause
            x="L" | x=L | 25 | The XML is broken
            to="tip" | to="top" | 27 | member 'beam', to: Unknown node 'top'
            x="L" | x="span" | 25 | node 'tip', x: Unknown name 'span'
            x="L" | x="3 kN" | 25 | must be a length
            value="1 m" | value="2 * L" | 5 | L -> L
            x="L" | x="0 m" | 27 | member 'beam': The member has zero length
            kind="fixed" | kind="pinned" | 25 | mechanism: node 'tip' is free to move along y
            formatVersion="1" | formatVersion="99" | 4 | newer Fissura
            """)
    void badModel(String old, String replacement, int line, String cause) throws IOException {
        String file = cantileverWith(old, replacement);
        Invocation run = Invocation.of("run", file);
        run.assertRefused(file + ":" + line + ": ", cause);
        assertEquals("", run.out());
        Invocation.of("check", file).assertRefused(file + ":" + line + ": ", cause);
        for (String command : List.of("run", "check")) {
            Invocation json = Invocation.of(command, file, "--json");
            json.assertRefused(cause);
            assertEquals(
                    line,
                    json.json()
                            .getAsJsonArray("problems")
                            .get(0)
                            .getAsJsonObject()
                            .get("line")
                            .getAsInt());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --analysis | fatige | Did you mean 'fatigue'?
            --set | lod=1 kN | --set lod=1 kN: The model has no parameter 'lod'. Did you mean 'load'?
            --set | load | NAME=VALUE
            --set | L=3 kN | --set L=3 kN: The parameter 'L' is a length
            --set | L=1,5 m | with a point
            --set | L=2 * L | --set L=2 * L: parameter 'L': These parameters define each other
            --set | L=0 | zero length
            --set | Dc=1 | less than 1
            --set | load=lognormal(mean=-1 kN, cov=0.1) | greater than zero
            --set | load=normal(mean=1 kN) | either sd or cov
            --set | load=uniform(min=1 kN) | Give either min and max
            --set | load=normal(1 kN, 0.1) | NAME=VALUE
            --set | load=gauss(mean=1 kN, cov=0.1) | not a distribution
            --set | load=normal(mean=1 m, cov=0.1) | is a force
            --samples | 0 | --samples: Give a whole number
            --samples | 1.5 | --samples: Give a whole number
            --samples | NaN | --samples: Give a whole number
            --samples | many | --samples
            --target-cov | 5 | between 0 and 1
            --threads | 0 | --threads
            --seed | 1.5 | --seed
            --method | guess | no method 'guess'
            --colour | red | See 'fissura run --help'
            """)
    void badOption(String option, String value, String message) {
        Invocation run = Invocation.runCantilever(option, value, "--json");
        run.assertRefused(message);
        assertFalse(run.json().getAsJsonArray("problems").isEmpty());
    }

    @Test
    void missingFileOrBadUsage() {
        String missing = folder.resolve("missing.fissura").toString();
        Invocation.of("run", missing).assertRefused(missing, "no such file");
        Invocation.of("open", missing).assertRefused(missing, "no such file");
        Invocation.of("check", folder.toString()).assertRefused("This is a folder");
        Invocation.of("run").assertRefused("MODEL");
        Invocation.runCantilever("--json=true").assertRefused("--json");
        Invocation.of("walk").assertRefused("'walk'", "fissura --help");
    }

    @Test
    void outThatIsAFileIsRefusedBeforeTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("results"), "kept");
        Invocation run = Invocation.runCantilever("--out", file.toString());
        run.assertRefused("--out", "not a folder");
        assertEquals("", run.out());
        assertEquals("kept", Files.readString(file));
    }

    @Test
    void checkPassesASoundModelAndOneWithOnlyWarnings() throws IOException {
        Invocation sound = Invocation.of("check", Invocation.CANTILEVER.toString());
        assertEquals(new Invocation(0, Invocation.CANTILEVER + ": no problems\n", ""), sound);
        Invocation warned =
                Invocation.of("check", cantileverWith("name=\"fatigue\"", "name=\"fatigue\" redrawnEachCycle=\"L\""));
        assertEquals(0, warned.status());
        assertTrue(warned.out().contains("0 errors, 1 warning"), warned.out());
    }

    @ParameterizedTest
    @CsvSource({"--help, Exit status", "run --help, --target-cov", "check -h, Example", "--version, Fissura 0."})
    void helpIsNoError(String command, String words) {
        Invocation help = Invocation.of(command.split(" "));
        assertEquals(0, help.status());
        assertTrue(help.out().contains(words), help.out());
    }
}
