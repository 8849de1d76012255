package org.fissura.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.NoAnswerException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a file for another program. */
@Command(
        name = "export",
        customSynopsis = "fissura export [OPTIONS] MODEL -o FILE",
        description =
                "Write a finite element analysis as a deck for CalculiX (.inp), or solve it and write its results for ParaView (.vtu).",
        footer = {"", "Example: fissura export examples/fem/bar.fissura --analysis step1 -o bar.vtu"})
final class ExportCommand implements Callable<Integer> {
    @Mixin
    ModelOptions input = new ModelOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .inp or .vtu file to write.")
    Path target;

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "The analysis; by default the first that can be exported.")
    String analysis;

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            String name = new Runner(Solvers.fromClassPath())
                    .export(input.load(), analysis == null ? List.of() : List.of(analysis), target, terminal);
            return terminal.show(target + ", from " + name, List.of());
        } catch (IOException e) {
            throw new InputException(Place.in("-o " + target), "Cannot write the file: " + SafeFiles.explain(e) + ".");
        } catch (NoAnswerException e) {
            terminal.refuse(List.of(Problem.error(Place.in(target.toString()), e.getMessage())));
            return Terminal.NO_ANSWER;
        }
    }
}
