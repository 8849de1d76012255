package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.model.fits.DistributionFit;
import org.fissura.model.fits.FitFamily;
import org.fissura.model.fits.FitsFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits distributions to a column of a file. */
@Command(
        name = "distribution",
        description =
                "Fit and rank distributions for a column of values. A run-out column marks those that are only lower bounds.",
        footer = {"", "Example: fissura fit distribution examples/fatigue/bracket-lives.csv --family weibull"})
final class DistributionFitCommand implements Callable<Integer> {
    @Option(
            names = "--family",
            paramLabel = "NAME",
            description =
                    "Whose mean and quantiles to give: best (the default), normal, lognormal, weibull, gumbel or exponential.")
    String family = "best";

    @Option(names = "--column", paramLabel = "C", description = "The values. " + FitOptions.COLUMN)
    String column;

    @Option(
            names = "--run-out-column",
            paramLabel = "C",
            description = "The same for the marks of censored values, or none.")
    String runOutColumn;

    @Mixin
    FitOptions options;

    DistributionFitCommand(Terminal terminal) {
        options = new FitOptions(terminal);
    }

    @Override
    public Integer call() {
        DistributionFit fit = FitsFactory.eINSTANCE.createDistributionFit();
        fit.setFamily(Choices.of("--family", family, FitFamily.VALUES));
        fit.setColumn(column);
        fit.setRunOutColumn(runOutColumn);
        return options.run("Distribution fit of", fit);
    }
}
