package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Every command has a help, with an example that works as it is printed. */
class HelpTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("fissura.checkout"));

    /** These need the launcher, so their examples are only parsed. */
    private static final Set<String> LAUNCHED = Set.of("fissura open", "fissura relay");

    private static final Set<String> WRITTEN = Set.of("--out", "-o", "--add-to");

    private static CommandLine all() {
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        return Commands.of(List.of(), new Terminal(silence, silence, false, Cancellation.NEVER));
    }

    private static Stream<CommandLine> within(CommandLine line) {
        return Stream.concat(
                Stream.of(line), line.getSubcommands().values().stream().flatMap(HelpTest::within));
    }

    static Stream<String> commands() {
        return within(all()).map(line -> line.getCommandSpec().qualifiedName());
    }

    private static String help(String command) {
        Invocation help = Invocation.of(
                (command + " --help").substring("fissura ".length()).split(" ", -1));
        assertEquals(0, help.status(), help.err());
        return help.out();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theExampleWorks(String command, @TempDir Path folder) {
        String help = help(command);
        assertTrue(help.startsWith("Usage: " + command + " "), help);
        String example = help.replaceAll("\\\\\\R", "")
                .lines()
                .filter(line -> line.startsWith("Example: " + command + " "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No example in " + help));
        String[] arguments = arguments(example.substring("Example: fissura ".length()), folder);
        if (LAUNCHED.contains(command)) {
            assertEquals(
                    command,
                    all().parseArgs(arguments).subcommand().commandSpec().qualifiedName());
        } else {
            Invocation done = Invocation.of(arguments);
            assertEquals(0, done.status(), done.err());
        }
    }

    /** Splits as a shell does, reads from the checkout, and writes to the folder. */
    private static String[] arguments(String example, Path folder) {
        String[] words = Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(example)
                .results()
                .map(MatchResult::group)
                .toArray(String[]::new);
        for (int i = 0; i < words.length; i++) {
            assertTrue(words[i].matches("\"[^$`\\\\]*\"|[-\\w./=]+"), () -> "A shell would change: " + example);
            words[i] = words[i].replace("\"", "");
            if (words[i].startsWith("examples/")) {
                words[i] = CHECKOUT.resolve(words[i]).toString();
                assertTrue(Files.exists(Path.of(words[i])), words[i]);
            } else if (i > 0 && WRITTEN.contains(words[i - 1])) {
                words[i] = folder.resolve(words[i]).toString();
            }
        }
        return words;
    }

    @Test
    void everyArgumentIsExplained() {
        within(all())
                .flatMap(line -> line.getCommandSpec().args().stream())
                .forEach(argument -> assertTrue(argument.description().length > 0, argument::toString));
    }

    @Test
    void theDataCommandsTakeTheOptionsOfSamplingButDoNotListThem() {
        for (String command : List.of("fissura rainflow", "fissura spectral", "fissura fit sn", "fissura fit paris")) {
            String help = help(command);
            assertFalse(help.contains("--samples") || help.contains("--spark") || help.contains("checkpoint"), help);
            assertEquals(command.equals("fissura spectral"), help.contains("--seed"), help);
        }
        String file = CHECKOUT.resolve("examples/fatigue/shaft-staircase.csv").toString();
        assertEquals(
                Invocation.of("fit", "staircase", file, "--json").outputs("fit"),
                Invocation.of("fit", "staircase", file, "--json", "--seed=3", "--samples=10", "--no-checkpoint")
                        .outputs("fit"));
        Invocation.of("fit", "staircase", file, "--threads=0").assertRefused("--threads");
    }
}
