package org.fissura.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fissura.analysis.Runner;
import org.fissura.analysis.Solvers;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Problem;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Run;
import org.fissura.model.Model;
import org.fissura.report.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs analyses, and what they do. */
final class RunOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write results.json, report.html and each table as ANALYSIS/TABLE.csv.")
    Path folder;

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    /** Runs the named analyses, or all, and returns the exit status. */
    int run(Model model, List<String> analyses, Terminal terminal) {
        sampling.applyTo(model);
        requireWritableFolder();
        Run run = new Runner(Solvers.fromClassPath(), sampling.threads).run(model, analyses, terminal);
        int status = terminal.show(run);
        try {
            if (folder != null) {
                ResultFolder.write(run, folder);
            }
        } catch (IOException e) {
            return terminal.complain(List.of(Problem.error(
                    Place.in("--out " + folder), "Cannot write the results: " + SafeFiles.explain(e) + ".")));
        }
        return status;
    }

    /** Found out before a long run, not after it. */
    private void requireWritableFolder() {
        if (folder == null) {
            return;
        }
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(
                    Place.in("--out " + folder),
                    "Cannot write the results: " + existing
                            + " is not a folder that may be written to. Choose another.");
        }
    }
}
