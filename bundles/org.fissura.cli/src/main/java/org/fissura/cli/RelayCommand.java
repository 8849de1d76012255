package org.fissura.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.fissura.analysis.relay.RelayServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Holds Spark for a workbench, which speaks to it through standard input and output. */
@Command(
        name = "relay",
        hidden = true,
        description = "Run Spark for the workbench, which starts this by itself.",
        footer = {"", "Example: fissura relay --spark \"local[2]\""})
final class RelayCommand implements Callable<Integer> {
    @Option(names = "--spark", required = true, paramLabel = "MASTER", description = "local[N] or spark://HOST:PORT.")
    String master;

    private final Terminal terminal;

    RelayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PrintStream pipe = System.out;
        System.setOut(System.err);
        try (Cluster cluster = Cluster.connect(master, terminal)) {
            RelayServer.serve(cluster, System.in, pipe);
        }
        return Terminal.DONE;
    }
}
