package org.fissura.report;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fissura.core.results.Chart;
import org.fissura.core.results.Column;
import org.fissura.core.results.Inputs;
import org.fissura.core.results.Mesh;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Outcome;
import org.fissura.core.results.Results;
import org.fissura.core.results.Run;
import org.fissura.core.results.Series;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;

/** A run that holds every kind of result and every awkward value. format1.fissura-run was saved from it, so it must not change. */
final class SampleRun {
    private static final Values AWKWARD =
            Values.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE, 0.1);

    private SampleRun() {}

    /** Every name, label and note is made of the word. */
    static Run of(String word) {
        Mesh mesh = new Mesh(
                List.of(new Mesh.Node(word + 1, 0, 0, 0), new Mesh.Node(word + 2, 2, 0.5, -1)),
                List.of(new Mesh.Cell(word + 3, Mesh.Kind.BEAM, List.of(0, 1), List.of(1))),
                List.of(new Mesh.Support(
                        0,
                        List.of(
                                Mesh.Freedom.X,
                                Mesh.Freedom.Y,
                                Mesh.Freedom.Z,
                                Mesh.Freedom.RX,
                                Mesh.Freedom.RY,
                                Mesh.Freedom.RZ))),
                List.of(new Mesh.LoadCase(word + 4, word + 5, List.of(new Mesh.Load(1, Mesh.Freedom.Y, -1e3)))));
        Inputs inputs = new Inputs(
                List.of(new Inputs.Listing(
                        word + 6,
                        List.of(word + 7, "Seed"),
                        List.of(List.of(new Inputs.Entry(word + 8, 2.5, "m"), Inputs.Entry.of(word + 9))))),
                List.of(mesh));
        return new Run(
                "0.1.0" + word,
                Instant.parse("2026-03-04T05:06:07.123456789Z"),
                word + 10,
                word + " \u00e3\u03b2\ud835\udf0e\n",
                word + "0123456789abcdef",
                inputs,
                List.of(
                        new Outcome(word + "a", results(word, mesh), Optional.empty(), 1.25),
                        new Outcome(word + "b", Results.builder().evaluations(0).build(), Optional.of(word + 11), 0)));
    }

    private static Results results(String word, Mesh mesh) {
        Values x = Values.of(1, 2, 3);
        Chart.Axis axis = new Chart.Axis(word + 12, "m", true);
        return Results.builder()
                .scalar("life", word + 13, Double.POSITIVE_INFINITY, "cycles")
                .scalar(word + 14, word + 15, Double.NaN, word + 16)
                .text("method", word + 17, word + 18)
                .warning(word + 19)
                .method(new MethodNote(word + 20, word + 21, List.of(word + 22), word + 23))
                .table(new Table(
                        word + 24,
                        word + 25,
                        false,
                        List.of(
                                new Column.Words(word + 26, word + 27, Collections.nCopies(6, word)),
                                new Column.Numeric(word + 28, word + 29, "Pa", AWKWARD))))
                .table(new Table("empty", word + 30, true, List.of(new Column.Numeric("x", "x", "", Values.of()))))
                .chart(new Chart(
                        word + 31,
                        "",
                        axis,
                        Chart.Axis.linear(word + 32, "N"),
                        List.of(
                                new Series.Line(word + 33, x, Values.of(4, 5, 6)),
                                new Series.Band(word + 34, x, Values.of(3, 4, 5), Values.of(5, 6, 7)),
                                new Series.Bars(word + 35, x, Values.of(8, 9)))))
                .chart(new Chart(
                        word + 36,
                        word + 37,
                        Chart.Axis.linear("", ""),
                        Chart.Axis.linear("", ""),
                        List.of(new Series.Ranking(word + 38, List.of(word + 39, word + 40), Values.of(0.25, 0.75)))))
                .meshResult(fields(word, mesh))
                .evaluations(1L << 40)
                .partial(true)
                .build();
    }

    private static MeshResult fields(String word, Mesh mesh) {
        return new MeshResult(
                word + 41,
                word + 42,
                word + 43,
                mesh,
                new MeshResult.Steps(word + 44, "cycles", Values.of(0, 10), List.of("", word + 45), 1),
                List.of(
                        new MeshResult.Field(
                                word + 46,
                                word + 47,
                                "",
                                word + 48,
                                MeshResult.Form.SCALAR,
                                Mesh.Location.CELLS,
                                List.of(),
                                -1,
                                List.of(Values.of(Double.NaN), Values.of(0.5))),
                        new MeshResult.Field(
                                "m",
                                "M",
                                "N*m",
                                "",
                                MeshResult.Form.BENDING,
                                Mesh.Location.CELL_ENDS,
                                List.of(),
                                0,
                                List.of(Values.of(-2e3, 0), Values.of(-1e3, 0))),
                        new MeshResult.Field(
                                "u",
                                "U",
                                "m",
                                "",
                                MeshResult.Form.DISPLACEMENT,
                                Mesh.Location.NODES,
                                List.of(Mesh.Freedom.Y, Mesh.Freedom.RZ),
                                0,
                                List.of(Values.of(0, 0, -0.01, -0.002), Values.of(0, 0, -0.02, -0.004)))));
    }
}
