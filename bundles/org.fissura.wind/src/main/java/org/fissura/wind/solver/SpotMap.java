package org.fissura.wind.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fissura.core.results.FieldLook;
import org.fissura.core.results.MeshResult;
import org.fissura.fem.FeMesh;
import org.fissura.fem.shared.FeSurface;
import org.fissura.wind.response.StressPoint;

/**
 * Draws numbers of the stress points on the structure. The end of a beam shows the largest of its fibres, and a node of a
 * solid the largest of the integration points next to it.
 */
final class SpotMap {
    private static final int DECADES = 6;

    private final Exposed exposed;
    private final FeMesh mesh;
    private final FeSurface surface;
    private final List<FieldLook.Mark> marks;
    private final List<MeshResult.Field> fields = new ArrayList<>();
    private final Map<Integer, List<Exposed.Spot>> atEnds = new HashMap<>();
    private final Map<Integer, List<Exposed.Spot>> atNodes = new HashMap<>();

    /** Takes the {@link Exposed#whole} structure. */
    SpotMap(Exposed exposed, Exposed.Spot worst) {
        this.exposed = exposed;
        mesh = exposed.structure.mesh();
        surface = FeSurface.of(mesh, exposed.units.length());
        Map<Integer, List<Exposed.Spot>> inSolids = new HashMap<>();
        for (Exposed.Spot spot : exposed.all()) {
            StressPoint point = spot.point();
            if (point.inSolid()) {
                add(inSolids, point.element(), spot);
            } else {
                add(atEnds, 2 * point.element() + point.index(), spot);
            }
        }
        inSolids.forEach((element, spots) -> nodes(element).forEach(node -> {
            double nearest = spots.stream()
                    .mapToDouble(spot -> distance(node, spot))
                    .min()
                    .orElseThrow();
            // A point of a detail lies there twice, once with its own concentration.
            spots.stream().filter(spot -> distance(node, spot) == nearest).forEach(spot -> add(atNodes, node, spot));
        }));
        // A point that is no node's nearest could still be the worst.
        inSolids.values().stream()
                .flatMap(List::stream)
                .forEach(spot -> drawnAt(spot).ifPresent(node -> add(atNodes, node, spot)));
        marks = drawnAt(worst)
                .flatMap(node -> surface.mark(node, worst.detail() == Exposed.NO_DETAIL ? "worst" : "worst detail"))
                .stream()
                .toList();
    }

    /** The nearest node of the point's element that can be seen. */
    private Optional<Integer> drawnAt(Exposed.Spot spot) {
        return nodes(spot.point().element())
                .filter(node -> surface.mark(node, "").isPresent())
                .min(Comparator.comparingDouble(node -> distance(node, spot)));
    }

    private static void add(Map<Integer, List<Exposed.Spot>> groups, int key, Exposed.Spot spot) {
        groups.computeIfAbsent(key, none -> new ArrayList<>()).add(spot);
    }

    private Stream<Integer> nodes(int element) {
        return IntStream.range(0, mesh.type(element).nodes()).mapToObj(place -> mesh.node(element, place));
    }

    private double distance(int node, Exposed.Spot spot) {
        return mesh.position(node)
                .times(exposed.units.length())
                .minus(spot.point().position())
                .length();
    }

    /** Adds a field with a logarithmic scale. */
    SpotMap damage(String name, String label, ToDoubleFunction<Exposed.Spot> value) {
        return field(name, label, "", FieldLook.logarithmic(DECADES), value);
    }

    SpotMap field(String name, String label, String unit, FieldLook look, ToDoubleFunction<Exposed.Spot> value) {
        ToDoubleFunction<List<Exposed.Spot>> largest =
                spots -> spots.stream().mapToDouble(value).max().orElse(Double.NaN);
        fields.add(surface.scalar(
                        name,
                        label,
                        node -> largest.applyAsDouble(atNodes.getOrDefault(node, List.of())),
                        (element, end) -> largest.applyAsDouble(atEnds.getOrDefault(2 * element + end, List.of())),
                        1,
                        unit)
                .with(look.marked(marks)));
        return this;
    }

    MeshResult result(String title) {
        return surface.result(
                "maps",
                title,
                "The mark is the governing point. A beam shows the largest value round its section, and a solid that of the integration points next to each node.",
                fields);
    }
}
