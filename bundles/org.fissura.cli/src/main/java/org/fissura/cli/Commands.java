package org.fissura.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fissura.core.Fissura;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** All commands, as picocli reads them. */
@Command(
        name = "fissura",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Fatigue life and failure probability of structures. With no command, opens the workbench.",
        footer = {
            "",
            "Example: fissura run examples/frame/cantilever.fissura",
            "",
            "Each command tells its options with --help, as in 'fissura run --help'.",
            "Exit status: 0 done, 2 bad usage or input, 3 an analysis gave no answer, 130 interrupted."
        })
final class Commands {
    private Commands() {}

    /** Holds the command that the arguments name, or else all. Reading the options of each delays the start. */
    static CommandLine of(List<String> arguments, Terminal terminal) {
        CommandLine line = new CommandLine(new Commands());
        Map<String, Supplier<Object>> all = all(terminal);
        if (!arguments.isEmpty() && all.containsKey(arguments.get(0))) {
            all.keySet().retainAll(arguments.subList(0, 1));
        }
        all.values().forEach(command -> line.addSubcommand(command.get()));
        complete(line, "Fissura " + Fissura.version());
        Handlers handlers = new Handlers(terminal);
        return line.setExpandAtFiles(false)
                .setExecutionStrategy(handlers)
                .setParameterExceptionHandler(handlers)
                .setExecutionExceptionHandler(handlers);
    }

    private static Map<String, Supplier<Object>> all(Terminal terminal) {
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
        return all;
    }

    private static void complete(CommandLine line, String version) {
        line.getCommandSpec().version(version);
        NoSampling.hideIn(line.getCommandSpec());
        line.getSubcommands().values().forEach(command -> complete(command, version));
    }

    /** No lambdas: Java cannot archive those of picocli's interfaces, whose class files are too old. */
    private record Handlers(Terminal terminal)
            implements IExecutionStrategy, IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int execute(ParseResult parsed) {
            HeadStart.await();
            return new RunLast().execute(parsed);
        }

        @Override
        public int handleParseException(ParameterException failure, String[] arguments) {
            String command = failure.getCommandLine().getCommandSpec().qualifiedName();
            return terminal.refuse(
                    List.of(Problem.error(Place.in(""), failure.getMessage() + ". See '" + command + " --help'.")));
        }

        @Override
        public int handleExecutionException(Exception failure, CommandLine line, ParseResult parsed) {
            return terminal.fail(failure);
        }
    }
}
