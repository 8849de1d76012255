package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.model.curves.Basis;
import org.fissura.model.fits.FitsFactory;
import org.fissura.model.fits.SnEstimator;
import org.fissura.model.fits.SnFit;
import org.fissura.model.fits.SnModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits an S-N curve to a file of tests. */
@Command(
        name = "sn",
        description = "Fit an S-N curve to the columns load, cycles and run-out (1, yes, true, runout or RO).",
        footer = {"", "Example: fissura fit sn examples/fatigue/shaft-tests.csv --model endurance"})
final class SnFitCommand implements Callable<Integer> {
    @Option(
            names = "--model",
            paramLabel = "line|endurance",
            description = "log10 N = A - k log10 S (the default), or a line that ends at an endurance limit.")
    String model = "line";

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description =
                    "likelihood (the default), which uses run-outs; leastSquares, of log N on log S; or leastSquaresInStress.")
    String estimator = "likelihood";

    @Option(names = "--slope", paramLabel = "K", description = "Fix the inverse slope.")
    String slope;

    @Option(
            names = "--project",
            paramLabel = "CYCLES",
            description = "Also give the strength at this life, and the parallel and ray projections to it.")
    String projectionCycles;

    @Option(
            names = "--basis",
            paramLabel = "range|amplitude",
            description = "What the loads are. --add-to needs it, unless their heading tells.")
    String basis;

    @Mixin
    LoadColumnOption loads = new LoadColumnOption();

    @Option(names = "--cycles-column", paramLabel = "C", description = "The same for the lives.")
    String cyclesColumn;

    @Option(names = "--run-out-column", paramLabel = "C", description = "The same for the marks of run-outs, or none.")
    String runOutColumn;

    @Option(
            names = "--run-out-cycles",
            paramLabel = "CYCLES",
            description = "Tests that reached this life are run-outs.")
    String runOutCycles;

    @Mixin
    FitOptions options;

    SnFitCommand(Terminal terminal) {
        options = new FitOptions(terminal);
    }

    @Override
    public Integer call() {
        SnFit fit = FitsFactory.eINSTANCE.createSnFit();
        fit.setModel(Choices.of("--model", model, SnModel.VALUES));
        fit.setEstimator(Choices.of("--estimator", estimator, SnEstimator.VALUES));
        if (basis != null) {
            fit.setBasis(Choices.of("--basis", basis, Basis.VALUES));
        }
        fit.setSlope(slope);
        fit.setProjectionCycles(projectionCycles);
        fit.setLoadColumn(loads.column);
        fit.setCyclesColumn(cyclesColumn);
        fit.setRunOutColumn(runOutColumn);
        fit.setRunOutCycles(runOutCycles);
        return options.run("S-N fit of", fit);
    }
}
