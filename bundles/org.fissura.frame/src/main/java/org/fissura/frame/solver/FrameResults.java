package org.fissura.frame.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fissura.core.Numbers;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Results;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.frame.internal.History;
import org.fissura.frame.internal.LifeEngine;

/** Turns one recorded life into results. */
final class FrameResults {
    private static final double FEWEST_CYCLES = 1000;

    /** A property of a crack of some a/h at an end. */
    private interface Measure {
        double of(int end, double relativeDepth);
    }

    private final StructureInputs structure;
    private final LifeEngine engine;
    private final History history;
    private final List<Integer> hinges;
    private final Results.Builder results = Results.builder();

    FrameResults(StructureInputs structure, LifeEngine engine, History history) {
        this.structure = structure;
        this.engine = engine;
        this.history = history;
        hinges = Arrays.stream(structure.topology().hinges()).boxed().toList();
    }

    /** The moments are the ranges in the first cycle, for each block and end. */
    Results.Builder describe(double observedCycles, List<double[]> moments) {
        double life = engine.life();
        String when = Double.isInfinite(observedCycles) && Double.isInfinite(life)
                ? "in the end"
                : observedCycles >= life ? "at failure" : "after " + Numbers.format(observedCycles) + " cycles";
        results.scalar("life", "Life", life, "cycles")
                .scalar("maxDamage", "Largest damage " + when, engine.maxDamage(), "")
                .scalar(
                        "maxCrackDepth",
                        "Deepest crack " + when,
                        Values.of(hinges, engine::crackDepth).magnitude(),
                        "m")
                .scalar(
                        "maxMomentRange",
                        "Largest initial moment range",
                        moments.stream().flatMapToDouble(Arrays::stream).max().orElseThrow(),
                        "N*m");
        if (engine.failedEnd() >= 0) {
            results.text("criticalHinge", "Critical hinge", structure.hingeName(engine.failedEnd()));
        }
        warn(life, observedCycles);
        results.table(hingeTable(when, moments));
        curves("damage", "Damage", "", engine.frame()::damage);
        curves("crackDepth", "Crack depth", "m", engine.frame()::crackDepth);
        return results;
    }

    private void warn(double life, double observedCycles) {
        if (Double.isInfinite(life)) {
            results.warning(
                    "The life is infinite: the frame is unloaded, or its lasting loads bend no hinge. Axial force does no damage in this method.");
        } else if (life == 0) {
            results.warning("The life is zero: the initial crack of " + structure.hingeName(engine.failedEnd())
                    + " already has the critical damage.");
        } else if (life < FEWEST_CYCLES) {
            results.warning(
                    "The life is below 1000 cycles. The method is elastic and holds for longer lives; check the loads and their units.");
        }
        if (observedCycles >= life && Double.isFinite(observedCycles)) {
            results.warning("The frame fails before " + Numbers.format(observedCycles)
                    + " cycles, so damage is given at failure.");
        }
    }

    private Table hingeTable(String when, List<double[]> moments) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column.Words(
                "member", "Member", hinges.stream().map(structure::memberName).toList()));
        columns.add(new Column.Words(
                "node", "Node", hinges.stream().map(structure::nodeName).toList()));
        for (int block = 0; block < moments.size(); block++) {
            double[] ranges = moments.get(block);
            String label = moments.size() == 1 ? "Initial moment range" : "Initial moment range, block " + (block + 1);
            columns.add(new Column.Numeric(
                    "momentRange" + (block == 0 ? "" : Integer.toString(block + 1)),
                    label,
                    "N*m",
                    Values.of(hinges, end -> ranges[end])));
        }
        columns.add(new Column.Numeric("damage", "Damage", "", Values.of(hinges, engine::damage)));
        columns.add(new Column.Numeric("crackDepth", "Crack depth", "m", Values.of(hinges, engine::crackDepth)));
        return new Table("hinges", "Hinges " + when, false, columns);
    }

    private void curves(String name, String label, String unit, Measure measure) {
        Values cycles = Values.of(history.size(), history::cycles);
        List<Column> columns = new ArrayList<>(List.of(new Column.Numeric("cycles", "Cycles", "", cycles)));
        List<Series> lines = new ArrayList<>();
        for (int end : hinges) {
            Values values = Values.of(history.size(), point -> measure.of(end, history.relativeDepth(point, end)));
            columns.add(new Column.Numeric(structure.hingeName(end), structure.hingeName(end), unit, values));
            lines.add(new Series.Line(structure.hingeName(end), cycles, values));
        }
        lines.sort(Comparator.comparingDouble(line -> -line.y().get(history.size() - 1)));
        results.table(new Table(name, label + " against cycles", true, columns));
        if (history.size() > 1) {
            results.chart(new Chart(
                    label + " against cycles",
                    "",
                    Chart.Axis.linear("Cycles", ""),
                    Chart.Axis.linear(label, unit),
                    lines));
        }
    }
}
