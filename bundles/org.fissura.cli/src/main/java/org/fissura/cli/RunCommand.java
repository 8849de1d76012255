package org.fissura.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the analyses of a model. */
@Command(
        name = "run",
        description = "Run the analyses of a model.",
        footer = {"", "Example: fissura run examples/frame/cantilever.fissura --set \"L=1.5 m\" --out results"})
final class RunCommand implements Callable<Integer> {
    @Mixin
    ModelOptions input = new ModelOptions();

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "Run only this analysis, and not all; may be repeated.")
    List<String> analyses = new ArrayList<>();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    ConsentOptions consent = new ConsentOptions();

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        running.consent = consent.given();
        return running.run(input.load(), analyses, terminal);
    }
}
