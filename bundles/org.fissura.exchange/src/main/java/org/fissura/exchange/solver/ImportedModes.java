package org.fissura.exchange.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.fissura.analysis.Computation;
import org.fissura.analysis.Evaluator;
import org.fissura.analysis.Export;
import org.fissura.analysis.Output;
import org.fissura.analysis.Status;
import org.fissura.core.Cancellation;
import org.fissura.core.Progress;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.units.Dimension;
import org.fissura.exchange.FrdResults;
import org.fissura.exchange.VtuWriter;
import org.fissura.fem.FeUnits;
import org.fissura.fem.shared.FeResults;

/** The modes of one step of an .frd file. Their stresses have no size of their own, and so are offered to no one. */
final class ImportedModes implements Computation {
    private final ResultFile file;
    private final FeUnits units;
    private final List<FeResults.Mode> modes;
    private final List<Output> outputs;

    ImportedModes(ResultFile file, List<FrdResults.Frame> frames, FeUnits units) {
        this.file = file;
        this.units = units;
        // Each nodal diameter of a cyclic step counts its modes from 1 again.
        boolean numbered = frames.stream()
                        .mapToInt(FrdResults.Frame::mode)
                        .filter(mode -> mode > 0)
                        .distinct()
                        .count()
                == frames.size();
        modes = IntStream.range(0, frames.size())
                .mapToObj(i -> new FeResults.Mode(
                        numbered ? frames.get(i).mode() : i + 1,
                        frames.get(i).value(),
                        frames.get(i).displacements()))
                .toList();
        outputs = modes.stream()
                .map(mode -> Output.scalar(
                        "frequency" + mode.number(),
                        "Frequency of mode " + mode.number(),
                        Dimension.NONE.over(Dimension.TIME)))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return outputs;
    }

    @Override
    public List<MethodNote> methods() {
        return List.of(ResultFile.note(
                "The frequencies, in Hz, and the shapes are read from an .frd file. Nothing is solved here."));
    }

    @Override
    public Evaluator newEvaluator(List<Output> wanted, Cancellation cancellation) {
        double[] chosen = wanted.stream()
                .mapToDouble(output -> modes.get(outputs.indexOf(output)).frequency())
                .toArray();
        return (parameters, values) -> {
            System.arraycopy(chosen, 0, values, 0, chosen.length);
            return Status.SOLVED;
        };
    }

    @Override
    public Results solve(double[] parameters, Progress progress) {
        Results.Builder results = file.begin(units);
        for (int i = 0; i < outputs.size(); i++) {
            Output output = outputs.get(i);
            results.scalar(output.name(), output.label(), modes.get(i).frequency(), output.unit());
        }
        new FeResults(file.results().mesh(), units).describe(modes, results);
        return results.build();
    }

    @Override
    public List<Export> exports() {
        return List.of(new Export(
                "vtu",
                (target, parameters, progress) -> VtuWriter.write(
                        target,
                        file.results().mesh(),
                        modes.stream()
                                .flatMap(mode ->
                                        mode.shape().map(shape -> shape.named("Mode " + mode.number())).stream())
                                .toList())));
    }
}
