package org.fissura.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.fissura.analysis.Consent;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.core.units.DisplayUnits;
import org.fissura.model.Model;
import org.fissura.model.check.ModelCheck;
import org.fissura.model.meta.Elements;
import org.fissura.report.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs analyses, and what they do. */
final class RunOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write results.json and report.html there,%nand each table as ANALYSIS/TABLE.csv.")
    Path folder;

    @Option(
            names = "--display-units",
            paramLabel = "SYSTEM",
            description =
                    "Show results and the report in si (the default), mm-MPa or us units. JSON and CSV stay in SI.")
    String displayUnits = "si";

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    CheckpointOptions checkpoints = new CheckpointOptions();

    /** Only a command that reads a model has the options that give it. */
    Consent consent = Consent.NONE;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description =
                    "Compute samples and sweeps on Apache Spark. It changes no result.%nGive local[N] or spark://HOST:PORT.")
    String master;

    /** Runs the named analyses, or all, and returns the exit status. */
    int run(Model model, List<String> analyses, Terminal terminal) {
        sampling.applyTo(model);
        DisplayUnits units = units();
        requireWritableFolder(
                analyses.isEmpty()
                        ? model.getAnalyses().stream().map(Elements::name).toList()
                        : analyses);
        Runner runner = checkpoints.applyTo(new Runner(Solvers.fromClassPath(), sampling.threads)
                .withConsent(consent)
                .withNotices(terminal::note));
        // A model with errors is refused without the wait for Spark.
        if (master == null || ModelCheck.of(model).hasErrors()) {
            return deliver(runner.run(model, analyses, terminal), units, terminal);
        }
        try (Cluster cluster = Cluster.connect(master, terminal)) {
            return deliver(runner.withExecutor(cluster).run(model, analyses, terminal), units, terminal);
        }
    }

    private int deliver(Run run, DisplayUnits units, Terminal terminal) {
        int status = terminal.show(run, units);
        try {
            if (folder != null) {
                // Its cache of temporary files cannot be opened after Ctrl+C, when a partial report is still due.
                ImageIO.setUseCache(false);
                ResultFolder.write(run, folder, units)
                        .forEach(other -> terminal.note(other + " is not of this run, and was left as it was."));
            }
        } catch (IOException e) {
            return terminal.complain(List.of(Problem.error(
                    Place.in("--out " + folder),
                    "Cannot write the results: " + SafeFiles.explain(e) + ". The folder is as it was.")));
        }
        return status;
    }

    private DisplayUnits units() {
        return switch (displayUnits.toLowerCase(Locale.ROOT)) {
            case "si" -> DisplayUnits.SI;
            case "mm-mpa" -> DisplayUnits.MM_MPA;
            case "us" -> DisplayUnits.US;
            default ->
                throw new InputException(
                        Place.in("--display-units " + displayUnits),
                        "There is no such system of units. Choose from: si, mm-MPa, us.");
        };
    }

    /** Found out before a long run, not after it. */
    private void requireWritableFolder(List<String> analyses) {
        try {
            if (folder != null) {
                ResultFolder.requireWritable(folder, analyses);
            }
        } catch (IOException e) {
            throw new InputException(
                    Place.in("--out " + folder),
                    "Cannot write the results: " + SafeFiles.explain(e) + ". Choose another folder.");
        }
    }
}
