package org.fissura.fatigue.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fissura.analysis.Output;
import org.fissura.core.Progress;
import org.fissura.core.results.Column;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.MeshResult;
import org.fissura.core.results.Results;
import org.fissura.core.results.Table;
import org.fissura.core.results.Values;
import org.fissura.exchange.VtuWriter;
import org.fissura.fatigue.internal.mesh.Criterion;
import org.fissura.fatigue.internal.mesh.HistoryDamage;
import org.fissura.fatigue.internal.mesh.Superposition;
import org.fissura.fatigue.internal.mesh.Verdict;
import org.fissura.fem.FeMesh;
import org.fissura.fem.NodalField;
import org.fissura.fem.StressField;
import org.fissura.fem.Vector3;
import org.fissura.fem.shared.FeSurface;

/** The outputs, hot spots, maps and warnings of one run on a mesh. */
final class MeshResults {
    private static final int DECADES = 6;

    /** A point with this share of the highest stress could govern, if its criterion misjudges it. */
    private static final double NOTABLE = 0.6;

    private final MeshInputs inputs;
    private final MeshOutputs outputs;
    private final MeshComputation.Mapped mapped;
    private final double[] parameters;
    private final Superposition fields;
    private final FeMesh mesh;
    private final List<Integer> spots;
    private final Results.Builder results = Results.builder().evaluations(1);

    MeshResults(MeshInputs inputs, MeshOutputs outputs, MeshComputation.Mapped mapped, double[] parameters) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.mapped = mapped;
        this.parameters = parameters;
        fields = mapped.fields;
        mesh = fields.mesh();
        spots = mapped.spots;
    }

    Results build() {
        outputs.all.forEach((output, placed) -> {
            boolean headline =
                    placed.measure().equals(outputs.life) || placed.measure().equals(outputs.damage);
            if (placed.spot() == MeshOutputs.WORST || (headline && placed.spot() < spots.size())) {
                Verdict verdict = mapped.map.at(spots.get(Math.max(0, placed.spot())));
                results.scalar(output.name(), output.label(), placed.measure().of(verdict, parameters), output.unit());
            }
        });
        int worst = spots.get(0);
        Verdict verdict = mapped.map.at(worst);
        results.text("worst", "Worst point", words(worst)).table(table()).meshResult(maps());
        inputs.loading()
                .describe(
                        new MeshLoading.Spot(inputs, parameters, fields.tensors(worst, mapped.weights), verdict),
                        outputs.repeats(verdict, parameters),
                        results);
        if (verdict.size() == 0) {
            results.warning(
                    "The stress varies at no point that was searched, so there is no damage. Check the loads and their scales.");
        } else if (fields.isAtEdge(fields.node(worst))) {
            results.warning(
                    "The worst point lies next to nodes that were not searched. The life may be shorter there, and depend on where the search ends.");
        }
        if (inputs.newDamage(parameters, Progress.NONE) instanceof HistoryDamage damage) {
            doubtCriterion(damage);
        }
        doubtBeams();
        return results.build();
    }

    private String words(int point) {
        StressField.Point place = fields.places().get(point);
        return "node " + mesh.nodeNumber(place.node())
                + (place.element() == StressField.NONE
                        ? ""
                        : ", element " + mesh.elementNumber(place.element()) + ", fibre " + (place.index() + 1));
    }

    private void doubtCriterion(HistoryDamage damage) {
        ToDoubleFunction<Integer> intensity = point -> damage.intensity(fields.tensors(point, mapped.weights));
        double least = NOTABLE * intensity.applyAsDouble(spots.get(0));
        List<Integer> notable = fields.points()
                .boxed()
                .filter(point -> intensity.applyAsDouble(point) > least)
                .toList();
        Function<Predicate<double[][]>, Optional<String>> where = doubt -> notable.stream()
                .filter(point -> doubt.test(fields.tensors(point, mapped.weights)))
                .max(Comparator.comparingDouble(intensity))
                .map(this::words);
        String advice =
                " The life may be far too long or too short there. Use the criterion criticalPlane, which has no such fault.";
        where.apply(damage::lacksSign)
                .ifPresent(place -> results.warning("The stress is near pure shear at " + place
                        + ", so the sign of this criterion is a matter of chance." + advice));
        where.apply(damage::turns)
                .ifPresent(place -> results.warning("The stress is not proportional at " + place
                        + ", so this criterion misses ranges or jumps in sign." + advice));
    }

    private void doubtBeams() {
        Set<Integer> known =
                fields.places().stream().map(StressField.Point::element).collect(Collectors.toSet());
        Set<Integer> stressed = fields.places().stream()
                .filter(point -> point.element() == StressField.NONE)
                .map(StressField.Point::node)
                .collect(Collectors.toSet());
        long unknown = IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).dimension() == 1
                        && !known.contains(element)
                        && !(stressed.contains(mesh.node(element, 0)) && stressed.contains(mesh.node(element, 1))))
                .count();
        if (unknown > 0) {
            results.warning("Beams with a general profile have no stresses, so " + unknown
                    + " elements were not searched. Give them a tube or a rectangle.");
        }
    }

    private Table table() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Numeric("spot", "Hot spot", "", Values.of(spots.size(), i -> i + 1)),
                new Column.Numeric(
                        "node", "Node", "", Values.of(spots, point -> mesh.nodeNumber(fields.node(point))))));
        List<StressField.Point> places =
                spots.stream().map(fields.places()::get).toList();
        if (places.stream().anyMatch(place -> place.element() != StressField.NONE)) {
            columns.add(new Column.Numeric(
                    "element",
                    "Element",
                    "",
                    Values.of(
                            places,
                            place -> place.element() == StressField.NONE
                                    ? Double.NaN
                                    : mesh.elementNumber(place.element()))));
            columns.add(new Column.Numeric(
                    "fibre",
                    "Fibre",
                    "",
                    Values.of(places, place -> place.element() == StressField.NONE ? Double.NaN : place.index() + 1)));
        }
        for (String axis : List.of("x", "y", "z")) {
            columns.add(new Column.Numeric(
                    axis,
                    axis,
                    "m",
                    Values.of(
                            places,
                            place -> inputs.channels().metresPerLength()
                                    * mesh.coordinate(place.node(), "xyz".indexOf(axis)))));
        }
        for (MeshOutputs.Measure measure : outputs.local) {
            Output output = measure.output();
            columns.add(new Column.Numeric(
                    output.name(),
                    output.label(),
                    output.unit(),
                    Values.of(spots, point -> measure.of(mapped.map.at(point), parameters))));
        }
        if (inputs.criterion() == Criterion.CRITICAL_PLANE) {
            List<double[]> normals = spots.stream()
                    .map(point -> normal(mapped.map.at(point).plane()))
                    .toList();
            for (String axis : List.of("x", "y", "z")) {
                columns.add(new Column.Numeric(
                        "n" + axis, "Normal, " + axis, "", Values.of(normals, normal -> normal["xyz".indexOf(axis)])));
            }
        }
        return new Table("hotSpots", "Hot spots", false, columns);
    }

    /** With its largest component positive, and with no more digits than the search finds. */
    private static double[] normal(Vector3 plane) {
        double[] normal = {plane.x(), plane.y(), plane.z()};
        double sign = Math.signum(Arrays.stream(normal).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
        return Arrays.stream(normal)
                .map(part -> Math.rint(1000 * sign * part) / 1000 + 0.0)
                .toArray();
    }

    private double value(MeshOutputs.Measure measure, Optional<Verdict> verdict) {
        return verdict.map(found -> measure.of(found, parameters)).orElse(Double.NaN);
    }

    private MeshResult maps() {
        FeSurface surface = FeSurface.of(mesh, inputs.channels().metresPerLength());
        List<FieldLook.Mark> marks = IntStream.range(0, spots.size())
                .boxed()
                .flatMap(i -> surface.mark(fields.node(spots.get(i)), Integer.toString(i + 1)).stream())
                .toList();
        BiFunction<MeshOutputs.Measure, FieldLook, MeshResult.Field> map = (measure, look) -> surface.scalar(
                        measure.output().name(),
                        measure.output().label(),
                        node -> value(measure, mapped.map.atNode(node)),
                        (element, end) -> value(measure, mapped.map.atEnd(element, end)),
                        1,
                        measure.output().unit())
                .with(look.marked(marks));
        return surface.result(
                "maps",
                "Fatigue on the surface",
                "The numbers mark the hot spots. Nodes that were not searched have no value, and those inside a solid are not drawn.",
                List.of(
                        map.apply(outputs.life, FieldLook.logarithmic(DECADES).lowIsHot()),
                        map.apply(outputs.damage, FieldLook.logarithmic(DECADES)),
                        map.apply(outputs.size, FieldLook.PLAIN)));
    }

    /** The mesh keeps its own unit of length, and the fields are in SI. */
    void write(Path file) throws IOException {
        VtuWriter.write(
                file,
                mesh,
                outputs.local.stream()
                        .map(measure -> new NodalField(
                                measure.output().name(),
                                List.of(measure.output().name()),
                                IntStream.range(0, mesh.nodeCount())
                                        .mapToDouble(node -> value(measure, mapped.map.atNode(node)))
                                        .toArray()))
                        .toList());
    }
}
