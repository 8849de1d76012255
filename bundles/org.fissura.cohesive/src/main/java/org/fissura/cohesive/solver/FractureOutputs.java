package org.fissura.cohesive.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fissura.analysis.Output;
import org.fissura.cohesive.growth.CrackState;
import org.fissura.core.results.Results;
import org.fissura.core.results.Values;
import org.fissura.core.units.Dimension;
import org.fissura.fem.meshing.PlanePoint;

/** The outputs of a cohesive run, each with how much of a run it needs. */
final class FractureOutputs {
    static final Dimension ENERGY = Dimension.FORCE.times(Dimension.LENGTH);

    private static final int PATH_POINTS = 101;

    /** How far a run must go. */
    enum Need {
        PEAK,
        END,
        CURVE,
        PATHS
    }

    private record Scalar(Output output, Need need, ToDoubleFunction<FractureRun> measure) {}

    private final FractureInputs inputs;
    private final Map<String, Scalar> scalars = new LinkedHashMap<>();
    private final List<Output> provisional;

    FractureOutputs(FractureInputs inputs) {
        this.inputs = inputs;
        add("peakLoad", "Peak load", Dimension.FORCE, Need.PEAK, FractureRun::peakLoad);
        add(
                "loadFactorAtPeak",
                "Load factor at the peak",
                Dimension.NONE,
                Need.PEAK,
                run -> run.history().peak().loadFactor());
        for (int i = 0; i < inputs.meters.size(); i++) {
            int meter = i;
            FractureInputs.Meter named = inputs.meters.get(i);
            add(
                    named.name() + "AtPeak",
                    named.label() + " at the peak",
                    Dimension.LENGTH,
                    Need.PEAK,
                    run -> run.history().peak().readings().get(meter));
        }
        add(
                "dissipatedEnergy",
                "Energy dissipated by the end",
                ENERGY,
                Need.END,
                run -> run.last().energy().dissipated());
        add(
                "externalWork",
                "Work of the loads by the end",
                ENERGY,
                Need.END,
                run -> run.last().energy().external());
        add(
                "increments",
                "Increments",
                Dimension.NONE,
                Need.END,
                run -> run.history().increments());
        add(
                "iterations",
                "Iterations",
                Dimension.NONE,
                Need.END,
                run -> run.history().iterations());
        add(
                "meanIterations",
                "Iterations an increment",
                Dimension.NONE,
                Need.END,
                run -> (double) run.history().iterations() / run.history().increments());
        provisional = all(inputs.settings.endAt.orElse(inputs.elementLength), 1);
    }

    private void add(String name, String label, Dimension dimension, Need need, ToDoubleFunction<FractureRun> measure) {
        scalars.put(name, new Scalar(Output.scalar(name, label, dimension), need, measure));
    }

    /** With a curve and paths whose layouts no run has told. */
    List<Output> all() {
        return provisional;
    }

    List<Output> laidOutBy(FractureRun nominal) {
        // A sample may start cracks that the nominal run does not.
        int cracks = (nominal.states().isEmpty() ? 0 : nominal.last().cracks().size())
                + (inputs.settings.freeInitiation ? 4 : 0);
        return all(lastStation(nominal), Math.max(1, cracks));
    }

    private List<Output> all(double lastStation, int cracks) {
        int count = inputs.settings.stations;
        Output.Stations stations = new Output.Stations(
                inputs.meters.get(inputs.curveMeter).label(),
                Dimension.LENGTH,
                Values.of(count, i -> lastStation * (i + 1) / count));
        Output.Polylines lines =
                new Output.Polylines(cracks, PATH_POINTS, FracturePicture.outline(inputs, inputs.nominal));
        return Stream.concat(
                        scalars.values().stream().map(Scalar::output),
                        Stream.of(
                                Output.curve("curve", "Load", Dimension.FORCE, stations),
                                Output.polylines("paths", "Crack paths", lines)))
                .toList();
    }

    double lastStation(FractureRun nominal) {
        double reach = nominal.reach(inputs.curveMeter);
        return inputs.settings.endAt.orElse(reach > 0 ? reach : inputs.elementLength);
    }

    Need need(Output output) {
        return output.layout()
                .map(layout -> layout instanceof Output.Stations ? Need.CURVE : Need.PATHS)
                .orElseGet(() -> scalars.get(output.name()).need());
    }

    /** Writes these outputs of a run one after another. */
    void write(FractureRun run, List<Output> wanted, double[] values) {
        int offset = 0;
        for (Output output : wanted) {
            Output.Layout layout = output.layout().orElse(null);
            if (layout instanceof Output.Stations stations) {
                for (int i = 0; i < stations.size(); i++) {
                    values[offset + i] =
                            run.loadAt(inputs.curveMeter, stations.positions().get(i));
                }
            } else if (layout instanceof Output.Polylines lines) {
                writePaths(run, lines, values, offset);
            } else {
                values[offset] = scalars.get(output.name()).measure().applyAsDouble(run);
            }
            offset += output.size();
        }
    }

    private static void writePaths(FractureRun run, Output.Polylines layout, double[] values, int offset) {
        Arrays.fill(values, offset, offset + layout.size(), Double.NaN);
        List<CrackState> cracks = run.last().cracks();
        for (int line = 0; line < Math.min(cracks.size(), layout.lines()); line++) {
            List<PlanePoint> points = cracks.get(line).points();
            int count = run.hasStarted(cracks.get(line)) ? Math.min(points.size(), PATH_POINTS) : 0;
            for (int i = 0; i < count; i++) {
                PlanePoint point = points.get(i * (points.size() - 1) / (count - 1));
                values[offset + layout.entry(line, i)] = point.x();
                values[offset + layout.entry(line, i) + 1] = point.y();
            }
        }
    }

    /** The single numbers, without those of a peak that the run has not passed. */
    void describe(FractureRun run, Results.Builder results) {
        for (Scalar scalar : scalars.values()) {
            Output output = scalar.output();
            if (scalar.need() != Need.PEAK || run.hasPeak()) {
                results.scalar(
                        output.name(),
                        output.label(),
                        scalar.measure().applyAsDouble(run),
                        output.dimension().equals(ENERGY) ? "J" : output.unit());
            }
        }
    }
}
