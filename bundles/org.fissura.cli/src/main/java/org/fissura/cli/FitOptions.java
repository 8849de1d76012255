package org.fissura.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.fissura.model.Model;
import org.fissura.model.fits.DataFit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all fits take, and how they run. */
final class FitOptions {
    static final String COLUMN =
            "Give a heading, or a number counted from 1. By default columns are found by heading, or else by position.";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of the loads, values or sizes, if their heading gives none. Results stay in it.")
    String unit;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The level of the two-sided limits; 0.95 by default.")
    String confidence;

    @Option(
            names = "--add-to",
            paramLabel = "MODEL",
            description =
                    "Add the fit to this model, as parameters with their scatter and correlations. A file that does not exist is made.")
    Path target;

    @Mixin
    DataOptions data;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    /** Whether the constants would carry the file's unit, if it had one. */
    boolean unitsExpected = true;

    private final Terminal terminal;

    FitOptions(Terminal terminal) {
        this.terminal = terminal;
        data = new DataOptions(terminal);
    }

    /** Runs the fit on the file, and returns the exit status. */
    int run(String title, DataFit fit) {
        Model model = data.newModel(title);
        fit.setName("fit");
        fit.setFile(model.getDataFiles().get(0));
        fit.setUnit(unit);
        fit.setKeepUnit(true);
        if (confidence != null) {
            fit.setConfidence(confidence);
        }
        data.add(fit, model);
        // What is wrong with the target is told before any results are.
        Optional<FitTarget> adopted =
                target == null ? Optional.empty() : FitTarget.prepare(target, model, fit, terminal);
        int status = data.run(model);
        return status == Terminal.DONE && adopted.isPresent()
                ? adopted.get().save(unitsExpected, command.commandLine().getErr(), terminal)
                : status;
    }
}
