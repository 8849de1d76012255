package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.model.fits.FitsFactory;
import org.fissura.model.fits.StaircaseEstimator;
import org.fissura.model.fits.StaircaseFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the fatigue limit from the file of a staircase test. */
@Command(
        name = "staircase",
        description =
                "Find the fatigue limit from the columns load and outcome (failure or runout), in the order of testing.",
        footer = {"", "Example: fissura fit staircase examples/fatigue/shaft-staircase.csv"})
final class StaircaseFitCommand implements Callable<Integer> {
    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "dixonMood (the default), which needs even steps, or likelihood.")
    String estimator = "dixonMood";

    @Option(names = "--logarithmic", description = "Fit the logarithms of the loads, for levels with a constant ratio.")
    boolean logarithmic;

    @Mixin
    LoadColumnOption loads = new LoadColumnOption();

    @Option(names = "--outcome-column", paramLabel = "C", description = "The same for the outcomes.")
    String outcomeColumn;

    @Mixin
    FitOptions options;

    StaircaseFitCommand(Terminal terminal) {
        options = new FitOptions(terminal);
    }

    @Override
    public Integer call() {
        StaircaseFit fit = FitsFactory.eINSTANCE.createStaircaseFit();
        fit.setEstimator(Choices.of("--estimator", estimator, StaircaseEstimator.VALUES));
        fit.setLogarithmic(logarithmic);
        fit.setLoadColumn(loads.column);
        fit.setOutcomeColumn(outcomeColumn);
        return options.run("Staircase fit of", fit);
    }
}
