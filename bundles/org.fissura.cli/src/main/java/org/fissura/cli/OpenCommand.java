package org.fissura.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the help and the errors of "open". The launcher starts the workbench itself whenever the file exists. */
@Command(
        name = "open",
        description = "Open the workbench on a model.",
        footer = {"", "Example: fissura open examples/frame/two-storey.fissura"})
final class OpenCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "A .fissura file.")
    Path file;

    @Override
    public Integer call() {
        throw new InputException(
                Place.in(file.toString()),
                Files.isRegularFile(file)
                        ? "Only the fissura launcher can open the workbench."
                        : "Cannot open the model: there is no such file.");
    }
}
