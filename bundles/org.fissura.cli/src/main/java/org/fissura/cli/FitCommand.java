package org.fissura.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The fits of test data. Each is a subcommand with {@link FitOptions}. */
@Command(
        name = "fit",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "Kinds:%n",
        description = "Fit a curve or a distribution to a file of tests, with confidence limits.",
        footer = {
            "",
            "Example: fissura fit sn examples/fatigue/weld-tests.csv",
            "",
            "Each kind tells its options with --help, as in 'fissura fit sn --help'."
        })
final class FitCommand {
    private FitCommand() {}

    static CommandLine of(Terminal terminal) {
        return new CommandLine(new FitCommand())
                .addSubcommand(new SnFitCommand(terminal))
                .addSubcommand(new StaircaseFitCommand(terminal))
                .addSubcommand(new WalkerFitCommand(terminal))
                .addSubcommand(new ParisFitCommand(terminal))
                .addSubcommand(new DistributionFitCommand(terminal));
    }
}
