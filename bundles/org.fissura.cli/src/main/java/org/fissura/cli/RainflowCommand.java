package org.fissura.cli;

import java.util.concurrent.Callable;
import org.fissura.model.Model;
import org.fissura.model.damage.DamageFactory;
import org.fissura.model.damage.RecordFatigue;
import org.fissura.model.damage.Residue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the cycles of a record, and sums their damage. */
@Command(
        name = "rainflow",
        description =
                "Count the cycles of a record by ASTM E1049 and, with an S-N curve, sum their damage. All is in the file's own unit.",
        footer = {
            "",
            "Example: fissura rainflow examples/fatigue/bridge-gauge.csv --scale 0.21 \\",
            "           --sn-c 1.024e12 --sn-k 3 --sn-basis range"
        })
final class RainflowCommand implements Callable<Integer> {
    @Option(
            names = "--column",
            paramLabel = "C",
            description =
                    "The signal, by its heading or counted from 1. By default the first column that is not the time.")
    String column;

    @Option(
            names = "--residue",
            paramLabel = "half|repeat",
            description =
                    "Count ranges that never close as half cycles (the default), or close them by repeating the record.")
    String residue = "half";

    @Option(
            names = "--gate",
            paramLabel = "RANGE",
            description = "Leave out cycles below this range, before any scale.")
    String gate;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiply the signal.")
    String scale;

    @Option(
            names = "--time-column",
            paramLabel = "C",
            description = "The time, for a life in seconds. By default a column whose heading has a unit of time.")
    String timeColumn;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "The time that the record stands for, such as \"10 min\", or in seconds.")
    String duration;

    @Mixin
    SnOptions curve = new SnOptions();

    @Mixin
    DataOptions data;

    RainflowCommand(Terminal terminal) {
        data = new DataOptions(terminal);
    }

    @Override
    public Integer call() {
        Model model = data.newModel("Rainflow count of");
        RecordFatigue analysis = DamageFactory.eINSTANCE.createRecordFatigue();
        analysis.setName("rainflow");
        analysis.setFile(model.getDataFiles().get(0));
        analysis.setColumn(column);
        analysis.setUnit("1");
        analysis.setResidue(Choices.of("--residue", residue, Residue.VALUES));
        analysis.setGate(gate);
        analysis.setTimeColumn(timeColumn);
        if (scale != null) {
            analysis.setScale(scale);
        }
        if (duration != null) {
            analysis.setDuration(DataOptions.withUnit(duration, "s"));
        }
        curve.addTo(model).ifPresent(analysis::setCurve);
        data.add(analysis, model);
        return data.run(model);
    }
}
