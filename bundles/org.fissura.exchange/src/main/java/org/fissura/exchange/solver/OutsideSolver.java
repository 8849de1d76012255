package org.fissura.exchange.solver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.OutsideCommand;
import org.fissura.analysis.Scope;
import org.fissura.analysis.Solver;
import org.fissura.core.InputException;
import org.fissura.core.Progress;
import org.fissura.core.expressions.Expression;
import org.fissura.core.expressions.Formula;
import org.fissura.core.units.Unit;
import org.fissura.exchange.internal.outside.Job;
import org.fissura.exchange.internal.outside.Programs;
import org.fissura.exchange.internal.outside.Reading;
import org.fissura.exchange.internal.outside.Runs;
import org.fissura.model.io.DataFiles;
import org.fissura.model.meta.Elements;
import org.fissura.model.outside.OutsideAnalysis;
import org.fissura.model.outside.OutsideOutput;
import org.fissura.model.outside.OutsidePackage;
import org.fissura.model.outside.Placeholder;
import org.fissura.model.outside.ProgramArgument;
import org.fissura.model.values.Attributes;
import org.osgi.service.component.annotations.Component;

/** The service that runs {@link OutsideAnalysis} analyses. Preparing one starts nothing and writes nothing. */
@Component(service = Solver.class)
public final class OutsideSolver implements Solver<OutsideAnalysis> {
    private static final OutsidePackage OUTSIDE = OutsidePackage.eINSTANCE;

    @Override
    public Class<OutsideAnalysis> analysisType() {
        return OutsideAnalysis.class;
    }

    @Override
    public Computation prepare(OutsideAnalysis analysis, Scope scope, Progress progress) {
        List<OutsideComputation.Value> values = analysis.getPlaceholders().stream()
                .map(placeholder -> value(placeholder, scope))
                .toList();
        OutsideFiles files = new OutsideFiles(analysis);
        Map<String, Reading> readings = new LinkedHashMap<>();
        Map<String, Unit> units = new LinkedHashMap<>();
        for (OutsideOutput output : analysis.getOutputs()) {
            if (!Expression.isName(output.getName())) {
                throw new InputException(
                        Elements.place(output, "name"),
                        "'" + output.getName()
                                + "' cannot be used in an expression. Use letters, digits and _, and start with a letter.");
            }
            readings.put(output.getName(), OutsideReadings.of(output, files, scope));
            units.put(output.getName(), scope.unit(output, OUTSIDE.getOutsideOutput_Unit()));
        }
        String program = analysis.getProgram().strip();
        List<String> arguments =
                analysis.getArguments().stream().map(OutsideSolver::argument).toList();
        double seconds =
                scope.setting(analysis, OUTSIDE.getOutsideAnalysis_TimeLimit()).orElseThrow();
        Path file = find(program, analysis);
        scope.restsOn(file);
        Job job = new Job(
                analysis.getName(),
                words(file.toString(), arguments),
                files.templates,
                files.copies,
                files.standardInput(),
                values.stream().map(OutsideComputation.Value::name).toList(),
                readings,
                OutsideReadings.pattern(analysis, OUTSIDE.getOutsideAnalysis_FailurePattern()),
                Duration.ofNanos((long) (seconds * 1e9)),
                analysis.isCached());
        OutsideCommand command = new OutsideCommand(Elements.place(analysis), words(program, arguments), files.names());
        return new OutsideComputation(
                command, values, units, scope.consent(command).map(folder -> new Runs(job, folder)));
    }

    private static OutsideComputation.Value value(Placeholder placeholder, Scope scope) {
        Optional<Unit> stated = Attributes.unit(placeholder, OUTSIDE.getPlaceholder_Unit());
        Formula formula = Attributes.formula(placeholder, OUTSIDE.getPlaceholder_Value(), scope.parameters())
                .orElseThrow();
        Unit unit = stated.orElse(Unit.ONE);
        if (!formula.fits(unit.dimension())) {
            throw new InputException(
                    Elements.place(placeholder, OUTSIDE.getPlaceholder_Unit()),
                    "The value is " + formula.dimension()
                            + (formula.dimension().isNone()
                                    ? ". Give the value its unit, or leave this one out."
                                    : ". State the unit that the program expects it in, such as "
                                            + formula.dimension().symbol() + "."));
        }
        return new OutsideComputation.Value(
                placeholder.getName(), scope.input(placeholder, OUTSIDE.getPlaceholder_Value()), unit);
    }

    private static String argument(ProgramArgument argument) {
        if (argument.getText().matches("(?s).*\\{\\{.*\\}\\}.*")) {
            throw new InputException(
                    Elements.place(argument, OUTSIDE.getProgramArgument_Text()),
                    "An argument takes no placeholder, so that no value can become part of a command. Put it into a template.");
        }
        return argument.getText();
    }

    private static Path find(String program, OutsideAnalysis analysis) {
        return Programs.find(program, DataFiles.folder(analysis))
                .orElseThrow(() -> new InputException(
                        Elements.place(analysis, OUTSIDE.getOutsideAnalysis_Program()),
                        "There is no program '" + program
                                + "' that may be run. Install it on the PATH, or give its path,"
                                + " with ./ for one beside the model."
                                + (program.contains(" ") ? " Each argument needs an element of its own." : "")));
    }

    private static List<String> words(String program, List<String> arguments) {
        return Stream.concat(Stream.of(program), arguments.stream()).toList();
    }
}
