package org.fissura.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes the options of sampling out of a data command's help. A script may still give them to every command. */
final class NoSampling {
    private static final List<String> IDLE = List.of(
            "--method",
            "--samples",
            "--target-cov",
            "--seed",
            "--threads",
            "--checkpoint-dir",
            "--checkpoint-every",
            "--no-checkpoint",
            "--spark");

    private NoSampling() {}

    /** Passes over a command that reads no table. */
    static void hideIn(CommandSpec command) {
        if (command.findOption("--separator") == null) {
            return;
        }
        boolean simulates = command.findOption("--simulate") != null;
        for (String name : IDLE) {
            if (!(simulates && name.equals("--seed"))) {
                OptionSpec option = command.findOption(name);
                command.remove(option).addOption(option.toBuilder().hidden(true).build());
            }
        }
    }
}
