package org.fissura.cli;

import picocli.CommandLine.Option;

/** The column of loads, for the fits of fatigue tests. */
final class LoadColumnOption {
    @Option(names = "--load-column", paramLabel = "C", description = "The loads. " + FitOptions.COLUMN)
    String column;
}
