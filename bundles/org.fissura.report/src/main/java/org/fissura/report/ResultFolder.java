package org.fissura.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;

/** Writes a run into a folder: results.json, report.html, and each table as ANALYSIS/TABLE.csv. */
public final class ResultFolder {
    private ResultFolder() {}

    public static void write(Run run, Path folder) throws IOException {
        write(folder.resolve("results.json"), RunJson.of(run));
        for (Outcome outcome : run.outcomes()) {
            for (Table table : outcome.results().tables()) {
                write(
                        folder.resolve(fileName(outcome.analysis())).resolve(fileName(table.name()) + ".csv"),
                        TableCsv.of(table));
            }
        }
        write(folder.resolve("report.html"), HtmlReport.of(run));
    }

    private static void write(Path file, String text) throws IOException {
        if (!Files.isDirectory(file.getParent())) {
            Files.createDirectories(file.getParent());
        }
        SafeFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** No name may lead out of the folder. */
    private static String fileName(String name) {
        return name.replaceAll("[^\\p{L}\\d_.-]|^\\.", "_");
    }
}
