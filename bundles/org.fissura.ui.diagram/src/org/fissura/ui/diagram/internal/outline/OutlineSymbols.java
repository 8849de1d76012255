package org.fissura.ui.diagram.internal.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fissura.model.bodies.Corner;
import org.fissura.model.bodies.Hole;
import org.fissura.model.bodies.Pad;
import org.fissura.model.bodies.Restraint;
import org.fissura.model.bodies.Slit;
import org.fissura.model.cohesion.CrackPath;
import org.fissura.model.edit.Field;
import org.fissura.model.edit.internal.Box;
import org.fissura.model.edit.internal.Handle;
import org.fissura.model.edit.internal.Location;
import org.fissura.model.edit.internal.Loop;
import org.fissura.model.edit.internal.Measure;
import org.fissura.model.edit.internal.OutlineGeometry;
import org.fissura.model.edit.internal.OutlineGeometry.Spot;
import org.fissura.model.edit.internal.PlaceNames;
import org.fissura.model.edit.internal.Side;
import org.fissura.model.meta.Elements;
import org.fissura.model.solutions.BodyLoad;
import org.fissura.model.solutions.SolutionsPackage;

/** Makes the symbols of a plane part, from back to front. */
final class OutlineSymbols {
    private OutlineSymbols() {}

    static Map<EObject, OutlineSymbol> of(OutlineGeometry geometry, List<BodyLoad> loads, List<CrackPath> paths) {
        Map<EObject, OutlineSymbol> symbols = new LinkedHashMap<>();
        if (geometry.locations().isEmpty()) {
            return symbols;
        }
        symbols.put(geometry.part(), PartSymbol.of(geometry));
        for (Loop loop : geometry.loops()) {
            if (loop.owner() instanceof Hole && !loop.sides().isEmpty()) {
                symbols.put(loop.owner(), HoleSymbol.of(geometry, loop));
            }
        }
        for (Restraint restraint : geometry.part().getRestraints()) {
            spotsOf(geometry, restraint)
                    .ifPresent(spots -> symbols.put(restraint, new RestraintSymbol(spots, restraint.getHeld())));
        }
        Map<Field, Integer> lines = new HashMap<>();
        for (BodyLoad load : loads) {
            if (SolutionsPackage.Literals.WEIGHT.isInstance(load)) {
                WeightSymbol.of(geometry, load).ifPresent(symbol -> symbols.put(load, symbol));
            }
            spotsOf(geometry, load).ifPresent(spots -> {
                Spot first = spots.get(0);
                int line = lines.getOrDefault(first.name(), first.side().isFillet() ? 2 : 1);
                BodyLoadSymbol symbol = BodyLoadSymbol.of(geometry, load, spots, line);
                lines.put(first.name(), line + symbol.sizes().size());
                symbols.put(load, symbol);
            });
        }
        Map<EObject, List<Side>> sides = geometry.sides().stream().collect(Collectors.groupingBy(Side::owner));
        for (EObject point : geometry.locations().keySet()) {
            if (point instanceof Corner corner) {
                symbols.put(corner, CornerSymbol.of(geometry, corner, sides.getOrDefault(corner, List.of())));
            }
        }
        addPaths(symbols, geometry, paths);
        addFittings(symbols, geometry);
        return symbols;
    }

    private static void addPaths(Map<EObject, OutlineSymbol> symbols, OutlineGeometry geometry, List<CrackPath> paths) {
        paths.stream().flatMap(path -> Elements.within(path).stream()).forEach(element -> {
            List<Location> points = locations(geometry, element);
            if (!points.isEmpty()) {
                symbols.put(element, new PathSymbol(points));
            }
        });
    }

    private static void addFittings(Map<EObject, OutlineSymbol> symbols, OutlineGeometry geometry) {
        for (Pad pad : geometry.part().getPads()) {
            locations(geometry, pad)
                    .forEach(middle -> symbols.put(
                            pad,
                            new PadSymbol(
                                    middle,
                                    geometry.sideOf(pad),
                                    Box.around(geometry.outline().path()),
                                    Elements.name(pad),
                                    Field.named(pad, "name"),
                                    Measure.of(geometry, pad, "width"))));
        }
        for (Slit slit : geometry.part().getSlits()) {
            List<Location> ends = locations(geometry, slit);
            if (ends.size() == 2) {
                symbols.put(slit, new NotchSymbol(ends, Elements.name(slit), Field.named(slit, "name")));
            }
        }
        List<Location> taken = new ArrayList<>();
        geometry.part()
                .getGauges()
                .forEach(gauge ->
                        GaugeSymbol.of(geometry, gauge, taken).ifPresent(symbol -> symbols.put(gauge, symbol)));
    }

    /** Of the handles of an element and within it, without those whose coordinates have errors. */
    static List<Location> locations(OutlineGeometry geometry, EObject element) {
        return Handle.within(List.of(element)).stream()
                .flatMap(handle -> handle.location(geometry).stream())
                .toList();
    }

    private static Optional<List<Spot>> spotsOf(OutlineGeometry geometry, EObject element) {
        return PlaceNames.placeOf(element).map(on -> geometry.named(on.text())).filter(spots -> !spots.isEmpty());
    }
}
