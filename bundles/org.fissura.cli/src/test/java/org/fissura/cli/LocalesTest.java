package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Portuguese, German and Turkish settings change no word, number or file. */
class LocalesTest {
    private static final String EXAMPLES = System.getProperty("fissura.checkout") + "/examples";

    /** Arguments are parted by spaces. An @ stands for the examples, and a # for the folder that is compared. */
    private static final List<String> COMMANDS = List.of(
            "run @/frame/cantilever.fissura --samples 2000 --set L=1.25m --display-units SI --out #/frame",
            "run @/crack/assessment.fissura --analysis assessment --display-units US --out #/crack",
            "run @/notch/stress-path.fissura --display-units mm-MPa --out #/notch",
            "run @/wind/mast.fissura --analysis alongWind --json",
            "run @/cohesive/bar.fissura --analysis bilinear --json",
            "run @/fatigue/levels.fissura --samples 500 --json",
            "reliability --var I\u011f=weibull(shape=8.5,scale=4.5) --g I\u011f-1.5 --method importance --samples 2000",
            "rainflow @/fatigue/bridge-gauge.csv --scale 0.21 --sn-c 1.024e12 --sn-k 3 --sn-basis amplitude --out #/rainflow",
            "spectral @/fatigue/mount-psd.csv --column xx --sn-c 8.4e14 --sn-k 4 --sn-basis amplitude --json",
            "fit sn @/fatigue/weld-tests.csv --model line --basis range --add-to #/fitted.fissura",
            "fit staircase @/fatigue/shaft-staircase.csv",
            "fit walker @/fatigue/shaft-ratios.csv",
            "fit distribution @/fatigue/bracket-lives.csv --json",
            "materials AISI4340 --add-to #/fitted.fissura",
            "export @/fem/bar.fissura --analysis step1 -o #/BAR.INP",
            "import #/BAR.INP -o #/bar.fissura --units mm-N-MPa",
            "export #/bar.fissura -o #/bar.vtu",
            "run #/bar.fissura --out #/bar",
            "run --help");

    private static final List<String> REFUSED =
            List.of("check #/broken.fissura", "run @/frame/cantilever.fissura --samples 1,5", "rainflow");

    /** The times of day and the durations. */
    private static final Pattern CLOCK = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d|(?<=\"seconds\": )[\\d.E-]+|(?m)(?<=\\()[\\d.e-]+(?= s\\)$)");

    /** Does all the work in the locale that Java was started with. */
    static final class Session {
        private Session() {}

        public static void main(String[] arguments) throws IOException {
            String folder = arguments[0];
            Files.writeString(Path.of(folder, "broken.fissura"), "<a \u00e7='1'><b></a>");
            StringBuilder said = new StringBuilder();
            for (String line :
                    Stream.concat(COMMANDS.stream(), REFUSED.stream()).toList()) {
                Invocation invocation = Invocation.of(Stream.of(line.split(" ", -1))
                        .map(word -> word.replace("#", folder).replace("@/", EXAMPLES + "/"))
                        .toArray(String[]::new));
                assertEquals(REFUSED.contains(line) ? 2 : 0, invocation.status(), line + ": " + invocation.err());
                said.append(invocation.out()).append(invocation.err().replaceAll("(?m)^\\d+ %  .*\n", ""));
            }
            Files.writeString(Path.of(folder, "said.txt"), said);
        }
    }

    @TempDir
    Path parent;

    @Test
    void everyCommandGivesTheSameTextAndFiles() throws IOException, InterruptedException {
        Map<String, String> english = inThisJava(Locale.US);
        assertTrue(
                english.keySet().containsAll(List.of("frame/report.html", "bar/step1/displacements.csv", "bar.vtu")));
        assertSame(english, inThisJava(Locale.forLanguageTag("pt-BR")));
        assertSame(english, inThisJava(Locale.GERMANY));
        // Only a new Java shows what constants and the default charset do. Turkish also has the decimal comma.
        List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=ISO-8859-9");
        Invocation child = Child.finish(new ProcessBuilder(Child.command(turkish, Session.class, newFolder())));
        assertEquals(0, child.status(), child.err());
        assertSame(english, collected());
    }

    private Map<String, String> inThisJava(Locale locale) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            Session.main(new String[] {newFolder()});
        } finally {
            Locale.setDefault(usual);
        }
        return collected();
    }

    private String newFolder() throws IOException {
        return Files.createDirectory(parent.resolve("work")).toString();
    }

    /** Moves the folder away, so that the next session has the same paths. */
    private Map<String, String> collected() throws IOException {
        Path kept = Files.move(
                parent.resolve("work"),
                Files.createTempDirectory(parent, "done").resolve("work"));
        Map<String, String> content = Folders.content(kept);
        content.replaceAll((name, text) -> CLOCK.matcher(text).replaceAll("TIME"));
        return content;
    }

    private static void assertSame(Map<String, String> expected, Map<String, String> actual) {
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((name, text) -> assertIterableEquals(
                text.lines().toList(), actual.get(name).lines().toList(), name));
    }
}
