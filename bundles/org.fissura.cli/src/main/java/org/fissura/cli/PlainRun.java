package org.fissura.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads the commonest command line, which scripts give in loops, without picocli: its reflection is a quarter of a short
 * run. Any other option, and any mistake, is left to picocli.
 */
final class PlainRun {
    private PlainRun() {}

    /** For {@code run MODEL [--analysis NAME]... [--set NAME=VALUE]... [--json]}, with the options in any order. */
    static Optional<RunCommand> of(List<String> arguments, Terminal terminal) {
        if (arguments.size() < 2 || !arguments.get(0).equals("run") || !isValue(arguments.get(1))) {
            return Optional.empty();
        }
        RunCommand run = new RunCommand(terminal);
        for (int i = 2; i < arguments.size(); i++) {
            String option = arguments.get(i);
            boolean hasValue = i + 1 < arguments.size() && isValue(arguments.get(i + 1));
            if (option.equals("--json") && !run.input.json.json) {
                run.input.json.json = true;
            } else if (option.equals("--analysis") && hasValue) {
                run.analyses.add(arguments.get(++i));
            } else if (option.equals("--set") && hasValue) {
                run.input.assignments.add(arguments.get(++i));
            } else {
                return Optional.empty();
            }
        }
        try {
            run.input.file = Path.of(arguments.get(1));
            return Optional.of(run);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isValue(String argument) {
        return !argument.startsWith("-");
    }
}
