package org.fissura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.fissura.core.Cancellation;
import org.fissura.core.Fissura;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "fissura",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Fatigue life and failure probability of structures. With no command, opens the workbench.",
        footer = {"", "Example: fissura run examples/frame/cantilever.fissura", "", "Each command tells its options with --help, as in 'fissura run --help'.", "Exit status: 0 done, 2 bad usage or input, 3 an analysis gave no answer, 130 interrupted."})
public final class Main {
    private static final int SECONDS_TO_FINISH = 20;

    private Main() {}

    public static void main(String[] arguments) {
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        // Ctrl-C cancels the run, and the exit waits until what was sampled has been written.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            await(finished);
        }));
        int status;
        try {
            status = execute(
                    List.of(arguments), writer(FileDescriptor.out), writer(FileDescriptor.err), interrupted::get);
        } finally {
            finished.countDown();
        }
        if (!interrupted.get()) {
            System.exit(status);
        }
    }

    /** System.out would hide a failed write. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    private static void await(CountDownLatch finished) {
        try {
            finished.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs one command and returns its exit status. */
    static int execute(List<String> arguments, PrintWriter out, PrintWriter err, Cancellation cancellation) {
        Terminal terminal = new Terminal(out, err, arguments.contains("--json"), cancellation);
        CommandLine line = commandLine(arguments, terminal);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, ignored) -> terminal.refuse(List.of(usage(failure))))
                .setExecutionExceptionHandler((failure, ignored, parsed) -> terminal.fail(failure));
        try {
            return terminal.delivered(line.execute(arguments.toArray(String[]::new)));
        } catch (OutOfMemoryError | StackOverflowError e) {
            return terminal.fail(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Holds all commands if there are no arguments. */
    static CommandLine commandLine(List<String> arguments, Terminal terminal) {
        CommandLine line = new CommandLine(new Main());
        commands(arguments, terminal).forEach(command -> line.addSubcommand(command.get()));
        setVersion(line);
        return line;
    }

    private static void setVersion(CommandLine line) {
        line.getCommandSpec().version("Fissura " + Fissura.version());
        line.getSubcommands().values().forEach(Main::setVersion);
    }

    /** The command that the arguments name, or else all. Reading the options of each delays the start. */
    private static List<Supplier<Object>> commands(List<String> arguments, Terminal terminal) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("run", () -> new RunCommand(terminal));
        all.put("check", () -> new CheckCommand(terminal));
        all.put("reliability", () -> new ReliabilityCommand(terminal));
        all.put("rainflow", () -> new RainflowCommand(terminal));
        all.put("spectral", () -> new SpectralCommand(terminal));
        all.put("fit", () -> FitCommand.of(terminal));
        all.put("materials", MaterialsCommand::new);
        all.put("import", () -> new ImportCommand(terminal));
        all.put("export", () -> new ExportCommand(terminal));
        all.put("open", OpenCommand::new);
        all.put("relay", () -> new RelayCommand(terminal));
        Supplier<Object> named = arguments.isEmpty() ? null : all.get(arguments.get(0));
        return named == null ? List.copyOf(all.values()) : List.of(named);
    }

    private static Problem usage(ParameterException failure) {
        return Problem.error(
                Place.in(""),
                failure.getMessage() + ". See '"
                        + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
}
