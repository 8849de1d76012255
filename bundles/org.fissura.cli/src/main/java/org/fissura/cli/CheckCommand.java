package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the problems of a model. */
@Command(
        name = "check",
        description = "List the problems of a model, without running it.",
        footer = {"", "Example: fissura check examples/frame/two-storey.fissura"})
final class CheckCommand implements Callable<Integer> {
    @Mixin
    ModelOptions input = new ModelOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.show(input.file.toString(), new Runner(Solvers.fromClassPath()).check(input.load(), terminal));
    }
}
