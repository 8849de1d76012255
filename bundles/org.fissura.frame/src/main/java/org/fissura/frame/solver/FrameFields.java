package org.fissura.frame.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fissura.core.NoAnswerException;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Values;
import org.fissura.frame.internal.Deflection;
import org.fissura.frame.internal.History;
import org.fissura.frame.internal.LifeEngine;
import org.fissura.frame.internal.Topology;

/** Turns one recorded life into fields on the frame. Each step is a state that the integration reached. */
final class FrameFields {
    private static final int MOST_STEPS = 25;
    private static final int MOST_LOAD_CASES = 8;

    /** The numbers of all fields together, unless the three steps that are always kept need more. */
    private static final int MOST_NUMBERS = 600_000;

    private static final int KEPT_STEPS = 3;

    /** The a/h of each end after some cycles. */
    private record State(double cycles, String remark, Values depths) {}

    private final Topology topology;
    private final LifeEngine engine;
    private final Mesh mesh;
    private final List<Integer> blocks;
    private final int cases;

    /** The blocks are those whose loads the mesh holds, in its order. */
    FrameFields(Topology topology, LifeEngine engine, Mesh mesh, List<Integer> blocks) {
        this.topology = topology;
        this.engine = engine;
        this.mesh = mesh;
        this.blocks = blocks;
        int affordable = (MOST_NUMBERS / KEPT_STEPS / topology.ends() - 1) / 4;
        cases = Math.min(blocks.size(), Math.max(1, Math.min(MOST_LOAD_CASES, affordable)));
    }

    MeshResult describe(History history, double observedCycles) {
        List<State> states = states(history, observedCycles);
        List<MeshResult.Field> fields = new ArrayList<>(List.of(damage(states)));
        String note = cases < blocks.size()
                ? "Moments and shapes are kept for the first " + cases + " of " + blocks.size() + " load cases."
                : "";
        try {
            fields.addAll(responses(states));
        } catch (NoAnswerException e) {
            note = "There are no moments or shapes, because " + e.getMessage() + ".";
        }
        int observed = states.stream().map(State::cycles).toList().indexOf(observedCycles);
        MeshResult.Steps steps = new MeshResult.Steps(
                "Cycles",
                "cycles",
                Values.of(states, State::cycles),
                states.stream().map(State::remark).toList(),
                observed < 0 ? states.size() - 1 : observed);
        return new MeshResult("frame", "On the frame", note, mesh, steps, fields);
    }

    private List<State> states(History history, double observedCycles) {
        int most = Math.min(MOST_STEPS, MOST_NUMBERS / (topology.ends() * (1 + 4 * cases)));
        NavigableMap<Double, State> states = new TreeMap<>();
        for (int point : spread(history, Math.max(KEPT_STEPS, most) - 1)) {
            Values depths = Values.of(topology.ends(), end -> history.relativeDepth(point, end));
            states.put(history.cycles(point), new State(history.cycles(point), point == 0 ? "start" : "", depths));
        }
        if (observedCycles > 0 && observedCycles < engine.life()) {
            states.put(
                    observedCycles,
                    new State(observedCycles, "observed", Values.of(topology.ends(), engine::observedDepth)));
        }
        if (engine.failedEnd() >= 0) {
            states.tailMap(engine.life(), true).clear();
            states.put(
                    engine.life(), new State(engine.life(), "failure", Values.of(topology.ends(), engine::finalDepth)));
        }
        return List.copyOf(states.values());
    }

    /** Points of the history with its first and last. Cracks race at the end, so both cycles and depth space them. */
    private List<Integer> spread(History history, int count) {
        int last = history.size() - 1;
        Values growth = Values.of(
                history.size(),
                point -> IntStream.range(0, topology.ends())
                        .mapToDouble(end -> history.relativeDepth(point, end) - history.relativeDepth(0, end))
                        .max()
                        .orElseThrow());
        List<Integer> points = new ArrayList<>(List.of(0));
        int reached = 0;
        for (int point = 1; point < last; point++) {
            double way = (history.cycles(point) / history.cycles(last) + growth.get(point) / growth.get(last)) / 2;
            int part = (int) (way * (count - 1));
            if (part > reached && part < count - 1) {
                points.add(point);
                reached = part;
            }
        }
        // Failure may lie a rounding error after the last point, and takes its place.
        if (last > 0 && engine.failedEnd() < 0) {
            points.add(last);
        }
        return points;
    }

    private MeshResult.Field damage(List<State> states) {
        return new MeshResult.Field(
                "damage",
                "Damage",
                "",
                "At each hinge, from 0 for an intact section to 1 for a severed one.",
                MeshResult.Form.SCALAR,
                Mesh.Location.CELL_ENDS,
                List.of(),
                blocks.size() == 1 ? 0 : MeshResult.Field.NO_LOADS,
                states.stream()
                        .map(state -> Values.of(
                                topology.ends(),
                                end -> topology.isReleased(end)
                                        ? Double.NaN
                                        : engine.frame()
                                                .damage(end, state.depths().get(end))))
                        .toList());
    }

    private List<MeshResult.Field> responses(List<State> states) {
        List<List<Deflection>> byStep = states.stream()
                .map(state -> engine.deflections(state.depths().stream().toArray(), blocks.subList(0, cases)))
                .toList();
        List<MeshResult.Field> fields = new ArrayList<>();
        for (int c = 0; c < cases; c++) {
            int index = c;
            List<Deflection> deflections =
                    byStep.stream().map(step -> step.get(index)).toList();
            Mesh.LoadCase loads = mesh.loadCases().get(c);
            String number = c == 0 ? "" : Integer.toString(c + 1);
            String under = blocks.size() == 1 ? "" : " under " + loads.name();
            String cause = "The frame as damaged by then, under the " + loads.meaning() + " of the load case "
                    + loads.name() + ".";
            fields.add(new MeshResult.Field(
                    "momentRange" + number,
                    "Moment range" + under,
                    "N*m",
                    cause + " The side is the one that rising loads stretch.",
                    MeshResult.Form.BENDING,
                    Mesh.Location.CELL_ENDS,
                    List.of(),
                    c,
                    deflections.stream().map(Deflection::bending).toList()));
            fields.add(new MeshResult.Field(
                    "displacementRange" + number,
                    "Displacement range" + under,
                    "m",
                    cause + " A kink at the end of a member is the rotation of its hinge.",
                    MeshResult.Form.DISPLACEMENT,
                    Mesh.Location.CELL_ENDS,
                    List.of(Mesh.Freedom.X, Mesh.Freedom.Y, Mesh.Freedom.RZ),
                    c,
                    deflections.stream().map(Deflection::movements).toList()));
        }
        return fields;
    }
}
