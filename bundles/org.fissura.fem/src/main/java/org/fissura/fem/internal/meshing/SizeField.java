package org.fissura.fem.internal.meshing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.fissura.fem.meshing.MeshSizes;
import org.fissura.fem.meshing.OutlineException;
import org.fissura.fem.meshing.PlanePoint;

/**
 * The wanted size h(p) = min(largest, hₛ + (growth − 1) · distance(p, s)), over all segments and points s. They are sorted
 * into a tree of boxes, so that an outline with many holes costs little more for each point than one with few.
 */
final class SizeField {
    private static final int LEAF = 8;

    /** By this share a source's reach exceeds half its length, to cover the rounding of distances. */
    private static final double MARGIN = 1e-3;

    private final double largest;
    private final double slope;
    private final Branch root;

    /** No part of it lies further from its middle than its reach. */
    private record Source(PlanePoint middle, double reach, double size, ToDoubleFunction<PlanePoint> distance) {}

    SizeField(Region region, MeshSizes sizes) {
        largest = sizes.largest();
        slope = sizes.growth() - 1;
        List<Source> sources = new ArrayList<>();
        Set<String> unknown = new TreeSet<>(sizes.segments().keySet());
        for (Curve curve : region.curves()) {
            unknown.remove(curve.name());
            double size = Math.min(
                    Math.min(curve.length, curve.segment.radius() * sizes.arcAngle()),
                    sizes.segments().getOrDefault(curve.name(), largest));
            if (size < largest) {
                sources.add(new Source(curve.middle, (1 + MARGIN) * curve.length / 2, size, curve::distance));
            }
        }
        if (!unknown.isEmpty()) {
            String name = unknown.iterator().next();
            throw new OutlineException(
                    name, "A size is given for '" + name + "', but no segment has that name. Correct the name.");
        }
        sizes.points().forEach(at -> sources.add(new Source(at.point(), 0, at.size(), at.point()::distance)));
        root = new Branch(sources);
    }

    double at(PlanePoint point) {
        return root.least(point, largest);
    }

    /** Some sources, with the box round them and their smallest size. */
    private final class Branch {
        private final DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        private final double smallest;
        private final List<Source> sources;
        private final List<Branch> halves;

        Branch(List<Source> all) {
            for (Source source : all) {
                for (int side = -1; side <= 1; side += 2) {
                    x.accept(source.middle.x() + side * source.reach);
                    y.accept(source.middle.y() + side * source.reach);
                }
            }
            smallest = all.stream().mapToDouble(Source::size).min().orElse(largest);
            boolean wide = x.getMax() - x.getMin() > y.getMax() - y.getMin();
            sources = all.stream()
                    .sorted(Comparator.comparingDouble(source -> wide ? source.middle.x() : source.middle.y()))
                    .toList();
            int half = all.size() / 2;
            halves = all.size() <= LEAF
                    ? List.of()
                    : List.of(new Branch(sources.subList(0, half)), new Branch(sources.subList(half, all.size())));
        }

        /** None of its sources asks for less at the point. */
        private double bound(PlanePoint point) {
            double dx = Math.max(0, Math.max(x.getMin() - point.x(), point.x() - x.getMax()));
            double dy = Math.max(0, Math.max(y.getMin() - point.y(), point.y() - y.getMax()));
            return smallest + slope * Math.sqrt(dx * dx + dy * dy);
        }

        double least(PlanePoint point, double known) {
            double size = known;
            if (halves.isEmpty()) {
                for (Source source : sources) {
                    if (source.size < size) {
                        size = Math.min(size, source.size + slope * source.distance.applyAsDouble(point));
                    }
                }
                return size;
            }
            double first = halves.get(0).bound(point);
            double second = halves.get(1).bound(point);
            int near = first <= second ? 0 : 1;
            if (Math.min(first, second) < size) {
                size = halves.get(near).least(point, size);
            }
            return Math.max(first, second) < size ? halves.get(1 - near).least(point, size) : size;
        }
    }
}
