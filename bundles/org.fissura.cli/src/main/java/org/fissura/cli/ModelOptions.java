package org.fissura.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fissura.model.Model;
import org.fissura.model.io.ModelFile;
import org.fissura.model.values.Assignments;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a model. */
final class ModelOptions {
    @Parameters(paramLabel = "MODEL", description = "A .fissura file.")
    Path file;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Fix a parameter, as in \"L=1.5 m\" (a bare number is SI), or make it random, as in \"load=lognormal(mean=110 kN, cov=0.15)\".")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--correlation",
            paramLabel = "NAME,NAME=RHO",
            description = "Set the linear correlation of two random parameters; may be repeated.")
    List<String> correlations = new ArrayList<>();

    @Mixin
    JsonOption json = new JsonOption();

    Model load() {
        Model model = ModelFile.read(file).model();
        Assignments.apply(model, assignments, "--set");
        Assignments.correlate(model, correlations, "--correlation");
        return model;
    }
}
