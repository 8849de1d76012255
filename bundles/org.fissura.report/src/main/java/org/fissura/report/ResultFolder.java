package org.fissura.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fissura.core.SafeFiles;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Run;
import org.fissura.core.results.Table;
import org.fissura.core.units.DisplayUnits;

/** Writes a run into a folder: results.json, report.html, and each table as ANALYSIS/TABLE.csv. */
public final class ResultFolder {
    private ResultFolder() {}

    /** With the report in SI units. */
    public static void write(Run run, Path folder) throws IOException {
        write(run, folder, DisplayUnits.SI);
    }

    /** The units are those of the report; JSON and CSV are always in SI. */
    public static void write(Run run, Path folder, DisplayUnits units) throws IOException {
        write(folder.resolve("results.json"), RunJson.of(run));
        for (Outcome outcome : run.outcomes()) {
            for (Table table : outcome.results().tables()) {
                write(folder.resolve(pathOf(outcome, table)), TableCsv.of(table));
            }
        }
        write(folder.resolve("report.html"), HtmlReport.of(run, units));
    }

    /** Within the folder. */
    static String pathOf(Outcome outcome, Table table) {
        return fileName(outcome.analysis()) + "/" + fileName(table.name()) + ".csv";
    }

    private static void write(Path file, String text) throws IOException {
        if (!Files.isDirectory(file.getParent())) {
            Files.createDirectories(file.getParent());
        }
        SafeFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** No name may lead out of the folder. */
    private static String fileName(String name) {
        return name.isEmpty() ? "_" : name.replaceAll("[^\\p{L}\\d_.-]|^\\.", "_");
    }
}
