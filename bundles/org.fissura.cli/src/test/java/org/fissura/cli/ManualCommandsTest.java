package org.fissura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fissura.core.Cancellation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every {@code ./fissura} line of the manual's code blocks, in their order and beside a copy of the examples. */
class ManualCommandsTest {
    private enum Reason {
        /** It opens a window. The tests of the workbench and of the archives start it. */
        WORKBENCH,
        /** It needs Spark, which has its own tests. */
        SPARK,
        /** It is there to be interrupted, as KilledRunTest does. */
        ENDLESS,
        /** It needs the sample plug-in, which is built later and which PlugInTest runs. */
        PLUG_IN
    }

    /** These are only parsed. */
    private static final Map<String, Reason> NOT_RUN = Map.of(
            "./fissura", Reason.WORKBENCH,
            "./fissura open samples/vessel/vessel.fissura", Reason.WORKBENCH,
            "./fissura run samples/vessel/vessel.fissura", Reason.PLUG_IN,
            "./fissura run examples/frame/cantilever.fissura --samples 1e9", Reason.ENDLESS,
            "./fissura run examples/frame/two-storey.fissura --samples 1e6 --spark 'local[2]'", Reason.SPARK,
            "./fissura run examples/frame/two-storey.fissura --samples 1e9 --spark spark://HOST:7077", Reason.SPARK);

    /** A quoted word, or one with no sign that a shell would act on. */
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"$`\\\\]*)\"|([-\\w./:=,+]+)");

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void start() throws IOException {
        try (Stream<Path> files = Files.walk(CodeBlock.CHECKOUT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(CodeBlock.CHECKOUT.relativize(file)));
            }
        }
        shell = new Shell(folder);
    }

    @AfterAll
    static void stop() {
        shell.close();
    }

    private static List<String> commands(CodeBlock block) {
        return block.text()
                .replaceAll(" *\\\\\n *", " ")
                .lines()
                .map(line -> line.replaceFirst(" +# .*", "").strip().replaceFirst("^\\$ ", ""))
                .filter(line -> line.contains("./fissura") || line.startsWith("ccx "))
                .toList();
    }

    static Stream<CodeBlock> blocks() throws IOException {
        return CodeBlock.all().stream().filter(block -> !commands(block).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void theCommandsSucceed(CodeBlock block) throws IOException, InterruptedException {
        for (String command : commands(block)) {
            String place = block + ": " + command + "\n";
            assertEquals("", WORD.matcher(command).replaceAll("").strip(), place + "is more than plain words");
            List<String> words = WORD.matcher(command)
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toList();
            if (words.get(0).equals("ccx")) {
                solve(words);
                continue;
            }
            assertEquals("./fissura", words.get(0), place);
            List<String> arguments = words.subList(1, words.size());
            if (NOT_RUN.containsKey(command)) {
                parse(arguments);
                continue;
            }
            assertFalse(arguments.contains("--spark"), place + "needs a reason not to be run");
            if (arguments.contains("--allow-commands")) {
                assumeCalculix();
            }
            Invocation done = shell.run(arguments);
            assertEquals(0, done.status(), place + done.err());
        }
    }

    private static void parse(List<String> arguments) {
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        Commands.of(arguments, new Terminal(silence, silence, false, Cancellation.NEVER))
                .parseArgs(arguments.toArray(String[]::new));
        arguments.stream()
                .filter(word -> word.endsWith(".fissura"))
                .forEach(model -> assertTrue(Files.exists(CodeBlock.CHECKOUT.resolve(model)), model));
    }

    private static void solve(List<String> command) throws IOException, InterruptedException {
        assumeCalculix();
        Process ccx = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals(0, ccx.waitFor(), command::toString);
    }

    private static void assumeCalculix() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(path -> Files.isExecutable(Path.of(path, "ccx"))),
                "ccx is not installed.");
    }

    @Test
    void everyCommandThatIsNotRunIsStillShown() throws IOException {
        List<String> shown = blocks().flatMap(block -> commands(block).stream()).toList();
        NOT_RUN.forEach((command, reason) -> assertTrue(shown.contains(command), reason + ": " + command));
    }
}
