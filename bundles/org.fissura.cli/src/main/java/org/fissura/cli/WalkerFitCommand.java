package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.model.fits.FitsFactory;
import org.fissura.model.fits.WalkerFit;
import org.fissura.model.fits.WalkerQuantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits Walker's equation to a file of results at several load ratios. */
@Command(
        name = "walker",
        description = "Fit Walker's equation to the columns load ratio R and strength or threshold.",
        footer = {"", "Example: fissura fit walker examples/fatigue/shaft-ratios.csv --add-to shaft.fissura"})
final class WalkerFitCommand implements Callable<Integer> {
    @Option(
            names = "--quantity",
            paramLabel = "KIND",
            description = "amplitude, range or maximum for strengths, or threshold. By default their heading tells.")
    String quantity = "auto";

    @Option(names = "--ratio-column", paramLabel = "C", description = "The load ratios. " + FitOptions.COLUMN)
    String ratioColumn;

    @Option(names = "--column", paramLabel = "C", description = "The same for the strengths or thresholds.")
    String valueColumn;

    @Mixin
    FitOptions options;

    WalkerFitCommand(Terminal terminal) {
        options = new FitOptions(terminal);
    }

    @Override
    public Integer call() {
        WalkerFit fit = FitsFactory.eINSTANCE.createWalkerFit();
        fit.setQuantity(Choices.of("--quantity", quantity, WalkerQuantity.VALUES));
        fit.setRatioColumn(ratioColumn);
        fit.setValueColumn(valueColumn);
        return options.run("Walker fit of", fit);
    }
}
