package org.fissura.notch.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.core.Numbers;
import org.fissura.core.results.Column;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.MethodNote;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.FeSurface;
import org.fissura.notch.Method;
import org.fissura.notch.fields.Candidate;
import org.fissura.notch.fields.NotchSearch;
import org.fissura.notch.fields.Root;
import org.fissura.notch.fields.RootChoice;
import org.fissura.notch.fields.StressedMesh;

/** What a person sees of a notch in a field: its place, its rivals, the refinement and the whole field. */
record FieldResults(NotchSearch search, NotchSearch.Located found, double factor) {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    void add(PartInputs.Sample sample, Results.Builder results) {
        Root root = found.root();
        StressedMesh part = found.part();
        results.text(
                "hotSpot",
                "Hot spot",
                "At " + part.describe(root.point()) + ", with the path along "
                        + IntStream.range(0, part.dimension())
                                .mapToObj(axis -> Numbers.format(
                                        Math.rint(1000 * root.path().along(axis)) / 1000 + 0.0))
                                .collect(Collectors.joining(", ", "(", ")."))
                        + part.mirrorsAt(root).stream()
                                .map(mirror -> " The part is mirrored in the plane through it normal to "
                                        + axis(mirror.inwards()) + ".")
                                .collect(Collectors.joining()));
        for (int axis = 0; axis < part.dimension(); axis++) {
            results.scalar(
                    "root" + AXES.get(axis),
                    "Root at " + AXES.get(axis).toLowerCase(Locale.ROOT),
                    root.point().along(axis),
                    "m");
        }
        if (sample.radius() > 0) {
            results.scalar("rootRadius", "Radius at the root", sample.radius(), "m");
        }
        if (search.candidates().size() > 1) {
            results.table(rivals());
        }
        if (!search.steps().isEmpty()) {
            results.table(steps());
        }
        results.meshResult(picture());
    }

    private static String axis(Vector3 normal) {
        return normal.x() != 0 ? "x" : normal.y() != 0 ? "y" : "z";
    }

    private Table rivals() {
        List<Candidate> all = search.candidates();
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, found.part().dimension()).forEach(axis -> {
            String name = AXES.get(axis).toLowerCase(Locale.ROOT);
            columns.add(new Column.Numeric(
                    name,
                    name,
                    "m",
                    Values.of(all, notch -> Math.rint(1e9 * notch.root().point().along(axis)) / 1e9 + 0.0)));
        });
        columns.add(new Column.Numeric(
                "radius",
                "Radius",
                "m",
                Values.of(all, notch -> finite(notch.root().radius()))));
        columns.addAll(stresses(all));
        return new Table("notches", "The notches that compete; the first governs", false, columns);
    }

    private Table steps() {
        List<NotchSearch.Step> steps = search.steps();
        List<Column> columns = new ArrayList<>();
        columns.add(new Column.Numeric("nodes", "Nodes", "", Values.of(steps, NotchSearch.Step::nodes)));
        columns.addAll(stresses(steps.stream().map(NotchSearch.Step::notch).toList()));
        columns.add(new Column.Numeric(
                "change", "Largest relative change", "", Values.of(steps, NotchSearch.Step::change)));
        return new Table("refinement", "Refinement of the mesh", false, columns);
    }

    private List<Column> stresses(List<Candidate> notches) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column.Numeric(
                "peak", "Peak", "Pa", Values.of(notches, notch -> finite(factor * notch.peak()))));
        for (Method method : Method.values()) {
            String key = NotchEstimate.of(method).key();
            columns.add(new Column.Numeric(
                    key.toLowerCase(Locale.ROOT),
                    key,
                    "Pa",
                    Values.of(notches, notch -> factor * notch.effective(method))));
        }
        return columns;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private MeshResult picture() {
        StressedMesh part = found.part();
        FeSurface surface = FeSurface.of(part.mesh(), 1);
        List<FieldLook.Mark> marks = surface.mark(part.nearest(found.root().point()), "Hot spot").stream()
                .toList();
        return surface.result(
                "part",
                "Stress in the part",
                "",
                List.of(surface.scalar(
                                "principal", "Largest principal stress in the part", part::principal, factor, "Pa")
                        .with(FieldLook.PLAIN.marked(marks))));
    }

    static MethodNote note(RootChoice choice, boolean refined, boolean varies) {
        List<String> assumptions = new ArrayList<>(List.of(
                "The field is linear elastic, and all its loads rise and fall together.",
                "One notch is judged, for every sample: the chance that another fails first is not counted."));
        if (!refined) {
            assumptions.add("The mesh is taken as it is. Only the size of its elements at the root is checked.");
        }
        if (varies) {
            assumptions.add("The parameters change more than the size of the load, so every sample is solved.");
        }
        return new MethodNote(
                "Notch in a stress field",
                (choice.point().isPresent()
                                ? "The root is picked by its coordinates."
                                : "Of the peaks of the largest principal stress on the surface, the root is that with the greatest stress by the point method.")
                        + " The stress tensor is interpolated by the elements' shape functions."
                        + (refined
                                ? " The mesh is refined round the root until the peak and the effective stresses change by less than the tolerance, and the last change is given as the error."
                                : ""),
                assumptions,
                "");
    }
}
