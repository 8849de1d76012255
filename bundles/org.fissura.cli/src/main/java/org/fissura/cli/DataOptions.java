package org.fissura.cli;

import java.util.List;
import java.util.Map;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.base.Analysis;
import org.fissura.model.data.DataFactory;
import org.fissura.model.data.DataFile;
import org.fissura.model.data.DecimalMark;
import org.fissura.model.data.Separator;
import org.fissura.model.values.Assignments;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What all data commands take: a file, how to read it where that cannot be told, and where the results go. */
final class DataOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "A table: text with columns, or .xlsx.")
    String file;

    @Option(
            names = "--separator",
            paramLabel = "KIND",
            description = "comma, semicolon, tab or spaces. By default it is found.")
    String separator = "auto";

    @Option(names = "--decimal-mark", paramLabel = "KIND", description = "point or comma. By default it is found.")
    String decimalMark = "auto";

    @Option(
            names = "--sheet",
            paramLabel = "SHEET",
            description = "The sheet of a workbook, by name or counted from 1.")
    String sheet;

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    RunOptions running = new RunOptions();

    private final Terminal terminal;

    DataOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Gives a bare number this unit. Other text, or none, stays as it is. */
    static String withUnit(String text, String unit) {
        return text != null && text.matches("[-+.\\deE]+") ? text + " " + unit : text;
    }

    /** A model that holds nothing but this file, and is named after it. */
    Model newModel(String title) {
        DataFile data = DataFactory.eINSTANCE.createDataFile();
        data.setName("data");
        data.setPath(file);
        data.setSheet(sheet);
        data.setSeparator(Choices.of(
                "--separator",
                Map.of(",", "comma", ";", "semicolon", "\t", "tab", " ", "spaces")
                        .getOrDefault(separator, separator),
                Separator.VALUES));
        data.setDecimalMark(Choices.of(
                "--decimal-mark",
                Map.of(",", "comma", ".", "point").getOrDefault(decimalMark, decimalMark),
                DecimalMark.VALUES));
        Assignments.attribute(data, file);
        Model model = ModelFactory.eINSTANCE.createModel();
        model.setName(title + " " + file.replaceFirst(".*[/\\\\]", ""));
        model.getDataFiles().add(data);
        return model;
    }

    /** The problems of the analysis will name the file. */
    void add(Analysis analysis, Model model) {
        Assignments.attribute(analysis, file);
        model.getAnalyses().add(analysis);
    }

    /** Returns the exit status. */
    int run(Model model) {
        return running.run(model, List.of(), terminal);
    }
}
